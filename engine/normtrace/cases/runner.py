"""Runs one test case and says how it differs from what it expects."""

from collections.abc import Iterator, Sequence
from typing import Any

from normtrace.api import load, wanted_names
from normtrace.cases.files import Case
from normtrace.derivation.document import Document, derive
from normtrace.errors import NormtraceError, quoted
from normtrace.load.yaml_file import as_written
from normtrace.run.question import Question
from normtrace.typed.dates import read_date
from normtrace.typed.numbers import read_quantity, to_si
from normtrace.units import parse_unit

_TOLERANCE = "0.1%"
_ZERO = 1e-9  # in the node's unit: what an expected zero allows


def question_of(case: Case, rules: Sequence[str] = ()) -> Question:
    """It wants the names under `expect`, and those of `want`."""
    expect = case.spec.get("expect", {})
    want = [*expect, *(wanted_names(case.want) or ())] or None
    optional = [name for name, value in expect.items() if value is None]
    return Question(load(case.calc, read_date(case.date), [*rules, *case.rules]), want, optional)


def derive_case(case: Case, rules: Sequence[str] = ()) -> Document:
    question = question_of(case, rules)
    return derive(question, case.given, read_date(case.date), [wanted.name for wanted in question.wanted])


def failures(case: Case, rules: Sequence[str] = ()) -> list[str]:
    """Empty if the case passes."""
    spec = case.spec
    try:
        document = derive_case(case, rules)
    except NormtraceError as error:
        return _refusal_failures(case, error)
    if "refused" in spec:
        answers = ", ".join(f"{name} = {quoted(result['value'])}" for name, result in document["results"].items())
        return [f"expected the refusal {spec['refused']}, got {answers[:300]}"]
    found: list[str] = []
    for name, expected in spec["expect"].items():
        result = document["results"].get(name, {"value": None, "unit": ""})
        units = {key: about["unit"] for key, about in result.get("columns", {}).items()} or result["unit"]
        try:
            found += _differences(name, expected, result["value"], units, _tolerance(spec.get("tolerance", _TOLERANCE)))
        except NormtraceError as error:
            found.append(f"{name}: cannot read what is expected: {error}")
    codes = [warning["code"] for warning in document["warnings"]]
    raised = ", ".join(dict.fromkeys(codes)) or "none"
    found += [f"expected the warning {code}, got {raised}" for code in spec.get("warns", ()) if code not in codes]
    return found + [f"did not expect the warning {code}" for code in spec.get("warns_not", ()) if code in codes]


def _refusal_failures(case: Case, error: NormtraceError) -> list[str]:
    expected = case.spec.get("refused")
    if error.code != expected:
        return [f"expected {f'the refusal {expected}' if expected else 'an answer'}, got {error.code}: {error}"]
    words = as_written(case.spec.get("mentions", ""))
    return [] if words in error.message or words in error.uk else [f"the refusal does not mention '{words}': {error}"]


def _tolerance(written: Any) -> float:
    share = to_si(*read_quantity(written), parse_unit(""))
    if not 0 <= share < 1:
        raise NormtraceError("bad_value", f"a tolerance of {quoted(written)} checks nothing; write it like 0.1%")
    return share


def _differences(name: str, expected: Any, value: Any, unit: Any, tolerance: float) -> Iterator[str]:
    """`unit` is a text, or for a list's rows the texts by column."""
    if isinstance(expected, list) and isinstance(value, list) and len(expected) == len(value):
        for number, pair in enumerate(zip(expected, value, strict=True), 1):
            yield from _differences(f"{name}[{number}]", *pair, unit, tolerance)
    elif isinstance(expected, dict) and isinstance(value, dict) and expected.keys() <= value.keys():
        for key in expected:
            yield from _differences(f"{name}.{key}", expected[key], value[key], unit[key], tolerance)
    elif isinstance(value, float) and not (expected is None or isinstance(expected, bool | list | dict)):
        declared = parse_unit(unit)
        wanted = to_si(*read_quantity(expected), declared) / declared.factor
        if abs(value - wanted) > (abs(wanted) * (tolerance + 1e-11) if wanted else _ZERO):
            off = f" ({value / wanted - 1:+.3%})" if wanted else ""
            yield f"{name}: expected {wanted:.8g}, got {value:.8g} {unit}".rstrip() + off
    elif not (value is expected or (isinstance(value, str) and expected is not None and value == as_written(expected))):
        yield f"{name}: expected {_shown(expected)}, got {_shown(value)}"


def _shown(value: Any) -> str:
    return "null (it does not apply)" if value is None else str(value)[:300]
