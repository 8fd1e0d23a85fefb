"""prev, next, running sums and ranks. Each keeps its progress on the list, so that a column takes linear time."""

from collections.abc import Callable
from typing import Any

from normtrace.run.frames import Item
from normtrace.run.functions import eq

Body = Callable[[Item], Any]
_DEEP = 8  # neighbours under way, past which a recurrence is worked from its far end


def _neighbour(item: Item, key: str, body: Body, default: Body, step: int) -> Any:
    items, position = item._l, item._i + step
    if not 0 <= position < len(items):
        return default(item)
    items.depth += 1
    try:
        if items.depth > _DEEP and (key, step) not in items.windows:
            items.windows[key, step] = True
            try:
                for earlier in items[:position] if step < 0 else items[:position:-1]:
                    body(earlier)
            finally:
                del items.windows[key, step]
        return body(items[position])
    finally:
        items.depth -= 1


def _sum_from_end(item: Item, key: str, body: Body, count: int, step: int) -> float:
    """Of the first `count` items, or with a step of -1 the last."""
    items = item._l
    sums: list[float] = items.windows.setdefault((key, step, "sums"), [0.0])
    while (done := len(sums) - 1) < count:
        value = body(items[done if step > 0 else -done - 1])
        if len(sums) == done + 1:
            sums.append(sums[-1] + value)
    return sums[count]


def _rank(item: Item, key: str, body: Body, group: Body = lambda _: None) -> float:
    items = item._l
    if key not in items.windows:
        groups: dict[Any, list[tuple[float, int]]] = {}
        for other in items.forward():
            groups.setdefault(group(other), []).append((body(other), other._i))
        items.windows[key] = {place: rank for found in groups.values() for rank, place in enumerate(ranked(found), 1)}
    return float(items.windows[key][item._i])


def ranked(values: list[tuple[float, int]]) -> list[int]:
    """The places, greatest value first; values equal within the tolerance keep their order."""
    levels: list[tuple[float, int]] = []
    for value, place in sorted(values, reverse=True):
        levels.append((levels[-1][0] if levels and eq(-levels[-1][0], value) else -value, place))
    return [place for _, place in sorted(levels)]


WINDOWS: dict[str, Callable[..., Any]] = {
    "window_prev": lambda item, key, body, default: _neighbour(item, key, body, default, -1),
    "window_next": lambda item, key, body, default: _neighbour(item, key, body, default, 1),
    "window_running_sum": lambda item, key, body: _sum_from_end(item, key, body, item._i + 1, 1),
    "window_sum_before": lambda item, key, body: _sum_from_end(item, key, body, item._i, 1),
    "window_sum_after": lambda item, key, body: _sum_from_end(item, key, body, len(item._l) - item._i - 1, -1),
    "window_rank": _rank,
}
