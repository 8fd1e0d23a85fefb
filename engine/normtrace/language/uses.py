"""Checks a use: its units, and each binding against the node that it binds."""

from typing import TYPE_CHECKING

from normtrace.errors import suggestion
from normtrace.language.scopes import Context, Cursor, Place, Unresolved
from normtrace.language.tree import MODULE_HOP, SOURCE_HOP, Formula
from normtrace.model import Binding, Node
from normtrace.units import GENERIC

if TYPE_CHECKING:
    from normtrace.language.checker import ModuleChecker


def check_use(checker: "ModuleChecker", node: Node, holder: Node | None) -> None:
    assert node.use
    try:
        used = Place(Cursor(checker, holder), node).inside()
    except Unresolved:
        return
    units = [inner.unit for inner in used.checker.module.all_nodes().values()]
    units += [
        unit for inner in used.checker.module.all_nodes().values() if inner.use for unit in inner.use.units.values()
    ]
    generic = {atom for unit in units for atom, _ in unit.terms if atom in GENERIC}
    if generic and not node.use.units:
        cure = f"add `units: {{{min(generic)}: kN*m}}`, with the unit that it has here"
        checker.fault(node.source.at, "unit", f"{node.use.module} has quantities in `{min(generic)}`", cure)
        return
    for path, binding in node.use.bindings.items():
        if place := checker.place_at(used, path, binding.at):
            _bind(checker, binding, place, checker.context(holder, place.node))


def _bind(checker: "ModuleChecker", binding: Binding, place: Place, context: Context) -> None:
    kind = place.node.kind
    if kind == "list":
        _bind_list(checker, binding, place, context)
    elif binding.fields is not None or kind in ("use", "require", "provision", "builtin"):
        cure = "bind a node that has a value; `list` and `fields` are for lists"
        checker.fault(binding.at, "type", f"'{place.node.name}' cannot be bound this way", cure)
    else:
        wanted = place.type if place.node.kind == "input" else place.type._replace(choices=None)
        checker.formula(binding.formula, context._replace(owner=None), wanted, f"'{place.node.name}'")


def bind_fields(checker: "ModuleChecker", fields: dict[str, Binding], item: Cursor, context: Context) -> None:
    for name, binding in fields.items():
        if name in item.nodes:
            _bind(checker, binding, Place(item, item.nodes[name]), context)
        else:
            cure = suggestion(name, item.nodes, "declare it as an input under the list's `each`")
            checker.fault(binding.at, "name", f"the list has no field '{name}'", cure)


def _bind_list(checker: "ModuleChecker", binding: Binding, place: Place, context: Context) -> None:
    source = checker.list_formula(binding.formula, context)
    if source is None:
        return
    item, source_item = place.item(), source.item()._replace(hops=(SOURCE_HOP,))
    if binding.fields is None:
        at = binding.formula.position()._replace(length=0)
        binding.fields = {
            name: Binding(formula=Formula(text=f"{source.node.name}.{name}", at=at), file=binding.file, at=binding.at)
            for name, field in item.nodes.items()
            if field.kind == "input" and isinstance(source_item.find(name), Place)
        }
    bind_fields(checker, binding.fields, item, Context(Cursor(checker, hops=(MODULE_HOP,)), source_item))
