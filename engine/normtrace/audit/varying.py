"""The inputs of a question, with one of them set to another value."""

from collections.abc import Mapping
from typing import Any

from normtrace.run.question import Question
from normtrace.units import UNFIXED, substitute


class Varying:
    def __init__(self, question: Question, given: Mapping[str, Any], name: str) -> None:
        self.name, self.slot = name, question.reader.slot(name)
        same = [key for key in given if question.reader.slot(key).target.hops == self.slot.target.hops]
        self.others = {key: value for key, value in given.items() if key not in same}
        self.first = given[same[0]] if same else None  # as it was given, under whatever name
        self.unit = self.slot.unit
        if self.unit.generic:
            self.unit = substitute(self.unit, UNFIXED | question.reader.read(given)[1])

    def at(self, value: float) -> dict[str, Any]:
        """`value` is in `unit`. Where the user fixes the unit, it must be written out to stay fixed."""
        return self.others | {self.name: f"{value!r} {self.unit.text}" if self.slot.unit.generic else value}
