"""A result as one sympy expression in its inputs. It holds on the branches and table spans that were taken."""

from typing import Any

import sympy

from normtrace.audit.interpreter import Interpreter
from normtrace.derivation.reading import Cell, Variables, cell_of, value_of
from normtrace.language.symbolic import ARITHMETIC, exact_factor, to_sympy
from normtrace.language.tree import ABSENT, Expr
from normtrace.model import Entry
from normtrace.run.bindings import Bound
from normtrace.run.frames import Frame, path_of, unit_in
from normtrace.run.program import branch_taken
from normtrace.run.tables import Level, Lookup

_LARGEST = 120  # parts of an expression; a node with more stays a symbol, or nobody could read the result
_ITEMS = 12


class _NoForm(Exception):
    """The node has no closed form here, and stands as a symbol."""


def _number(value: float) -> Any:
    return sympy.Rational(f"{value:.15g}")


class ClosedForms:
    """A symbol is a value in its node's own unit. It is an input, a table's cell, or a node that is `folded`."""

    def __init__(self) -> None:
        self.cells: dict[Any, Cell] = {}  # by symbol
        self.folded: set[Any] = set()
        self._forms: dict[Cell, Any] = {}
        self._value = Interpreter().value  # the inner parts of arithmetic have no generated code

    def of(self, frame: Frame, name: str) -> Any:
        """In the node's unit."""
        return self._form((frame, name)) / exact_factor(unit_in(frame, frame._nodes[name].unit))

    def _form(self, cell: Cell) -> Any:
        if cell not in self._forms:
            try:
                form = self._derived(*cell)
                if form is not None and sum(1 for _ in sympy.preorder_traversal(form)) > _LARGEST:
                    raise _NoForm
                self._forms[cell] = self._symbol(cell) if form is None else form
            except _NoForm:
                self._forms[cell] = self._symbol(cell)
                self.folded |= self._forms[cell].free_symbols
        return self._forms[cell]

    def _symbol(self, cell: Cell) -> Any:
        frame, name = cell
        symbol = sympy.Symbol(path_of(frame) + name, real=True)
        self.cells[symbol] = cell
        return symbol * exact_factor(unit_in(frame, frame._nodes[name].unit))

    def _derived(self, frame: Frame, name: str) -> Any:
        """None for a value that is given, or read from one cell of a table."""
        node, given = frame._nodes[name], frame._o.get(name)
        if isinstance(given, Bound):
            return self._expression(given.binding.formula.tree, given.caller(frame), {})
        if given is not None or node.is_input or node.kind == "cell":
            return None
        formula = node.branches[branch_taken(frame, node)].formula if node.branches else node.formula
        if formula is None:
            raise _NoForm
        form = self._expression(formula.tree, frame, {})
        return None if formula.tree.op == "lookup" and not form.free_symbols else form

    def _expression(self, expr: Expr, frame: Any, variables: Variables) -> Any:
        if expr.op == "ref":
            return self._form(cell_of(expr, frame, variables))
        if expr.op == "lookup":
            lookup, args = frame._program.tables[expr.value[0]], tuple(value_of(arg, frame) for arg in expr.args)
            return self._table(lookup, lookup.root(args), expr, frame, args)
        if expr.op == "aggregate":
            return self._aggregate(expr, frame, variables)
        if expr.op not in ARITHMETIC:
            raise _NoForm
        if expr.op == "function" and (local := self._piece(expr, frame, variables)) is not None:
            return local
        # One level at a time, so that each part passes through here.
        parts = tuple(Expr(op="part", value=self._expression(arg, frame, variables)) for arg in expr.args)
        built = to_sympy(Expr(op=expr.op, value=expr.value, unit=expr.unit, args=parts), lambda part: part.value)
        return sympy.log(parts[0].value, 10) if expr.value == "log10" else built.doit()

    def _piece(self, expr: Expr, frame: Any, variables: Variables) -> Any:
        """The piece of a piecewise function that holds here; None for a smooth one."""
        name, args = expr.value, expr.args
        if name in ("sign", "floor", "ceil", "round_up", "round_down", "mod"):
            raise _NoForm
        values = [self._value(arg, frame, variables) for arg in args]
        if name in ("min", "max", "clamp"):
            return self._expression(args[values.index(self._value(expr, frame, variables))], frame, variables)
        if name == "abs":
            return self._expression(args[0], frame, variables) * (-1 if values[0] < 0 else 1)
        if name != "interp":
            return None
        spans = [n for n in range(1, len(args) - 2, 2) if values[n] < values[n + 2]]
        if not spans:
            raise _NoForm
        start = next((n for n in spans if values[0] <= values[n + 2]), spans[-1])
        x, x1, y1, x2, y2 = (self._expression(arg, frame, variables) for arg in (args[0], *args[start : start + 4]))
        return y1 + (x - x1) / (x2 - x1) * (y2 - y1)

    def _table(self, lookup: Lookup, level: Level | Entry, expr: Expr, frame: Any, args: tuple[Any, ...]) -> Any:
        if isinstance(level, Entry):
            if (cell := level.cells[expr.value[1]]) is None:
                raise _NoForm
            return _number(cell)
        x, points = args[level.place], level.values
        place, _ = lookup.span(level, x)
        if level.axis.kind == "band" or len(points) == 1 or not points[0] <= x <= points[-1]:
            return self._table(lookup, level.behind[place], expr, frame, args)
        place = min(place, len(points) - 2)
        low, high = (self._table(lookup, level.behind[n], expr, frame, args) for n in (place, place + 1))
        unit = level.axis.unit
        before, after = (_number(point / unit.factor) * exact_factor(unit) for point in points[place : place + 2])
        return low + (self._expression(expr.args[level.place], frame, {}) - before) / (after - before) * (high - low)

    def _aggregate(self, expr: Expr, frame: Any, variables: Variables) -> Any:
        (function, variable), (source, body, condition, default) = expr.value, expr.args
        scopes = [{**variables, variable: item} for item in value_of(source, frame, variables)]
        if len(scopes) > _ITEMS or function in ("first", "last"):
            raise _NoForm
        scopes = [inner for inner in scopes if condition is ABSENT or value_of(condition, frame, inner)]
        if function == "count":
            return sympy.Integer(len(scopes))
        if not scopes and default is not ABSENT:
            return self._expression(default, frame, variables)
        if function in ("min", "max"):
            scopes = [(min if function == "min" else max)(scopes, key=lambda inner: value_of(body, frame, inner))]
        total = sympy.Add(*(self._expression(body, frame, inner) for inner in scopes))
        return total / len(scopes) if function == "mean" else total
