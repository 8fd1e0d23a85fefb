"""Parts the rows by all that a derivation remarks on, so that one row's derivation speaks for its whole route."""

import numpy as np

from normtrace.batch.arrays.chunk import Compute
from normtrace.batch.arrays.nodes import Nodes
from normtrace.batch.arrays.rows import Rows, pick, varies, within


def part_by_remarks(nodes: Nodes) -> None:
    """The branches taken have parted them already. This adds verdicts, and the conditions of warnings."""
    chunk = nodes.chunk
    seen: dict[str, int] = {}
    while grown := [path for path, done in chunk.done.items() if np.count_nonzero(done) != seen.get(path)]:
        for path in grown:
            node, done = nodes.plan.nodes[path], chunk.done[path]
            seen[path], rows = int(np.count_nonzero(done)), None if done is True else np.flatnonzero(done)
            if node.kind == "check":
                chunk.tell_apart(pick(chunk.values[path], rows), rows)
                if node.utilisation:
                    _evaluate_where_applicable(nodes, path, nodes.formula(path, node.utilisation), rows)
            for warn in node.warns:
                if warn.when:
                    chunk.tell_apart(nodes.formula(path, warn.when)(rows), rows)
            if any(warn.when for branch in node.branches for warn in branch.warns):
                _part_by_branch_warnings(nodes, path, rows)


def _evaluate_where_applicable(nodes: Nodes, path: str, compute: Compute, rows: Rows) -> None:
    skipped = nodes.inapplicable(path, rows)
    if not np.all(skipped):
        compute(within(rows, np.flatnonzero(~skipped)) if varies(skipped) else rows)


def _part_by_branch_warnings(nodes: Nodes, path: str, rows: Rows) -> None:
    if path in nodes.wiring.bound:
        return

    def warned(conditions: list[Compute]) -> Compute:
        def compute(own: Rows) -> bool:
            for condition in conditions:
                nodes.chunk.tell_apart(condition(own), own)
            return True

        return compute

    branches = [
        (
            nodes.formula(path, branch.when) if branch.when else None,
            warned([nodes.formula(path, warn.when) for warn in branch.warns if warn.when]),
        )
        for branch in nodes.plan.nodes[path].branches
    ]
    given = lambda own: nodes.present(path, own)  # noqa: E731
    nodes.chunk.choose([(given, warned([])), *branches, (None, warned([]))], rows, "boolean")
