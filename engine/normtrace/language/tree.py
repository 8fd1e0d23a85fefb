"""The syntax tree, kept in the author's order, and the types of its values."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from normtrace.errors import Position
from normtrace.record import Record
from normtrace.units import NO_UNIT, PLAIN, Dimension, Unit


class Type(NamedTuple):
    kind: str  # number, text, boolean, list, none; or unknown after a fault, which fits anything
    dimension: Dimension = PLAIN
    level: float = 0  # 1 for a temperature, 0 for a difference or any other quantity
    constant: float | None = None  # the value of a plain number known at load
    choices: frozenset[Any] | None = None


NUMBER, TEXT, BOOLEAN, LIST = Type("number"), Type("text"), Type("boolean"), Type("list")
NOTHING, UNKNOWN = Type("none"), Type("unknown")


def type_of(unit: Unit) -> Type:
    return Type("number", unit.dimension, 1 if unit.is_temperature else 0)


class Expr(Record):
    """A tree node; `start` and `end` are its span in the formula's text.

    | op | value | args |
    |---|---|---|
    | number | its digits; `unit` is set | |
    | text, boolean | the constant | |
    | pi | | |
    | neg, add, sub, mul, div, pow, and, or, not | | operands |
    | compare | operators, such as ("<", "<=") | operands |
    | in | True, or False for `not in` | the value, then the options |
    | aggregate | (function, variable) | list, body, filter, default; an absent one has op "absent" |

    The parser also gives name, attribute (value: the name), index and call (value: the function), which
    checking replaces with:

    | ref | a Ref | |
    | function | its name | arguments |
    | lookup | (table id, column number) | one per axis |
    | window | prev, next, running_sum, sum_before, sum_after or rank | the per-item body, then default or group |
    | given | | a ref |
    """

    op: str
    args: tuple["Expr", ...] = ()
    value: Any = None
    start: int = 0
    end: int = 0
    type: Type = UNKNOWN
    unit: Unit = NO_UNIT  # in which its value is shown
    code: str = ""  # generated Python; empty for the inner parts of arithmetic

    def walk(self) -> Iterator["Expr"]:
        yield self
        for part in self.parts():
            yield from part.walk()

    def parts(self) -> tuple["Expr", ...]:
        return tuple(hop for hop in self.value.hops if isinstance(hop, Expr)) if self.op == "ref" else self.args


MODULE_HOP, SOURCE_HOP = "_m", "_p"
LEAVES = frozenset({"ref", "lookup", "aggregate", "window", "given"})  # what a substitution replaces by a value


class Ref(NamedTuple):
    """The way to a node from the current frame, or from an aggregate's `variable`.

    A hop is a node's name, MODULE_HOP (from an item to its module), SOURCE_HOP (to the item that it is `over`)
    or an Expr (the index of an item). `path` is the node's place in the module, without indexes, and `lists`
    are the paths of the lists that are indexed on the way.
    """

    variable: str | None
    hops: tuple[str | Expr, ...]
    path: str
    lists: tuple[str, ...] = ()


class _Absent(Expr):
    def __reduce__(self) -> str:
        return "ABSENT"  # it is told by identity, in a cached plan too


ABSENT: Expr = _Absent(op="absent")


class Formula(Record):
    text: str
    at: Position  # of the text's first character; its length is 0 if the text is not laid out there verbatim
    tree: Expr = ABSENT

    def position(self, start: int = 0, end: int | None = None) -> Position:
        if not self.at.length:
            return self.at._replace(length=200)
        return self.at._replace(column=self.at.column + start, length=(len(self.text) if end is None else end) - start)

    def refs(self) -> Iterator[Expr]:
        return (expr for expr in self.tree.walk() if expr.op == "ref")


def picker(index: Expr) -> str:
    """The method of a list that takes this index: only a constant may count from the end."""
    return "nth" if index.type.constant is None else "at"


class ExpressionError(Exception):
    def __init__(self, where: Expr | tuple[int, int], kind: str, message: str, cure: str = "") -> None:
        super().__init__(message)
        self.span = (where.start, where.end) if isinstance(where, Expr) else where
        self.kind, self.message, self.cure = kind, message, cure
