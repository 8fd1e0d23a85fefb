"""The report formats that this installation can write."""

from importlib.util import find_spec

from normtrace.report import ENDINGS


def report_formats() -> list[str]:
    return [ending[1:] for ending in ENDINGS if ending != ".pdf" or find_spec("typst")]
