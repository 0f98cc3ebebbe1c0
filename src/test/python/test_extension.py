"""The extension in Calc, against the service that CalcExtensionTest runs and with the workbooks that it lays out."""

from __future__ import annotations

import json
import os
import socket
import sys
import unittest
import urllib.request
import zipfile
from pathlib import Path
from typing import cast

from calc import Calc, Uno, Window, properties, wait_for

ADDRESS = os.environ["MIXPLAN_ADDRESS"]
TOKEN = os.environ["MIXPLAN_TOKEN"]
FOLDER = Path(os.environ["MIXPLAN_FOLDER"])

TOOLBAR_BUTTON = "OfficeToolBar/mixplan.calc/t1"
MENU_SOLVE = "OfficeMenuBar/mixplan.calc/Submenu/m1"
MENU_SETTINGS = "OfficeMenuBar/mixplan.calc/Submenu/m2"
SETTINGS = "Mixplan: Address and token"


def contents(sheet: Uno, as_typed: bool = True) -> list[object]:
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(True)
    return [cell for row in (cursor.FormulaArray if as_typed else cursor.DataArray) for cell in row]


def beside(sheet: Uno, label: str, column: int) -> Uno:
    labels = [row[0] for row in sheet.getCellRangeByName("A1:A100").DataArray]
    return sheet.getCellByPosition(column, labels.index(label))


class ExtensionTest(unittest.TestCase):
    calc: Calc

    @classmethod
    def setUpClass(cls) -> None:
        extension = FOLDER / "mixplan.oxt"
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(ADDRESS + "/add-in/mixplan.oxt") as file:
            extension.write_bytes(file.read())
        cls.calc = Calc(FOLDER)
        cls.addClassCleanup(cls.calc.quit)
        cls.calc.speak("en-US")
        cls.calc.install(extension)

    def setUp(self) -> None:
        self.settings = self.calc.profile / "user/mixplan.json"
        self.settings.write_text(json.dumps({"address": ADDRESS, "token": TOKEN}))

    def open(self, name: str, **options: object) -> Uno:
        document = self.calc.open(FOLDER / name, **options)
        self.addCleanup(document.close, True)
        return document

    def solve(self, document: Uno, outcome: str, item: str = TOOLBAR_BUTTON) -> Window:
        self.calc.command(document, item)
        window = self.calc.window("Mixplan: " + document.Title)
        window.says(outcome)
        return window

    def put(self, window: Window, outcome: str = "Sheets inserted") -> None:
        window.press("Put into workbook")
        window.says(outcome)

    def test_inserted_sheets_recalculate_by_themselves_and_leave_the_users_alone(self) -> None:
        document = self.open("workshop.xlsx")
        theirs = {sheet.Name: contents(sheet) for sheet in document.Sheets}
        window = self.solve(document, "Solved")
        self.assertEqual(window.lines().Items[:2], ("Recommended plan", "Compromise"))
        self.assertIn("Chair: 300 pcs", window.fields()[0].Text)
        self.put(window)

        ours = [sheet for sheet in document.Sheets if sheet.Name not in theirs]
        self.assertEqual([sheet.Name for sheet in ours[:2]], ["Summary (Mixplan)", "Recommended (Mixplan)"])
        self.assertEqual({name: contents(document.Sheets[name]) for name in theirs}, theirs)
        self.assertFalse(document.ExternalDocLinks.hasElements())
        stored = [cell for sheet in ours for cell in contents(sheet, as_typed=False)]
        document.calculateAll()
        for before, after in zip(stored, [cell for sheet in ours for cell in contents(sheet, as_typed=False)]):
            if isinstance(before, float) and isinstance(after, float):
                self.assertAlmostEqual(before, after, places=6)
            else:
                self.assertEqual(before, after)

        plan = ours[1]
        self.assertEqual(plan.getCellRangeByName("A2").String, "This plan keeps every limit.")
        self.assertEqual(beside(plan, "Revenue", 2).Value, 66_700)
        price = beside(document.Sheets["Products"], "Chair", 6).Value
        beside(plan, "Chair", 2).Value = 400
        self.assertEqual(beside(plan, "Revenue", 2).Value, 66_700 + 100 * price)
        self.assertIn("cannot be carried out", plan.getCellRangeByName("A2").String)

        left, right = ours[0].DrawPage
        self.assertLessEqual(left.Position.X + left.Size.Width, right.Position.X)
        self.assertEqual((left.Anchor.String, left.Position.Y), ("", right.Position.Y))
        series = ours[0].Charts[0].EmbeddedObject.FirstDiagram.CoordinateSystems[0].ChartTypes[0].DataSeries
        labels = [one.DataSequences[-1].Label for one in series]
        self.assertIn("Recommended", labels[0].Data[0])
        self.assertIn("Summary (Mixplan)", labels[0].SourceRangeRepresentation)
        self.assertEqual(document.StyleFamilies["PageStyles"][plan.PageStyle].ScaleToPagesX, 1)

    def test_a_saved_workbook_solves_to_the_same_plan_and_only_our_sheets_are_replaced(self) -> None:
        first = self.open("paper.xlsx")
        window = self.solve(first, "Solved")
        plan = window.fields()[0].Text
        self.put(window)
        names = first.Sheets.ElementNames
        first.Sheets["Summary (Mixplan)"].getCellRangeByName("A1").String = "old"
        first.Sheets.copyByName("Mandatory (Mixplan)", "My copy", len(names))
        first.Sheets["Compromise (Mixplan)"].Name = "March"
        for name, kind in ("saved.xlsx", "Calc MS Excel 2007 XML"), ("saved.ods", "calc8"):
            first.storeToURL((FOLDER / name).as_uri(), properties(FilterName=kind))
            document = self.open(name)
            window = self.solve(document, "Solved", MENU_SOLVE)
            self.assertEqual(window.fields()[0].Text, plan)
            self.put(window)
            self.assertCountEqual(document.Sheets.ElementNames, (*names, "My copy", "March"))
            self.assertNotEqual(document.Sheets["Summary (Mixplan)"].getCellRangeByName("A1").String, "old")
        self.assertFalse([part for part in zipfile.ZipFile(FOLDER / "saved.xlsx").namelist() if "external" in part])

    def test_an_insert_that_fails_halfway_leaves_the_last_result_as_it_was(self) -> None:
        # Nothing that a user can do makes Calc fail there, so the extension's own class is run from here.
        zipfile.ZipFile(FOLDER / "mixplan.oxt").extractall(FOLDER / "unpacked")
        sys.path.append(str(FOLDER / "unpacked/pythonpath"))
        from mixplan_calc.office import Office
        from mixplan_calc.workbook import Workbook, is_ours

        class FailingWorkbook(Workbook):
            def copy_view(self, source: Uno, sheet: Uno) -> None:
                if sheet.Name == "Second":
                    raise MemoryError

        document = self.open("single.xlsx")
        self.put(self.solve(document, "Solved"))
        before = {sheet.Name: contents(sheet) for sheet in document.Sheets}
        source = self.open("paper.xlsx", Hidden=True)
        source.Sheets[0].Name, source.Sheets[1].Name = "Summary (Mixplan)", "Second"
        with self.assertRaises(MemoryError):
            FailingWorkbook(cast(Office, self.calc), document).replace_sheets(source)
        self.assertEqual({sheet.Name: contents(sheet) for sheet in document.Sheets}, before)
        self.assertTrue(is_ours(document.Sheets["Summary (Mixplan)"]))

    def test_a_users_sheet_keeps_a_name_like_ours(self) -> None:
        document = self.open("single.xlsx")
        document.Sheets.insertNewByName("Summary (Mixplan)", 0)
        document.Sheets[0].getCellRangeByName("A1").String = "mine"
        self.put(self.solve(document, "Solved"))
        self.assertEqual(contents(document.Sheets["Summary (Mixplan)"]), ["mine"])
        self.assertIn("Summary (Mixplan 2)", document.Sheets.ElementNames)

    def test_a_read_only_workbook_gets_its_result_beside_it(self) -> None:
        document = self.open("single.xlsx", ReadOnly=True)
        self.put(self.solve(document, "Solved"), "a workbook of its own")
        self.assertEqual(document.Sheets.ElementNames, ("Products", "Criteria"))
        result = next(other for other in self.calc.desktop.Components if other.Sheets.hasByName("Summary"))
        result.close(True)

    def test_a_solver_model_gets_its_plan_in_its_cells_and_has_a_way_back(self) -> None:
        document = self.open("solver.xlsx")
        model, names = document.Sheets["Model"], document.Sheets.ElementNames
        variables = model.getCellRangeByName("B5:D5")
        variables.FormulaArray = (("0.1", "=B5*2", ""),)
        before = contents(model)
        window = self.solve(document, "Solved")
        model.Rows.insertByIndex(2, 1)
        self.put(window, "Solve again")
        model.Rows.removeByIndex(2, 1)
        self.assertEqual(contents(model), before)

        self.put(window, "Cells written: 3")
        self.assertEqual(variables.DataArray, ((60, 43, 5),))
        self.assertEqual(document.UndoManager.CurrentUndoActionTitle, "Mixplan")
        self.put(self.solve(document, "Solved"), "Cells written: 3")
        window.press("Restore the cells")
        window.says("what they held before")
        self.assertEqual((contents(model), document.Sheets.ElementNames), (before, names))

    def test_a_changed_limit_stops_a_plan_and_a_note_does_not(self) -> None:
        document = self.open("solver.xlsx")
        model = document.Sheets["Model"]
        variables, limit = model.getCellRangeByName("B5:D5"), model.getCellRangeByName("F8")
        variables.DataArray, available = ((1 / 3, 2, 3),), limit.Value
        window = self.solve(document, "Solved")
        limit.Value = available / 2
        self.put(window, "Model!F8 has changed")
        limit.Value = available
        model.getCellRangeByName("K20").String = "ask sales"
        self.put(window, "Cells written: 3")

        model.Rows.insertByIndex(2, 1)
        model.getCellRangeByName("D6").Value = 8
        window.press("Restore the cells")
        window.says("typed over")
        self.assertEqual(model.getCellRangeByName("B6:D6").DataArray, ((1 / 3, 2, 8),))

    def test_the_way_back_leads_past_another_model(self) -> None:
        document = self.open("two-models.xlsx")
        document.Sheets.removeByName("Criteria")
        before = [contents(sheet) for sheet in document.Sheets]
        for sheet in document.Sheets:
            document.CurrentController.setActiveSheet(sheet)
            window = self.solve(document, "Solved")
            self.put(window, "Cells written: 2")
        self.assertTrue(all(contents(sheet) != held for sheet, held in zip(document.Sheets, before)))
        window.press("Restore the cells")
        window.says("what they held before.")
        self.assertEqual([contents(sheet) for sheet in document.Sheets], before)

    def test_cancel_ends_the_wait_for_a_service_that_hangs(self) -> None:
        with socket.create_server(("127.0.0.1", 0)) as silent:
            self.settings.write_text(
                json.dumps({"address": f"http://127.0.0.1:{silent.getsockname()[1]}", "token": ""})
            )
            window = self.solve(self.open("single.xlsx"), "Sending")
            window.press("Cancel")
            window.says("Cancelled")
            self.assertTrue(window.button("Solve").isEnabled())

    def test_calc_works_on_while_a_long_job_runs_and_cancel_ends_it(self) -> None:
        document, jobs = self.open("endless.xlsx"), len(list(FOLDER.glob("data/jobs/*")))
        window = self.solve(document, "(step ")
        document.Sheets[0].getCellRangeByName("H1").Formula = "=6*7"
        self.assertEqual(document.Sheets[0].getCellRangeByName("H1").Value, 42)
        window.press("Cancel")
        window.says("Cancelled")
        wait_for(lambda: len(list(FOLDER.glob("data/jobs/*"))) == jobs)

    def test_stop_takes_the_best_plan_so_far(self) -> None:
        window = self.solve(self.open("endless.xlsx"), "Best so far")
        window.press("Stop, and take this plan")
        window.says("Warnings")
        self.assertTrue(any("stopped on request" in line for line in window.lines().Items))

    def test_the_token_is_asked_for_and_kept_private(self) -> None:
        self.settings.unlink()
        window = self.solve(self.open("single.xlsx"), "needs its access token")
        for token, outcome in ("ыускуе", "That is not the access token"), (TOKEN, "Solved"):
            dialog = self.calc.window(SETTINGS)
            self.assertEqual(dialog.fields()[0].Text, ADDRESS)
            dialog.fields()[1].Text = token
            dialog.press("Save")
            window.says(outcome)
        self.assertEqual(self.settings.stat().st_mode & 0o777, 0o600)

    def test_a_service_that_is_down_and_a_mistyped_address_are_told_plainly(self) -> None:
        document = self.open("single.xlsx")
        self.calc.command(document, MENU_SETTINGS)
        dialog = self.calc.window(SETTINGS)
        dialog.fields()[0].Text = "localhost:eighty"
        dialog.press("Save")
        dialog.says("Enter an address such as")
        with socket.socket() as silent:
            silent.bind(("127.0.0.1", 0))
            address = f"127.0.0.1:{silent.getsockname()[1]}"
            dialog.fields()[0].Text = address + "/jobs/1"
            dialog.press("Save")
            wait_for(lambda: address in self.settings.read_text())
            self.solve(document, f"Mixplan does not answer at http://{address}. Check")

    def test_a_workbook_that_is_too_large_is_told_plainly(self) -> None:
        document = self.open("single.xlsx")
        picture = document.createInstance("com.sun.star.drawing.GraphicObjectShape")
        provider = self.calc.create("com.sun.star.graphic.GraphicProvider")
        picture.Graphic = provider.queryGraphic(properties(URL=(FOLDER / "large.png").as_uri()))
        document.Sheets[0].DrawPage.add(picture)
        self.solve(document, "larger than 50 MB")

    # Last by its name: once its language has changed under it, LibreOffice crashes on saving a new sheet.
    def test_with_a_russian_office_a_fault_is_told_in_russian_and_selects_its_cell(self) -> None:
        self.calc.speak("ru")
        document = self.open("faulty.xlsx")
        document.Sheets["Criteria"].getCellRangeByName("B2").String = "sideways"
        window = self.solve(document, "Щёлкните по строке")
        self.assertEqual(document.CurrentSelection.AbsoluteName, "$Products.$C$2")
        self.assertRegex(window.fields()[0].Text, "^Products!C2: .*[а-я]")
        window.lines().selectItemPos(1, True)
        wait_for(lambda: str(document.CurrentSelection.AbsoluteName) == "$Criteria.$B$2")
        self.assertFalse(window.button("Вставить в книгу").isEnabled())
