"""A syntax tree as a row of parts, in the author's order, with the brackets that its meaning needs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from normtrace.language.parser import parse
from normtrace.language.tree import ABSENT, Expr, ExpressionError
from normtrace.report.maths import parts
from normtrace.report.maths.numbers import ALL_DIGITS, NO_BREAK, printable, value_row
from normtrace.report.maths.parts import Fence, Fraction, Name, Number, Over, Power, Root, Row, Sign, Word, joined
from normtrace.report.maths.symbols import symbol_of
from normtrace.typed.figures import expression

# How tightly a form holds together: a looser one needs brackets as an operand.
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _QUANTITY, _ATOM = range(8)
_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_UKRAINIAN = {
    "and": "і", "or": "або", "not": "не", "if": "якщо", "else": "інакше", "given": "задано", "count": "кількість",
    "mean": "середнє", "first": "перше", "last": "останнє", "all": "усі", "any": "хоч одне", "join": "перелік",
    "prev": "попереднє", "next": "наступне", "rank": "ранг", "running_sum": "сума включно", "sum_before": "сума до",
    "sum_after": "сума після", "round_up": "округлити вгору", "round_down": "округлити вниз", "clamp": "обмежити",
    "tan": "tg", "arctan": "arctg", "log10": "lg", "sinh": "sh", "cosh": "ch", "tanh": "th",
}  # fmt: skip

# From a name as the formula spells it, and the list that it is a field of in an aggregate, to its symbol.
Naming = Callable[[str, str | None], Name]


def plain_naming(spelled: str, _: str | None) -> Name:
    path, _, last = spelled.rpartition(".")
    return qualified(symbol_of(last), "" if "[" in path else path)


def qualified(name: Name, qualifier: str) -> Name:
    return replace(name, subscript=",".join(filter(None, (name.subscript, qualifier))))


@lru_cache(maxsize=2048)
def parsed(text: str) -> Expr | None:
    """None for what the parser will not take, such as a substitution that outgrew the limit on a formula."""
    try:
        return parse(text)
    except ExpressionError:
        return None


def formula_row(text: str, lang: str) -> Row:
    return Layout(text, lang).whole()


@dataclass(frozen=True)
class Layout:
    text: str
    lang: str
    naming: Naming = plain_naming
    tables: Mapping[str, str] = field(default_factory=dict)  # what to call each
    digits: int = ALL_DIGITS
    constants: frozenset[str] = frozenset()
    variables: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # the letter and the list of each
    flat: bool = False  # in an exponent, a fraction takes a slash

    def whole(self, tree: Expr | None = None) -> Row:
        if tree := tree or parsed(self.text):
            return self.row(tree)
        words = printable(expression(self.text, self.lang, 6)).split()
        return joined([(Word(word),) for word in words], Sign("", parts.SEPARATOR))

    def row(self, expr: Expr, at_least: int = _OR) -> Row:
        row, binding = self._laid(expr)
        return row if binding >= at_least else (Fence(row),)

    def _laid(self, expr: Expr) -> tuple[Row, int]:
        args = expr.args
        match expr.op:
            case "number":
                digits = ALL_DIGITS if expr.value in self.constants else self.digits
                row = value_row(float(expr.value), expr.unit.text, self.lang, digits)
                return row, _ATOM if len(row) == 1 else _QUANTITY if len(row) == 2 else _PRODUCT
            case "text":
                return (Word(("«{}»" if self.lang == "uk" else "“{}”").format(printable(expr.value))),), _ATOM
            case "boolean":
                return value_row(expr.value, "", self.lang), _ATOM
            case "neg":
                return (Word("−"), *self._operand(args[0], _PRODUCT)), _SUM if args[0].op == "neg" else _PRODUCT
            case "add" | "sub":
                sign = Sign("+" if expr.op == "add" else "−", parts.SUM)
                return (*self.row(args[0], _SUM), sign, *self._operand(args[1], _PRODUCT)), _SUM
            case "mul":
                return (
                    *self.row(args[0], _PRODUCT),
                    Sign("·", parts.PRODUCT),
                    *self._operand(args[1], _PRODUCT),
                ), _PRODUCT
            case "div" if self.flat:
                return (*self.row(args[0], _PRODUCT), Word("/"), *self.row(args[1], _ATOM)), _SUM
            case "div":
                return (Fraction(self.row(args[0]), self.row(args[1])),), _QUANTITY
            case "pow":
                return (Power(self.row(args[0], _ATOM), replace(self, flat=True).row(args[1])),), _QUANTITY
            case "not":
                return (Word(self._word("not") + NO_BREAK), *self.row(args[0], _SUM)), _NOT
            case "and" | "or":
                operands = [self.row(part, _NOT) for part in args]
                return joined(operands, Sign(self._word(expr.op), parts.LOGIC)), _AND if expr.op == "and" else _OR
            case "compare":
                row = self.row(args[0], _SUM)
                for relation, side in zip(expr.value, args[1:], strict=True):
                    row += (Sign(_RELATIONS.get(relation, relation), parts.RELATION), *self.row(side, _SUM))
                return row, _COMPARISON
            case "in":
                member = Sign("∈" if expr.value else "∉", parts.RELATION)
                return (*self.row(args[0], _SUM), member, Fence(self._listed(args[1:]), "{", "}")), _COMPARISON
            case "call":
                return self._call(expr)
            case "aggregate":
                return self._aggregate(expr), _QUANTITY
        return self._reference(expr), _ATOM

    def _operand(self, expr: Expr, at_least: int) -> Row:
        """After a sign, where a second sign needs brackets."""
        row = self.row(expr, at_least)
        return (Fence(row),) if row[0] == Word("−") else row

    def _word(self, word: str) -> str:
        return _UKRAINIAN.get(word, word) if self.lang == "uk" else word

    def _separator(self) -> Sign:
        return Sign(";" if self.lang == "uk" else ",", parts.SEPARATOR)

    def _listed(self, args: tuple[Expr, ...]) -> Row:
        return joined([self.row(part) for part in args], self._separator())

    def _call(self, expr: Expr) -> tuple[Row, int]:
        function, args = expr.value, expr.args
        if function == "sqrt" and len(args) == 1:
            return (Root(self.row(args[0])),), _QUANTITY
        if function in _FENCES:
            return (Fence(self._listed(args), *_FENCES[function]),), _ATOM
        if function == "interp" and len(args) == 5:
            x, x1, y1, x2, y2 = args
            share = Expr(op="div", args=(Expr(op="sub", args=(x, x1)), Expr(op="sub", args=(x2, x1))))
            return self._laid(Expr(op="add", args=(y1, Expr(op="mul", args=(share, Expr(op="sub", args=(y2, y1)))))))
        label = self.tables.get(function.rpartition(".")[2]) or self._word(_FUNCTIONS.get(function, function))
        return (Word(label), Fence(self._listed(args))), _QUANTITY

    def _aggregate(self, expr: Expr) -> Row:
        (function, variable), (source, body, condition, default) = expr.value, expr.args
        letter = "ijklmn"[len(self.variables) % 6]
        inner = replace(self, variables={**self.variables, variable: (letter, self._spelled(source))})
        term = inner.row(body)
        if condition is not ABSENT:
            term += (self._separator(), Word(self._word("if") + NO_BREAK), *inner.row(condition))
        if default is not ABSENT:
            term += (self._separator(), Word(self._word("else") + NO_BREAK), *self.row(default))
        below = (Name(letter, italic=True), Sign("∈", parts.RELATION), *self.row(source))
        bare = function == "sum" and len(term) == 1 and isinstance(term[0], Name | Number)
        return (Over("∑" if function == "sum" else self._word(function), below, term if bare else (Fence(term),)),)

    def _spelled(self, expr: Expr) -> str:
        return self.text[expr.start : expr.end]

    def _reference(self, expr: Expr) -> Row:
        """A name; a field of an aggregate's item or of an indexed one; or a column of a table's row."""
        root, indexed = expr, False
        while root.op in ("attribute", "index"):
            root, indexed = root.args[0], indexed or root.op == "index"
        if root.op != "name":
            row = self.row(expr.args[0])
            return (
                row
                if root.op == "call" and root.value.rpartition(".")[2] in self.tables
                else (*row, Word(f".{expr.value}"))
            )
        if expr.op == "name" and expr.value == "pi":
            return (Name("π", italic=True),)
        if root.value in self.variables and not indexed:
            letter, source = self.variables[root.value]
            if expr is root:
                return (Name(letter, italic=True),)
            return (qualified(self.naming(self._spelled(expr).partition(".")[2], source), letter),)
        if not indexed:
            return (self.naming(self._spelled(expr), None),)
        if expr.op == "index":
            return (*self._path(expr.args[0]), Fence(self.row(expr.args[1]), "[", "]"))
        return (*self._path(expr.args[0]), Word("."), self.naming(self._spelled(expr), None))

    def _path(self, expr: Expr) -> Row:
        if expr.op == "index":
            return (*self._path(expr.args[0]), Fence(self.row(expr.args[1]), "[", "]"))
        return (*self._path(expr.args[0]), Word(f".{expr.value}")) if expr.args else (Word(str(expr.value)),)
