"""The snow job in hand-written NumPy with range checks, from our own table files."""

from functools import cache

import numpy as np

from normtrace.api import load


def _table(name):
    return load("dbn_loads.snow", "2026-01-01", None).plan.tables[f"dbn_loads.{name}"]


@cache
def towns():
    """Ground snow by name, without the names that two towns share."""
    table, found = _table("towns"), {}
    column = [column.name for column in table.columns].index("S_0")
    for entry in table.entries:
        found.setdefault(entry.point[0], {})[entry.line] = entry.cells[column]
    return {name: load for name, rows in sorted(found.items()) if len(rows) == 1 for load in rows.values() if load}


@cache
def periods():
    """The return periods in years, and their factors."""
    table = _table("table_8_1")
    return np.array([(entry.point[0] / table.axes[0].unit.factor, entry.cells[0]) for entry in table.entries]).T.copy()


def ground_snow(city):
    """By the quicker of the two usual ways for this kind of array."""
    if city.dtype == object:
        return np.fromiter(map(towns().__getitem__, city), np.float64, len(city))
    names, loads = np.array(list(towns())), np.array(list(towns().values()))
    place = np.searchsorted(names, city).clip(max=len(names) - 1)
    if (names[place] != city).any():
        raise KeyError("an unknown town")
    return loads[place]


def by_numpy(city, T, alpha, altitude):
    valid = (T >= 1) & (T <= 500) & (alpha >= 0) & (alpha <= 90) & (altitude >= -50) & (altitude <= 2100)
    mu = np.clip((60 - alpha) / 35, 0, 1)
    C_alt = np.where(altitude < 500, 1, 1.4 * altitude / 1000 + 0.3)
    return np.where(valid, np.interp(T, *periods()) * ground_snow(city) * mu * C_alt, np.nan)
