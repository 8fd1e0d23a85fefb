"""MathML, in the core that browsers lay out by themselves."""

from html import escape

from normtrace.report.maths.layout import formula_row
from normtrace.report.maths.numbers import NO_BREAK
from normtrace.report.maths.parts import (
    CHAIN,
    LOGIC,
    PRODUCT,
    RELATION,
    SEPARATOR,
    SUM,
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

LINE = 44  # ems
# Stated, because a sign that starts a piece would be spaced as a prefix.
_SPACES = {CHAIN: (0.3, 0.3), SEPARATOR: (0, 0.3), LOGIC: (0.45, 0.45), RELATION: (0.28, 0.28), SUM: (0.22, 0.22)}
_SPACES[PRODUCT] = (0.14, 0.14)


def formula_mathml(text: str, lang: str = "en") -> str:
    """A formula of the rule language as `<math>` elements: one, or several between which a long one may wrap."""
    return mathml(formula_row(text, lang))


def mathml(row: Row) -> str:
    return "<wbr>".join(f'<math displaystyle="true">{_parts(piece)}</math>' for piece in pieces(row, LINE))


def _parts(row: Row) -> str:
    return "".join(map(_part, row))


def _group(row: Row) -> str:
    return _part(row[0]) if len(row) == 1 else f"<mrow>{_parts(row)}</mrow>"


def _part(part: Part) -> str:
    match part:
        case Name():
            return _name(part)
        case Number(digits):
            return f"<mn>{digits}</mn>"
        case Word(text):
            return f"<mtext>{escape(text.replace(' ', NO_BREAK))}</mtext>"
        case Sign(text, rank):
            left, right = _SPACES[rank]
            return f'<mo lspace="{left}em" rspace="{right}em">{escape(text)}</mo>'
        case Fraction(above, below):
            return f"<mfrac>{_group(above)}{_group(below)}</mfrac>"
        case Root(body):
            return f"<msqrt>{_parts(body)}</msqrt>"
        case Power(base, exponent):
            return f"<msup>{_group(base)}{_group(exponent)}</msup>"
        case Fence(body, opening, closing):
            sign = "<mo>" if _is_tall(body) else '<mo stretchy="false">'
            return f"<mrow>{sign}{opening}</mo>{_parts(body)}{sign}{closing}</mo></mrow>"
        case Over(operator, below, body):
            head = "<mo>∑</mo>" if operator == "∑" else _part(Word(operator))
            return f"<mrow><munder>{head}{_group(below)}</munder>{_parts(body)}</mrow>"


def _is_tall(row: Row) -> bool:
    return any(
        isinstance(part, Fraction | Over | Root)
        or (isinstance(part, Fence) and _is_tall(part.body))
        or (isinstance(part, Power) and _is_tall(part.base))
        for part in row
    )


def _name(name: Name) -> str:
    if name.italic:
        shown = "".join(f"<mi>{escape(letter)}</mi>" for letter in name.base)
        shown = shown if len(name.base) == 1 else f"<mrow>{shown}</mrow>"
    else:
        shown = _part(Word(name.base))
    if name.bar:
        shown = f'<mover accent="true">{shown}<mo stretchy="false">¯</mo></mover>'
    if name.subscript:
        shown = f"<msub>{shown}{_part(Word(name.subscript))}</msub>"
    if name.target is None:
        return shown
    # Chromium ignores `href` on MathML, so the link is HTML, which only a text element may hold.
    link = f'<a href="#{escape(name.target)}" title="{escape(name.hint)}">'
    return f"<mtext>{link}<math>{shown}</math></a></mtext>"
