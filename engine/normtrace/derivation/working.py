"""How one value came about: its formula with the numbers put in, its branch, its table cells, its search."""

from collections.abc import Callable
from typing import Any

from normtrace.derivation.lookups import describe_cells, describe_lookup
from normtrace.derivation.reading import Reading, cell_of, value_of
from normtrace.derivation.utilisation import utilisation
from normtrace.errors import NormtraceError
from normtrace.language.tree import Expr, Formula
from normtrace.model import EVIDENCE, Branch, Node, Search, Source
from normtrace.run.bindings import Bound
from normtrace.run.frames import FAULTS, Frame, Item, Items, Probe
from normtrace.run.program import branch_taken
from normtrace.run.question import shown_value
from normtrace.run.refusals import cited
from normtrace.run.substitution import substituted
from normtrace.typed.numbers import rounded

Working = dict[str, Any]


class Worker:
    """What each working reads is left in `reading`."""

    def __init__(self, step_id: Callable[[Frame, str], str]) -> None:
        self.reading, self.step_id = Reading(), step_id
        self.origins: dict[int, tuple[Any, Any, Any]] = {}  # of a `names` or a look-up: it, its formula, its frame

    def working(self, frame: Frame, node: Node) -> tuple[Working, Branch | None]:
        given, branch = frame._o.get(node.name), None
        self.reading.lookups.clear()
        if isinstance(given, Bound):
            binding, caller = given.binding, given.caller(frame)
            working = self.spelled(binding.formula, caller, node.kind != "list")
            working |= {"origin": "formula", "bound": {"file": binding.file, "line": binding.at.line}}
            for source in own_sources(frame, node, None):
                if source.edition != "base":
                    working["bound"]["edition"] = source.edition
        elif given is not None or node.is_input:
            working = {"origin": "default" if given is None else "given", "formula": None, "substituted": None}
            if node.each and given:
                self.reading.cells += _names_of_records(getattr(frame, node.name))
        elif node.branches:
            working, branch = self._cases(frame, node)
        elif node.formula:
            working = self._computed(node.formula, frame)
        else:
            working = {"origin": "formula", "formula": None, "substituted": None} | self._made(frame, node)
        if node.applies and (given is None or node.is_input):
            working["applies"] = self.spelled(node.applies, frame)
        if node.kind == "check":
            working["utilisation"] = self._utilisation(frame, node)
        if self.reading.lookups:
            working["lookups"] = self._lookups()
        working["evidence"], working["note"] = _weakest(own_sources(frame, node, branch), working.get("lookups", ()))
        return working, branch

    def skipped(self, frame: Frame, condition: Formula) -> Working:
        """Why a node does not apply."""
        self.reading.lookups.clear()
        working = {"applies": self.spelled(condition, frame)}
        return {**working, "lookups": self._lookups()} if self.reading.lookups else working

    def _lookups(self) -> list[Working]:
        found = []
        for lookup, where in {(expr.code, at): (expr, at) for expr, at in self.reading.lookups}.values():
            (table, place), args = lookup.value, tuple(value_of(arg, where) for arg in lookup.args)
            found.append(describe_lookup(where._program.tables[table], place, args))
            self.origins[id(found[-1])] = found[-1], lookup, where
        return found

    def spelled(self, formula: Formula, frame: Any, substitute: bool = True) -> Working:
        """`names` leads from each name, as the formula spells it, to its step."""
        names: dict[str, str] = {}

        def name(leaf: Expr, _: str) -> None:
            self.reading.read(leaf, frame)
            for ref in (leaf,) if leaf.op == "ref" else _plain_refs(leaf):
                names[formula.text[ref.start : ref.end]] = self.step_id(*cell_of(ref, frame))

        self.origins[id(names)] = names, formula, frame
        if not substitute:
            name(formula.tree, formula.text)
        numbers = substituted(formula, frame, name) if substitute else None
        return {"formula": formula.text, "substituted": numbers, "names": names}

    def _computed(self, formula: Formula, frame: Frame) -> Working:
        return {"origin": "table" if formula.tree.op == "lookup" else "formula", **self.spelled(formula, frame)}

    def _cases(self, frame: Frame, node: Node) -> tuple[Working, Branch]:
        number = branch_taken(frame, node)
        branch = node.branches[number]
        assert branch.formula
        passed = [{"title": b.title, "when": self.spelled(b.when, frame)} for b in node.branches[:number] if b.when]
        when = self.spelled(branch.when, frame) if branch.when else None
        taken = {"number": number + 1, "title": branch.title, "when": when, "not_taken": passed}
        return self._computed(branch.formula, frame) | {"branch": taken, "source": cited(node, branch)}, branch

    def _made(self, frame: Frame, node: Node) -> Working:
        if node.search:
            return {"origin": "search", "search": self._search(frame, node, node.search)}
        if node.kind == "list":
            return self._list(getattr(frame, node.name), node)
        assert isinstance(frame, Item)
        rule = frame._l.node.items
        if node.kind == "cell" and rule and rule.table and frame._e:
            table = frame._program.plan.tables[rule.table]
            place = next((n for n, own in enumerate(table.columns) if own.name == node.name), None)
            return {"origin": "table"} | (
                {} if place is None else {"lookups": [describe_cells(table, place, [frame._e])]}
            )
        return {"origin": "search"} if frame._l.node.subset and node.name in ("factor", "rank") else {}

    def _list(self, items: Items, node: Node) -> Working:
        rule, frame, read = node.items, items.frame, self.reading.read
        assert rule
        made: Working = {"table": rule.table} if rule.table else {}
        if rule.over:
            made["over"] = self.spelled(rule.over, frame, substitute=False)
        for source in value_of(rule.over.tree, frame) if rule.over else (None,):
            for key, formula in (("from", rule.start), ("to", rule.end), ("count", rule.count), ("step", rule.step)):
                # An empty range never reads its count or step.
                if formula and _was_read(formula, probe := Probe(frame, source)):
                    spelled = self.spelled(formula, probe)
                    made[key] = spelled | {"substituted": None} if rule.over else spelled
        if rule.where:
            made["where"] = {"formula": rule.where.text, "substituted": None, "names": {}}
        if rule.order_by:
            made["order_by"] = [key.text for key in rule.order_by]
        subset = node.subset
        ranking = [*rule.order_by, *((subset.value, subset.kind, *subset.exclusive[:1]) if subset else ())]
        for item in (*items, *items.dropped):
            if rule.where:
                read(rule.where.tree, item)
            if item._i < len(items) or (subset and (not rule.where or value_of(rule.where.tree, item))):
                for formula in ranking:
                    read(formula.tree, item)
        if subset is None or items.pattern is None:
            return {"origin": "table" if rule.table else "formula", "made": made}
        for pattern in subset.patterns:
            if pattern.when:
                read(pattern.when.tree, frame)
            if not pattern.when or value_of(pattern.when.tree, frame):
                for factor in (factor for row in pattern.factors.values() for factor in row):
                    read(factor.tree, frame)
        pattern = subset.patterns[items.pattern]
        search = {
            "method": "subset",
            "goal": subset.value.text,
            "sense": "maximum" if subset.sign > 0 else "minimum",
            "trials": len(items) + len(items.dropped),
            "pattern": {"number": items.pattern + 1, "title": pattern.title},
        }
        return {
            "origin": "search",
            "made": made,
            "search": search,
            "source": node.source.to_dict() | pattern.source.refs,
        }

    def _search(self, frame: Frame, node: Node, rule: Search) -> Working:
        from normtrace.derivation.candidates import describe_rejection, label_of
        from normtrace.run.searches import outcome_of

        outcome = outcome_of(frame, node.name)
        search: Working = {"method": rule.method, "goal": rule.goal.text, "trials": outcome.trials}
        for key, formula in (("from", rule.start), ("to", rule.end)):
            if formula:
                search[key] = self.spelled(formula, frame)
        if outcome.item is not None and rule.measure:
            self.reading.read(rule.goal.tree, Probe(frame, outcome.item))
            search |= {
                "method": "among",
                "goal": rule.measure.text,
                "sense": rule.sense,
                "label": label_of(outcome.item),
            }
            search["compared"] = [
                {
                    "value": shown_value(value, frame, node),
                    "label": label_of(item),
                    "reached": substituted(rule.measure, trial),
                }
                for item, value, trial in outcome.compared
            ]
        elif outcome.item is not None:
            self.reading.read(rule.goal.tree, Probe(frame, outcome.item))
            search["passes"] = [condition.text for condition in rule.passes]
            search["label"] = label_of(outcome.item)
            search["rejected"] = [describe_rejection(frame, node, rejection) for rejection in outcome.rejections]
        else:
            search["reached"] = substituted(rule.goal, frame)
        self.reading.cells += (cell for ref in rule.rests_on if (cell := read_by_trials(ref, frame)))
        return search

    def _utilisation(self, frame: Frame, node: Node) -> float | None:
        ratio = utilisation(frame, node, self.reading.read)
        if ratio is not None and node.utilisation:
            self.reading.read(node.utilisation.tree, frame)
        return None if ratio is None else rounded(ratio)


def own_sources(frame: Frame, node: Node, branch: Branch | None) -> list[Source]:
    """The rule texts that gave a value: the node's and its branch's, or that of the use which binds it."""
    given = frame._o.get(node.name)
    if given is None:
        return [node.source, branch.source] if branch else [node.source]
    if not isinstance(given, Bound) or isinstance(frame, Item):  # a field's binding goes with its list's
        return []
    for _ in range(given.depth - 1):
        frame = frame._c
    return [frame._use.source] if frame._use else []


def _names_of_records(items: Items) -> list[tuple[Frame, str]]:
    """A record's free text takes part in no formula, but tells the reader which item it is."""
    fields = (items.node.each or {}).values()
    free = [
        f.name
        for f in fields
        if f.is_input and f.type.kind == "text" and not (f.applies or f.type.choices or (f.domain and f.domain.key))
    ]
    return [(item, name) for name in free for item in items if isinstance(item._o.get(name), str)]


def _plain_refs(leaf: Expr) -> list[Expr]:
    """The names among a look-up's arguments, and the list that an aggregate runs over."""
    if leaf.op == "ref":
        return [leaf]
    parts = (
        leaf.args[:1] if leaf.op in ("aggregate", "and", "or") else () if leaf.op in ("window", "given") else leaf.args
    )
    return [ref for part in parts for ref in _plain_refs(part)]


def _was_read(formula: Formula, frame: Any) -> bool:
    try:
        value_of(formula.tree, frame)
    except (NormtraceError, *FAULTS):
        return False
    return True


def read_by_trials(ref: Expr, frame: Any) -> tuple[Frame, str] | None:
    """The cell that a name in the searched module stands for, if a trial read it."""
    *way, name = ref.value.hops
    for hop in way:
        if hop != "_m" and (frame := frame.__dict__.get(hop)) is None:
            return None
    return (frame, name) if name in frame.__dict__ and ref.value.path.count(".") == len(way) - way.count("_m") else None


def _weakest(sources: list[Source], lookups: Any) -> tuple[str, Any]:
    """The lowest evidence that a value rests on, with its note."""
    readings = [(source.evidence, source.note) for source in reversed(sources)]
    readings += [(part["evidence"], part["note"]) for lookup in lookups for part in (*lookup["cells"], lookup)]
    return max(readings, key=lambda found: (EVIDENCE.index(found[0]), found[1] is not None), default=("printed", None))
