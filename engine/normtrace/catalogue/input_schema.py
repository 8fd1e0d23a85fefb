"""A JSON Schema of a calculation's `given`."""

from typing import Any

from normtrace.model import citation

_KEYWORDS = {"min": "minimum", "max": "maximum", "above": "exclusiveMinimum", "below": "exclusiveMaximum"}


def input_schema(calculation: dict[str, Any]) -> dict[str, Any]:
    """`calculation` is from `describe_calculation`, in one language.

    Any node may be given in place of the inputs behind it, so other names are allowed and none is `required`;
    `x-required` lists those that are needed when nothing else is given.
    """
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": calculation["title"],
        **_record(calculation["inputs"]),
        "x-required": [about["name"] for about in calculation["inputs"] if about["required"]],
    }


def _record(inputs: list[dict[str, Any]]) -> dict[str, Any]:
    return {"type": "object", "properties": {about["name"]: _property(about) for about in inputs}}


def _property(about: dict[str, Any]) -> dict[str, Any]:
    notes = {
        "title": about["title"],
        "description": about["description"],
        "default": about["default"],
        "x-unit": about["unit"] or None,
        "x-source": citation(about["source"], "en"),
    }
    return {key: value for key, value in (notes | _values(about)).items() if value is not None}


def _values(about: dict[str, Any]) -> dict[str, Any]:
    choices = about["choices"] and [choice["value"] for choice in about["choices"]]
    match about["type"]:
        case "list":
            sizes = {"minItems": about.get("min_items") or None, "maxItems": about.get("max_items")}
            return {"type": "array", "items": _record(about["fields"]), **sizes}
        case "boolean":
            return {"type": "boolean"}
        case "text" if choices:
            return {"enum": list(dict.fromkeys([*choices, *([""] if about["default"] == "" else [])]))}
        case "text":  # a table's key has other spellings too
            return {"type": ["string", "number"], "examples": about.get("keys")}
    if choices:
        return {"anyOf": [{"enum": choices}, {"type": "string"}]}
    bounds = {_KEYWORDS[key]: bound for key, bound in about["bounds"].items()}
    return {"type": [about["type"], "string"], **bounds, "examples": about.get("keys")}  # a string holds a unit
