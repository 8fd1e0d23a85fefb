"""One HTML file that needs nothing else, or its body for another page."""

from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from normtrace.report.blocks import Heading, Report
from normtrace.report.content.outline import report_of
from normtrace.report.maths.mathml import mathml
from normtrace.report.maths.symbols import base_text
from normtrace.report.pictures.svg import svg

ClauseLink = Callable[[dict[str, Any]], str | None]


class Fragment(NamedTuple):
    html: str  # one <article class="normtrace-report">, in which a step's id is its anchor
    css: str  # it styles only that article, and formulas inside any element of the class normtrace-maths


def write(document: dict[str, Any]) -> bytes:
    report = report_of(document)
    page = _templates().get_template("page.html")
    return page.render(report=report, body=Markup(_body(report, None)), css=Markup(stylesheet())).encode()


def html_fragment(document: dict[str, Any], clause_link: ClauseLink | None = None) -> Fragment:
    """`clause_link` gives the address that a step's citation leads to, from the step's `node` and `source`."""
    return Fragment(_body(report_of(document), clause_link), stylesheet())


@cache
def stylesheet() -> str:
    return files("normtrace.report").joinpath("templates/report.css").read_text(encoding="utf-8")


def _body(report: Report, clause_link: ClauseLink | None) -> str:
    headings = [block for block in report.blocks if isinstance(block, Heading)]
    body = _templates().get_template("body.html")
    return body.render(report=report, headings=headings, clause_link=clause_link or (lambda _: None))


@cache
def _templates() -> Environment:
    loader = PackageLoader("normtrace.report")
    templates = Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=StrictUndefined
    )
    templates.filters |= {
        "kind": lambda part: type(part).__name__,
        "mathml": lambda row: Markup(mathml(row)),
        "svg": lambda picture, lang: Markup(svg(picture, lang)),
        "base_text": base_text,
    }
    return templates
