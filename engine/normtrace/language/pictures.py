"""A checked picture: shapes whose places and sizes are formulas over a module's nodes."""

from typing import Any

from normtrace.language.tree import Formula
from normtrace.record import Record
from normtrace.units import Unit

Point = tuple[Formula, Formula]


class Repeat(Record):
    """`each` and `when`, of a shape or of a run of points."""

    variable: str = ""
    over: Formula | None = None
    when: Formula | None = None


class Run(Record):
    repeat: Repeat
    points: list[Point]


class Shown(Record):
    formula: Formula
    symbol: str | None
    choices: dict[Any, Any]  # the titles of a choice's values


class Shape(Record):
    repeat: Repeat
    optional: bool
    fixed: dict[str, Any]  # what goes into a derivation as it is: kind, style, side, label, arrows
    runs: list[Run]
    lengths: dict[str, Formula]
    angles: dict[str, Formula]
    values: tuple[Formula, ...]  # of a diagram
    unit: Unit  # of those
    shown: list[Shown]


class Picture(Record):
    name: str
    uses: tuple[str, ...]  # the way from the calculation to the module that declares it
    title: dict[str, str]
    when: Formula | None
    window: list[Point]
    shapes: list[Shape]
    formulas: list[Formula]  # all of them
