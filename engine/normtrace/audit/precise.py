"""Numbers in sympy's arithmetic: rational where they can be, and to 40 digits where they cannot."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise
from typing import Any

import sympy

from normtrace.limits import RELATIVE_TOLERANCE
from normtrace.run.frames import FAULTS
from normtrace.run.functions import FUNCTIONS

DIGITS = 40
_ROUNDING = 2e-15  # of one floating-point operation, with room to spare
_LONGEST = 10**60  # a rational with a longer part goes on as a decimal
_TOLERANCE = sympy.Rational(str(RELATIVE_TOLERANCE))
_FLOAT_NAMES = {"Abs": "abs", "log": "ln"}


class Precise(float):
    """Its face is the value in ordinary floating point, which may be off `exact` by up to `noise`.

    Being a float, it passes through lists, tables and traces, which need not know of it.
    """

    __slots__ = ("exact", "noise")
    exact: Any
    noise: float


def precise(face: float, exact: Any, noise: float = 0.0) -> Precise:
    if not math.isfinite(face):
        raise OverflowError
    if not (exact.is_Float or (exact.is_Rational and abs(exact.p) < _LONGEST > exact.q)):
        exact = exact.evalf(DIGITS)
    if not exact.is_Number or not exact.is_finite:  # at a domain's very edge, as the root of a zero less rounding
        exact = sympy.Float(face, DIGITS)
    number = Precise(face)
    number.exact, number.noise = exact, noise + abs(face) * _ROUNDING
    return number


def lifted(value: float, share: float = 0.0) -> Precise:
    """An input or a table's cell is the decimal that it was written as. `share` is its relative uncertainty."""
    if isinstance(value, Precise):
        return value
    return precise(value, sympy.Rational(f"{value:.15g}"), abs(value) * (share + 5e-15))


def evaluate(expression: Any, symbol: Callable[[Any], float]) -> Precise:
    """Of an unevaluated sympy expression, whose symbols' values `symbol` gives."""
    if expression.is_Symbol:
        return lifted(symbol(expression))
    if not expression.free_symbols and (expression.is_Atom or _is_scaled_constant(expression)):
        return precise(float(expression), expression)
    if expression.is_Mul:
        product = evaluate(expression.args[0], symbol)
        for factor in expression.args[1:]:
            divides = factor.is_Pow and factor.exp is sympy.S.NegativeOne
            product = (
                quotient(product, evaluate(factor.base, symbol))
                if divides
                else times(product, evaluate(factor, symbol))
            )
        return product
    args = [evaluate(arg, symbol) for arg in expression.args]
    if expression.is_Add:
        return total(args, sum)
    if expression.is_Pow:
        return (
            _applied("sqrt", sympy.sqrt, args[:1]) if expression.exp is sympy.S.Half else _applied("pow", _power, args)
        )
    name = expression.func.__name__
    return _applied(_FLOAT_NAMES.get(name, name), _EXACT.get(name, expression.func), args)


def _is_scaled_constant(expression: Any) -> bool:
    return bool(expression.is_Mul and all(arg.is_Atom for arg in expression.args))


def total(terms: Sequence[Precise], add: Callable[[Any], float] = math.fsum) -> Precise:
    return precise(add(terms), sum((term.exact for term in terms), sympy.S.Zero), sum(term.noise for term in terms))


def times(a: Precise, b: Precise) -> Precise:
    return precise(a * b, a.exact * b.exact, a.noise * (abs(b) + b.noise) + abs(a) * b.noise)


def quotient(a: Precise, b: Precise) -> Precise:
    face = a / b
    exact = sympy.nan if b.exact.is_zero else a.exact / b.exact
    return precise(face, exact, (a.noise + abs(face) * b.noise) / abs(b))


def between(x: Precise, x1: Precise, y1: Precise, x2: Precise, y2: Precise) -> Precise:
    """On the straight line through two points."""
    return _applied("interp", _interp, [x, x1, y1, x2, y2])


def order(a: Precise, b: Precise) -> int:
    """-1, 0 or 1 within the language's tolerance. Where rounding alone decides, it decides as it did at first."""
    if abs(a - b) <= 4 * (a.noise + b.noise):
        return 0 if FUNCTIONS["eq"](a, b) else 1 if a > b else -1
    return 0 if _close(a.exact, b.exact) else 1 if a.exact > b.exact else -1


def _applied(name: str, exactly: Callable[..., Any], args: Sequence[Precise]) -> Precise:
    function, noise = FUNCTIONS[name], 0.0
    face = function(*args)
    for place, arg in enumerate(args):
        moves = [0.0]
        for moved in (arg - arg.noise, arg + arg.noise):
            with suppress(*FAULTS):
                moves.append(abs(function(*args[:place], moved, *args[place + 1 :]) - face))
        noise += max(moves)
    values = [arg.exact if name in _EXACT or name == "pow" else sympy.Float(arg.exact, DIGITS) for arg in args]
    return precise(face, exactly(*values), noise)


def _close(a: Any, b: Any) -> bool:
    return bool(abs(a - b) <= _TOLERANCE * max(abs(a), abs(b)))


def _power(base: Any, exponent: Any) -> Any:
    if exponent.is_Integer and abs(exponent) <= 8:
        return base**exponent
    return sympy.Float(base, DIGITS) ** (int(exponent) if exponent % 1 == 0 else sympy.Float(exponent, DIGITS))


def _floor(value: Any) -> Any:
    nearest = sympy.floor(value + sympy.S.Half)
    return nearest if _close(value, nearest) else sympy.floor(value)


def _mod(value: Any, step: Any) -> Any:
    whole = _floor(value / abs(step)) * abs(step)
    return sympy.S.Zero if _close(value, whole) else value - whole


def _interp(x: Any, *points: Any) -> Any:
    pairs = list(zip(points[::2], points[1::2], strict=True))
    for (x1, y1), (x2, y2) in pairwise(pairs):
        if _close(x, x1) or x <= x1:
            return y1
        if x < x2 and not _close(x, x2):
            return (y1 * (x2 - x) + y2 * (x - x1)) / (x2 - x1)
    return pairs[-1][1]


_EXACT: dict[str, Callable[..., Any]] = {
    "min": min,
    "max": max,
    "abs": abs,
    "sign": sympy.sign,
    "clamp": lambda value, low, high: low if value < low else high if value > high else value,
    "floor": _floor,
    "ceil": lambda value: -_floor(-value),
    "round_down": lambda value, step: _floor(value / abs(step)) * abs(step),
    "round_up": lambda value, step: -_floor(-value / abs(step)) * abs(step),
    "mod": _mod,
    "interp": _interp,
    "log10": lambda value: sympy.log(sympy.Float(value, DIGITS)) / sympy.log(sympy.Float(10, DIGITS)),
}
