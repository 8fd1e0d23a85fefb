"""The pictures of a calculation, as shapes with numbers.

A picture reads only what the calculation has computed, and its inputs. So it asks for nothing, starts no search,
and shows no value that a scope rule has not passed.
"""

from collections.abc import Iterator
from typing import Any

from normtrace import limits
from normtrace.derivation.reading import Reading, Variables, value_of
from normtrace.errors import NormtraceError
from normtrace.language.pictures import Picture, Point, Repeat, Shape, Shown
from normtrace.language.tree import MODULE_HOP, Expr
from normtrace.run.bindings import Bound
from normtrace.run.frames import FAULTS, Frame, unit_in
from normtrace.typed.numbers import rounded
from normtrace.units import parse_unit

_DEGREE = parse_unit("deg").factor


class Unavailable(Exception):
    """The calculation did not need this value."""


class _Known(Reading):
    """Follows an expression, and stops before the first value that would have to be computed."""

    def read(self, expr: Expr, frame: Any, variables: Variables | None = None) -> None:
        variables = variables or {}
        if expr.op == "ref":
            self._follow(expr, expr.value.hops, frame, variables)
        elif expr.op == "given":
            self._follow(expr.args[0], expr.args[0].value.hops[:-1], frame, variables)
        elif expr.op in ("and", "or"):
            for part in expr.args:
                self.read(part, frame, variables)
                if value_of(part, frame, variables) == (expr.op == "or"):
                    break
        else:
            super().read(expr, frame, variables)

    def _follow(self, ref: Expr, hops: tuple[str | Expr, ...], frame: Any, variables: Variables) -> None:
        place: Any = variables[ref.value.variable] if ref.value.variable else frame
        for hop in hops:
            if isinstance(hop, Expr):
                self.read(hop, frame, variables)
                place = place.at(value_of(hop, frame, variables))
            elif hop in place.__dict__ or hop == MODULE_HOP or _is_at_hand(place, hop):
                place = getattr(place, hop)
            else:
                raise Unavailable


def _is_at_hand(frame: Frame, name: str) -> bool:
    """An input that is given or has a default, or an item's number."""
    node, given = frame._nodes.get(name), frame._o.get(name)
    if node is None or node.applies or isinstance(given, Bound):
        return False
    return node.kind == "builtin" or (node.is_input and (given is not None or node.default is not None))


class Painter:
    """Evaluates. A subclass writes the same down as code, for replays."""

    faults: tuple[type[Exception], ...] = (Unavailable, NormtraceError, *FAULTS)

    def __init__(self) -> None:
        self.known, self.points = _Known(), 0

    def pictures(self, root: Frame) -> list[dict[str, Any]]:
        drawn = []
        for picture in root._program.plan.pictures:
            frame: Any = root
            for use in picture.uses:
                frame = frame and frame.__dict__.get(use)
            try:
                if frame and (picture.when is None or self.holds(picture.when.tree, frame, {})):
                    drawn.append(self._picture(picture, frame))
            except self.faults:
                continue
        return drawn

    def value(self, expr: Expr, frame: Frame, variables: Variables) -> Any:
        if expr.op != "number":
            self.known.read(expr, frame, variables)
        return value_of(expr, frame, variables)

    def holds(self, expr: Expr, frame: Frame, variables: Variables) -> bool:
        return bool(self.value(expr, frame, variables))

    def number(self, expr: Expr, frame: Frame, variables: Variables, factor: float = 1) -> Any:
        if not abs(number := self.value(expr, frame, variables)) < limits.MAGNITUDE:
            raise OverflowError
        return rounded(number / factor)

    def _picture(self, picture: Picture, frame: Frame) -> dict[str, Any]:
        self.points, shapes = 0, []
        for shape in picture.shapes:
            try:
                shapes += [self._shape(shape, frame, inner) for inner in self._repeated(shape.repeat, frame, {})]
            except self.faults:
                if not shape.optional:
                    raise
        if not shapes:
            raise Unavailable
        path = ".".join((frame._program.plan.calc, *picture.uses, picture.name))
        window = {"window": [self._point(corner, frame, {}) for corner in picture.window]} if picture.window else {}
        return {"id": path, "title": picture.title, **window, "shapes": shapes}

    def _repeated(self, repeat: Repeat, frame: Frame, variables: Variables) -> Iterator[Variables]:
        for item in self.value(repeat.over.tree, frame, variables) if repeat.over else (None,):
            inner = variables if item is None else {**variables, repeat.variable: item}
            if repeat.when is None or self.holds(repeat.when.tree, frame, inner):
                yield inner

    def _shape(self, shape: Shape, frame: Frame, variables: Variables) -> dict[str, Any]:
        drawn = dict(shape.fixed)
        drawn["points"] = [
            self._point(point, frame, inner)
            for run in shape.runs
            for inner in self._repeated(run.repeat, frame, variables)
            for point in run.points
        ]
        for formulas, factor in ((shape.lengths, 1), (shape.angles, _DEGREE)):
            drawn |= {key: self.number(formula.tree, frame, variables, factor) for key, formula in formulas.items()}
        if shape.values:
            unit = unit_in(frame, shape.unit)
            drawn["values"] = [self.number(value.tree, frame, variables, unit.factor) for value in shape.values]
            drawn["unit"] = unit.text
        if shape.shown:
            drawn["show"] = [self.shown(shown, frame, variables) for shown in shape.shown]
        return drawn

    def _point(self, point: Point, frame: Frame, variables: Variables) -> list[Any]:
        self.points += 1
        if self.points > limits.PICTURE_POINTS:
            raise Unavailable
        return [self.number(formula.tree, frame, variables) for formula in point]

    def shown(self, shown: Shown, frame: Frame, variables: Variables) -> dict[str, Any]:
        tree = shown.formula.tree
        unit = unit_in(frame, tree.unit)
        if tree.type.kind == "number":
            value = self.number(tree, frame, variables, unit.factor)
        else:
            value = self.value(tree, frame, variables)
            value = shown.choices.get(value) or value
        return {"symbol": shown.symbol, "value": value, "unit": unit.text}
