"""A derivation as `normtrace calc` prints it."""

from typing import Any

from normtrace.terminal.answer import write_answer, write_verdict
from normtrace.terminal.page import Page
from normtrace.terminal.steps import write_steps


def derivation_text(document: dict[str, Any], brief: bool = False, colour: bool = False) -> str:
    page = Page(document["lang"], colour)
    write_answer(page, document)
    if not brief:
        write_steps(page, document)
        page.blank()
        write_verdict(page, document)  # the first has scrolled away by now
    return page.text().rstrip()
