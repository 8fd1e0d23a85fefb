"""The rules that a server answers from, and its limits. No request can add to either."""

import threading
from collections.abc import Mapping
from typing import Annotated, Any

from fastapi import Depends, Request

import normtrace
from normtrace.api import load
from normtrace.catalogue.index import Index, load_index
from normtrace.load.fingerprints import unchanged
from normtrace.load.library import Library
from normtrace.run.program import Program
from normtrace.typed.dates import read_date
from normtrace.web.limits import Limits, exceeded


class Shelf:
    def __init__(self, directories: tuple[str, ...], limits: Limits) -> None:
        self.directories, self.limits = directories, limits
        self.added = directories[1:]  # as the engine's `rules=` takes them
        self._indexes: list[Index] = []
        self._packs: list[str] = []
        self._reading = threading.Lock()

    def index(self, date: str | None = None) -> Index:
        """As the files are now, so that a maintainer sees an edit on reloading the page."""
        day = read_date(date)
        with self._reading:
            packs = Library(self.directories).pack_names()
            held = next((index for index in self._indexes if index.period[0] <= day < index.period[1]), None)
            if packs != self._packs or (held and not unchanged(held.seen)):
                self._indexes, self._packs, held = [], packs, None
            if held is None:
                self._indexes.append(held := load_index(day, self.directories))
        return held

    def program(self, calc: str, date: str | None) -> Program:
        return load(calc, read_date(date), self.added)

    def derivation(self, calc: str, given: Mapping[str, Any] | None, want: Any, date: str | None, lang: str) -> Any:
        return normtrace.calc(calc, given, want, date, self.added, work=self.limits.work).to_dict(lang)

    def check_printable(self, document: dict[str, Any]) -> None:
        """Typesetting a value costs far more than computing it."""
        count = sum(len(step["value"]) if isinstance(step["value"], list) else 1 for step in document["steps"])
        if count > (most := self.limits.report_values):
            raise exceeded(
                "report_values",
                f"the report would hold {count} values, over the limit of {most}; write it with `normtrace calc -o`",
                f"звіт містив би {count} значень, а межа — {most}; створіть його командою `normtrace calc -o`",
            )


async def _shelf_of(request: Request) -> Shelf:
    shelf: Shelf = request.app.state.shelf
    return shelf


OnShelf = Annotated[Shelf, Depends(_shelf_of)]
