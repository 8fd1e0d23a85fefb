"""NumPy code for the arithmetic of a formula.

It is made from the source that the plan printed from the formula's sympy expression. So the operations and their
order are those of a single call, and a batch need not import sympy.
"""

import ast
from collections.abc import Callable, Iterator
from typing import NamedTuple

from normtrace.batch.arrays.functions import FUNCTIONS
from normtrace.batch.arrays.rows import Values
from normtrace.language.tree import Expr

ARITHMETIC = frozenset({"number", "pi", "neg", "add", "sub", "mul", "div", "pow", "function"})


class Arithmetic(NamedTuple):
    """`function` takes `watch`, then the leaves' values. `watch` is shown each step at which a single call could
    fail, since a later step may hide it: 1 / (1 / 0) is 0 in NumPy."""

    function: Callable[..., Values]
    leaves: list[Expr]


def arithmetic(expr: Expr) -> Arithmetic:
    leaves = {ast.dump(_parsed(leaf.code)): leaf for leaf in _leaves(expr)}
    names = {dump: f"x{number}" for number, dump in enumerate(leaves)}
    body = ast.unparse(_ForArrays(names).visit(_parsed(expr.code)))
    function = eval(f"lambda {', '.join(['watch', *names.values()])}: {body}", {**FUNCTIONS, "__builtins__": {}})
    return Arithmetic(function, list(leaves.values()))


def _parsed(code: str) -> ast.expr:
    return ast.parse(code, mode="eval").body


def _leaves(expr: Expr) -> Iterator[Expr]:
    if expr.op not in ARITHMETIC:
        yield expr
    else:
        yield from (leaf for arg in expr.args for leaf in _leaves(arg))


def _call(name: str, *args: ast.expr) -> ast.expr:
    return ast.Call(ast.Name(name), list(args), [])


class _ForArrays(ast.NodeTransformer):
    def __init__(self, leaves: dict[str, str]) -> None:
        self.leaves = leaves

    def visit(self, node: ast.AST) -> ast.AST:
        if (dump := ast.dump(node)) in self.leaves:
            return ast.Name(self.leaves[dump])
        match self.generic_visit(node):
            case ast.BinOp(right=ast.Constant(value=divisor), op=ast.Div()) if divisor:
                return node
            case ast.BinOp(left=left, right=right, op=ast.Div()):
                return _call("watch", _call("divide", left, right))
            case ast.Call() as call:
                return _call("watch", call)
        return node
