"""The refusals that rules themselves declare: a missing input, a broken require, a refusing branch."""

from typing import Any, NoReturn

from normtrace.errors import NormtraceError
from normtrace.language.tree import Formula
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
    shown = _shown(node.applies, frame)
    en = f"'{node.title['en']}' does not apply here; it needs {shown}"
    raise refusal("out_of_range", en, f"«{node.title['uk']}» тут не застосовується; потрібно {shown}", frame, node)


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
