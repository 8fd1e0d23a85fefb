"""How a value was searched for, and how a list got its items."""

from typing import Any

from normtrace.report.blocks import Block, Inline, Line, Maths, Paragraph, Table, Text
from normtrace.report.content.formulas import Formulas
from normtrace.report.maths.numbers import value_text
from normtrace.typed.figures import ratio

_REJECTIONS = 5  # the last ones before the winner
_METHODS = {
    "root": ("Found as the root of ", "Знайдено як корінь виразу "),
    "minimum": ("Found as the value that gives the least ", "Знайдено як значення, що дає найменше "),
    "maximum": ("Found as the value that gives the greatest ", "Знайдено як значення, що дає найбільше "),
    "first": ("The first of ", "Перше зі значень "),
}
_SENSES = {
    "minimum": ("The admissible subset with the least sum of ", "Допустима підмножина з найменшою сумою "),
    "maximum": ("The admissible subset with the greatest sum of ", "Допустима підмножина з найбільшою сумою "),
}
_MAKING = {
    "over": ("for each of", "для кожного з"),
    "from": ("from", "від"),
    "to": ("to", "до"),
    "count": ("counted as", "їх число —"),
    "step": ("in steps of", "з кроком"),
    "where": ("only where", "лише там, де"),
}


def search_blocks(formulas: Formulas, search: dict[str, Any]) -> list[Block]:
    pick = formulas.index.pick
    lead = _SENSES[search["sense"]] if search["method"] == "subset" else _METHODS[search.get("sense", search["method"])]
    text: list[Inline] = [pick(*lead), Maths(formulas.symbols(search["goal"]))]
    for end in ("from", "to"):
        if end in search:
            text += [f"{',' * (end == 'from')} {pick(*_MAKING[end])} ", formulas.valued(search[end])]
    for place, condition in enumerate(search.get("passes", ())):
        text += [", " if place else pick(" that passes ", ", що задовольняє "), Maths(formulas.symbols(condition))]
    if winner := search.get("label") or search.get("pattern", {}).get("title"):
        text.append(f": {winner}")
    text.append(pick(f" ({search['trials']} tried)", f" (спроб: {search['trials']})"))
    if "reached" in search:
        text += [pick(". There it is ", ". Тоді вираз дорівнює "), Maths(formulas.numbers(search["reached"]))]
    heads: list[Text]
    blocks: list[Block] = [Paragraph(text, "quiet")]
    if rejected := search.get("rejected", [])[-_REJECTIONS:]:
        heads = [[pick("Last rejected", "Останні відхилені")], [pick("What fails", "Що не виконується")]]
        blocks.append(Table(heads, [_rejection(formulas, candidate) for candidate in rejected], "lt"))
    if compared := search.get("compared"):
        heads = [[pick("Compared", "Порівняно")], [Maths(formulas.symbols(search["goal"]))]]
        lines = [Line([[_candidate(formulas, one)], [Maths(formulas.numbers(one["reached"]))]]) for one in compared]
        blocks.append(Table(heads, lines, "lr"))
    return blocks


def _candidate(formulas: Formulas, candidate: dict[str, Any]) -> str:
    return candidate["label"] or value_text(candidate["value"], formulas.step["unit"], formulas.index.lang)


def _rejection(formulas: Formulas, candidate: dict[str, Any]) -> Line:
    lang = formulas.index.lang
    why: list[Inline] = [candidate["reason"]] if candidate["reason"] else []
    if candidate["formula"]:
        # The names are those of a trial, and would lead to the winner's steps.
        why += [": "] * bool(why) + [Maths(formulas.numbers(candidate["substituted"], candidate["formula"]))]
    if candidate["utilisation"] is not None:
        why.append(f" ({ratio(candidate['utilisation'], False, lang)})")
    return Line([[_candidate(formulas, candidate)], why])


def making(formulas: Formulas, made: dict[str, Any]) -> list[Inline]:
    pick = formulas.index.pick
    text: list[Inline] = []
    if "table" in made:
        text.append(pick("; the rows of the table ", "; рядки таблиці ") + made["table"])
    for key, words in _MAKING.items():
        if key in made:
            text += [f"; {pick(*words)} ", formulas.valued(made[key])]
    for place, key in enumerate(made.get("order_by", ())):
        text += [", " if place else pick("; ordered by ", "; за зростанням "), Maths(formulas.symbols(key))]
    return text
