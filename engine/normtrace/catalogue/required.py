"""Which inputs a calculation asks for when nothing optional is given."""

from typing import Any

from normtrace.errors import NormtraceError
from normtrace.model import Node
from normtrace.run.program import Program
from normtrace.run.question import Question

_ROUNDS = 8
_WORK = 200_000  # asking must not turn into a search


def required_inputs(program: Program, want: list[str] | None) -> set[str]:
    """By path. A refusal names only the inputs that are known to be missing so far, so the question is asked again
    with stand-ins for them. Two sets of stand-ins keep out what only one branch needs."""
    question = Question(program, want, work=_WORK)
    (first, answered), (second, also_answered) = _asked(question, 0), _asked(question, 1)
    if answered and also_answered:
        return first & second
    return first if answered else second if also_answered else max(first, second, key=len)


def _asked(question: Question, end: int) -> tuple[set[str], bool]:
    """Also whether that was all, or the stand-ins were refused before the rest could be asked for."""
    program = question.program
    given: dict[str, Any] = {}
    for _ in range(_ROUNDS):
        try:
            question.answer(given)
            return set(given), True
        except NormtraceError as error:
            paths = [program.names.find(missing["path"]).path for missing in error.details.get("missing", ())]
            if not (new := [path for path in paths if path not in given]):
                break
            given |= {path: _stand_in(program, program.plan.nodes[path], end) for path in new}
    return set(given), False


def _stand_in(program: Program, node: Node, end: int) -> Any:
    """A value near the start of the node's range, or with an `end` of 1 further on."""
    domain = node.domain
    if node.kind == "list":
        fields = {name: field for name, field in (node.each or {}).items() if field.is_input and field.default is None}
        record = {name: _stand_in(program, field, end) for name, field in fields.items()}
        return [record] * max(domain.min_items if domain else 1, 1)
    if node.type.kind == "boolean":
        return bool(end)
    if domain and (domain.choices or domain.key):
        options = list(domain.choices or ())
        if domain.key:
            table = program.plan.tables[domain.key[0]]
            options = [entry.point[table.axis_place(domain.key[1])] for entry in table.entries]
        option = options[end % len(options)]
        return option / node.unit.factor if isinstance(option, float) else option
    if node.type.kind == "text":
        return "x"
    bounds = {key: bound / node.unit.factor for key, bound in domain.bounds.items()} if domain else {}
    low = bounds.get("min", bounds.get("above", 0.0))
    value = low + (bounds.get("max", bounds.get("below", low + 100)) - low) * (0.3 if end else 0.01)
    return round(value) if domain and domain.integer else value
