"""A frame holds the values of one module, or one item of a list. A node is an attribute, computed when first read.

The engine's own attributes begin with an underscore, which no node's name does.
"""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, ClassVar

from normtrace import limits
from normtrace.errors import NormtraceError
from normtrace.model import Entry, Module, Node
from normtrace.run.functions import Refused, eq
from normtrace.units import UNFIXED, Unit, substitute

if TYPE_CHECKING:
    from normtrace.run.program import Program

# By a node's name: a value, a Bound, a list's records, or a use's own overrides. By `name[]`: each item's, by index.
Overrides = dict[str, Any]
NO_OVERRIDES: Overrides = {}


class Run:
    """What all the frames of one evaluation share."""

    __slots__ = ("allowed", "spent", "units")

    def __init__(self, units: dict[str, Unit], allowed: int = limits.WORK) -> None:
        self.units, self.allowed, self.spent = units, allowed, 0

    def spend(self, work: int) -> None:
        self.spent += work
        if self.spent > self.allowed:
            raise Exhausted(self.allowed)


class Exhausted(Exception):
    """The limit of work is reached. No search or branch may take this for an ordinary refusal."""


class Frame:
    _program: ClassVar["Program"]
    _module: ClassVar[Module]
    _nodes: ClassVar[dict[str, Node]]
    _watched: ClassVar[tuple[Any, ...]] = ()  # see run/scope.py
    _o: Overrides = NO_OVERRIDES
    _c: Any = None  # where its bindings are read: the frame that uses it
    _use: Node | None = None
    _base: "Frame | None" = None  # of a search's trial
    _r: Run

    def __init__(self, run: Run, overrides: Overrides) -> None:
        self._r, self._o = run, overrides


class _NoSource:
    def __get__(self, item: "Item", owner: type) -> Any:
        raise Refused(
            "the list is given as records, so it has no source list to read; give this field in each record",
            "список задано записами, тож списку-джерела він не має; задайте це поле в кожному записі",
            "missing_input",
        )


class Item(Frame):
    _p: Any = _NoSource()  # the item that it is over
    _e: Entry | None = None  # its row of a table

    def __init__(self, items: "Items", position: int) -> None:
        self._l, self._m, self._r, self._i = items, items.frame, items.frame._r, position
        self._n = position  # as it was made; `_i` changes when the list is filtered or sorted


class Probe:
    """Stands for an item that does not exist yet, where a formula reads only its module and its source."""

    def __init__(self, module: Frame, source: Item | None) -> None:
        self._m, self._p, self._program = module, source, module._program


class Items(list[Item]):
    def __init__(self, frame: Frame, node: Node) -> None:
        self.frame, self.node = frame, node
        self.dropped: list[Item] = []  # by `where`, or left out of a subset
        self.windows: dict[Any, Any] = {}
        self.depth = 0  # of `prev` and `next` calls under way
        self.pattern: int | None = None  # that a subset follows

    def at(self, index: float) -> Item:
        number = round(index)
        if not eq(number, index) or not 0 < abs(number) <= len(self):
            raise self._absent(index)
        return self[number - 1 if number > 0 else number]

    def nth(self, index: float) -> Item:
        """By a computed number, which must not slip past the first item to the last."""
        if index < 0:
            raise self._absent(index)
        return self.at(index)

    def _absent(self, index: float) -> Refused:
        path = path_of(self.frame) + self.node.name
        return Refused(
            f"{path} has {len(self)} item(s), and none numbered {index:g}",
            f"у {path} елементів: {len(self)}; номера {index:g} немає",
        )

    def forward(self) -> Iterator[Item]:
        self.frame._r.spend(len(self))
        return iter(self)

    def backward(self) -> Iterator[Item]:
        self.frame._r.spend(len(self))
        return reversed(self)


def path_of(frame: Frame) -> str:
    """What stands before a node's name: `snow.`, `layers[2].`, `drift[2].`."""
    if isinstance(frame, Item):
        return f"{path_of(frame._m)}{frame._l.node.name}[{frame._i + 1}]."
    if frame._use is None:
        return ""
    if isinstance(frame._c, Item):
        return f"{path_of(frame._c._m)}{frame._use.name}[{frame._c._i + 1}]."
    return f"{path_of(frame._c)}{frame._use.name}."


def plan_path_of(frame: Frame) -> str:
    """The same as the plan spells it: no indexes, and a use per item after its list."""
    if isinstance(frame, Item):
        return f"{plan_path_of(frame._m)}{frame._l.node.name}."
    return f"{plan_path_of(frame._c)}{frame._use.name}." if frame._use else ""


def unit_in(frame: Any, unit: Unit) -> Unit:
    """`unit` with `any` as the callers and the user fixed it."""
    while unit.generic:
        frame = getattr(frame, "_m", frame)
        if frame._use is None:
            return substitute(unit, UNFIXED | frame._r.units)
        unit, frame = substitute(unit, frame._use.use.units), frame._c
    return unit


FAULTS = (Refused, ArithmeticError, ValueError)


def named(fault: Exception, frame: Frame, node: Node) -> NormtraceError:
    """One of FAULTS, as the refusal of a node."""
    if isinstance(fault, ZeroDivisionError):
        fault = Refused("a division by zero; check the inputs", "ділення на нуль; перевірте вихідні дані")
    elif isinstance(fault, ArithmeticError):
        fault = Refused("the value is too large; check the inputs", "значення завелике; перевірте вихідні дані")
    elif not isinstance(fault, Refused):
        fault = Refused(
            "the formula has no real value here, as with the root of a negative number; check the inputs",
            "формула тут не має дійсного значення, як корінь із від'ємного числа; перевірте вихідні дані",
        )
    return refusal(fault.code, fault.en, fault.uk, frame, node)


def refusal(code: str, en: str, uk: str, frame: Frame, node: Node, source: Any = None) -> NormtraceError:
    from normtrace.model import citation

    path, source = path_of(frame) + node.name, source or node.source
    return NormtraceError(
        code, f"{path}: {en} [{citation(source, 'en')}]", f"{path}: {uk} [{citation(source, 'uk')}]", {"node": path}
    )


class Lazy:
    """A node's attribute. Having no `__set__`, it gives way to the value once that is in the frame's dict."""

    __slots__ = ("compute", "name", "node")

    def __init__(self, node: Node, compute: Callable[[Any], Any]) -> None:
        self.name, self.node, self.compute = node.name, node, compute

    def __get__(self, frame: Frame, owner: type) -> Any:
        try:
            value = frame.__dict__[self.name] = self.compute(frame)
        except FAULTS as fault:
            error = named(fault, frame, self.node)
            error.__dict__["under_way"] = [(frame, self.name)]
            raise error from None
        except NormtraceError as refused:
            refused.__dict__.setdefault("under_way", []).append((frame, self.name))
            raise
        return value
