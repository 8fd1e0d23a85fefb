"""What generated code calls: comparisons within the tolerance, the language's functions, and aggregates."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from typing import Any

from normtrace.limits import RELATIVE_TOLERANCE


class Refused(Exception):
    """A refusal by code that does not know which node it serves; the node adds its name."""

    def __init__(self, en: str, uk: str, code: str = "out_of_range") -> None:
        self.en, self.uk, self.code = en, uk, code


def eq(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def ne(a: float, b: float) -> bool:
    return not math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def le(a: float, b: float) -> bool:
    return a <= b or math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def ge(a: float, b: float) -> bool:
    return a >= b or math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def lt(a: float, b: float) -> bool:
    return a < b and not math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def gt(a: float, b: float) -> bool:
    return a > b and not math.isclose(a, b, rel_tol=RELATIVE_TOLERANCE)


def among(value: float, *options: float) -> bool:
    return any(eq(value, option) for option in options)


def floor(value: float) -> float:
    return float(round(value) if eq(value, round(value)) else math.floor(value))


def ceil(value: float) -> float:
    return -floor(-value) + 0.0


def round_down(value: float, step: float) -> float:
    return floor(value / abs(step)) * abs(step)


def round_up(value: float, step: float) -> float:
    return ceil(value / abs(step)) * abs(step)


def mod(value: float, step: float) -> float:
    whole = round_down(value, step)
    return 0.0 if eq(value, whole) else value - whole


def clamp(value: float, low: float, high: float) -> float:
    if gt(low, high):
        raise Refused("the lower limit of clamp is above the upper", "нижня межа clamp вища за верхню")
    return min(max(value, low), high)


def _sine(value: float) -> float:
    """A sine or cosine that rounding has carried just past 1."""
    return math.copysign(1.0, value) if eq(abs(value), 1.0) else value


def interp(x: float, *points: float) -> float:
    pairs = list(pairwise(zip(points[::2], points[1::2], strict=True)))
    if any(gt(x1, x2) for (x1, _), (x2, _) in pairs):
        raise Refused("the points of interp do not rise", "точки interp не зростають")
    for (x1, y1), (x2, y2) in pairs:
        if ge(x, x1) and le(x, x2):
            return y1 if eq(x, x1) else y2 if eq(x, x2) else y1 + (x - x1) / (x2 - x1) * (y2 - y1)
    raise Refused(
        "the value lies outside the points to interpolate between", "значення лежить поза точками інтерполяції"
    )


def _picking(pick: Callable[[Iterator[Any]], Any]) -> Callable[..., Any]:
    def aggregate(values: Iterator[Any], default: Callable[[], Any] | None = None) -> Any:
        if (found := pick(values)) is not None:
            return found
        if default is None:
            raise Refused("no item of the list meets the condition", "жоден елемент списку не відповідає умові")
        return default()

    return aggregate


def _mean(values: Iterable[float]) -> float | None:
    return math.fsum(found) / len(found) if (found := list(values)) else None


FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(math, name) for name in ("sqrt", "pow", "exp", "log10", "sinh", "cosh", "tanh")},
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "atan", "atan2")},
    **{f.__name__: f for f in (eq, ne, le, ge, lt, gt)},
    **{"among": among, "floor": floor, "ceil": ceil, "round_down": round_down, "round_up": round_up, "mod": mod},
    **{"clamp": clamp, "interp": interp, "abs": abs, "min": min, "max": max, "len": len, "float": float},
    "ln": math.log,
    "asin": lambda value: math.asin(_sine(value)),
    "acos": lambda value: math.acos(_sine(value)),
    "sign": lambda value: float((value > 0) - (value < 0)),
    **{"over_sum": math.fsum, "over_count": math.fsum, "over_any": any, "over_all": all, "over_join": ", ".join},
    "over_mean": _picking(_mean),
    "over_min": _picking(lambda values: min(values, default=None)),
    "over_max": _picking(lambda values: max(values, default=None)),
    **dict.fromkeys(("over_first", "over_last"), _picking(lambda values: next(values, None))),
}
