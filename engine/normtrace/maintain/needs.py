"""What a flattened calculation needs beyond its graph's edges: tables, and the columns of a wanted list."""

from collections.abc import Container, Iterator, Mapping

from normtrace.language.tree import Formula
from normtrace.model import Node


def table_readers(nodes: Mapping[str, Node], bound: Container[str]) -> Iterator[tuple[str, str]]:
    """Pairs of a path and a table's id. A look-up in a binding is read by the bound node."""
    for path, node in nodes.items():
        if node.domain and node.domain.key:
            yield path, node.domain.key[0]
        if node.use:
            for target, binding in node.use.bindings.items():
                fields = {f"{target}.{name}": field for name, field in (binding.fields or {}).items()}
                for inner, own in ({target: binding} | fields).items():
                    yield from ((f"{path}.{inner}", table) for table in _tables(own.formula))
        elif path not in bound:
            yield from ((path, table) for formula in node.formulas() for table in _tables(formula))
            if node.items and node.items.table:
                yield path, node.items.table


def _tables(formula: Formula) -> Iterator[str]:
    return (expr.value[0] for expr in formula.tree.walk() if expr.op == "lookup")


def with_columns(nodes: Mapping[str, Node], path: str) -> list[str]:
    """The path, and for a list those of the columns that it shows, which may be of a list that it is over."""
    if path not in nodes or (node := nodes[path]).each is None:
        return [path]
    lists = [path]
    while (items := nodes[lists[-1]].items) and items.over and items.over.tree.op == "ref":
        over = lists[-1].removesuffix(nodes[lists[-1]].name) + items.over.tree.value.path
        if over not in nodes or over in lists:
            break
        lists.append(over)
    shown = node.each if node.show is None else node.show
    return [path, *(next((f"{own}.{name}" for own in lists if f"{own}.{name}" in nodes), path) for name in shown)]
