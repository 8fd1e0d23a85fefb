"""A template, with the reader's language and date."""

import datetime
from functools import cache
from importlib.resources import files
from typing import Any

import yaml
from fastapi import Request, Response
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from normtrace import __version__
from normtrace.derivation.document import in_language
from normtrace.errors import NormtraceError
from normtrace.model import citation
from normtrace.report import formula_mathml
from normtrace.report.maths.mathml import mathml
from normtrace.report.maths.numbers import ALL_DIGITS, value_text
from normtrace.report.maths.symbols import symbol_of
from normtrace.typed.dates import read_date
from normtrace.typed.unit_names import print_unit
from normtrace.web.page.links import Links


def links_of(request: Request) -> Links:
    lang, date = request.query_params.get("lang"), request.query_params.get("date")
    return Links(lang if lang in ("uk", "en") else request.app.state.lang, read_date(date) if date else None)


def page(request: Request, template: str, links: Links, status: int = 200, **data: Any) -> Response:
    """Texts in `data` may be in both languages."""
    query = {key: value for key, value in request.query_params.items() if key not in ("lang", "date")}
    html = (
        _templates(links.lang)
        .get_template(f"{template}.html")
        .render(in_language(data, links.lang), links=links, query=query, today=read_date(None))
    )
    return Response(html.encode("utf-8", "replace"), status, media_type="text/html")


def refusal_page(request: Request, status: int, error: NormtraceError) -> Response:
    lang = request.query_params.get("lang")
    links = Links(lang if lang in ("uk", "en") else request.app.state.lang, None)
    return page(request, "refusal", links, status, message=error.message_in(links.lang))


@cache
def _templates(lang: str) -> Environment:
    templates = Environment(
        loader=PackageLoader("normtrace.web.page"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=StrictUndefined,
    )
    words = yaml.safe_load(files("normtrace.web.page").joinpath("words.yaml").read_text(encoding="utf-8"))
    templates.globals |= {"lang": lang, "say": in_language(words, lang), "version": __version__}

    def value(shown: Any, unit: str = "") -> str:
        return value_text(shown, unit, lang, ALL_DIGITS)

    templates.filters |= {
        "formula": lambda text: Markup(formula_mathml(text, lang)),
        "symbol": lambda name: Markup(mathml((symbol_of(name),))),
        "unit": lambda text: print_unit(text, lang),
        "value": value,
        "cited": lambda source: citation(source, lang),
        "place": lambda source: citation(source | {"norm": ""}, lang).removeprefix(", "),
        "day": lambda date: ".".join(reversed(date.split("-"))) if lang == "uk" else date,
        "eve": _eve,
        "typed": _typed,
    }
    return templates


def _typed(value: str | float | bool) -> str:
    """As a user would type it."""
    return value if isinstance(value, str) else str(value).lower() if isinstance(value, bool) else f"{value:.12g}"


def _eve(date: str) -> str:
    return (datetime.date.fromisoformat(date) - datetime.timedelta(1)).isoformat()
