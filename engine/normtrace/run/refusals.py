"""The refusals that rules themselves declare: a missing input, a broken require, a refusing branch."""

from typing import Any, NoReturn

from normtrace.errors import NormtraceError
from normtrace.language.tree import Expr, Formula
from normtrace.model import Branch, Node
from normtrace.run.frames import Frame, refusal
from normtrace.run.substitution import substituted


class Missing(NormtraceError):
    """One absent value. run/missing.py gathers all that can be known into the refusal that users see."""

    def __init__(self, frame: Frame, node: Node, branch: Branch | None = None) -> None:
        super().__init__("missing_input", f"{node.name} is missing")
        self.frame, self.node, self.branch = frame, node, branch


def cited(node: Node, branch: Branch | None) -> dict[str, Any]:
    """The node's source, made more exact by its branch's."""
    source = node.source.to_dict()
    if branch and branch.source.norm != node.source.norm:
        return branch.source.to_dict() | {"line": source["line"]}
    return source | branch.source.refs if branch else source


def _shown(condition: Formula, frame: Frame) -> str:
    return f"{condition.text}: {substituted(condition, frame)}"


def missing(frame: Frame, name: str) -> NoReturn:
    raise Missing(frame, frame._nodes[name])


def broken(frame: Frame, name: str) -> NoReturn:
    node = frame._nodes[name]
    assert node.formula
    shown = _shown(node.formula, frame)
    en, uk = f"{node.title['en']}. This does not hold: {shown}", f"{node.title['uk']}. Не виконується умова {shown}"
    raise refusal(node.code, en, uk, frame, node)


def not_applicable(frame: Frame, name: str) -> NoReturn:
    node = frame._nodes[name]
    assert node.applies
    if awaited := _awaited(node.applies.tree, frame):
        raise Missing(*awaited)
    shown = _shown(node.applies, frame)
    en = f"'{node.title['en']}' does not apply here; it needs {shown}"
    raise refusal("out_of_range", en, f"«{node.title['uk']}» тут не застосовується; потрібно {shown}", frame, node)


def _awaited(condition: Expr, frame: Frame) -> tuple[Frame, Node] | None:
    """The input to give, where a false condition only asks for one to be given."""
    if condition.op == "given":
        holder = frame._program.holder(condition.args[0])(frame)
        node = holder._nodes[condition.args[0].value.hops[-1]]
        return (holder, node) if node.is_input and node.name not in holder._o else None
    if condition.op in ("and", "or") and all(part.op == "given" for part in condition.args):
        return _awaited(next(part for part in condition.args if not frame._program.function(part)(frame)), frame)
    return None


def refuse(frame: Frame, name: str, number: int) -> NoReturn:
    """By the branch of that number; past the last one, because none holds."""
    node = frame._nodes[name]
    if number == len(node.branches):
        tried = "; ".join(_shown(branch.when, frame) for branch in node.branches if branch.when)
        en = f"no case of '{node.title['en']}' covers this input ({tried})"
        raise refusal("out_of_range", en, f"жоден випадок для «{node.title['uk']}» не підходить ({tried})", frame, node)
    branch = node.branches[number]
    if branch.refuse is None:
        raise Missing(frame, node, branch)
    why = f" ({_shown(branch.when, frame)})" if branch.when else ""
    raise refusal(branch.code, branch.refuse["en"] + why, branch.refuse["uk"] + why, frame, node, cited(node, branch))


def overflow() -> NoReturn:
    raise OverflowError


REFUSALS = {function.__name__: function for function in (missing, broken, not_applicable, refuse, overflow)}
