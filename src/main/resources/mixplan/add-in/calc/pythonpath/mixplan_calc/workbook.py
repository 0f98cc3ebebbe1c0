"""A document as a whole, and the result's sheets in it."""

from __future__ import annotations

import itertools
import tempfile
import uuid
from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from com.sun.star.awt import Point
from com.sun.star.table import CellAddress

from mixplan_calc.office import Office, Refusal, Uno, properties

# A name on each sheet that we insert, which holds that sheet's name: a copy or a renamed sheet is the user's.
MARK = "Mixplan_inserted"

PAGE_PROPERTIES = "IsLandscape Width Height LeftMargin RightMargin TopMargin HeaderIsOn ScaleToPagesX ScaleToPagesY"


def suffix(copy: int) -> str:
    return f"(mixplan {copy})" if copy > 1 else "(mixplan)"


def is_ours(sheet: Uno) -> bool:
    names = sheet.NamedRanges
    return bool(names.hasByName(MARK) and names.getByName(MARK).Content == f'"{sheet.Name}"')


def place_charts(original: Uno, sheet: Uno) -> None:
    for index in range(original.DrawPage.Count):
        was, chart = original.DrawPage.getByIndex(index), sheet.DrawPage.getByIndex(index)
        address = was.Anchor.CellAddress
        cell = sheet.getCellByPosition(address.Column, address.Row)
        chart.Position = Point(cell.Position.X + was.Position.X - was.Anchor.Position.X, cell.Position.Y + 1)
        chart.Anchor = cell


@contextmanager
def temporary_file() -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="mixplan") as folder:
        yield Path(folder, "workbook.xlsx")


class Workbook:
    def __init__(self, office: Office, document: Uno) -> None:
        self.office = office
        self.document = document

    def dispatch(self, command: str) -> None:
        frame = self.document.CurrentController.Frame
        self.office.create("com.sun.star.frame.DispatchHelper").executeDispatch(frame, command, "", 0, ())

    def read(self) -> bytes:
        """The document as an .xlsx file, with what has not been saved, and what is still being typed."""
        self.dispatch(".uno:AcceptFormula")
        # A document that is set not to recalculate by itself may hold old values.
        self.document.calculate()
        with temporary_file() as file:
            self.document.storeToURL(file.as_uri(), properties(FilterName="Calc MS Excel 2007 XML"))
            return file.read_bytes()

    def select(self, name: str, cell: str | None) -> None:
        sheets = self.document.Sheets
        if not sheets.hasByName(name) or not sheets.getByName(name).IsVisible:
            raise Refusal("noPlace", name)
        self.document.CurrentController.setActiveSheet(sheets.getByName(name))
        if cell:
            self.document.CurrentController.select(sheets.getByName(name).getCellRangeByName(cell))

    def takes_sheets(self) -> bool:
        return not (self.document.isReadonly() or self.document.isProtected())

    def free_copy(self) -> int:
        """The first of the names "… (Mixplan)", "… (Mixplan 2)" and so on that none of the user's sheets has."""
        theirs = [sheet.Name.lower() for sheet in self.document.Sheets if not is_ours(sheet)]
        return next(copy for copy in itertools.count(1) if not any(name.endswith(suffix(copy)) for name in theirs))

    def open(self, workbook: bytes, hidden: bool = False) -> Uno:
        """As a new document that no file stands behind."""
        with temporary_file() as file:
            file.write_bytes(workbook)
            options = properties(AsTemplate=True, Hidden=hidden)
            return self.office.desktop.loadComponentFromURL(file.as_uri(), "_blank", 0, options)

    def insert(self, workbook: bytes) -> int:
        """Inserts its sheets in place of those that we inserted before, and returns how many they are."""
        source = self.open(workbook, hidden=True)
        self.document.UndoManager.lock()
        try:
            return self.replace_sheets(source)
        finally:
            self.document.UndoManager.unlock()
            source.close(True)

    def replace_sheets(self, source: Uno) -> int:
        """The old sheets stand aside under other names until the new ones are in, and come back if that fails."""
        sheets, names = self.document.Sheets, source.Sheets.ElementNames
        old = {sheet.Name: sheet for sheet in sheets if is_ours(sheet)}
        for sheet in old.values():
            sheet.Name = f"Mixplan {uuid.uuid4().hex[:16]}"
        before = sheets.ElementNames
        try:
            added = [self.copy_sheet(source, name) for name in names]
        except Exception:
            for name in set(sheets.ElementNames) - set(before):
                sheets.removeByName(name)
            for name, sheet in old.items():
                sheet.Name = name
            raise
        if old:
            # What Calc could undo is kept by the sheets' places, which change now.
            self.document.UndoManager.clear()
        for sheet in old.values():
            sheets.removeByName(sheet.Name)
        self.document.CurrentController.setActiveSheet(added[0])
        return len(added)

    def copy_sheet(self, source: Uno, name: str) -> Uno:
        """Calc copies the cells, and leaves the view, the page style and the charts' places behind."""
        sheets = self.document.Sheets
        sheet = sheets.getByIndex(sheets.importSheet(source, name, sheets.Count))
        sheet.NamedRanges.addNewByName(MARK, f'"{sheet.Name}"', CellAddress(Sheet=sheet.RangeAddress.Sheet), 0)
        self.copy_view(source, sheet)
        self.copy_page_style(source, sheet)
        place_charts(source.Sheets.getByName(name), sheet)
        return sheet

    def copy_view(self, source: Uno, sheet: Uno) -> None:
        there, here = source.CurrentController, self.document.CurrentController
        there.setActiveSheet(source.Sheets.getByName(sheet.Name))
        here.setActiveSheet(sheet)
        self.dispatch(".uno:ToggleSheetGrid")
        if there.hasFrozenPanes():
            here.freezeAtPosition(there.SplitColumn, there.SplitRow)

    def copy_page_style(self, source: Uno, sheet: Uno) -> None:
        name = sheet.Name
        page = source.StyleFamilies.getByName("PageStyles").getByName(source.Sheets.getByName(name).PageStyle)
        styles = self.document.StyleFamilies.getByName("PageStyles")
        if not styles.hasByName(name):
            styles.insertByName(name, self.document.createInstance("com.sun.star.style.PageStyle"))
        for key in PAGE_PROPERTIES.split():
            styles.getByName(name).setPropertyValue(key, page.getPropertyValue(key))
        sheet.PageStyle = name
