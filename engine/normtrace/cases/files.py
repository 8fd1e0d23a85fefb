"""Reads case files and test files."""

import os
from collections.abc import Iterable
from typing import Any, NamedTuple

from normtrace.errors import FileError, Finding, NormtraceError, Position
from normtrace.load.schema import schema_findings
from normtrace.load.yaml_file import Map, as_written, read_yaml

ENDINGS = (".yaml", ".yml", ".json")
_CASE_KEYS = {"calc": str, "given": dict, "want": list, "date": str}


class Case(NamedTuple):
    """One question. `spec` is all that the file says of it, which for a test is also what it expects."""

    name: str
    calc: str
    given: dict[str, Any]
    want: list[str] | str | None
    date: str | None
    rules: list[str]
    spec: Map
    at: Position


def read_case(path: str) -> Case:
    data = read_yaml(path, "bad_value")
    if isinstance(data, Map) and "cases" in data:
        raise NormtraceError(
            "bad_value",
            f"{path} holds test cases; run it with `normtrace test`",
            f"{path} містить тестові приклади; запустіть його командою `normtrace test`",
        )
    # The usual file is plainly right, and importing jsonschema would double the time to answer it.
    usual = isinstance(data, Map) and "calc" in data and all(isinstance(data[k], _CASE_KEYS.get(k, ())) for k in data)
    if not usual:
        _validate(data, "case", path)
    return _case(data, path)


def read_tests(path: str) -> list[Case]:
    data = read_yaml(path, "bad_value")
    _validate(data, "tests", path)
    cure = "give it `expect` or `refused`, and not both"
    unclear = [spec for spec in data["cases"] if ("expect" in spec) == ("refused" in spec)]
    if unclear:
        raise FileError(
            [Finding(spec.at, "schema", "the case does not say what to expect", cure) for spec in unclear], "bad_value"
        )
    return [_case(spec, path) for spec in data["cases"]]


def read_questions(path: str) -> list[Case]:
    """From a file of either kind."""
    data = read_yaml(path, "bad_value")
    return read_tests(path) if isinstance(data, Map) and "cases" in data else [read_case(path)]


def files_under(paths: Iterable[str]) -> list[str]:
    """Each file, and each folder's YAML files at any depth."""
    found: list[str] = []
    for path in paths:
        if not os.path.isdir(path):
            found.append(path)
        for folder, inner, names in os.walk(path):
            # An overlay that lies beside its cases holds no cases.
            inner[:] = sorted(name for name in inner if name[0] != "." and name not in ("rules", "tables"))
            found += [os.path.join(folder, name) for name in sorted(names) if name.endswith(ENDINGS[:2])]
    return list(dict.fromkeys(found))


def _validate(data: Any, schema: str, path: str) -> None:
    if findings := schema_findings(data, schema, path):
        raise FileError(findings, "bad_value")


def _case(spec: Map, path: str) -> Case:
    return Case(
        name=as_written(spec.get("name", os.path.basename(path))),
        calc=spec["calc"],
        given=spec.get("given") or {},
        want=spec.get("want"),
        date=spec.get("date"),
        rules=[os.path.join(os.path.dirname(path), folder) for folder in spec.get("rules", ())],
        spec=spec,
        at=spec.at,
    )
