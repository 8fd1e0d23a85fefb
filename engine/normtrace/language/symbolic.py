"""The arithmetic of a checked tree as a sympy expression, in SI, unevaluated and in the author's order."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy

from normtrace.language.tree import Expr
from normtrace.units import ATOMS, Unit

ARITHMETIC = frozenset({"number", "pi", "neg", "add", "sub", "mul", "div", "pow", "function"})
_SMOOTH = {
    **{name: getattr(sympy, name) for name in ("exp", "sinh", "cosh", "tanh", "sin", "cos", "tan")},
    **{name: getattr(sympy, name) for name in ("asin", "acos", "atan", "atan2")},
    "ln": sympy.log,
    "abs": sympy.Abs,
}


@cache
def named_function(name: str) -> Any:
    """min, max, clamp, sign, mod, round_up, round_down, floor, ceil, interp and log10 stay undefined functions:
    most compare within the language's tolerance, so each evaluator gives them its own meaning."""
    return sympy.Function(name)


@cache
def exact_factor(unit: Unit) -> Any:
    """What one `unit` is in SI."""
    factor = sympy.Integer(1)
    for atom, power in unit.terms:
        size = sympy.pi / 180 if atom == "deg" else sympy.Rational(str(ATOMS[atom][0]))
        factor *= size ** sympy.Rational(str(power))
    return factor


def to_sympy(expr: Expr, leaf: Callable[[Expr], Any]) -> Any:
    """`leaf` gives the symbol or value of each part that is not ARITHMETIC: a name, a look-up, an aggregate."""
    if expr.op not in ARITHMETIC:
        return leaf(expr)
    if expr.op == "number":
        return sympy.Rational(expr.value) * exact_factor(expr.unit)
    if expr.op == "pi":
        return sympy.pi
    args = [to_sympy(arg, leaf) for arg in expr.args]
    match expr.op:
        case "neg":
            return _negated(args[0])
        case "add":
            return sympy.Add(*args, evaluate=False)
        case "sub":
            return sympy.Add(args[0], _negated(args[1]), evaluate=False)
        case "mul":
            return sympy.Mul(*args, evaluate=False)
        case "div":
            return sympy.Mul(args[0], sympy.Pow(args[1], -1, evaluate=False), evaluate=False)
        case "pow":
            return sympy.Pow(*args, evaluate=False)
    if expr.value == "sqrt":
        return sympy.Pow(args[0], sympy.S.Half, evaluate=False)
    if expr.value in _SMOOTH:
        return _SMOOTH[expr.value](*args, evaluate=False)
    return named_function(expr.value)(*args)


def _negated(value: Any) -> Any:
    return -value if value.is_Rational else sympy.Mul(-1, value, evaluate=False)
