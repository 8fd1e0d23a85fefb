"""Checks a search, and works out what each of its trials must recompute."""

from typing import TYPE_CHECKING

from normtrace import limits
from normtrace.language.scopes import Context, Cursor
from normtrace.language.tree import BOOLEAN, MODULE_HOP, SOURCE_HOP, UNKNOWN, Expr, Formula, type_of
from normtrace.model import Module, Node, Search

if TYPE_CHECKING:
    from normtrace.language.checker import ModuleChecker


def check_search(checker: "ModuleChecker", node: Node) -> None:
    search, context = node.search, checker.context(owner=node)
    assert search
    if search.method == "first":
        _check_candidates(checker, node, search)
        for condition in search.passes:
            checker.formula(condition, context, BOOLEAN, "what a candidate passes")
        if search.measure and checker.formula(search.measure, checker.context()).kind not in ("number", "unknown"):
            checker.fault(search.measure.position(), "type", "the goal must be a number", "name a node that is one")
        return
    for end in (search.start, search.end):
        checker.formula(end, context, node.type, "each end of the search")
    checker.formula(search.where, context, BOOLEAN, "a condition")
    goal = checker.formula(search.goal, checker.context())
    if goal.kind not in ("number", "unknown"):
        checker.fault(search.goal.position(), "type", "the goal must be a number", "write a difference, as N - N_u")
    checker.formula(search.tolerance, checker.context(), goal, "the tolerance")


def _check_candidates(checker: "ModuleChecker", node: Node, search: Search) -> None:
    list_name, dot, field = search.goal.text.rpartition(".")
    if not dot:
        checker.fault(search.goal.position(), "name", "the candidates are list.node", f"write {field}.index, for one")
        return
    search.over = Formula(text=list_name, at=search.goal.at)
    if source := checker.list_formula(search.over, checker.context()):
        search.goal = Formula(text=f"{source.node.name}.{field}", at=search.goal.at)
        context = Context(Cursor(checker, hops=(MODULE_HOP,)), source.item()._replace(hops=(SOURCE_HOP,)))
        found = checker.formula(search.goal, context, node.type, f"'{node.name}'")
        if node.type is UNKNOWN:
            node.unit = search.goal.tree.unit
            node.type = type_of(node.unit) if found.kind == "number" else found


def _refs(node: Node) -> list[Expr]:
    return [
        ref for part in (node, *(node.each or {}).values()) for formula in part.formulas() for ref in formula.refs()
    ]


def _head(ref: Expr) -> str:
    return str(ref.value.path.partition(".")[0])


def _closure(start: set[str], edges: dict[str, set[str]]) -> set[str]:
    found, waiting = set(start), list(start)
    while waiting:
        for name in edges.get(waiting.pop(), set()) - found:
            found.add(name)
            waiting.append(name)
    return found


def _outer_searches(name: str, searches: dict[str, Search], reads: dict[str, set[str]]) -> set[str]:
    """Of two searches that need each other, one is outside: its unknown stays fixed in the other's trials."""
    direct = {key: heads for key, heads in reads.items() if key not in searches}

    def brackets(inner: str, outer: str) -> bool:
        ends = (searches[inner].start, searches[inner].end, searches[inner].over)
        return outer in _closure({_head(ref) for end in ends if end for ref in end.refs()}, direct)

    def is_outside(other: str) -> bool:
        if brackets(name, other) or brackets(other, name):
            return brackets(name, other)
        order = sorted(searches, key=lambda key: {"first": 0, "root": 2}.get(searches[key].method, 1))
        return order.index(other) < order.index(name)

    needed = _closure({name}, reads) - set(searches[name].group)
    return {other for other in searches if other in needed and is_outside(other)}


def link_searches(checker: "ModuleChecker") -> None:
    module: Module = checker.module
    searches = {name: node.search for name, node in module.nodes.items() if node.search}
    if not searches:
        return
    refs = {name: _refs(node) for name, node in module.nodes.items()}
    reads = {name: {_head(ref) for ref in found} for name, found in refs.items()}
    readers: dict[str, set[str]] = {}
    for name, heads in reads.items():
        for head in heads:
            readers.setdefault(head, set()).add(name)
    for name, search in searches.items():
        search.group = (name,)
        if search.method in ("minimum", "maximum"):
            same = (search.method, search.goal.text)
            search.group = tuple(key for key, other in searches.items() if (other.method, other.goal.text) == same)
        fixed = _outer_searches(name, searches, reads)
        search.dependents = frozenset(_closure(set(search.group), {key: r - fixed for key, r in readers.items()}))
        asked = {_head(ref) for formula in search.goals() for ref in formula.refs()}
        needed = _closure(asked, {key: heads for key, heads in reads.items() if key not in search.group})
        at = module.nodes[name].source.at
        if asked and name not in needed:
            checker.fault(at, "search", f"the goal does not depend on '{name}'", "use the unknown in its formulas")
        if len(search.group) > limits.SEARCH_UNKNOWNS:
            checker.fault(at, "limit", f"over {limits.SEARCH_UNKNOWNS} unknowns share this goal", "fix some of them")
        recomputed = [key for key in module.nodes if key in needed and key in search.dependents]
        search.rests_on = tuple(
            ref
            for key in recomputed
            for ref in refs[key]
            if _head(ref) not in search.dependents and ref.value.variable is None and not ref.value.lists
        )
