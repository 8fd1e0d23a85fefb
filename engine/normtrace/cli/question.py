"""A question as the command line spells it: a calculation or a case file, then name=value pairs."""

import os
from collections.abc import Sequence
from typing import Any, NamedTuple

from normtrace.errors import NormtraceError, quoted


class Asked(NamedTuple):
    """The arguments of `normtrace.calc`, in its order."""

    calc: str
    given: dict[str, Any]
    want: str | list[str] | None
    date: str | None


def read_question(target: str, pairs: Sequence[str], want: Sequence[str] = (), date: str | None = None) -> Asked:
    """What the command line says overrides what a case file does."""
    given, wanted = read_pairs(pairs), ",".join(want) or None
    if not (target.lower().endswith((".yaml", ".yml", ".json")) or "/" in target or os.path.isfile(target)):
        return Asked(target, given, wanted, date)
    from normtrace.cases.files import read_case

    case = read_case(target)
    return Asked(case.calc, case.given | given, wanted or case.want, date or case.date)


def _as_typed(word: str) -> str:
    """Under the C locale the bytes of a UTF-8 terminal arrive undecoded."""
    try:
        return word.encode(errors="surrogateescape").decode()
    except UnicodeError:
        return word


def read_pairs(pairs: Sequence[str]) -> dict[str, Any]:
    given: dict[str, Any] = {}
    for pair in pairs:
        name, equals, value = (part.strip() for part in _as_typed(pair).partition("="))
        if not (name and equals):
            raise NormtraceError(
                "bad_value",
                f'{quoted(pair)} is not name=value; put a value with spaces in quotes, as "q=1,5 kPa"',
                f'{quoted(pair)} не має вигляду назва=значення; значення з пробілами беріть у лапки: "q=1,5 кПа"',
            )
        if name in given:
            raise NormtraceError(
                "ambiguous", f"{quoted(name)} is given twice; keep one", f"{quoted(name)} задано двічі"
            )
        given[name] = value
    return given
