"""After the results: the requires that they brought into force, and each search's winner worked out in full."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from normtrace.language.tree import MODULE_HOP, SOURCE_HOP, Expr
from normtrace.model import Module, Node
from normtrace.run.frames import Frame, Items


class Watch(NamedTuple):
    """A require with the ways to its triggers, a search, or a use or list that holds either."""

    node: Node
    triggers: tuple[tuple[str, ...], ...] = ()


def watches(nodes: dict[str, Node], modules: dict[str, Module]) -> tuple[Watch, ...]:
    found = []
    for node in nodes.values():
        if node.kind == "require" and node.formula:
            refs = (ref.value for formula in node.triggers or (node.formula,) for ref in formula.refs())
            found.append(Watch(node, tuple(dict.fromkeys(_way(ref.hops) for ref in refs if ref.variable is None))))
        elif node.search or watches(modules[node.use.module].nodes if node.use else node.each or {}, modules):
            found.append(Watch(node))
    return tuple(found)


def _way(hops: tuple[str | Expr, ...]) -> tuple[str, ...]:
    """An item picked by an index counts as its whole list."""
    return tuple(map(str, hops[: next((n for n, hop in enumerate(hops) if isinstance(hop, Expr)), len(hops))]))


def _takes_part(frame: Any, way: tuple[str, ...]) -> bool:
    for hop in way:
        if (found := frame.__dict__.get(hop)) is None:
            if f"_begun {hop}" in frame.__dict__:  # a refusal cut its computing short
                return True
            if hop in (MODULE_HOP, SOURCE_HOP) or frame._base is None or hop not in type(frame).__dict__:
                return False
            return _takes_part(frame._base, way[way.index(hop) :])  # borrowed by a trial
        frame = found
    return True


def in_force(frame: Frame, dropped: bool = False) -> Iterator[tuple[Frame, Node]]:
    """The requires in force, and the searches that were run, in this frame and those within it."""
    values = frame.__dict__
    for node, triggers in frame._watched:
        if triggers:
            if not dropped:
                for way in triggers:
                    if _takes_part(frame, way):
                        yield frame, node
                        break
        elif (inner := values.get(node.name)) is not None:
            if node.search:
                if f"_outcome {node.name}" in values:
                    yield frame, node
            elif isinstance(inner, Items):
                for item in inner:
                    yield from in_force(item)
                for item in inner.dropped:
                    yield from in_force(item, dropped=True)
            else:
                yield from in_force(inner)


def enforce(root: Frame) -> None:
    """Raises the refusal of a broken require. Evaluating one may bring more into force."""
    settled, count = False, 0
    while not settled:
        settled = True
        for frame, node in in_force(root):
            if (mark := f"_enforced {node.name}") in frame.__dict__:
                continue
            settled = False
            if node.search:
                for formula in node.search.goals():
                    frame._program.value(formula, frame, node)
            else:
                getattr(frame, node.name)
            frame.__dict__[mark] = count = count + 1
