"""The derivation itself, as `verify` reads it."""

import json
from typing import Any


def write(document: dict[str, Any]) -> bytes:
    text = json.dumps(document, ensure_ascii=False, indent=1, allow_nan=False)
    return f"{text}\n".encode(errors="backslashreplace")  # which spells a lone surrogate as JSON does
