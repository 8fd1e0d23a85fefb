"""Branches that no input can take: the condition is impossible, or earlier branches take all that it would.

Comparisons of a name with constants are decided on a value from each stretch between those constants. Any other
condition is taken to be free to come out either way, so a branch that is reported is certainly dead.
"""

import math
from collections.abc import Iterator
from itertools import pairwise, product
from typing import Any

from normtrace.errors import Finding
from normtrace.language.tree import ABSENT, Expr, Formula
from normtrace.maintain.editions import Loaded
from normtrace.maintain.reachability import nodes_along
from normtrace.model import Module, Node
from normtrace.run.functions import eq, ge, gt, le, lt, ne

_COMBINATIONS = 5_000  # a node with more is left unchecked
_SIGNS = {"<": lt, "<=": le, ">": gt, ">=": ge, "==": eq, "!=": ne}
_BOUNDS = {"min": ge, "max": le, "above": gt, "below": lt}
_OTHER = object()  # a text that no condition names


def dead_branches(loaded: Loaded) -> Iterator[Finding]:
    faulty = {finding.at[:2] for finding in loaded.loader.findings}  # a mistyped choice is better told as that
    for module in loaded.modules:
        for node in module.all_nodes().values():
            whens = [branch.when for branch in node.branches if branch.when]
            if whens and all(when.tree is not ABSENT and when.at[:2] not in faulty for when in whens):
                yield from _dead(whens, loaded.loader.modules, module)


def _dead(whens: list[Formula], modules: dict[str, Module], module: Module) -> Iterator[Finding]:
    names: dict[str, tuple[Expr, set[Any]]] = {}  # by text: the reference, and the constants that it meets
    options: dict[str, list[Any]] = {}
    for when in whens:
        for atom in _atoms(when.tree):
            if ref := _compared_name(atom):
                constants = {_constant(part) for part in atom.args if part is not ref}
                names.setdefault(_text(ref, when), (ref, set()))[1].update(constants)
            else:
                options[_text(atom, when)] = [False, True]
    for name, (ref, constants) in names.items():
        *_, node = nodes_along(modules, module, ref.value.path)
        options[name] = _samples(node, ref, constants)
    if not 0 < math.prod(map(len, options.values())) <= _COMBINATIONS:
        return
    possible, taken = set(), set()
    for values in product(*options.values()):
        case = dict(zip(options, values, strict=True))
        holding = [when for when in whens if _holds(when.tree, when, case)]
        possible.update(holding)
        taken.update(holding[:1])
    for when in whens:
        if when not in possible:
            cure = "check its numbers and units against the input's range"
            yield Finding(when.position(), "choice", "this condition can never hold", cure)
        elif when not in taken:
            cure = "the first branch that holds is taken: put the narrower condition first"
            yield Finding(when.position(), "choice", "earlier branches take every case of this one", cure)


def _text(expr: Expr, formula: Formula) -> str:
    return formula.text[expr.start : expr.end]


def _atoms(expr: Expr) -> Iterator[Expr]:
    if expr.op in ("and", "or", "not"):
        yield from (atom for part in expr.args for atom in _atoms(part))
    else:
        yield expr


def _constant(expr: Expr) -> Any:
    """None for anything but a literal."""
    if expr.op == "neg" and expr.args[0].op == "number":
        return -_constant(expr.args[0])
    return float(expr.value) * expr.unit.factor if expr.op == "number" else expr.value if expr.op == "text" else None


def _compared_name(atom: Expr) -> Expr | None:
    others = [part for part in atom.args if _constant(part) is None]
    if atom.op in ("compare", "in") and len(others) == 1 and others[0].op == "ref":
        return others[0] if others[0].type.kind in ("number", "text") else None
    return None


def _samples(node: Node, ref: Expr, constants: set[Any]) -> list[Any]:
    """Only an input is held to its range: a computed node's `accepts` binds given values alone."""
    if node.kind == "input" and node.type.choices is not None:
        return list(node.type.choices)
    if ref.type.kind == "text":
        return [*constants, _OTHER]
    bounds = node.domain.bounds if node.kind == "input" and node.domain else {}
    marks = sorted({*constants, *bounds.values()})
    values = [marks[0] - 1 - abs(marks[0]), *marks, marks[-1] + 1 + abs(marks[-1])]
    values += [(low + high) / 2 for low, high in pairwise(marks)]
    return [value for value in values if all(_BOUNDS[key](value, bound) for key, bound in bounds.items())]


def _holds(expr: Expr, formula: Formula, case: dict[str, Any]) -> bool:
    if expr.op in ("and", "or", "not"):
        parts = [_holds(part, formula, case) for part in expr.args]
        return all(parts) if expr.op == "and" else any(parts) if expr.op == "or" else not parts[0]
    if (ref := _compared_name(expr)) is None:
        return bool(case[_text(expr, formula)])
    values = [case[_text(ref, formula)] if part is ref else _constant(part) for part in expr.args]

    def compare(sign: str, left: Any, right: Any) -> bool:
        return bool(_SIGNS[sign](left, right) if ref.type.kind == "number" else (left == right) == (sign == "=="))

    if expr.op == "in":
        return any(compare("==", values[0], option) for option in values[1:]) == bool(expr.value)
    return all(compare(sign, *sides) for sign, sides in zip(expr.value, pairwise(values), strict=True))
