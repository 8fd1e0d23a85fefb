"""An editor's completion and inline errors come from the schemas alone."""

import json

import pytest
import yaml
from jsonschema import Draft7Validator
from referencing import Registry, Resource

from places import ROOT

MAPPED = json.loads((ROOT / ".vscode" / "settings.json").read_text(encoding="utf-8"))["yaml.schemas"]
SCHEMAS = {file.name: json.loads(file.read_text(encoding="utf-8")) for file in (ROOT / "schemas").glob("*.json")}
REGISTRY = Registry().with_resources((name, Resource.from_contents(schema)) for name, schema in SCHEMAS.items())


def properties(schema):
    for key, part in schema.items() if isinstance(schema, dict) else enumerate(schema):
        if key == "properties":
            yield from part.items()
        if isinstance(part, dict | list):
            yield from properties(part)


@pytest.mark.parametrize("name", ["common.schema.json", *(path.rpartition("/")[2] for path in MAPPED)])
def test_every_key_has_a_description(name):
    def is_described(part):
        if "$ref" not in part:
            return bool(part.get("description"))
        return is_described(REGISTRY.resolver(name).lookup(part["$ref"]).contents)

    assert [key for key, part in properties(SCHEMAS[name]) if not is_described(part)] == []


def test_every_rule_and_table_file_has_a_schema():
    patterns = [pattern.removeprefix("**/").replace("!(pack)", "*") for own in MAPPED.values() for pattern in own]
    mapped = {file for pattern in patterns for file in ROOT.glob(pattern)}
    assert {file for folder in ("rules", "tables") for file in (ROOT / folder).rglob("*.yaml")} <= mapped


def test_the_schemas_take_values_as_an_editor_reads_them():
    """In YAML 1.2 an unquoted 8.10 is a number, and a date is text."""
    amendment = yaml.safe_load("""
        in_force_from: "2020-01-01"
        replace: {wind.k: {clause: 8.10, covers: {tables: [9.01, 2]}, expr: 1}}
    """)
    validator = Draft7Validator(SCHEMAS["amendment.schema.json"], registry=REGISTRY)
    assert validator.is_valid(amendment)
    amendment["replace"]["wind.k"]["units"] = "m"
    assert not validator.is_valid(amendment)
