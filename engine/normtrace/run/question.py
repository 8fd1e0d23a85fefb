"""A calculation and its wanted results, evaluated for one set of inputs after another."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.errors import NormtraceError
from normtrace.model import Node
from normtrace.plan.names import EVERY, Target
from normtrace.run.frames import Exhausted, Frame, Item, Items, Run, named, unit_in
from normtrace.run.functions import Refused
from normtrace.run.given import GivenReader
from normtrace.run.program import Program, applies
from normtrace.run.refusals import Missing
from normtrace.run.scope import enforce, in_force
from normtrace.typed.numbers import rounded


class Wanted(NamedTuple):
    name: str  # as the result is keyed
    target: Target
    optional: bool  # None, and no refusal, where it does not apply


class Question:
    def __init__(
        self, program: Program, want: Iterable[str] | None, optional: Collection[str] = (), work: int = limits.WORK
    ) -> None:
        self.program, self.work = program, work
        self.frame_class = program.frame_class(program.plan.module)
        self.reader: GivenReader = program.memo.get("given") or program.memo.setdefault("given", GivenReader(program))
        self.wanted = []
        for name in dict.fromkeys(program.plan.module.outputs if want is None else want):
            target = program.names.find_result(name)
            if target.node.kind == "provision":
                raise NormtraceError(
                    "unknown_name",
                    f"{name} is a provision and has no value; read it with `normtrace show {target.node.id}`",
                    f"{name} — положення без значення; його показує `normtrace show {target.node.id}`",
                )
            lenient = want is None or name in optional or target.node.kind == "check" or EVERY in target.hops
            self.wanted.append(Wanted(name, target, lenient))

    def answer(self, given: Mapping[str, Any]) -> tuple[Frame, dict[str, Any]]:
        """The frame with all that was computed, and the results in their nodes' units."""
        overrides, units = self.reader.read(given)
        root = self.frame_class(Run(units, self.work), overrides)
        try:
            try:
                results = {name: _fetch(root, target.hops, optional) for name, target, optional in self.wanted}
                enforce(root)
            except NormtraceError as error:
                raise self._best_refusal(root, error) from None
        except Exhausted:
            raise NormtraceError(
                "out_of_range",
                f"the calculation is over the limit of {self.work} units of work; use shorter lists or larger steps",
                f"розрахунок перевищує межу в {self.work} одиниць роботи; скоротіть списки або збільште крок",
                {"limit": "work"},
            ) from None
        except RecursionError:
            raise NormtraceError(
                "rule_error",
                "the rules lead back to themselves or nest too deep; look for a loop through prev, next or an index",
                "правила посилаються самі на себе або вкладені заглибоко; шукайте петлю через prev, next чи номер",
            ) from None
        return root, results

    def _best_refusal(self, root: Frame, error: NormtraceError) -> NormtraceError:
        """A broken require explains more than what it caused; one missing input is told with all the others."""
        for frame, name in error.__dict__.get("under_way", ()):
            frame.__dict__[f"_begun {name}"] = True
        requires = [(frame, node) for frame, node in in_force(root) if node.kind == "require"]
        for frame, node in requires:
            try:
                getattr(frame, node.name)
            except NormtraceError as other:
                if other.details.get("node", "").rpartition(".")[2] == node.name:
                    return _plain(other)
        if not isinstance(error, Missing):
            return _plain(error)
        from normtrace.run.frames import path_of
        from normtrace.run.missing import Explorer, missing_inputs

        explorer, found = Explorer(), {path_of(error.frame) + error.node.name: error}
        for wanted in self.wanted:
            try:
                for frame, name in places(root, wanted.target.hops):
                    found |= {} if wanted.optional and _is_skipped(frame, name) else explorer.node(frame, name)
            except NormtraceError as other:
                found |= {path_of(other.frame) + other.node.name: other} if isinstance(other, Missing) else {}
        for frame, node in requires:
            found |= explorer.node(frame, node.name)
        return missing_inputs(found)


def _is_skipped(frame: Frame, name: str) -> bool:
    try:
        return not applies(frame, frame._nodes[name])
    except NormtraceError:
        return False


def _plain(error: NormtraceError) -> NormtraceError:
    """Without the frames that it was raised in, so that it pickles and holds no memory."""
    return NormtraceError(error.code, error.message, error.uk, error.details)


def _item(items: Items, index: int) -> Item:
    try:
        return items.at(index)
    except Refused as fault:
        raise named(fault, items.frame, items.node) from None


def _fetch(frame: Any, hops: tuple[str | int, ...], optional: bool) -> Any:
    for place, hop in enumerate(hops):
        if hop == EVERY:
            return [_fetch(item, hops[place + 1 :], optional) for item in frame]
        if isinstance(hop, int):
            frame = _item(frame, hop)
            continue
        if hop not in frame._nodes:
            frame = column(frame, hop)[0]
        node = frame._nodes[hop]
        if optional and node.applies and not applies(frame, node):
            return None
        holder, frame = frame, getattr(frame, hop)
    if isinstance(frame, Items):
        return [{name: _fetch(*column(item, name), True) for name in shown_columns(frame)} for item in frame]
    return shown_value(frame, holder, node)


def places(frame: Any, hops: tuple[str | int, ...]) -> Iterator[tuple[Frame, str]]:
    """The frames and names that a wanted path stands for. It ends early at a node that does not apply."""
    hop, rest = hops[0], hops[1:]
    if isinstance(hop, int):
        for item in frame if hop == EVERY else [_item(frame, hop)]:
            yield from places(item, rest)
        return
    if hop not in frame._nodes:
        frame = column(frame, hop)[0]
    node = frame._nodes[hop]
    if not rest or node.kind == "list" or node.applies:
        yield frame, hop
    if (rest or node.kind == "list") and applies(frame, node):
        inner = getattr(frame, hop)
        if rest:
            yield from places(inner, rest)
        else:
            yield from (
                place for item in inner for name in shown_columns(inner) for place in places(*column(item, name))
            )


def shown_columns(items: Items) -> tuple[str, ...]:
    """Those of a wanted list. By default an input that a record leaves out is no column."""
    if items.node.show is not None:
        return items.node.show
    if "shown" not in items.windows:
        items.windows["shown"] = tuple(
            name
            for name, node in (items.node.each or {}).items()
            if node.kind not in ("use", "require", "provision")
            and not (node.is_input and node.default is None and any(name not in item._o for item in items))
        )
    shown: tuple[str, ...] = items.windows["shown"]
    return shown


def column(item: Item, name: str) -> tuple[Item, tuple[str]]:
    """The item that has this node, which may be one that `item` is over, and the way to it."""
    while name not in item._nodes:
        if "_p" not in item.__dict__:
            fault = Refused(f"a given list has no column '{name}'", f"заданий список не має стовпця '{name}'")
            raise named(fault, item._m, item._l.node)
        item = item._p
    return item, (name,)


def shown_value(value: Any, frame: Frame, node: Node) -> Any:
    if isinstance(value, str | bool):
        return value
    return rounded(value / unit_in(frame, node.unit).factor)
