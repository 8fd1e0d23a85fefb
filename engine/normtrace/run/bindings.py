"""Using a module: a new frame whose bound nodes read the caller's expressions."""

from typing import Any

from normtrace.errors import NormtraceError
from normtrace.model import Binding, Node
from normtrace.run.frames import Frame, Overrides, path_of, unit_in


class Bound:
    """A binding, read in the frame that lies `depth` callers up."""

    __slots__ = ("binding", "depth")

    def __init__(self, binding: Binding, depth: int = 1) -> None:
        self.binding, self.depth = binding, depth

    def caller(self, frame: Frame) -> Any:
        for _ in range(self.depth):
            frame = frame._c
        return frame

    def read(self, frame: Frame, node: Node) -> Any:
        program = frame._program
        value = program.function(self.binding.formula.tree)(self.caller(frame))
        if node.domain is None:
            return value
        try:
            return program.guard(node, unit_in(frame, node.unit))(value)
        except NormtraceError as error:
            path = path_of(frame) + node.name
            raise error.about(f"{path} = {self.binding.formula.text}", node=path) from None


def override(frame: Frame, name: str) -> Any:
    """The value of a node that is given or bound."""
    value = frame._o[name]
    return value.read(frame, frame._nodes[name]) if value.__class__ is Bound else value


def is_given(frame: Frame, name: str) -> bool:
    value = frame._o.get(name)
    if value.__class__ is Bound and (tree := value.binding.formula.tree).op == "ref":
        holder, source = frame._program.holder(tree)(value.caller(frame)), tree.value.hops[-1]
        return not holder._nodes[source].is_input or is_given(holder, source)
    return value is not None


def bind(bindings: dict[str, Binding]) -> Overrides:
    overrides: Overrides = {}
    for path, binding in bindings.items():
        *uses, name = path.split(".")
        level = overrides
        for use in uses:
            level = level.setdefault(use, {})
        level[name] = Bound(binding, len(uses) + 1)
    return overrides


def merged(inner: dict[Any, Any], outer: dict[Any, Any] | None) -> dict[Any, Any]:
    """The outer caller, and so the user, has the last word."""
    if not (inner and outer):
        return outer or inner
    return inner | {k: merged(inner[k], v) if k in inner and isinstance(v, dict) else v for k, v in outer.items()}


def enter(frame: Frame, node: Node, used: type[Frame], bound: Overrides) -> Frame:
    inside = used(frame._r, merged(bound, frame._o.get(node.name)))
    inside._c, inside._use = frame, node
    return inside
