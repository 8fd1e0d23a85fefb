"""Comparisons within the language's tolerance, and rounding, with the very outcomes that one case has."""

import math
import operator
from functools import lru_cache

import numpy as np

from normtrace.batch.arrays.rows import Values, varies
from normtrace.limits import RELATIVE_TOLERANCE
from normtrace.run import functions
from normtrace.typed import numbers

PLAIN = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


@lru_cache(maxsize=16_384)
def edges(value: float) -> tuple[float, float]:
    """The least and the greatest number that count as equal to `value`."""
    if not math.isfinite(value):
        return value, value

    def edge(way: float) -> float:
        found = value + math.copysign(value * RELATIVE_TOLERANCE, way)
        while not functions.eq(found, value):
            found = math.nextafter(found, value)
        while functions.eq(further := math.nextafter(found, way), value):
            found = further
        return found

    return edge(-math.inf), edge(math.inf)


def compare(a: Values, sign: str, b: Values) -> Values:
    if varies(b) and not varies(a):
        a, sign, b = b, _MIRRORED[sign], a
    if not varies(b):
        low, high = edges(float(b))
        if sign in ("==", "!="):
            return (a >= low) & (a <= high) if sign == "==" else (a < low) | (a > high)
        return PLAIN[sign](a, low if sign in ("<", ">=") else high)
    close = np.abs(a - b) <= RELATIVE_TOLERANCE * np.maximum(np.abs(a), np.abs(b))
    return PLAIN[sign](a, b) | close if sign in ("<=", ">=", "==") else PLAIN[sign](a, b) & ~close


def equal(a: Values, b: Values) -> Values:
    return compare(a, "==", b)


def _scales() -> tuple[Values, Values]:
    """By a float's binary exponent: the power of ten that may lie in its range, and for the floats before and from
    that power the factor that leaves twelve whole digits. The factor is NaN where no float is exactly it."""
    powers, scales = np.zeros(2048), np.full((2048, 2), np.nan)
    for exponent in range(-40, 41):
        decimal = math.floor(exponent * math.log10(2))
        powers[1023 + exponent] = float(f"1e{decimal + 1}")
        scales[1023 + exponent] = [10**n if 0 <= n <= 22 else np.nan for n in (11 - decimal, 10 - decimal)]
    powers[0], scales[0, 0] = math.ulp(0), 1
    return powers, scales.ravel()


_POWERS, _SCALES = _scales()


def rounded(values: Values) -> Values:
    """To twelve significant digits."""
    if not varies(values):
        return numbers.rounded(float(values))
    size = np.abs(values)
    exponent = size.view(np.int64) >> 52
    past = size >= _POWERS.take(exponent)
    exponent += exponent
    exponent += past
    scale = _SCALES.take(exponent)
    scaled = np.multiply(values, scale, out=size)
    whole = np.rint(scaled)
    scaled -= whole
    certain = np.abs(scaled, out=scaled) < 0.5  # an exact half may be an artefact of scaling
    whole /= scale
    whole += 0.0
    if not certain.all():
        doubtful = np.flatnonzero(~certain & ~np.isnan(values))
        whole[doubtful] = [numbers.rounded(value) for value in values[doubtful].tolist()]
    return whole
