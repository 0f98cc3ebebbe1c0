"""One document's window, from the press on Solve until it is closed."""

from __future__ import annotations

import threading
from functools import partial
from typing import Callable, TypeVar

from mixplan_calc.cells import Cells, Snapshot
from mixplan_calc.dialogs import Action, ResultDialog, SettingsDialog
from mixplan_calc.office import Office, Refusal, Uno
from mixplan_calc.service import Brief, Figure, Note, Plan, Progress, Service
from mixplan_calc.workbook import Workbook

T = TypeVar("T")

NOTHING: Brief = {"verdict": "", "problems": [], "warnings": [], "plans": []}

# The status with which the service refuses to make a result's sheets fit for inserting.
TOO_LARGE_TO_INSERT = 422

# By the document's number.
sessions: dict[str, Session] = {}


def run(office: Office, command: str) -> None:
    document = office.desktop.CurrentComponent
    if document is None or not document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
        return
    if command == "settings":
        SettingsDialog(office, document.CurrentController, "", lambda: None)
        return
    session = sessions.get(document.RuntimeUID) or Session(office, document)
    sessions[document.RuntimeUID] = session
    session.attempt(session.solve)


def figures(title: str, items: list[Figure]) -> list[str]:
    lines = [f"    {one['name']}: {one['value']} {one['unit']}".rstrip() for one in items]
    noted = [f"{line} ({one['note']})" if one["note"] else line for line, one in zip(lines, items)]
    return ["", title, *noted] if noted else []


class Session:
    def __init__(self, office: Office, document: Uno) -> None:
        self.office = office
        self.key: str = document.RuntimeUID
        self.workbook = Workbook(office, document)
        self.cells = Cells(office, document)
        self.service = Service(office.settings(), office.language)
        self.cancelled = threading.Event()
        self.busy = False
        self.job = ""
        self.brief = NOTHING
        self.before = Snapshot({}, {})
        actions: dict[str, Action] = {
            "solve": self.solve,
            "cancel": self.cancel,
            "stopAndTake": self.stop,
            "choose": self.choose,
            "put": self.put,
            "back": self.restore,
            "inBrowser": self.browse,
            "close": self.close,
        }
        guarded: dict[str, Action] = {key: partial(self.attempt, action) for key, action in actions.items()}
        self.dialog = ResultDialog(office, "Mixplan: " + document.Title, guarded)
        self.dialog.show(document.CurrentController, self.close)

    def attempt(self, action: Action) -> None:
        """Turns a failure into a sentence, since LibreOffice would drop it in silence."""
        if self.dialog.closed:
            return
        try:
            action()
        except Refusal as refusal:
            self.tell(refusal.key, *refusal.values)
            if refusal.status == 401:
                view = self.workbook.document.CurrentController
                SettingsDialog(self.office, view, self.office.say(refusal.key), partial(self.attempt, self.solve))
        except Exception as error:
            self.tell("failed", getattr(error, "Message", "") or repr(error))
        if not self.dialog.closed:
            self.dialog.enable(
                solve=not self.busy,
                cancel=self.busy,
                put=not self.busy and 0 <= self.dialog.chosen() < len(self.brief["plans"]),
                back=not self.busy and bool(self.cells.written),
                inBrowser=bool(self.job),
            )
            if not self.busy:
                self.dialog.progress(None)

    def tell(self, key: str, *values: object) -> None:
        self.dialog.status.Label = self.office.say(key, *values)

    def in_background(self, work: Callable[[], T], then: Callable[[T], None]) -> None:
        """Waits for the service on another thread, and goes on with its answer on the main one."""
        cancelled = self.cancelled

        def end(action: Action) -> None:
            if not cancelled.is_set():
                self.busy = False
                self.attempt(action)

        def fail(error: Exception) -> None:
            raise error

        def wait() -> None:
            try:
                action = partial(then, work())
            except Exception as error:
                action = partial(fail, error)
            self.office.later(partial(end, action))

        self.busy = True
        threading.Thread(target=wait, daemon=True).start()

    def cancel(self) -> None:
        """Ends the wait whether or not the service answers. The thread is left to remove the job."""
        self.cancelled.set()
        self.cancelled, self.busy = threading.Event(), False
        self.tell("cancelled")

    def stop(self) -> None:
        self.service.stopped.set()

    def solve(self) -> None:
        if self.busy:
            return
        self.job, self.brief, cancelled = "", NOTHING, self.cancelled
        self.service = Service(self.office.settings(), self.office.language)
        self.dialog.list([])
        self.dialog.progress(0)
        self.dialog.offer("")
        self.tell("sending")
        file, name = self.workbook.read(), self.workbook.document.Title
        self.before = self.cells.snapshot()

        def stepped(now: Progress) -> None:
            self.office.later(partial(self.attempt, partial(self.show_progress, now, cancelled)))

        self.in_background(partial(self.service.solve, file, name, cancelled, stepped), self.show)

    def show_progress(self, now: Progress, cancelled: threading.Event) -> None:
        if cancelled.is_set():
            return
        best = now.get("best")
        self.dialog.offer(best["text"] if best and not now.get("stopping") else "")
        if now.get("total"):
            self.tell("step", now["step"], min(now["done"] + 1, now["total"]), now["total"])
            self.dialog.progress(now["done"] / now["total"])
        elif "step" in now:
            self.tell("verbatim", now["step"])
        elif "ahead" in now:
            self.tell("queued", now["ahead"])

    def notes(self) -> list[Note]:
        return self.brief["problems"] + self.brief["warnings"]

    def show(self, ended: tuple[str, Brief] | None) -> None:
        if ended is None:
            return
        self.job, self.brief = ended
        self.dialog.list(
            [plan["title"] for plan in self.brief["plans"]]
            + [note["message"] for note in self.brief["problems"]]
            + ["⚠ " + note["message"] for note in self.brief["warnings"]]
        )
        heading = self.brief["verdict"] or self.office.say("warnings" if self.notes() else "solved")
        hint = self.office.say("pick") if any(note["sheet"] for note in self.notes()) else ""
        self.tell("verbatim", f"{heading}. {hint}".strip())
        self.choose()

    def choose(self) -> None:
        chosen, plans = self.dialog.chosen(), self.brief["plans"]
        if chosen >= len(plans):
            note = self.notes()[chosen - len(plans)]
            self.dialog.text.Text = note["message"]
            if note["sheet"]:
                self.workbook.select(note["sheet"], note["cell"])
        elif chosen >= 0:
            self.dialog.text.Text = "\n".join(self.describe(plans[chosen]))

    def describe(self, plan: Plan) -> list[str]:
        return [
            *plan.get("morning", []),
            plan["meaning"],
            *("⚠ " + caution for caution in plan["cautions"]),
            *figures(self.office.say("cells" if "blocks" in plan else "makes"), plan["makes"]),
            *([f"    {plan['more']}: {self.office.say('inBrowser')}"] if plan["more"] else []),
            *figures(self.office.say("gives"), plan["gives"]),
            "",
            *plan["holds"],
            plan["certainty"],
        ]

    def put(self) -> None:
        if self.busy:
            return
        plan = self.brief["plans"][self.dialog.chosen()]
        if "blocks" in plan:
            if changed := self.cells.changed_since(self.before, self.brief.get("read"), plan["blocks"]):
                raise Refusal("outdated", changed)
            self.cells.write(plan["blocks"])
            self.tell("written", sum(len(row) for block in plan["blocks"] for row in block["values"]))
            return
        self.tell("putting")
        copy = self.workbook.free_copy() if self.workbook.takes_sheets() else None
        self.in_background(partial(self.fetch, copy), self.insert)

    def fetch(self, copy: int | None) -> tuple[bool, bytes]:
        """The sheets to insert where that can be done, or else the whole result."""
        try:
            if copy is not None:
                return True, self.service.sheets(self.job, copy)
        except Refusal as refusal:
            if refusal.status != TOO_LARGE_TO_INSERT:
                raise
        return False, self.service.result(self.job)

    def insert(self, fetched: tuple[bool, bytes]) -> None:
        insertable, workbook = fetched
        changed = self.cells.changed_since(self.before, None, [])
        if insertable:
            self.tell("inserted", self.workbook.insert(workbook))
        else:
            self.workbook.open(workbook)
            self.tell("opened")
        if changed:
            self.tell("outdatedSheets", changed)

    def restore(self) -> None:
        self.tell("restoredButTyped" if self.cells.restore() else "restored")

    def browse(self) -> None:
        uris_only = 2
        self.office.create("com.sun.star.system.SystemShellExecute").execute(self.service.page(self.job), "", uris_only)

    def close(self) -> None:
        self.cancelled.set()
        if sessions.get(self.key) is self:
            del sessions[self.key]
        self.dialog.close()
