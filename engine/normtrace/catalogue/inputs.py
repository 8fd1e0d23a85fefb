"""What a calculation takes and gives. Texts are in both languages; `in_language` picks one."""

from typing import Any

from normtrace.catalogue.required import required_inputs
from normtrace.model import Node
from normtrace.plan.plan import Plan
from normtrace.run.given import declared_unit
from normtrace.run.program import Program
from normtrace.run.question import Question
from normtrace.run.values import describe_range
from normtrace.typed.numbers import in_unit
from normtrace.units import Unit


def describe_calculation(program: Program, want: list[str] | None = None) -> dict[str, Any]:
    """An input is `required` if it is needed when the optional ones are left out."""
    plan, question = program.plan, Question(program, want)
    module, pack = plan.module, plan.packs[plan.module.source.pack]
    reachable = plan.needed_by([wanted.target.path for wanted in question.wanted] + _shown_columns(question))
    required = required_inputs(program, want)
    inputs = [
        _input(program, path, program.names.shortest(path)) | {"required": path in required}
        for path in reachable
        if _is_open(plan, path)
    ]
    return {
        "id": plan.calc,
        "title": module.title,
        "description": module.description,
        "norm": pack.designation,
        "standing": pack.standing,
        "file": module.source.file,
        "inputs": sorted(inputs, key=lambda about: (not about["required"], plan.depths[about["path"]])),
        "provisions": [
            {"id": node.id, "text": node.provision, "source": node.source.to_dict()}
            for node in module.nodes.values()
            if node.provision
        ],
        "outputs": [_quantity(program, wanted.target.path, wanted.name) for wanted in question.wanted],
    }


def _shown_columns(question: Question) -> list[str]:
    lists = (wanted.target for wanted in question.wanted if wanted.target.node.each)
    paths = (f"{path}.{name}" for path, node, _ in lists for name in node.show or node.each or ())
    return [path for path in paths if path in question.program.plan.nodes]


def _is_open(plan: Plan, path: str) -> bool:
    """Whether the user is the one to give it, other than as a field of a record."""
    node, holder = plan.nodes[path], plan.nodes.get(path.rpartition(".")[0])
    if path in plan.bound or (holder and holder.kind == "list"):
        return False
    return node.is_input or any(branch.ask for branch in node.branches)


def _quantity(program: Program, path: str, name: str) -> dict[str, Any]:
    node = program.plan.nodes[path]
    return {
        "name": name,
        "path": path,
        "node": node.id,
        "kind": node.kind,
        "type": "integer" if node.domain and node.domain.integer else node.type.kind,
        "title": node.title,
        "symbol": node.symbol or node.name,
        "description": node.description or next((branch.ask for branch in node.branches if branch.ask), None),
        "unit": declared_unit(program, path).text,
        "source": node.source.to_dict(),
    }


def _input(program: Program, path: str, name: str) -> dict[str, Any]:
    plan = program.plan
    node = plan.nodes[path]
    about = _quantity(program, path, name) | describe_domain(node, declared_unit(program, path))
    if node.domain and node.domain.key:
        table, axis = plan.tables[node.domain.key[0]], node.domain.key[1]
        place = table.axis_place(axis)
        keys = dict.fromkeys(entry.point[place] for entry in table.entries)
        about["keys"] = [in_unit(key, node.unit) for key in keys]
    if node.kind == "list":
        fields = {f"{path}.{key}": key for key, field in (node.each or {}).items() if field.is_input}
        about["fields"] = [_input(program, own, key) for own, key in fields.items()]
    return about


def describe_domain(node: Node, unit: Unit) -> dict[str, Any]:
    """The default, bounds and choices, in `unit`."""
    domain = node.domain
    default = [] if isinstance(node.default, list | tuple) else in_unit(node.default, unit)
    about: dict[str, Any] = {"default": default, "range": "", "bounds": {}, "choices": None}
    if domain:
        about["range"] = describe_range(domain, unit)
        about["bounds"] = {key: in_unit(bound, unit) for key, bound in domain.bounds.items()}
        if domain.choices is not None:
            about["choices"] = [{"value": in_unit(key, unit), "title": title} for key, title in domain.choices.items()]
        if node.kind == "list":
            about |= {"min_items": domain.min_items, "max_items": domain.max_items}
    return about
