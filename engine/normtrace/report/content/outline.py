"""The sections of a report, in their order."""

from typing import Any

from normtrace.report.blocks import Block, Figure, Heading, Paragraph, Report, Span
from normtrace.report.content import answer, basis
from normtrace.report.content.index import Index
from normtrace.report.content.inputs import input_section
from normtrace.report.content.steps import scope_section, step_section
from normtrace.report.maths.numbers import printable


def report_of(document: dict[str, Any]) -> Report:
    document = _printable(document)
    index = Index(document)
    norms = ", ".join(pack["designation"] for pack in document["packs"])
    date = basis.day(index, document["date"])
    blocks = [
        *answer.verdict(index),
        *answer.result_section(index),
        *answer.check_section(index),
        *_pictures(index),
        *answer.list_result_section(index),
        *input_section(index),
        *basis.norm_section(index),
        *basis.warning_section(index),
        *step_section(index),
        *scope_section(index),
        *_skipped(index),
        *basis.reading_section(index),
        _provenance(index),
    ]
    subtitle = f"{norms}. {index.pick('As of', 'Станом на')} {date}."
    if any(step["source"]["norm"] != index.norm for step in index.steps.values()):
        subtitle += (
            index.pick(" A clause with no norm named is of ", " Пункти без назви норми — за ") + f"{index.norm}."
        )
    return Report(document["title"], subtitle, index.lang, f"{document['calc']} · {date}", blocks)


def _printable(part: Any) -> Any:
    if isinstance(part, dict):
        return {_printable(key): _printable(value) for key, value in part.items()}
    if isinstance(part, list):
        return [_printable(value) for value in part]
    return printable(part) if isinstance(part, str) else part


def _pictures(index: Index) -> list[Block]:
    return [
        Figure(f"{index.pick('Figure', 'Рисунок')} {number} — {picture['title']}", picture)
        for number, picture in enumerate(index.document.get("pictures", ()), 1)
    ]


def _skipped(index: Index) -> list[Block]:
    skipped = answer.not_applicable(index, checks=False)
    return [Heading(index.pick("Not applicable here", "Тут не застосовується"), "skipped"), *skipped] if skipped else []


def _provenance(index: Index) -> Block:
    document, pick = index.document, index.pick
    return Paragraph(
        [
            pick("Made by Normtrace: calculation ", "Складено програмою Normtrace: розрахунок "),
            Span(document["calc"], "code"),
            pick(", rules ", ", відбиток правил "),
            Span(document["rules_hash"], "code"),
            pick(
                ". Numbers are rounded for print only. To check them, save the calculation as .json and run ",
                ". Числа округлено лише для друку. Щоб їх перевірити, збережіть розрахунок як .json і виконайте ",
            ),
            Span("normtrace verify", "code"),
            ".",
        ],
        "quiet",
    )
