"""Validation against the JSON Schemas, with findings that point into the file."""

import json
import os
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any

from normtrace.errors import Finding, Position, quoted, suggestion
from normtrace.load.directories import builtin_directory
from normtrace.load.yaml_file import Map, Seq

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_WORDS = {
    "object": "a mapping (key: value)",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "nothing",
}


@cache
def load_schema(name: str) -> dict[str, Any]:
    with open(os.path.join(builtin_directory(), "schemas", f"{name}.schema.json"), encoding="utf-8") as file:
        schema: dict[str, Any] = json.load(file)
    return schema


@cache
def _validator(name: str) -> Any:
    from jsonschema import Draft7Validator

    return Draft7Validator(_inlined(load_schema(name), name))


def _inlined(schema: Any, name: str, within: tuple[str, ...] = ()) -> Any:
    """`$ref`s replaced by their targets, which validates several times faster. No schema is recursive."""
    if isinstance(schema, list):
        return [_inlined(part, name, within) for part in schema]
    if not isinstance(schema, dict):
        return schema
    if "$ref" not in schema:
        return {key: _inlined(part, name, within) for key, part in schema.items() if key != "definitions"}
    file, _, pointer = schema["$ref"].partition("#")
    return _definition(file.removesuffix(".schema.json") or name, pointer)


@cache
def _definition(name: str, pointer: str) -> Any:
    target = load_schema(name)
    for key in pointer.split("/")[1:]:
        target = target[key]
    return _inlined(target, name)


def schema_findings(document: Any, name: str, path: str) -> list[Finding]:
    start = Position(path, 1, 1)
    return [found for error in _validator(name).iter_errors(document) for found in _explain(error, document, start)]


def _explain(error: "ValidationError", document: Any, start: Position) -> Iterator[Finding]:
    key_at = value_at = start
    subject, holder = "the file", document
    for step in error.absolute_path:
        if isinstance(holder, Map):
            key_at, value_at, subject = holder.key_at[str(step)], holder.value_at[str(step)], f"'{step}'"
        elif isinstance(holder, Seq):
            key_at = value_at = holder.value_at[int(step)]
            subject = f"item {int(step) + 1} of {subject}"
        holder = holder[step]
    value: Any = error.instance
    wanted: Any = error.validator_value
    schema: Any = error.schema

    if "propertyNames" in error.absolute_schema_path and isinstance(holder, Map) and value in holder.key_at:
        yield Finding(holder.key_at[value], "name", f"{quoted(value)} cannot be a name", schema.get("description", ""))
    elif error.validator == "additionalProperties":
        known = list(schema.get("properties", {}))
        for key in value:
            if key not in known:
                cure = suggestion(key, known, f"the keys here are {', '.join(known)}")
                if value[key] is None:
                    cure = "if this is the rest of a text with a comma inside {…}, put that text in quotes"
                at = value.key_at[key] if isinstance(value, Map) else start
                yield Finding(at, "schema", f"unknown key {quoted(key)} in {subject}", cure)
    elif error.validator == "required":
        for key in wanted:
            if key not in value:
                about = schema.get("properties", {}).get(key, {}).get("description", "")
                yield Finding(key_at, "schema", f"{subject} lacks '{key}'", f"add '{key}'. {about}".strip())
    elif error.validator == "type":
        kinds = " or ".join(_TYPE_WORDS[kind] for kind in ([wanted] if isinstance(wanted, str) else wanted))
        at = key_at if value is None or isinstance(value, dict | list) else value_at
        yield Finding(at, "schema", f"{subject} must be {kinds}", schema.get("description", ""))
    elif error.validator in ("enum", "const"):
        options = [str(option) for option in (wanted if error.validator == "enum" else [wanted])]
        cure = suggestion(str(value), options, f"write {' or '.join(options)}")
        if subject == "'format'":
            cure = f"this release reads format {options[-1]}; a newer file needs a newer Normtrace"
        yield Finding(value_at, "schema", f"{subject} cannot be {quoted(value)}", cure)
    elif error.validator == "pattern":
        yield Finding(value_at, "schema", f"{subject} cannot be {quoted(value)}", schema.get("description", ""))
    else:
        problem = error.message.replace(repr(value), quoted(value), 1)
        yield Finding(value_at, "schema", f"{subject}: {problem}", schema.get("description", ""))
