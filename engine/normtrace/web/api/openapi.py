"""What the OpenAPI document takes from schemas/."""

import json
from pathlib import Path
from typing import Any

from fastapi import FastAPI

from normtrace.load.directories import builtin_directory

DESCRIPTION = (
    "Structural design norms, evaluated into derivations that are traceable to the clause. "
    "A refusal is a 4xx with the engine's code. A failed check is an answer: 200, with `ok` false."
)
_PLACE = "#/components/schemas/Derivation"
DERIVATION = {"application/json": {"schema": {"$ref": _PLACE}}}


def add_derivation_schema(app: FastAPI) -> None:
    generate = app.openapi

    def openapi() -> dict[str, Any]:
        document = generate()
        text = Path(builtin_directory(), "schemas", "derivation.schema.json").read_text(encoding="utf-8")
        schema = json.loads(text.replace('"#/definitions/', f'"{_PLACE}_'))
        del schema["$schema"]
        parts = {f"Derivation_{name}": part for name, part in schema.pop("definitions").items()}
        document["components"]["schemas"] |= {"Derivation": schema, **parts}
        return document

    app.openapi = openapi  # type: ignore[method-assign]
