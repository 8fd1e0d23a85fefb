"""Case files to start a form from: those of docs/examples beside the rules."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from normtrace.api import wanted_names
from normtrace.cases.files import read_case
from normtrace.errors import NormtraceError


def examples(directories: tuple[str, ...]) -> dict[str, dict[str, Any]]:
    """By the file's name."""
    found = {}
    for file in (file for folder in directories for file in sorted(Path(folder, "docs", "examples").glob("*.yaml"))):
        with suppress(NormtraceError):  # a broken example is no reason to hide the form
            case = read_case(str(file))
            found[file.stem] = {"calc": case.calc, "given": case.given, "want": wanted_names(case.want)}
    return found
