"""A node's range, choices and wholeness, as run/values.py holds one value to them."""

import numpy as np

from normtrace.batch.arrays.rows import Values
from normtrace.batch.arrays.tolerance import compare, equal
from normtrace.model import Domain
from normtrace.units import Unit

_SIGNS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}


def admitted(values: Values, domain: Domain | None, unit: Unit) -> tuple[Values, Values]:
    """The numbers as the node takes them, and which of them it does."""
    fits: Values = np.True_
    if domain is None:
        return values, fits
    if domain.choices is not None:
        chosen = np.asarray(np.nan)
        for choice in reversed(domain.choices):
            chosen = np.where(equal(values, choice), choice, chosen)
        values, fits = chosen + 0.0, ~np.isnan(chosen)
    if domain.integer:
        whole = np.rint(values / unit.factor) + 0.0
        values, fits = whole * unit.factor, fits & equal(values / unit.factor, whole)
    for key, bound in domain.bounds.items():
        holds = compare(values, _SIGNS[key], bound)
        fits = holds if fits is np.True_ else fits & holds
    return values, fits
