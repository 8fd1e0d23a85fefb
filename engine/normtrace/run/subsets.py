"""The worst admissible subset, by dynamic programming over groups of items that exclude each other.

A class's leading factors are slots that any of its items may fill. As factors do not rise, the best filling
gives them to the greatest effects, so nothing has to be sorted or listed.
"""

from typing import Any, NamedTuple

from normtrace import limits
from normtrace.model import Pattern, Subset
from normtrace.run.frames import Items
from normtrace.run.functions import Refused, gt, lt
from normtrace.run.lists import keep
from normtrace.run.windows import ranked

_State = tuple[int, tuple[tuple[int, int], ...]]  # items in all; per class, its filled slots and items past them


class Option(NamedTuple):
    place: int
    kind: str
    gain: float


def choose(items: Items, subset: Subset) -> None:
    value, frame = items.frame._program.value, items.frame
    groups: dict[Any, list[Option]] = {}
    for item in items:
        keys = ((number, value(key, item)) for number, key in enumerate(subset.exclusive))
        group = next((key for key in keys if key[1] != ""), item._i)
        option = Option(item._i, value(subset.kind, item), subset.sign * value(subset.value, item))
        groups.setdefault(group, []).append(option)
    best: tuple[float, list[Option], dict[str, list[float]]] | None = None
    for number, pattern in enumerate(subset.patterns):
        if pattern.when is None or value(pattern.when, frame):
            factors = {kind: [value(factor, frame) for factor in row] for kind, row in pattern.factors.items()}
            found = _Shape(pattern, factors).best(list(groups.values()), items)
            if found and (best is None or gt(found[0], best[0])):
                best, items.pattern = (*found, factors), number
    if best is None:
        raise Refused("no subset of the items fits any pattern", "жодна підмножина елементів не відповідає умовам")
    _, taken, factors = best
    for kind, row in factors.items():
        for rank, place in enumerate(ranked([(option.gain, option.place) for option in taken if option.kind == kind])):
            items[place].__dict__.update(rank=rank + 1.0, factor=row[min(rank, len(row) - 1)])
    keep(items, [items[option.place] for option in sorted(taken)])


class _Shape:
    """One pattern. Counts are kept only as far as its limits can tell them apart."""

    def __init__(self, pattern: Pattern, factors: dict[str, list[float]]) -> None:
        if any(lt(a, b) for row in factors.values() for a, b in zip(row, row[1:], strict=False)):
            raise Refused("a class's factors must not rise with rank", "коефіцієнти класу не мають зростати")
        self.pattern, self.factors, self.kinds = pattern, factors, list(factors)
        self.moves: dict[tuple[_State, str], list[tuple[_State, float]]] = {}

    def best(self, groups: list[list[Option]], items: Items) -> tuple[float, list[Option]] | None:
        states: dict[_State, tuple[float, Any]] = {(0, ((0, 0),) * len(self.kinds)): (0.0, None)}
        for group in groups:
            after = dict(states)
            for option in group:
                items.frame._r.spend(len(states))
                for state, (total, trail) in states.items():
                    for reached, factor in self._moves(state, option.kind):
                        gain = total + factor * option.gain
                        if reached not in after or gain > after[reached][0]:
                            after[reached] = gain, (option, trail)
            if len(states := after) > limits.SUBSET_STATES:
                raise Refused(
                    f"the pattern needs over {limits.SUBSET_STATES} states; use fewer ranked factors or counts",
                    f"схема потребує понад {limits.SUBSET_STATES} станів; зменште кількість коефіцієнтів чи обмежень",
                    "rule_error",
                )
        finals = [found for state, found in states.items() if self._admissible(state)]
        if not finals:
            return None
        total, trail = max(finals, key=lambda found: found[0])
        taken = []
        while trail:
            option, trail = trail
            taken.append(option)
        return total, taken

    def _moves(self, state: _State, kind: str) -> list[tuple[_State, float]]:
        if (state, kind) not in self.moves:
            self.moves[state, kind] = self._find_moves(state, kind) if kind in self.factors else []
        return self.moves[state, kind]

    def _find_moves(self, state: _State, kind: str) -> list[tuple[_State, float]]:
        (count, classes), place, row = state, self.kinds.index(kind), self.factors[kind]
        (filled, rest), (least, most) = classes[place], self.pattern.counts.get(kind, (0, None))
        least_all, most_all = self.pattern.count
        if count == most_all or filled.bit_count() + rest == most:
            return []
        count = count + 1 if most_all is not None else min(count + 1, least_all)
        slots = len(row) - 1
        steps = [((filled | 1 << slot, rest), row[slot]) for slot in range(slots) if not filled >> slot & 1]
        counted = rest + 1 if most is not None else min(rest + 1, max(least - slots, 1 if slots else 0))
        steps.append(((filled, counted), row[-1]))
        return [((count, (*classes[:place], own, *classes[place + 1 :])), factor) for own, factor in steps]

    def _admissible(self, state: _State) -> bool:
        for kind, (filled, rest) in zip(self.kinds, state[1], strict=True):
            in_order = filled == (1 << (len(self.factors[kind]) - 1 if rest else filled.bit_count())) - 1
            if not in_order or filled.bit_count() + rest < self.pattern.counts.get(kind, (0, None))[0]:
                return False
        return state[0] >= self.pattern.count[0]
