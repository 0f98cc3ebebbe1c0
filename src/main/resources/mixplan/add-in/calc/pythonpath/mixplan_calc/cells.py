"""The user's cells: whether they are still those that were solved, a plan into them, and the way back."""

from __future__ import annotations

import math
import re
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Iterator, Sequence

from mixplan_calc.office import Office, Refusal, Uno
from mixplan_calc.service import Area, Block
from mixplan_calc.workbook import is_ours

Rows = Sequence[Sequence["float | str"]]

SOLVERS = re.compile("(open)?solver_", re.IGNORECASE)
NOT_OF_A_MODEL = re.compile("_|print_|mixplan_", re.IGNORECASE)


@dataclass(frozen=True)
class Snapshot:
    """All that is typed on the user's sheets, each from A1, and the defined names by their sheet and name."""

    sheets: dict[str, Rows]
    names: dict[tuple[str, str], str]


@dataclass(frozen=True)
class Written:
    """A range with a plan's values, and what it held. Calc keeps `cells` in step when rows or columns move."""

    cells: Uno
    plan: Rows
    values: Rows
    formulas: Rows


def typed_on(sheet: Uno) -> Rows:
    cursor = sheet.createCursor()
    cursor.gotoEndOfUsedArea(False)
    end = cursor.RangeAddress
    rows: Rows = sheet.getCellRangeByPosition(0, 0, end.EndColumn, end.EndRow).FormulaArray
    return rows


def differences(one: Rows, other: Rows) -> Iterator[tuple[int, int]]:
    for row in range(max(len(one), len(other))):
        mine, theirs = (rows[row] if row < len(rows) else () for rows in (one, other))
        for column in range(max(len(mine), len(theirs)) if mine != theirs else 0):
            if (mine[column] if column < len(mine) else "") != (theirs[column] if column < len(theirs) else ""):
                yield row, column


def holds(areas: list[Area], row: int, column: int) -> bool:
    return any(area["top"] <= row <= area["bottom"] and area["left"] <= column <= area["right"] for area in areas)


def require_unlocked(ranges: list[Uno]) -> None:
    for cells in ranges:
        if cells.Spreadsheet.isProtected() and any(part.CellProtection.IsLocked for part in cells.CellFormatRanges):
            raise Refusal("locked", cells.Spreadsheet.Name)


def take_back(written: Written) -> int:
    """Returns how many cells stay as they are, since they have been typed over."""
    values, formulas = ([list(row) for row in rows] for rows in (written.cells.DataArray, written.cells.FormulaArray))
    typed_over = 0
    for r, row in enumerate(written.plan):
        for c, planned in enumerate(row):
            value = values[r][c]
            if isinstance(value, float) and formulas[r][c][:1] != "=" and math.isclose(value, float(planned)):
                values[r][c], formulas[r][c] = written.values[r][c], written.formulas[r][c]
            else:
                typed_over += 1
    # Numbers go back as such, since their texts would lose digits.
    written.cells.DataArray = tuple(tuple("" if value is None else value for value in row) for row in values)
    for r, row in enumerate(formulas):
        for c, formula in enumerate(row):
            if str(formula).startswith("="):
                written.cells.getCellByPosition(c, r).Formula = formula
    return typed_over


class Cells:
    def __init__(self, office: Office, document: Uno) -> None:
        self.office = office
        self.document = document
        # The ranges that have been written and not taken back, the latest last.
        self.written: list[Written] = []

    def snapshot(self) -> Snapshot:
        theirs = [sheet for sheet in self.document.Sheets if not is_ours(sheet)]
        scopes = [("", self.document.NamedRanges), *((sheet.Name, sheet.NamedRanges) for sheet in theirs)]
        return Snapshot(
            {sheet.Name: typed_on(sheet) for sheet in theirs},
            {(scope, name): names.getByName(name).Content for scope, names in scopes for name in names.ElementNames},
        )

    def changed_since(self, before: Snapshot, read: list[Area] | None, variables: list[Block]) -> str:
        """A cell, a sheet or a name that has changed; empty where none has. Without `read`, every cell counts."""
        now = self.snapshot()
        for sheet, was in before.sheets.items():
            counted = [area for area in read or [] if area["sheet"] == sheet]
            free = [block["at"] for block in variables if block["at"]["sheet"] == sheet]
            if read is not None and not counted:
                continue
            if sheet not in now.sheets:
                return sheet
            for row, column in differences(was, now.sheets[sheet]):
                if not holds(free, row, column) and (read is None or holds(counted, row, column)):
                    address = self.document.Sheets.getByName(sheet).getCellByPosition(column, row).AbsoluteName
                    return f"{sheet}!{address.rpartition('.')[2].replace('$', '')}"
        return "" if read is None else self.changed_name(before, now, {"", *(area["sheet"] for area in read)})

    def changed_name(self, before: Snapshot, now: Snapshot, scopes: set[str]) -> str:
        """A new name matters only where it is Solver's."""
        for key in [*before.names, *(key for key in now.names if SOLVERS.match(key[1]))]:
            if key[0] in scopes and not NOT_OF_A_MODEL.match(key[1]) and before.names.get(key) != now.names.get(key):
                return self.office.say("solverModel") if SOLVERS.match(key[1]) else key[1]
        return ""

    def write(self, blocks: list[Block]) -> None:
        """Writes all of a plan's cells or none."""
        if self.document.isReadonly():
            raise Refusal("readOnly")
        sheets = self.document.Sheets
        ranges = [sheets.getByName(block["at"]["sheet"]).getCellRangeByName(block["range"]) for block in blocks]
        require_unlocked(ranges)
        with self.one_step():
            for cells, block in zip(ranges, blocks):
                plan = tuple(tuple(map(float, row)) for row in block["values"])
                self.written.append(Written(cells, plan, cells.DataArray, cells.FormulaArray))
                cells.DataArray = plan

    def restore(self) -> int:
        """Takes back every plan, the latest first, and returns how many cells had been typed over."""
        require_unlocked([written.cells for written in self.written])
        for written in self.written:
            if (written.cells.Rows.Count, written.cells.Columns.Count) != (len(written.plan), len(written.plan[0])):
                raise Refusal("movedSince", written.cells.Spreadsheet.Name)
        typed_over = 0
        with self.one_step():
            while self.written:
                typed_over += take_back(self.written[-1])
                self.written.pop()
        return typed_over

    @contextmanager
    def one_step(self) -> Iterator[None]:
        """Of Edit > Undo."""
        self.document.UndoManager.enterUndoContext("Mixplan")
        try:
            yield
        finally:
            self.document.UndoManager.leaveUndoContext()
