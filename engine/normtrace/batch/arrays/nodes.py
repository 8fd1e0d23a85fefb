"""The nodes of a plan for the rows of a chunk, by the same steps as run/program.py takes for one case."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from normtrace.batch.arrays.chunk import Chunk, Compute, Option
from normtrace.batch.arrays.expressions import evaluate
from normtrace.batch.arrays.given import Given
from normtrace.batch.arrays.lookups import ColumnLookup
from normtrace.batch.arrays.ranges import admitted
from normtrace.batch.arrays.rows import DTYPES, Rows, Values, pick
from normtrace.batch.arrays.texts import FIRST, Coder, Vocabulary
from normtrace.batch.arrays.wiring import bare_unit, holders, wiring_of
from normtrace.language.tree import Formula
from normtrace.model import Node
from normtrace.run.program import Program

_COMPUTED = ("input", "expr", "cases", "check", "require")


class Nodes:
    def __init__(
        self,
        program: Program,
        chunk: Chunk,
        given: dict[str, Given],
        vocabulary: Vocabulary,
        lookup: Callable[[str, int], ColumnLookup],
    ) -> None:
        self.program, self.plan, self.wiring = program, program.plan, wiring_of(program)
        self.chunk, self.given, self.vocabulary, self.lookup = chunk, given, vocabulary, lookup

    def reach(self, prefix: str, path: str, rows: Rows) -> Values:
        if not self.enter(prefix, path, rows):
            return self.chunk.leave(rows, self.kind(path))
        return self.value(path, rows)

    def enter(self, prefix: str, path: str, rows: Rows) -> bool:
        """Goes through the uses on the way to a node. False if a list is on the way."""
        for holder in holders(path, prefix):
            if not self.plan.nodes[holder].use:
                return False
            self.value(holder, rows)
        return True

    def value(self, path: str, rows: Rows) -> Values:
        kind = self.kind(path)
        return self.chunk.remembered(path, rows, kind, lambda own: self.chunk.choose(self._options(path), own, kind))

    def kind(self, path: str) -> str:
        return kind if (kind := self.plan.nodes[path].type.kind) in DTYPES else "boolean"

    def present(self, path: str, rows: Rows) -> Values:
        return pick(self.given[path].present, rows) if path in self.given else np.False_

    def formula(self, path: str, formula: Formula) -> Compute:
        """One of the formulas of the node at `path`."""
        return partial(evaluate, self, formula.tree, path[: path.rfind(".") + 1])

    def inapplicable(self, path: str, rows: Rows) -> Values:
        """A computed node that is given or bound needs nothing, not even its condition."""
        node = self.plan.nodes[path]
        if node.applies is None or (path in self.wiring.bound and not node.is_input):
            return np.False_
        options: list[Option] = [] if node.is_input else [(partial(self.present, path), lambda _: np.True_)]
        options.append((None, self.formula(path, node.applies)))
        return np.logical_not(self.chunk.choose(options, rows, "boolean"))

    def _options(self, path: str) -> Iterator[Option]:
        node = self.plan.nodes[path]
        leave = partial(self.chunk.leave, kind=self.kind(path))
        if node.applies:
            yield partial(self.inapplicable, path), _true if node.kind in ("check", "require") else leave
        if path in self.given:
            yield partial(self.present, path), partial(pick, self.given[path].values)
        if node.use:
            yield None, _true
        elif path in self.wiring.bound and node.kind != "list":
            yield None, partial(self._bound, path)
        elif node.kind in _COMPUTED:
            yield from self._own_options(path, node, leave)
        yield None, leave

    def _own_options(self, path: str, node: Node, leave: Compute) -> Iterator[Option]:
        if node.formula:
            yield (
                (self.formula(path, node.formula), _true)
                if node.kind == "require"
                else (None, self.formula(path, node.formula))
            )
        elif node.default is not None:
            kind = self.kind(path)
            yield None, lambda _: DTYPES[kind](self.vocabulary.code(node.default) if kind == "text" else node.default)
        for branch in node.branches:
            when = self.formula(path, branch.when) if branch.when else None
            yield when, self.formula(path, branch.formula) if branch.formula else leave

    def _bound(self, path: str, rows: Rows) -> Values:
        node, unit = self.plan.nodes[path], bare_unit(self.program, path)
        values = evaluate(self, *self.wiring.bound[path], rows)
        if node.domain is None or node.type.kind == "boolean":
            return values
        if node.type.kind == "number":
            values, fits = admitted(values, node.domain, unit)
        else:
            guard, (distinct, places) = self.program.guard(node, unit), np.unique(values, return_inverse=True)
            coder = Coder(lambda text: self.vocabulary.code(guard(text)))
            values = (
                coder.many([self.vocabulary.texts[code] for code in distinct])
                .take(places)
                .reshape(np.shape(values))[()]
            )
            fits = values >= FIRST
        self.chunk.demand(fits, rows)
        return values


def _true(rows: Rows) -> Values:
    return np.True_
