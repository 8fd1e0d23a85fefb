"""A formula on one line of Markdown: Unicode signs, with `sub` and `sup`, which every viewer shows."""

import re
from html import escape

from normtrace.report.maths.parts import (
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
from normtrace.report.maths.symbols import base_text

# Also what a viewer would turn into a link by itself. An underscore within a word is plain already.
_MARKUP = re.compile(r"[\\`*\[\]|~$#@{}^]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.", re.IGNORECASE)


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", escape(text, quote=False))


def linear(row: Row) -> str:
    return "".join(map(_part, row))


def _part(part: Part) -> str:
    match part:
        case Name():
            return escaped(base_text(part)) + (f"<sub>{escaped(part.subscript)}</sub>" if part.subscript else "")
        case Number(text) | Word(text):
            return escaped(text)
        case Sign(text, rank):
            return f"{text} " if rank == SEPARATOR else f" {text} "
        case Fraction(above, below):
            return f"{_operand(above)} / {_operand(below)}"
        case Root(body):
            return f"√({linear(body)})"
        case Power(base, exponent):
            return f"{linear(base)}<sup>{linear(exponent)}</sup>"
        case Fence(body, opening, closing):
            return escaped(opening) + linear(body) + escaped(closing)
        case Over(operator, below, body):
            return f"{escaped(operator)}<sub>{linear(below)}</sub>{linear(body)}"


def _operand(row: Row) -> str:
    return linear(row) if len(row) == 1 and not isinstance(row[0], Fraction | Over) else f"({linear(row)})"
