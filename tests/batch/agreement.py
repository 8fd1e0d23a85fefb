"""Holds a batch to single calls, row by row."""

import math
from unittest import mock

import normtrace
from normtrace.batch.singly import Singly


def alike(ours, theirs):
    if theirs is None:
        return ours is None
    if isinstance(theirs, float):  # NumPy's sines and powers may differ from the C library's in the last bit
        return isinstance(ours, float) and math.isclose(ours, theirs, rel_tol=2e-11, abs_tol=1e-13)
    return type(ours) is type(theirs) and ours == theirs


def assert_agrees(compiled, rows, columns=None):
    """Gives the batch. `columns` are the same rows in another form."""
    batch = compiled.batch(rows if columns is None else columns, processes=1)
    names = list(dict.fromkeys(name for row in rows for name in row))
    for given, ours in zip(rows, batch.rows(), strict=True):
        try:
            theirs = compiled({name: given.get(name) for name in names}) | {"error": None}
        except normtrace.NormtraceError as error:
            theirs = dict.fromkeys(ours) | {"error": error.message}
        assert list(ours) == list(theirs)
        assert all(alike(ours[name], theirs[name]) for name in theirs), (given, ours, theirs)
    return batch


def single_calls(compiled, columns):
    """How many rows of the batch were not answered on arrays."""
    with mock.patch.object(Singly, "answer", autospec=True, side_effect=Singly.answer) as spy:
        compiled.batch(columns, processes=1)
    return spy.call_count
