"""What one request may ask of the server. docs/http.md states these for users."""

from typing import NamedTuple

from normtrace.errors import NormtraceError

_MIB = 1024 * 1024


class Limits(NamedTuple):
    body_bytes: int = 2 * _MIB
    verify_bytes: int = 16 * _MIB
    body_seconds: float = 30
    rows: int = 10_000
    work: int = 10_000_000  # in the engine's units
    report_values: int = 100_000
    running: int = 4
    waiting: int = 60


def exceeded(limit: str, en: str, uk: str) -> NormtraceError:
    """`limit` is the name of a field of Limits."""
    return NormtraceError("out_of_range", en, uk, {"limit": limit})
