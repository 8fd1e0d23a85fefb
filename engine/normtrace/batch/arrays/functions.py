"""The language's functions on arrays. Where run/functions.py refuses, these give NaN or infinity."""

from collections.abc import Callable
from functools import reduce
from itertools import pairwise

import numpy as np

from normtrace.batch.arrays.rows import Values
from normtrace.batch.arrays.tolerance import compare, equal


def floor(value: Values) -> Values:
    nearest = np.rint(value)
    return np.add(np.where(equal(value, nearest), nearest, np.floor(value)), 0.0)


def ceil(value: Values) -> Values:
    return -floor(-value) + 0.0


def round_down(value: Values, step: Values) -> Values:
    return floor(value / np.abs(step)) * np.abs(step)


def round_up(value: Values, step: Values) -> Values:
    return ceil(value / np.abs(step)) * np.abs(step)


def mod(value: Values, step: Values) -> Values:
    whole = round_down(value, step)
    return np.where(equal(value, whole), 0.0, value - whole)


def least(*values: Values) -> Values:
    return reduce(np.minimum, values)


def greatest(*values: Values) -> Values:
    return reduce(np.maximum, values)


def clamp(value: Values, low: Values, high: Values) -> Values:
    return np.where(compare(low, ">", high), np.nan, least(greatest(value, low), high))


def _sine(value: Values) -> Values:
    return np.where(equal(np.abs(value), 1.0), np.sign(value), value)


def interp(x: Values, *points: Values) -> Values:
    found, falls = np.asarray(np.nan), np.False_
    for (x1, y1), (x2, y2) in reversed(list(pairwise(zip(points[::2], points[1::2], strict=True)))):
        between = y1 + np.divide(x - x1, x2 - x1) * (y2 - y1)
        own = np.where(equal(x, x1), y1, np.where(equal(x, x2), y2, between))
        found = np.where(compare(x, ">=", x1) & compare(x, "<=", x2), own, found)
        falls = falls | compare(x1, ">", x2)
    return np.where(falls, np.nan, found)


FUNCTIONS: dict[str, Callable[..., Values]] = {
    **{name: getattr(np, name) for name in ("sqrt", "exp", "log10", "sinh", "cosh", "tanh", "sin", "cos", "tan")},
    **{"floor": floor, "ceil": ceil, "round_down": round_down, "round_up": round_up, "mod": mod},
    **{"clamp": clamp, "interp": interp, "abs": np.abs, "min": least, "max": greatest, "sign": np.sign},
    **{"pow": np.power, "divide": np.divide, "ln": np.log, "atan": np.arctan, "atan2": np.arctan2},
    "asin": lambda value: np.arcsin(_sine(value)),
    "acos": lambda value: np.arccos(_sine(value)),
}
