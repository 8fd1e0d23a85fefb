"""Where the output goes: never over the input."""

import os
from contextlib import suppress
from pathlib import Path

from normtrace.errors import NormtraceError, quoted
from normtrace.whole_file import refuse_folder

ENDINGS = (".csv", ".tsv", ".xlsx", ".json")


def ending_of(output: str | None, source: str, as_json: bool) -> str:
    """Refuses, before any work, a path that the output cannot go to."""
    if output is None:
        return ".json" if as_json else ".csv"
    if (ending := Path(output).suffix.lower()) not in ENDINGS:
        known, word = ", ".join(ENDINGS), quoted(output)
        raise NormtraceError(
            "bad_value",
            f"the output's name ends in one of {known}; {word} does not",
            f"ім'я {word} має закінчуватися на одне з {known}",
        )
    with suppress(OSError, ValueError):
        if os.path.samestat(os.stat(output), os.fstat(0) if source == "-" else os.stat(source)):
            raise NormtraceError(
                "bad_value",
                f"the output would overwrite the input {output}; give it another name",
                f"результат замінив би вихідний файл {output}; дайте йому інше ім'я",
            )
    refuse_folder(output)
    return ending
