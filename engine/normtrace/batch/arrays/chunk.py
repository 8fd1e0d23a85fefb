"""A chunk of rows: what is computed for which of them, where their ways part, and which are left to single calls."""

from collections.abc import Callable, Iterable

import numpy as np

from normtrace.batch.arrays.rows import DTYPES, Rows, Values, blank, pick, varies, within

Compute = Callable[[Rows], Values]
Option = tuple[Compute | None, Compute]  # a condition, which the last one lacks, and the value where it holds


class NothingLeft(Exception):
    """Every row is left to a single call."""


class Chunk:
    def __init__(self, size: int, with_routes: bool) -> None:
        self.size = size
        self.left = np.zeros(size, np.bool_)
        self.routes = np.zeros(size, np.intp) if with_routes else None  # alike for rows that met the same rules
        self.values: dict[str, Values] = {}  # by path
        self.done: dict[str, Values] = {}  # by path: True for all rows, or for which

    def leave(self, rows: Rows, kind: str = "boolean") -> Values:
        """Evaluation goes on in these rows, on values that mean nothing."""
        self.left[slice(None) if rows is None else rows] = True
        if rows is None or self.left.all():
            raise NothingLeft
        return blank(kind)

    def demand(self, holds: Values, rows: Rows) -> None:
        if varies(holds):
            if not holds.all():
                self.leave(within(rows, np.flatnonzero(~holds)))
        elif not holds:
            self.leave(rows)

    def tell_apart(self, marks: Values, rows: Rows) -> None:
        """Rows with different marks, small whole numbers, are on different routes from now on."""
        if self.routes is not None and varies(marks):
            if (count := int(self.routes.max()) + 1) > 1 << 40:
                self.routes, count = np.unique(self.routes, return_inverse=True)[1], self.size
            self.routes[slice(None) if rows is None else rows] += marks * count

    def choose(self, options: Iterable[Option], rows: Rows, kind: str) -> Values:
        """For each row the value of its first option that holds. Nothing is computed for a row that skips it."""
        values: Values = None
        places: Rows = None  # of the rows still to decide, among `rows`
        for condition, compute in options:
            holds: Values = condition(rows) if condition else True
            count = np.count_nonzero(holds) if varies(holds) else None
            if count == 0 or (count is None and not holds):
                continue
            if count is None or count == len(holds):
                if values is None:
                    return compute(rows)
                values[places] = compute(rows)
                break
            self.tell_apart(holds, rows)
            taken, others = np.flatnonzero(holds), np.flatnonzero(~holds)
            own = compute(within(rows, taken))
            if values is None:  # filling is quicker than scattering
                values = np.full(len(holds), 0 if varies(own) else own, DTYPES[kind])
            if places is not None or varies(own):
                values[within(places, taken)] = own
            further = within(places, others)
            rows, places = further if rows is places else within(rows, others), further
        return values

    def remembered(self, path: str, rows: Rows, kind: str, compute: Compute) -> Values:
        """A node's values, computed only for the rows that lack them."""
        done, lacking = self.done.get(path), rows
        if done is None and rows is None:
            self.values[path], self.done[path] = compute(None), True
        elif done is not True:
            if done is not None:
                lacking = within(rows, np.flatnonzero(~pick(done, rows)))
            if len(lacking):
                self._store(path, lacking, kind, computed := compute(lacking))
                if done is None:
                    return computed
        return pick(self.values[path], rows)

    def _store(self, path: str, rows: Rows, kind: str, computed: Values) -> None:
        if path not in self.done:
            self.done[path] = np.zeros(self.size, np.bool_)
            self.values[path] = np.zeros(self.size, DTYPES[kind]) if varies(computed) else computed
        self.done[path][rows] = True
        if not varies(held := self.values[path]):
            if not varies(computed) and computed == held:
                return
            self.values[path] = np.full(self.size, held, DTYPES[kind])
        self.values[path][rows] = computed
