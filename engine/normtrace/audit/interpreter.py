"""Evaluates a syntax tree in sympy's arithmetic, without the generated code."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import sympy

from normtrace.audit.precise import Precise, between, evaluate, lifted, order, quotient, total
from normtrace.language.parser import parse
from normtrace.language.symbolic import ARITHMETIC, to_sympy
from normtrace.language.tree import ABSENT, Expr, picker
from normtrace.model import Entry
from normtrace.run.bindings import is_given
from normtrace.run.frames import Item
from normtrace.run.functions import FUNCTIONS
from normtrace.run.tables import Level, Lookup
from normtrace.run.windows import WINDOWS

Variables = dict[str, Any]
_HOLDS = {"<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1), "==": (0,), "!=": (-1, 1)}
_PRINTED = 1e-11  # the rounding of a number in a derivation


class Interpreter:
    def __init__(self) -> None:
        self._arithmetic: dict[Expr, tuple[Any, dict[Any, Expr]]] = {}

    def value(self, expr: Expr, frame: Any, variables: Variables) -> Any:
        op = expr.op
        if op == "ref":
            return getattr(self.holder(expr, frame, variables), expr.value.hops[-1])
        if op in ARITHMETIC:
            symbolic, leaves = self._symbolic(expr)
            return evaluate(symbolic, lambda symbol: self.value(leaves[symbol], frame, variables))
        if op in ("text", "boolean", "quantity"):
            return expr.value
        if op == "given":
            return is_given(self.holder(expr.args[0], frame, variables), expr.args[0].value.hops[-1])
        if op == "aggregate":
            return self._aggregate(expr, frame, variables)
        if op == "window":
            return self._window(expr, frame)
        values = (self.value(arg, frame, variables) for arg in expr.args)
        if op in ("and", "or", "not"):
            return all(values) if op == "and" else any(values) != (op == "not")
        args = tuple(values)
        if op == "compare":
            return all(_order(*pair) in _HOLDS[sign] for sign, pair in zip(expr.value, pairwise(args), strict=True))
        if op == "in":
            return any(_order(args[0], option) == 0 for option in args[1:]) == expr.value
        lookup = frame._program.tables[expr.value[0]]
        return _look_up(lookup, lookup.root(args), expr.value[1], args)

    def holder(self, ref: Expr, frame: Any, variables: Variables) -> Any:
        found = variables[ref.value.variable] if ref.value.variable else frame
        for hop in ref.value.hops[:-1]:
            if isinstance(hop, Expr):
                found = getattr(found, picker(hop))(self.value(hop, frame, variables))
            else:
                found = getattr(found, hop)
        return found

    def _symbolic(self, expr: Expr) -> tuple[Any, dict[Any, Expr]]:
        if expr not in self._arithmetic:
            leaves: dict[Any, Expr] = {}

            def leaf(part: Expr) -> Any:
                leaves[symbol := sympy.Symbol(f"x{len(leaves)}")] = part
                return symbol

            self._arithmetic[expr] = to_sympy(expr, leaf), leaves
        return self._arithmetic[expr]

    def _aggregate(self, expr: Expr, frame: Any, variables: Variables) -> Any:
        (function, variable), (source, body, condition, default) = expr.value, expr.args
        items = self.value(source, frame, variables)

        def values() -> Iterator[Any]:
            for item in items.backward() if function == "last" else items.forward():
                inner = {**variables, variable: item}
                if condition is ABSENT or self.value(condition, frame, inner):
                    yield 1.0 if body is ABSENT else self.value(body, frame, inner)

        if function in ("sum", "count"):
            return total([lifted(value) for value in values()])
        if function == "mean" and (found := [lifted(value) for value in values()]):
            return quotient(total(found), lifted(float(len(found))))
        fallback = () if default is ABSENT else (lambda: self.value(default, frame, variables),)
        return FUNCTIONS[f"over_{function}"](values(), *fallback)

    def _window(self, expr: Expr, item: Item) -> Any:
        items, name = item._l, expr.value
        if name in ("prev", "next", "rank"):
            readers = (lambda other, part=part: self.value(part, other, {}) for part in expr.args)
            return WINDOWS[f"window_{name}"](item, expr, *readers)
        count = {"running_sum": item._i + 1, "sum_before": item._i, "sum_after": len(items) - item._i - 1}[name]
        sums: list[Precise] = items.windows.setdefault(expr, [lifted(0.0)])
        while (done := len(sums) - 1) < count:
            term = lifted(self.value(expr.args[0], items[-done - 1 if name == "sum_after" else done], {}))
            if len(sums) == done + 1:  # reading the term may itself have carried the sum on
                sums.append(total([sums[-1], term], sum))
        return sums[count]


def _order(a: Any, b: Any) -> int:
    return order(lifted(a), lifted(b)) if isinstance(a, float) else int(a != b)


def _look_up(lookup: Lookup, level: Level | Entry, column: int, args: tuple[Any, ...]) -> Any:
    if isinstance(level, Entry) or lookup.table.columns[column].type != "number":
        return lookup.value(column, *args) if isinstance(level, Level) else lookup.cell(level, column)
    place, share = lookup.span(level, args[level.place])
    low = _look_up(lookup, level.behind[place], column, args)
    if not share:
        return low
    high = _look_up(lookup, level.behind[place + 1], column, args)
    return between(*map(lifted, (args[level.place], level.values[place], low, level.values[place + 1], high)))


def substitution_value(text: str) -> Any:
    """Of a derivation's `substituted`, in SI. Its noise allows for the rounding of the numbers in it."""
    tree = parse(text)
    for part in tree.walk():
        if part.op == "number":
            part.op, part.value = "quantity", lifted(float(part.value) * part.unit.factor, _PRINTED)
        elif part.op == "call" and part.value in FUNCTIONS:
            part.op = "function"
        elif (part.op, part.value) == ("name", "pi"):
            part.op = "pi"
        elif part.op in ("name", "attribute", "index", "call", "aggregate"):
            raise ValueError("a substitution holds only values")
    return Interpreter().value(tree, None, {})
