"""Text to a syntax tree, through `ast` and a whitelist. Nothing is ever evaluated."""

import ast
import re
import warnings
from typing import Any

from normtrace import limits
from normtrace.errors import suggestion
from normtrace.language.tree import ABSENT, Expr, ExpressionError
from normtrace.units import ATOMS, NO_UNIT, Unit, UnitError, parse_unit

_OPERATORS = {ast.Add: "add", ast.Sub: "sub", ast.Mult: "mul", ast.Div: "div", ast.Pow: "pow"}
_COMPARISONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_DECIMAL = re.compile(r"(\d{1,40}\.?\d{0,40}|\.\d{1,40})([eE][-+]?\d{1,2})?")
_CURES: dict[type, str] = {
    ast.BitXor: "write a power as **",
    ast.Mod: "write mod(x, step)",
    ast.FloorDiv: "write floor(a / b)",
    ast.IfExp: "use `cases`",
    ast.Tuple: "write decimals with a point: 0.5",
}
UNIT_CURE = "write units like kN/m^2, kN*m or W/(m^2*K); docs/language.md lists them"


def parse(text: str) -> Expr:
    whole = (0, len(text))
    if len(text) > limits.EXPRESSION_CHARS:
        message = f"the expression is over the limit of {limits.EXPRESSION_CHARS} characters"
        raise ExpressionError(whole, "limit", message, "split it into nodes")
    if "#" in re.sub(r"\"[^\"]*\"|'[^']*'", "", text):
        raise ExpressionError(whole, "syntax", "a comment inside an expression would hide its rest", "remove the #")
    _refuse_decimal_comma(text)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(text, mode="eval")
    except SyntaxError as error:
        if "too many nested" in error.msg:
            raise _too_deep(whole) from None
        start = min(max((error.offset or 1) - 1, 0), max(len(text) - 1, 0))
        cure = "check brackets and operators; a unit goes in brackets, as 0.5[km], and equality is =="
        raise ExpressionError((start, start + 1), "syntax", f"cannot read the expression: {error.msg}", cure) from None
    except (RecursionError, MemoryError):
        raise _too_deep(whole) from None
    except ValueError:
        raise ExpressionError(whole, "syntax", "the expression holds a character that is not text") from None
    return _Parser(text).convert(tree.body, 0)


def _refuse_decimal_comma(text: str) -> None:
    """`max(x, 0,5)` would be read as three arguments. Commas that are all without spaces are taken as meant."""
    code = re.sub(r"\"[^\"]*\"|'[^']*'", lambda match: "_" * len(match[0]), text)
    for match in re.finditer(r"(?<![\w.])(\d+),(\d+)(?![\d.])", code):
        if ", " in code or not re.search(r"\w\(|\bin\b", code[: match.start()]):
            cure = f"write {match[1]}.{match[2]}, or put a space after a comma between values"
            raise ExpressionError(match.span(), "syntax", f"decimal comma: {match[0]} is read as two values", cure)


def _too_deep(span: tuple[int, int]) -> ExpressionError:
    message = f"the expression is nested deeper than the limit of {limits.EXPRESSION_DEPTH}"
    return ExpressionError(span, "limit", message, "split it into nodes")


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.encoded = text.encode()

    def span(self, node: ast.expr) -> tuple[int, int]:
        start, end = node.col_offset, node.end_col_offset or 0  # in bytes
        if len(self.encoded) == len(self.text):
            return start, end
        return len(self.encoded[:start].decode()), len(self.encoded[:end].decode())

    def convert(self, node: ast.expr, depth: int) -> Expr:
        span = self.span(node)
        if depth > limits.EXPRESSION_DEPTH:
            raise _too_deep(span)

        def made(op: str, *args: ast.expr | None, value: Any = None) -> Expr:
            parts = tuple(ABSENT if arg is None else self.convert(arg, depth + 1) for arg in args)
            return Expr(op=op, args=parts, value=value, start=span[0], end=span[1])

        match node:
            case ast.Constant(value=bool() as truth):
                return made("boolean", value=truth)
            case ast.Constant(value=str() as text):
                return made("text", value=text)
            case ast.Constant(value=int() | float()):
                return self.number(node, NO_UNIT, span)
            case ast.Subscript(value=ast.Constant(value=int() | float()) as digits, slice=unit):
                return self.number(digits, self.unit(unit), span)
            case ast.Subscript(value=base, slice=index):
                return made("index", base, index)
            case ast.Name(id="true" | "false" as word):
                return made("boolean", value=word == "true")
            case ast.Name(id=name):
                return made("name", value=name)
            case ast.Attribute(value=base, attr=name):
                return made("attribute", base, value=name)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return made("neg", operand)
            case ast.UnaryOp(op=ast.UAdd(), operand=operand):
                return self.convert(operand, depth + 1)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return made("not", operand)
            case ast.BinOp(op=op, left=left, right=right) if type(op) in _OPERATORS:
                return made(_OPERATORS[type(op)], left, right)
            case ast.BoolOp(op=op, values=operands):
                return made("and" if isinstance(op, ast.And) else "or", *operands)
            case ast.Compare(ops=[ast.In() | ast.NotIn() as op], comparators=[ast.List(elts=of) | ast.Tuple(elts=of)]):
                if of:
                    return made("in", node.left, *of, value=isinstance(op, ast.In))
            case ast.Compare(ops=ops) if all(type(op) in _COMPARISONS for op in ops):
                signs = tuple(_COMPARISONS[type(op)] for op in ops)
                return made("compare", node.left, *node.comparators, value=signs)
            case ast.Call(
                func=ast.Name(id=function),
                args=[ast.GeneratorExp(elt=body, generators=[loop])],
                keywords=[] | [ast.keyword(arg="default")],
            ) if isinstance(loop.target, ast.Name) and len(loop.ifs) <= 1 and not loop.is_async:
                condition = loop.ifs[0] if loop.ifs else None
                default = node.keywords[0].value if node.keywords else None
                return made("aggregate", loop.iter, body, condition, default, value=(function, loop.target.id))
            case ast.Call(func=ast.Name(id=function), keywords=[]):
                return made("call", *node.args, value=function)
            case ast.Call(func=ast.Attribute(value=ast.Name(id=pack), attr=table), keywords=[]):
                return made("call", *node.args, value=f"{pack}.{table}")
        cure = _CURES.get(type(node.op if isinstance(node, ast.BinOp) else node), "docs/language.md lists the forms")
        raise ExpressionError(span, "syntax", "this form is not part of the rule language", cure)

    def number(self, node: ast.expr, unit: Unit, span: tuple[int, int]) -> Expr:
        digits = self.text[slice(*self.span(node))]
        if not _DECIMAL.fullmatch(digits):
            raise ExpressionError(span, "limit", "this is not a decimal number of usual size", "write it like 1.5e6")
        return Expr(op="number", value=digits, unit=unit, start=span[0], end=span[1])

    def unit(self, node: ast.expr) -> Unit:
        span = self.span(node)
        try:
            return parse_unit(self.text[slice(*span)])
        except UnitError as error:
            cure = suggestion(error.word, ATOMS, UNIT_CURE)
            raise ExpressionError(span, "unit", f"unknown unit '{error.word}'", cure) from None
