"""The extension's side of the service's API. Every call here waits, so none belongs on the main thread."""

from __future__ import annotations

import http.client
import json
import re
import ssl
import threading
from typing import Any, Callable, TypedDict
from urllib.parse import urlencode, urlsplit

from mixplan_calc.office import GIVEN, Refusal, Settings

POLL_SECONDS = 0.3
WAIT_SECONDS = 60

# A job outlives a restart of the service, so it is asked after this many times more before we give up.
POLLS_UNANSWERED = 12


class Note(TypedDict):
    sheet: str | None
    cell: str | None
    message: str


class Figure(TypedDict):
    name: str
    value: str
    unit: str
    note: str


class Area(TypedDict):
    sheet: str
    top: int
    left: int
    bottom: int
    right: int


class Block(TypedDict):
    """Variable cells, with a plan's values."""

    at: Area
    range: str
    values: list[list[float]]


class SolverPlan(TypedDict, total=False):
    blocks: list[Block]


class Plan(SolverPlan):
    title: str
    morning: list[str]
    meaning: str
    makes: list[Figure]
    more: str
    gives: list[Figure]
    holds: list[str]
    certainty: str
    cautions: list[str]


class SolverBrief(TypedDict, total=False):
    read: list[Area]


class Brief(SolverBrief):
    verdict: str
    problems: list[Note]
    warnings: list[Note]
    plans: list[Plan]


class Best(TypedDict):
    text: str


class Progress(TypedDict, total=False):
    ahead: int
    step: str
    done: int
    total: int
    stopping: bool
    best: Best | None


def origin(typed: str) -> str:
    """The service's own part of an address, which may have been copied from any of its pages."""
    try:
        parts = urlsplit(typed.strip() if "//" in typed else "http://" + typed.strip())
        if parts.scheme in ("http", "https") and parts.hostname and parts.port != 0:
            if not re.search(r"[\s@]", parts.netloc):
                return f"{parts.scheme}://{parts.netloc}"
    except ValueError as error:
        raise Refusal("badAddress") from error
    raise Refusal("badAddress")


class Service:
    def __init__(self, settings: Settings, language: str) -> None:
        self.settings = settings
        self.language = language
        self.stopped = threading.Event()

    def solve(
        self, workbook: bytes, name: str, cancelled: threading.Event, show: Callable[[Progress], None]
    ) -> tuple[str, Brief] | None:
        """The job and how it ended; None where it was cancelled."""
        if len(workbook) > GIVEN["maxBytes"]:
            raise Refusal("tooLarge")
        job = self.json("POST", "", workbook, name=name)
        if "state" not in job:
            raise Refusal("notMixplan", self.settings.address)
        unanswered = 0
        while job["state"] in ("queued", "running") and not cancelled.is_set():
            show(job["progress"] or Progress())
            cancelled.wait(POLL_SECONDS)
            try:
                method, action = ("POST", "/stop") if self.stopped.is_set() else ("GET", "")
                job = self.json(method, "/" + job["id"] + action)
                unanswered = 0
            except Refusal as refusal:
                unanswered += 1
                if refusal.key != "down" or unanswered > POLLS_UNANSWERED:
                    raise
        if cancelled.is_set():
            self.ask("DELETE", "/" + job["id"])
            return None
        return job["id"], self.json("GET", f"/{job['id']}/brief.json")

    def sheets(self, job: str, copy: int) -> bytes:
        return self.ask("GET", f"/{job}/sheets.xlsx", copy=str(copy))

    def result(self, job: str) -> bytes:
        return self.ask("GET", f"/{job}/result.xlsx")

    def page(self, job: str) -> str:
        return f"{self.settings.address}/jobs/{job}?lang={self.language}"

    def json(self, method: str, path: str, body: bytes | None = None, **query: str) -> Any:
        try:
            return dict(json.loads(self.ask(method, path, body, **query)))
        except (ValueError, TypeError) as error:
            raise Refusal("notMixplan", self.settings.address) from error

    def ask(self, method: str, path: str, body: bytes | None = None, **query: str) -> bytes:
        status, answer = self.exchange(method, f"/api/jobs{path}?{urlencode({**query, 'lang': self.language})}", body)
        if 200 <= status < 300:
            return answer
        if status == 401:
            raise Refusal("wrongToken" if self.settings.token else "needToken", status=status)
        if status == 413:
            raise Refusal("tooLarge", status=status)
        try:
            message = json.loads(answer)["problems"][0]["message"]
        except (ValueError, LookupError, TypeError) as error:
            raise Refusal("down" if status > 500 else "notMixplan", self.settings.address) from error
        raise Refusal("verbatim", message, status=status)

    def exchange(self, method: str, target: str, body: bytes | None) -> tuple[int, bytes]:
        """Follows no redirect and uses no proxy, so the workbook and the token go to this address alone."""
        address = urlsplit(origin(self.settings.address))
        connect = http.client.HTTPSConnection if address.scheme == "https" else http.client.HTTPConnection
        connection = connect(address.netloc, timeout=WAIT_SECONDS)
        # A header cannot hold other letters, as of a token typed with the wrong keyboard layout.
        token = re.sub("[^ -~]", "?", self.settings.token)
        try:
            connection.request(method, target, body, {"Authorization": "Bearer " + token} if token else {})
            answer = connection.getresponse()
            return answer.status, answer.read()
        except ssl.SSLCertVerificationError as error:
            raise Refusal("untrusted", self.settings.address) from error
        except (OSError, http.client.HTTPException) as error:
            raise Refusal("down", self.settings.address) from error
        finally:
            connection.close()
