"""Makes a list's items: from records, from a caller's list, or as the rule generates them."""

from typing import Any

from normtrace import limits, model
from normtrace.model import Node
from normtrace.run.bindings import Bound, bind, merged
from normtrace.run.frames import Frame, Item, Items, Overrides, Probe
from normtrace.run.functions import Refused, ceil, eq, le
from normtrace.run.refusals import Missing


def make_list(frame: Frame, node: Node) -> Items:
    items, given = Items(frame, node), frame._o.get(node.name)
    shared = frame._o.get(f"{node.name}[]", {})
    maker = _Maker(items, shared.get(0))
    if isinstance(given, Bound):
        maker.bound(given)
    elif given is not None:
        for item, record in zip(maker.add(len(given)), given, strict=True):
            item._o = merged(item._o, record)
    elif node.items:
        maker.generate(node.items)
        _arrange(items, node.items)
        if node.subset:
            from normtrace.run.subsets import choose

            choose(items, node.subset)
    elif node.default is None:
        raise Missing(frame, node)
    _check_length(items)
    for index, overrides in shared.items():
        if index:
            _override(items.at(index), overrides)
    return items


class _Maker:
    def __init__(self, items: Items, for_all: Overrides | None) -> None:
        self.items, self.frame, self.for_all = items, items.frame, for_all
        self.program = items.frame._program
        self.item_class = self.program.item_class(items.frame._module, items.node)

    def add(self, count: float, source: Item | None = None) -> list[Item]:
        items, first = self.items, len(self.items)
        if first + count > limits.LIST_ITEMS:
            raise Refused(
                f"the list would have over {limits.LIST_ITEMS} items, which is the limit; take a larger step",
                f"список мав би понад {limits.LIST_ITEMS} елементів, а це межа; візьміть більший крок",
            )
        self.frame._r.spend(int(count) * limits.ITEM_WORK)
        added = [self.item_class(items, position) for position in range(first, first + int(count))]
        if source is not None:
            for item in added:
                item._p = source
        if self.for_all:
            for item in added:
                item._o = self.for_all
        items += added
        return added

    def bound(self, given: Bound) -> None:
        caller = given.caller(self.frame)
        sources = self.program.function(given.binding.formula.tree)(caller)
        fields = merged(bind(given.binding.fields or {}), self.for_all)
        for item, source in zip(self.add(len(sources)), sources, strict=True):
            item._o, item._c = fields, Probe(getattr(caller, "_m", caller), source)

    def generate(self, rule: model.Items) -> None:
        for written in rule.written or ():
            (item,) = self.add(1)
            item._o, item._c = merged(bind(written), self.for_all), self.frame
        if rule.written is None:
            for source in self.program.value(rule.over, self.frame) if rule.over else (None,):
                self.expand(rule, source)

    def expand(self, rule: model.Items, source: Item | None) -> None:
        value, probe = self.program.value, Probe(self.frame, source)
        if rule.table:
            entries = self.program.plan.tables[rule.table].entries
            for item, entry in zip(self.add(len(entries), source), entries, strict=True):
                item._e = entry
        elif rule.start and rule.end:
            start, end = value(rule.start, probe), value(rule.end, probe)
            if le(end, start):
                return
            if rule.step and not (size := value(rule.step, probe)) > 0:
                raise Refused("the list's step must be above zero", "крок списку має бути більшим за нуль")
            count = ceil((end - start) / size) if rule.step else _whole(value(rule.count, probe), 1)
            _divide(self.add(count, source), start, end, size if rule.step else (end - start) / count)
        else:
            self.add(_whole(value(rule.count, probe), 0) if rule.count else 1, source)


def _whole(count: float, least: int) -> int:
    if not eq(count, round(count)) or round(count) < least:
        raise Refused(
            f"the number of items must be whole and at least {least}, not {count:g}",
            f"кількість елементів має бути цілою і не меншою за {least}, а не {count:g}",
        )
    return round(count)


def _divide(parts: list[Item], start: float, end: float, size: float) -> None:
    low = start
    for number, item in enumerate(parts, 1):
        high = end if number == len(parts) else start + number * size
        item.__dict__.update(start=low, end=high, mid=(low + high) / 2, size=high - low)
        low = high


def _arrange(items: Items, rule: model.Items) -> None:
    if not (rule.where or rule.order_by):
        return
    value = items.frame._program.value
    kept = [item for item in items if not rule.where or value(rule.where, item)]
    if rule.order_by:
        kept.sort(key=lambda item: [_sort_key(value(key, item)) for key in rule.order_by])
    keep(items, kept)


def _sort_key(value: Any) -> Any:
    """Rounding must not decide between two equal values."""
    return float(f"{value:.11g}") if isinstance(value, float) else value


def keep(items: Items, kept: list[Item]) -> None:
    """Leaves only these, renumbered. Dropped items are numbered after them, so that their working can be traced."""
    staying = set(kept)
    items.dropped += [item for item in items if item not in staying]
    items[:] = kept
    for position, item in enumerate([*kept, *items.dropped]):
        if position < len(kept) and item.__dict__.get("index", position + 1) != position + 1:
            raise Refused(
                "`where` or `order_by` reads `index` and then changes it; filter or sort a second list `over` this one",
                "`where` чи `order_by` читає `index`, а потім змінює його; фільтруйте другий список, `over` цим",
                "rule_error",
            )
        item._i = position


def _override(item: Item, overrides: Overrides) -> None:
    if settled := [name for name in overrides if name in item.__dict__]:
        raise Refused(
            f"'{settled[0]}' decides which items there are, so it cannot be given for one; give the whole list",
            f"'{settled[0]}' визначає склад списку, тож його не задати одному елементу; задайте весь список",
            "bad_value",
        )
    item._o = merged(item._o, overrides)


def _check_length(items: Items) -> None:
    domain = items.node.domain
    if domain and not domain.min_items <= len(items) <= (domain.max_items or len(items)):
        allowed = f"{domain.min_items} … {domain.max_items}" if domain.max_items else f"≥ {domain.min_items}"
        raise Refused(
            f"the list has {len(items)} item(s), and must have {allowed}",
            f"у списку елементів: {len(items)}, а має бути {allowed}",
        )


def builtin(item: Item, node: Node) -> Any:
    """A per-item value that the list provides. All but `index` and a table's cells are set when it is made."""
    if node.name == "index" and node.kind == "builtin":
        return item._i + 1.0
    rule = item._l.node.items
    if node.kind != "cell" or item._e is None or rule is None or rule.table is None:
        raise Missing(item, node)
    lookup = item._program.tables[rule.table]
    axes = [axis.name for axis in lookup.table.axes]
    if node.name in axes:
        return item._e.point[axes.index(node.name)]
    return lookup.cell(item._e, [column.name for column in lookup.table.columns].index(node.name))
