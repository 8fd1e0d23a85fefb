"""How a case's results, verdicts and warnings differ between two states of the rules."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from normtrace.cases.files import Case
from normtrace.cases.runner import derive_case
from normtrace.derivation.document import Document
from normtrace.errors import NormtraceError
from normtrace.run.functions import eq
from normtrace.typed.numbers import rounded
from normtrace.units import parse_unit

_Values = dict[str, tuple[Any, str]]  # a value and its unit, by name
_NOTHING: tuple[Any, str] = (None, "")
_NO_ANSWER: Document = {"results": {}, "checks": []}


class Side(NamedTuple):
    date: str | None  # None leaves a case its own
    rules: tuple[str, ...]


def movement(case: Case, before: Side, after: Side, lang: str) -> dict[str, Any]:
    """`status` is `moved`, `same`, or `refused` where neither side answers and the case does not expect that."""
    was, now = _run(case, before), _run(case, after)
    refusals = [side.to_dict(lang)["error"] if isinstance(side, NormtraceError) else None for side in (was, now)]
    found: dict[str, Any] = {"results": [], "checks": [], "warnings": {"added": [], "removed": []}}
    if isinstance(was, NormtraceError) and isinstance(now, NormtraceError):
        status = "same" if was.code == now.code == case.spec.get("refused") else "refused"
    else:
        old, new = (_NO_ANSWER if isinstance(side, NormtraceError) else side for side in (was, now))
        found |= {"results": list(_moved(_results(old), _results(new))), "checks": list(_checks(old, new))}
        status = "moved" if found["results"] or found["checks"] or any(refusals) else "same"
        if not any(refusals):
            found["warnings"] = {"added": _warnings(new, old, lang), "removed": _warnings(old, new, lang)}
    about = {"name": case.name, "file": case.at.path, "line": case.at.line, "calc": case.calc, "status": status}
    return about | found | {"refused": {"before": refusals[0], "after": refusals[1]}}


def _run(case: Case, side: Side) -> Document | NormtraceError:
    try:
        return derive_case(case._replace(date=side.date or case.date), side.rules)
    except NormtraceError as error:
        return error


def _results(document: Document) -> _Values:
    """A list is spread into its cells. Checks are compared apart."""
    checks = {check["step"] for check in document["checks"]}
    found: _Values = {}
    for name, result in document["results"].items():
        if document["result_steps"].get(name) not in checks:
            units = {key: column["unit"] for key, column in result.get("columns", {}).items()}
            found |= _spread(name, result["value"], result["unit"], units)
    return found


def _spread(name: str, value: Any, unit: str, units: dict[str, str]) -> _Values:
    if isinstance(value, list):
        parts = [_spread(f"{name}[{number}]", item, unit, units) for number, item in enumerate(value, 1)]
    elif isinstance(value, dict):
        parts = [_spread(f"{name}.{key}", item, units.get(key, ""), {}) for key, item in value.items()]
    else:
        return {name: (value, unit)}
    return {key: item for part in parts for key, item in part.items()}


def _moved(old: _Values, new: _Values) -> Iterator[dict[str, Any]]:
    for name in old | new:
        before, old_unit = old.get(name, _NOTHING)
        after, unit = new.get(name, (_NOTHING[0], old_unit))
        comparable = isinstance(before, float) and isinstance(after, float)
        if comparable and old_unit != unit:
            comparable = parse_unit(old_unit).fits(parse_unit(unit))
            if comparable:
                before, old_unit = rounded(before * parse_unit(old_unit).factor / parse_unit(unit).factor), unit
        if comparable and not eq(before, after):
            share = rounded((after - before) / abs(before)) if before else None
            yield _result(name, before, after, unit) | {"difference": rounded(after - before), "relative": share}
        elif not comparable and (before != after or (before is not None and old_unit != unit)):
            yield _result(name, before, after, unit) | {"unit_before": old_unit}


def _result(name: str, before: Any, after: Any, unit: str) -> dict[str, Any]:
    about = {"name": name, "before": before, "after": after, "unit": unit, "unit_before": unit}
    return about | {"difference": None, "relative": None}


def _checks(was: Document, now: Document) -> Iterator[dict[str, Any]]:
    old, new = ({c["id"]: {"ok": c["ok"], "utilisation": c["utilisation"]} for c in d["checks"]} for d in (was, now))
    for name in old | new:
        before, after = old.get(name), new.get(name)
        flipped = not (before and after) or before["ok"] != after["ok"]
        ratios: list[Any] = [side and side["utilisation"] for side in (before, after)]
        if flipped or (ratios[0] != ratios[1] if None in ratios else not eq(*ratios)):
            yield {"id": name, "before": before, "after": after, "verdict_changed": flipped}


def _warnings(document: Document, other: Document, lang: str) -> list[dict[str, str]]:
    """Those that `other` lacks. That a directory replaces the pack is the comparison itself, and no news."""
    known = [(warning["code"], warning["message"]) for warning in other["warnings"]]
    return [
        {"code": warning["code"], "message": warning["message"][lang]}
        for warning in document["warnings"]
        if warning["code"] != "pack_replaced" and (warning["code"], warning["message"]) not in known
    ]
