"""Calculation reports, made from `Derivation.to_dict(lang)` alone."""

from normtrace.report.formats import ENDINGS, MEDIA_TYPES, check_destination, render, write_report

__all__ = ["ENDINGS", "MEDIA_TYPES", "check_destination", "render", "write_report"]
