"""Gives each formula its Python source, over a frame `f` and the names in run/functions.py.

Only checked identifiers, float literals and the `repr` of texts reach the source.
"""

from itertools import pairwise

import sympy

from normtrace.language.pictures import Picture
from normtrace.language.symbolic import ARITHMETIC, to_sympy
from normtrace.language.tree import ABSENT, Expr, Ref, picker
from normtrace.model import Module
from normtrace.plan.printing import to_source

_COMPARISONS = {"<": "lt", "<=": "le", ">": "gt", ">=": "ge", "==": "eq", "!=": "ne"}


def generate(module: Module) -> None:
    for node in module.all_nodes().values():
        for formula in node.formulas():
            _code(formula.tree)


def generate_picture(picture: Picture) -> None:
    for formula in picture.formulas:
        _code(formula.tree)


def _code(expr: Expr) -> str:
    if not expr.code:
        expr.code = _source(expr)
    return expr.code


def _source(expr: Expr) -> str:
    if expr.op in ARITHMETIC:
        return f"({to_source(to_sympy(expr, lambda leaf: sympy.Symbol(_code(leaf))))})"
    if expr.op == "ref":
        return _reference(expr.value)
    if expr.op == "aggregate":
        return _aggregate(expr)
    args = [_code(arg) for arg in expr.args]
    match expr.op:
        case "text" | "boolean":
            return repr(expr.value)
        case "and" | "or":
            return f"({f' {expr.op} '.join(args)})"
        case "not":
            return f"(not {args[0]})"
        case "compare":
            pairs = zip(expr.value, pairwise(args), strict=True)
            return f"({' & '.join(_comparison(sign, *sides, expr) for sign, sides in pairs)})"
        case "in" if expr.args[0].type.kind == "number":
            return f"({'' if expr.value else 'not '}among({', '.join(args)}))"
        case "in":
            return f"({args[0]} {'in' if expr.value else 'not in'} ({', '.join(args[1:])},))"
        case "lookup":
            return f"tables[{expr.value[0]!r}].value({expr.value[1]}, {', '.join(args)})"
        case "given":
            holder, _, name = args[0].rpartition(".")
            return f"is_given({holder}, {name!r})"
    readers = "".join(f", lambda f: {arg}" for arg in args)
    return f"window_{expr.value}(f, {', '.join(args)!r}{readers})"


def _comparison(sign: str, left: str, right: str, expr: Expr) -> str:
    if expr.args[0].type.kind != "number" or "(0.0)" in (left, right):  # a relative tolerance is nil at zero
        return f"({left} {sign} {right})"
    return f"{_COMPARISONS[sign]}({left}, {right})"


def _reference(ref: Ref) -> str:
    hops = (f".{picker(hop)}({_code(hop)})" if isinstance(hop, Expr) else f".{hop}" for hop in ref.hops)
    return (f"v_{ref.variable}" if ref.variable else "f") + "".join(hops)


def _aggregate(expr: Expr) -> str:
    function, variable = expr.value
    source, body, condition, default = expr.args
    if body is ABSENT and condition is ABSENT:
        return f"float(len({_code(source)}))"
    loop = f"for v_{variable} in {_code(source)}.{'backward' if function == 'last' else 'forward'}()"
    if condition is not ABSENT:
        loop += f" if {_code(condition)}"
    values = f"({'1.0' if body is ABSENT else _code(body)} {loop})"
    fallback = "" if default is ABSENT else f", lambda: {_code(default)}"
    return f"over_{function}({values}{fallback})"
