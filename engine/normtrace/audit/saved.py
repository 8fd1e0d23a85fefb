"""Reads a saved derivation, and checks it against itself, which needs no rules."""

import json
import os
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.audit.exact import Key
from normtrace.audit.interpreter import substitution_value
from normtrace.errors import NormtraceError, quoted
from normtrace.language.tree import ExpressionError
from normtrace.load.schema import schema_findings
from normtrace.plan.plan import hash_of_files
from normtrace.run.frames import FAULTS
from normtrace.typed.encoding import read_text
from normtrace.typed.numbers import rounded
from normtrace.units import parse_unit

Document = dict[str, Any]


class Difference(NamedTuple):
    kind: str  # step, result, check, or field for any other part
    id: str
    field: str
    saved: Any
    expected: Any


def read_saved(saved: str | os.PathLike[str] | Mapping[str, Any]) -> Document:
    """From a file's path, or from data."""
    name = "the derivation" if isinstance(saved, Mapping) else str(saved)
    try:
        text = json.dumps(dict(saved)) if isinstance(saved, Mapping) else read_text(saved, limits.DERIVATION_BYTES)
        document: Document = json.loads(
            text, object_pairs_hook=_unique, parse_float=_finite, parse_constant=_finite, parse_int=_whole
        )
        findings = schema_findings(document, "derivation", name)
    except (ValueError, TypeError, RecursionError) as error:
        raise _unreadable(name, str(error)) from None
    if findings:
        raise _unreadable(name, "; ".join(finding.message for finding in findings[:3]))
    return document


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A reader and a program could each take a different one of two values."""
    found = dict(pairs)
    if len(found) < len(pairs):
        keys = [key for key, _ in pairs]
        raise ValueError(f"the key {quoted(next(key for key in found if keys.count(key) > 1))} stands twice")
    return found


def _finite(text: str) -> float:
    if not abs(number := float(text)) < 1e305:
        raise ValueError(f"{quoted(text)} is not a finite number")
    return number


def _whole(text: str) -> int:
    _finite(text)
    return int(text)


def _unreadable(name: str, why: str) -> NormtraceError:
    return NormtraceError(
        "bad_value",
        f"{name} is not a saved derivation of format 1 ({why}); save one with `normtrace calc … -o FILE.json`",
        f"{name} не є збереженим розрахунком формату 1 ({why}); його створює `normtrace calc … -o ФАЙЛ.json`",
    )


def step_values(step: Document) -> Iterator[tuple[Key, Any]]:
    if isinstance(step["value"], list):
        yield from (
            ((step["id"], tuple(index)), value)
            for index, value in zip(step.get("indexes", ()), step["value"], strict=False)
        )
    else:
        yield (step["id"], ()), step["value"]


def contradictions(document: Document) -> Iterator[Difference]:
    """Where a value is not what its own substitution gives, or a result not its step's value."""
    steps = {step["id"]: step for step in document["steps"]}
    for step in document["steps"]:
        for part in (step, *step.get("items", ())):
            if part["substituted"] is not None and (worked := _disagreement(part, step["unit"])) is not None:
                yield Difference("step", part["id"], "value", part["value"], worked)
    for name, result in document["results"].items():
        step = steps.get(document["result_steps"].get(name))
        if step and step["kind"] != "list" and "list" not in step and result["value"] != step["value"]:
            yield Difference("result", name, "value", result["value"], step["value"])
    if document["rules_hash"] != (expected := hash_of_files(document["files"])):
        yield Difference("field", "rules_hash", "", document["rules_hash"], expected)


def _disagreement(part: Document, unit: str) -> Any:
    """What the substitution gives, if that is not the value."""
    try:
        worked, factor = substitution_value(part["substituted"]), parse_unit(unit).factor
    except (ExpressionError, TypeError, AttributeError, IndexError, *FAULTS):
        return None  # rounded numbers can fall off a domain's edge; the recomputation judges this step
    if isinstance(worked, float) and isinstance(part["value"], int | float):
        off = abs(worked - part["value"] * factor) > 1e-9 * abs(worked) + 10 * getattr(worked, "noise", 0)
        return rounded(worked / factor) if off else None
    return None if worked == part["value"] else worked
