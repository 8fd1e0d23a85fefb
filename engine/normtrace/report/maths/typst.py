"""Typst maths. All but single letters and signs is quoted, so nothing in a name or a text is ever markup."""

import re
from collections.abc import Mapping

from normtrace.report.maths.parts import (
    CHAIN,
    LOGIC,
    RELATION,
    SEPARATOR,
    Fence,
    Fraction,
    Name,
    Number,
    Over,
    Part,
    Power,
    Root,
    Row,
    Sign,
    Word,
)
from normtrace.report.maths.wrapping import pieces

LINE = 42  # ems
Labels = Mapping[str, str]  # by anchor


def string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_maths(row: Row, labels: Labels, line: float = LINE) -> str:
    return "#wrap();".join(f"#piece($display({_parts(piece, labels)})$);" for piece in pieces(row, line))


def _parts(row: Row, labels: Labels) -> str:
    return "".join(f"{_part(part, labels)}#none;" for part in row)


def _part(part: Part, labels: Labels) -> str:
    match part:
        case Name():
            letters = part.italic and re.fullmatch("[A-Za-zΑ-ω]+", part.base)
            shown = " ".join(part.base) if letters else _text(part.base)
            shown = f"overline({shown})" if part.bar else shown
            shown = f"attach({shown}, br: {_text(part.subscript)})" if part.subscript else shown
            return f"#link(<{labels[part.target]}>, ${shown}$);" if part.target and part.target in labels else shown
        case Number(text) | Word(text):
            return _text(text)
        case Sign(text, rank):
            space = {CHAIN: 0.3, LOGIC: 0.45, RELATION: 0.28, SEPARATOR: 0.3}.get(rank, 0.17)
            return f"#sign({string(text)}, {0 if rank == SEPARATOR else space}em, {space}em);"
        case Fraction(above, below):
            return f"frac(display({_parts(above, labels)}), display({_parts(below, labels)}))"
        case Root(body):
            return f"sqrt({_parts(body, labels)})"
        case Power(base, exponent):
            return f"attach({_parts(base, labels)}, tr: {_parts(exponent, labels)})"
        case Fence(body, opening, closing):
            return f"lr(\\{opening}{_parts(body, labels)}\\{closing})"
        case Over(operator, below, body):
            head = "sum" if operator == "∑" else _text(operator)
            return f"attach(limits({head}), b: {_parts(below, labels)}){_parts(body, labels)}"


def _text(text: str) -> str:
    return f"#word({string(text)});"
