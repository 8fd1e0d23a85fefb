"""Where a saved derivation differs from its recomputation."""

import math
import re
from collections.abc import Collection, Iterator
from itertools import zip_longest
from typing import Any

from normtrace.audit.exact import ExactQuestion
from normtrace.audit.saved import Difference, Document, step_values

_NUMBER = re.compile(r"\(?(-?\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
_WORKINGS = ("substituted", "reached", "interpolation")
_UNCHECKED = ("trials",)  # it may differ between machines and releases
_SUBSTANCE = ["origin", "formula", "substituted", "evidence"]  # of a step, which no rewording changes
_FINDINGS = ["ok", "governing", "defaults", "result_steps"]
_LATER = ("pictures",)  # a file may lack these


def differences(
    saved: Document, fresh: Document, exact: ExactQuestion, changed: Collection[str]
) -> Iterator[Difference]:
    """In the order of the steps, then the rest. Wording that comes from a `changed` file is not compared."""
    steps = {step["id"]: step for step in fresh["steps"]}
    for step in saved["steps"]:
        if (other := steps.get(step["id"])) is None:
            yield Difference("step", step["id"], "", step["value"], None)
            continue
        yield from _fields("step", step["id"], step, other, ["unit"])
        yield from _values(step, other, exact)
        if step["id"] in exact.unsound:
            yield Difference("step", step["id"], "search", step["value"], None)
        keys = sorted({*step, *other} - {"value"})
        if changed and (_files(step) | _files(other)) & set(changed):
            keys = _SUBSTANCE
            cited = sorted({*step["source"], *other["source"]} - {"file", "line"})
            yield from _fields("step", step["id"], step["source"], other["source"], cited)
        yield from _fields("step", step["id"], step, other, [key for key in keys if not (changed and key == "uses")])
    saved_ids = [step["id"] for step in saved["steps"]]
    yield from (
        Difference("step", key, "", None, steps[key]["value"])
        for key in sorted(steps.keys() - set(saved_ids), key=list(steps).index)
    )
    if not changed:
        yield from (Difference("field", "steps", "", a, b) for a, b in zip_longest(saved_ids, steps) if a != b)
    for name in {**saved["results"], **fresh["results"]}:
        own, other = saved["results"].get(name, {}), fresh["results"].get(name, {})
        yield from _fields("result", name, own, other, ["value", "unit", *(() if changed else {**own, **other})])
    checks = [{check["id"]: check for check in document["checks"]} for document in (saved, fresh)]
    for key in {**checks[0], **checks[1]}:
        yield from _fields("check", key, checks[0].get(key, {}), checks[1].get(key, {}), ["ok", "utilisation"])
    rest = _FINDINGS if changed else [key for key in {**fresh, **saved} if key in saved or key not in _LATER]
    for key in (key for key in rest if key not in ("steps", "results", "explanation")):
        if found := _first(saved.get(key), fresh.get(key), key):
            yield Difference("field", found[0], "", found[1], found[2])
    for key, names in (("warnings", ("code",)), ("evidence", ("id", "evidence")), ("not_applicable", ("id",))):
        then, now = (sorted(" ".join(entry[name] for name in names) for entry in each[key]) for each in (saved, fresh))
        if then != now:
            yield Difference("field", key, "", then, now)


def _files(step: Document) -> set[str]:
    """The rule files that word a step."""
    parts = (step, *step.get("items", ()))
    cited = [step["source"], *(lookup["source"] for part in parts for lookup in part.get("lookups", ()))]
    return {place["file"] for place in (*cited, *(part["bound"] for part in parts if "bound" in part))}


def _values(step: Document, other: Document, exact: ExactQuestion) -> Iterator[Difference]:
    """Numbers are held to the exact values, with an allowance for the rounding that can have reached them."""
    for own, fresh in zip_longest(step_values(step), step_values(other), fillvalue=(None, None)):
        key, value, expected = own[0] or fresh[0], own[1], fresh[1]
        agrees = own == fresh and isinstance(value, bool) == isinstance(expected, bool)
        if own[0] == fresh[0] and key in exact.values and _is_number(value):
            number, factor = exact.values[key]
            expected = float(number.exact / factor)
            agrees = abs(float(value or 0) - expected) <= 1e-11 * abs(expected) + 10 * number.noise / factor
        if not agrees:
            where = "".join(f"[{index}]" for index in key[1]) if key else ""
            yield Difference("step", step["id"], f"value{where}", value, expected)
    if isinstance(step["value"], list) and len(step["value"]) != len(step.get("indexes", ())):
        yield Difference("step", step["id"], "value", step["value"], other["value"])


def _fields(kind: str, name: str, own: Document, other: Document, keys: list[str]) -> Iterator[Difference]:
    for key in keys:
        if found := _first(own.get(key), other.get(key), key):
            yield Difference(kind, name, *found)


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def _first(saved: Any, fresh: Any, path: str) -> tuple[str, Any, Any] | None:
    """The first place where two parts differ."""
    name = path.rpartition(".")[2]
    if name in _UNCHECKED:
        return None
    if isinstance(saved, dict) and isinstance(fresh, dict):
        parts = [(saved.get(key), fresh.get(key), f"{path}.{key}") for key in {**saved, **fresh}]
    elif isinstance(saved, list) and isinstance(fresh, list):
        parts = [(*pair, f"{path}[{n}]") for n, pair in enumerate(zip_longest(saved, fresh), 1)]
    else:
        return None if _alike(saved, fresh, name) else (path, saved, fresh)
    return next(filter(None, (_first(*part) for part in parts)), None)


def _alike(saved: Any, fresh: Any, name: str) -> bool:
    if _is_number(saved) and _is_number(fresh):
        return math.isclose(saved, fresh, rel_tol=1e-9, abs_tol=1e-12)
    if saved == fresh or not (name in _WORKINGS and isinstance(saved, str) and isinstance(fresh, str)):
        return bool(saved == fresh and type(saved) is type(fresh))
    # A residual is all rounding, down to its sign.
    own, other = (_NUMBER.split(text.replace(")", "")) for text in (saved, fresh))
    numbers = zip(map(float, own[1::2]), map(float, other[1::2]), strict=False)
    return own[::2] == other[::2] and all(
        math.isclose(a, b, rel_tol=1e-8) or max(abs(a), abs(b)) < 1e-8 for a, b in numbers
    )
