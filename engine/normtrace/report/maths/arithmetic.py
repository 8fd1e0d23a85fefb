"""Redoes a substitution as a reader would, from the digits shown, to find how many it must show."""

import math
import operator
from collections.abc import Callable
from itertools import pairwise
from typing import Any

from normtrace.language.tree import Expr
from normtrace.limits import RELATIVE_TOLERANCE
from normtrace.report.maths.numbers import ALL_DIGITS, DIGITS, digits_for
from normtrace.typed.figures import figure
from normtrace.units import Unit

_AGREEMENT = 1e-3
FAULTS = (ArithmeticError, LookupError, TypeError, ValueError, StopIteration)


def _interpolated(x: float, *table: float) -> float:
    points = list(zip(table[::2], table[1::2], strict=True))
    (x1, y1), (x2, y2) = next(pair for pair in pairwise(points) if x <= pair[1][0] or pair[1] == points[-1])
    return y1 + (x - x1) / (x2 - x1) * (y2 - y1)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "neg": operator.neg, "add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv,
    "pow": math.pow, "not": operator.not_, "abs": abs, "min": min, "max": max, "ln": math.log, "mod": operator.mod,
    "interp": _interpolated,
    "clamp": lambda x, low, high: min(max(x, low), high),
    "sign": lambda x: (x > 0) - (x < 0),
    "floor": lambda x: math.floor(round(x, 9)),
    "ceil": lambda x: math.ceil(round(x, 9)),
    "round_up": lambda x, step: math.ceil(round(x / step, 9)) * step,
    "round_down": lambda x, step: math.floor(round(x / step, 9)) * step,
    **{
        name: getattr(math, name)
        for name in "sqrt exp log10 sin cos tan sinh cosh tanh asin acos atan atan2".split()  # noqa: SIM905
    },
}  # fmt: skip


def redone(expr: Expr, digits: int = ALL_DIGITS, constants: frozenset[str] = frozenset()) -> Any:
    """In SI. A comparison gives the order of its sides, so that 220.01 > 220 differs from 220 = 220."""
    if expr.op == "number":
        value = float(expr.value)
        if digits < ALL_DIGITS and expr.value not in constants:
            value = float(figure(value, "en", digits_for(value, digits)))
        return value * expr.unit.factor
    if expr.op in ("text", "boolean"):
        return expr.value
    if expr.op == "name" and expr.value == "pi":
        return math.pi
    values = [redone(part, digits, constants) for part in expr.args]
    if expr.op in ("compare", "in"):
        return [_order(*pair) for pair in pairwise(values)]
    if expr.op in ("and", "or") or (expr.op == "not" and isinstance(values[0], list)):
        return values
    return _OPERATIONS[expr.value if expr.op == "call" else expr.op](*values)


def literal(si: float, unit: Unit) -> Expr:
    return Expr(op="number", value=f"{si / unit.factor:.{ALL_DIGITS}g}", unit=unit)


def _order(left: Any, right: Any) -> int:
    if left == right or (not isinstance(left, str) and math.isclose(left, right, rel_tol=RELATIVE_TOLERANCE)):
        return 0
    return 1 if left > right else -1


def digits_needed(substitution: Expr, constants: frozenset[str]) -> int:
    """The fewest from which the result follows. `constants` are the formula's own numbers, which are never cut."""
    try:
        exact = redone(substitution)
    except FAULTS:
        return DIGITS + 2
    for digits in range(DIGITS, ALL_DIGITS):
        try:
            rough = redone(substitution, digits, constants)
        except FAULTS:
            continue
        if rough == exact or (
            isinstance(exact, float) and math.isclose(rough, exact, rel_tol=_AGREEMENT, abs_tol=1e-12)
        ):
            return digits
    return ALL_DIGITS
