"""A sympy expression as Python source. sympy's own printers reorder terms, which changes the rounding."""

from typing import Any

import sympy

_SUM, _PRODUCT, _ATOM = range(3)
_NAMES = {"Abs": "abs", "log": "ln"}


def to_source(expression: Any) -> str:
    """A symbol's name is taken to be source already. Functions are called by their names in the rule language."""
    return _print(expression)[0]


def _within(expression: Any, level: int) -> str:
    source, own = _print(expression)
    return source if own >= level else f"({source})"


def _is_negation(expression: Any) -> bool:
    return bool(expression.is_Mul and len(expression.args) == 2 and expression.args[0] is sympy.S.NegativeOne)


def _print(expression: Any) -> tuple[str, int]:
    args = expression.args
    if expression.is_Symbol:
        return expression.name, _ATOM
    if not args:
        number = expression.p / expression.q if expression.is_Rational else float(expression)
        return repr(number), _ATOM if number >= 0 else _PRODUCT
    if expression.is_Add:
        rest = (
            f" - {_within(a.args[1], _PRODUCT)}" if _is_negation(a) else f" + {_within(a, _PRODUCT)}" for a in args[1:]
        )
        return _within(args[0], _SUM) + "".join(rest), _SUM
    if _is_negation(expression):
        return f"-{_within(args[1], _ATOM)}", _PRODUCT
    if expression.is_Mul:
        rest = (
            f" / {_within(a.base, _ATOM)}" if a.is_Pow and a.exp is sympy.S.NegativeOne else f" * {_within(a, _ATOM)}"
            for a in args[1:]
        )
        return _within(args[0], _PRODUCT) + "".join(rest), _PRODUCT
    if expression.is_Pow and args[1] is sympy.S.Half:
        return f"sqrt({to_source(args[0])})", _ATOM
    # `**` would make the root of a negative number complex, where pow refuses.
    name = "pow" if expression.is_Pow else expression.func.__name__
    return f"{_NAMES.get(name, name)}({', '.join(map(to_source, args))})", _ATOM
