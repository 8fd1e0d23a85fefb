"""Some of a chunk's rows, and the values that they have.

Values are an array with one for each of the rows, or a single value that all of them share. A number is in SI, and
a text is its code in the batch's Vocabulary.
"""

from typing import Any

import numpy as np

Rows = Any  # their places in the chunk, rising; None for all
Values = Any

DTYPES = {"number": np.float64, "boolean": np.bool_, "text": np.intp}


def varies(values: Values) -> bool:
    return values.__class__ is np.ndarray and values.ndim == 1


def pick(values: Values, rows: Rows) -> Values:
    """From the values of the whole chunk."""
    return values.take(rows) if rows is not None and varies(values) else values


def within(rows: Rows, places: Rows) -> Rows:
    """The rows that stand at these places among `rows`."""
    return rows if places is None else places if rows is None else rows.take(places)


def blank(kind: str) -> Values:
    """Stands in a row that has no answer."""
    return np.float64(np.nan) if kind == "number" else DTYPES.get(kind, np.bool_)(0)
