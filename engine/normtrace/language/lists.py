"""Checks a list: where its items come from, the nodes that they get for free, and a subset's patterns."""

from typing import TYPE_CHECKING

from normtrace.errors import suggestion
from normtrace.language.dimensions import common, expect_number, shown_unit
from normtrace.language.resolver import part_type
from normtrace.language.scopes import Context, Cursor
from normtrace.language.tree import BOOLEAN, MODULE_HOP, NUMBER, TEXT, UNKNOWN, ExpressionError, Formula, Type
from normtrace.language.uses import bind_fields
from normtrace.model import Axis, Column, Items, Node, Subset, Text
from normtrace.units import NO_UNIT, Unit

if TYPE_CHECKING:
    from normtrace.language.checker import ModuleChecker

_TITLES = {
    "index": ("Номер", "Number"),
    "start": ("Початок", "Start"),
    "end": ("Кінець", "End"),
    "mid": ("Середина", "Middle"),
    "size": ("Розмір", "Size"),
    "factor": ("Коефіцієнт", "Factor"),
    "rank": ("Місце у своєму класі", "Rank in its class"),
}


def open_list(checker: "ModuleChecker", node: Node) -> None:
    def provide(name: str, type: Type, unit: Unit = NO_UNIT, kind: str = "builtin", title: Text | None = None) -> None:
        assert node.each is not None
        if name in node.each:
            message = f"the items of '{node.name}' already have '{name}'"
            checker.fault(node.each[name].source.at, "name", message, "rename this node")
        title = title or dict(zip(("uk", "en"), _TITLES.get(name, (name, name)), strict=True))
        node.each[name] = Node(
            name=name,
            id=f"{node.id}.{name}",
            kind=kind,
            title=title,
            symbol=name,
            source=node.source,
            type=type,
            unit=unit,
        )

    provide("index", NUMBER)
    items = node.items
    if items is None:
        return
    context = Context(Cursor(checker, hops=(MODULE_HOP,)))
    if items.over and (source := checker.list_formula(items.over, checker.context())):
        source_item = source.item()
        if any(cursor.holder is node for cursor in source_item.chain()):
            checker.fault(items.over.position(), "cycle", "the list is over itself", "name another list")
        else:
            checker.sources[node.name] = source_item
            context = context._replace(item=Cursor(checker, node).source())
    checker.formula(items.count, context, NUMBER, "a count")
    if items.start and items.end:
        position, unit = _range_type(checker, items, context)
        for name in ("start", "end", "mid"):
            provide(name, position, unit)
        size = position if position is UNKNOWN else position._replace(level=0)
        provide("size", size, shown_unit(size, unit))
        checker.formula(items.step, context, size, "a step")
    if node.subset:
        provide("factor", NUMBER)
        provide("rank", NUMBER)
    if items.table and (table := checker.loader.table_at(items.table, checker.pack, node.source.at)):
        items.table = table.id
        parts: list[Axis | Column] = [*(axis for axis in table.axes if axis.kind != "band"), *table.columns]
        for part in parts:
            provide(part.name, part_type(part), part.unit, "cell", part.title)


def _range_type(checker: "ModuleChecker", items: Items, context: Context) -> tuple[Type, Unit]:
    assert items.start and items.end
    checker.formula(items.start, context)
    checker.formula(items.end, context)
    ends = items.start.tree, items.end.tree
    try:
        for end in ends:
            expect_number(end)
        position = common(ends, "each end of the range")
    except ExpressionError as error:
        checker.fault(items.end.position(), error.kind, error.message, error.cure)
        return UNKNOWN, NO_UNIT
    return position._replace(constant=None), shown_unit(position, *(end.unit for end in ends))


def check_list(checker: "ModuleChecker", node: Node) -> None:
    item = Cursor(checker, node)
    for name in node.show or ():
        if item.find(name) is None:
            cure = suggestion(name, item.names(), "name per-item nodes")
            checker.fault(node.source.at, "name", f"`show` names '{name}', which the items lack", cure)
    if not (items := node.items):
        checker.open_list(node)
        return
    checker.open_list(node)
    context = checker.context(node)._replace(ordered=False)
    checker.formula(items.where, context, BOOLEAN, "a filter")
    for key in items.order_by:
        _check_key(checker, key, context)
    for written in items.written or ():
        bind_fields(checker, written, item, checker.context())
    if node.subset:
        _check_subset(checker, node.subset, context)


def _check_key(checker: "ModuleChecker", key: Formula, context: Context) -> None:
    if checker.formula(key, context).kind == "list":
        checker.fault(key.position(), "type", "a list cannot be a key", "name a per-item node")


def _check_subset(checker: "ModuleChecker", subset: Subset, context: Context) -> None:
    if checker.formula(subset.value, context).kind not in ("number", "unknown"):
        checker.fault(subset.value.position(), "type", "a subset's goal must be a number", "name a per-item number")
    classes = checker.formula(subset.kind, context, TEXT, "a class").choices
    for key in subset.exclusive:
        _check_key(checker, key, context)
    for pattern in subset.patterns:
        checker.formula(pattern.when, checker.context(), BOOLEAN, "a condition")
        for kind, factors in pattern.factors.items():
            if classes is not None and kind not in classes:
                cure = suggestion(kind, classes, f"the classes are {', '.join(sorted(classes))}")
                checker.fault(pattern.source.at, "choice", f"'{kind}' is not one of the choices", cure)
            for factor in factors:
                checker.formula(factor, checker.context(), NUMBER, "a factor")
        for kind in pattern.counts.keys() - pattern.factors.keys():
            checker.fault(pattern.source.at, "choice", f"'{kind}' is counted but has no factors", "add its factors")
