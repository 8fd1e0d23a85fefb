"""Calculation reports, made from `Derivation.to_dict(lang)` alone."""

from normtrace.report.formats import ENDINGS, MEDIA_TYPES, check_destination, render, write_report
from normtrace.report.maths.mathml import formula_mathml
from normtrace.report.writers.html import Fragment, html_fragment, stylesheet

__all__ = [
    "ENDINGS",
    "MEDIA_TYPES",
    "Fragment",
    "check_destination",
    "formula_mathml",
    "html_fragment",
    "render",
    "stylesheet",
    "write_report",
]
