"""The value of a syntax tree for some rows. `prefix` is the path of the use in which its names are read."""

from functools import partial, reduce
from itertools import pairwise
from operator import and_, or_
from typing import TYPE_CHECKING

import numpy as np

from normtrace.batch.arrays.arithmetic import ARITHMETIC
from normtrace.batch.arrays.chunk import Option
from normtrace.batch.arrays.rows import Rows, Values
from normtrace.batch.arrays.tolerance import PLAIN, compare
from normtrace.language.tree import Expr

if TYPE_CHECKING:
    from normtrace.batch.arrays.nodes import Nodes

_HUGE = 1e300


def evaluate(nodes: "Nodes", expr: Expr, prefix: str, rows: Rows) -> Values:
    op, chunk = expr.op, nodes.chunk
    if op == "ref":
        return (
            nodes.reach(prefix, prefix + expr.value.path, rows) if _plain(expr) else chunk.leave(rows, expr.type.kind)
        )
    if op in ARITHMETIC:
        return _arithmetic(nodes, expr, prefix, rows)
    if op == "text":
        return np.intp(nodes.vocabulary.code(expr.value))
    if op == "boolean":
        return np.bool_(expr.value)
    if op == "given":
        return given(nodes, expr.args[0], prefix, rows)
    if op in ("and", "or"):
        return _logic(nodes, expr, prefix, rows)
    if op not in ("not", "compare", "in", "lookup"):  # it runs over a list
        return chunk.leave(rows, expr.type.kind)
    args = [evaluate(nodes, arg, prefix, rows) for arg in expr.args]
    if op == "not":
        return np.logical_not(args[0])
    if op == "lookup":
        values, found = nodes.lookup(*expr.value).values(args, partial(chunk.tell_apart, rows=rows))
        chunk.demand(found, rows)
        return values
    holds = compare if expr.args[0].type.kind == "number" else lambda a, sign, b: PLAIN[sign](a, b)
    if op == "compare":
        return reduce(and_, (holds(a, sign, b) for sign, (a, b) in zip(expr.value, pairwise(args), strict=True)))
    return reduce(or_, (holds(args[0], "==", option) for option in args[1:])) == expr.value


def given(nodes: "Nodes", ref: Expr, prefix: str, rows: Rows, or_computed: bool = False) -> Values:
    """`or_computed` asks on behalf of a node that is bound to `ref`."""
    if not _plain(ref):
        return nodes.chunk.leave(rows)
    path = prefix + ref.value.path
    if not nodes.enter(prefix, path, rows) or nodes.plan.nodes[path].use:
        return nodes.chunk.leave(rows)
    bound = nodes.wiring.bound.get(path)
    if (or_computed and not nodes.plan.nodes[path].is_input) or (bound and bound.expr.op != "ref"):
        return np.True_
    if bound is None:
        return nodes.present(path, rows)
    further = partial(given, nodes, bound.expr, bound.prefix, or_computed=True)
    return nodes.chunk.choose([(partial(nodes.present, path), lambda _: np.True_), (None, further)], rows, "boolean")


def _plain(ref: Expr) -> bool:
    return ref.value.variable is None and not ref.value.lists


def _arithmetic(nodes: "Nodes", expr: Expr, prefix: str, rows: Rows) -> Values:
    def watch(values: Values) -> Values:
        nodes.chunk.demand(np.isfinite(values), rows)
        return values

    function, leaves = nodes.wiring.arithmetic(expr)
    if expr.op == "number":
        return np.float64(function(watch))
    values = function(watch, *[evaluate(nodes, leaf, prefix, rows) for leaf in leaves])
    nodes.chunk.demand(np.abs(values) < _HUGE, rows)
    return np.asarray(values, np.float64)[()]


def _logic(nodes: "Nodes", expr: Expr, prefix: str, rows: Rows) -> Values:
    """Left to right, and each operand only for the rows that are still undecided."""
    decisive = np.bool_(expr.op == "or")

    def decides(operand: Expr, rows: Rows) -> Values:
        return evaluate(nodes, operand, prefix, rows) == decisive

    options: list[Option] = [(partial(decides, operand), lambda _: decisive) for operand in expr.args[:-1]]
    return nodes.chunk.choose([*options, (None, partial(evaluate, nodes, expr.args[-1], prefix))], rows, "boolean")
