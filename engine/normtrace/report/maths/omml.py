"""Office Math: the equations that Word edits."""

from html import escape

from normtrace.report.maths.numbers import NO_BREAK
from normtrace.report.maths.parts import (
    LOGIC,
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

_MATHS = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(row: Row) -> str:
    # LibreOffice marks an operator without its left operand as an error, so one that starts a line is text.
    if isinstance(first := row[0], Sign):
        row = (Word(first.text + NO_BREAK), *row[1:])
    return f"<m:oMath>{_parts(row)}</m:oMath>"


def _parts(row: Row) -> str:
    return "".join(map(_part, row))


def _run(text: str, properties: str = "") -> str:
    return f'<m:r>{properties}<m:t xml:space="preserve">{escape(text, quote=False)}</m:t></m:r>'


def _upright(text: str) -> str:
    return _run(text, "<m:rPr><m:nor/></m:rPr>")


def _part(part: Part) -> str:
    match part:
        case Name():
            shown = _run(part.base, _MATHS) if part.italic else _upright(part.base)
            if part.bar:
                shown = f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{shown}</m:e></m:bar>'
            if part.subscript:
                shown = f"<m:sSub><m:e>{shown}</m:e><m:sub>{_upright(part.subscript)}</m:sub></m:sSub>"
            return shown
        case Number(digits):
            return _run(digits, _MATHS)
        case Word(text):
            return _upright(text)
        case Sign(text, rank):
            if rank in (LOGIC, SEPARATOR) or text == "/":
                return _upright(f"{text} " if rank == SEPARATOR else f" {text} ")
            return _run("⋅" if text == "·" else text, _MATHS)
        case Fraction(above, below):
            return f"<m:f><m:num>{_parts(above)}</m:num><m:den>{_parts(below)}</m:den></m:f>"
        case Root(body):
            return f'<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{_parts(body)}</m:e></m:rad>'
        case Power(base, exponent):
            return f"<m:sSup><m:e>{_parts(base)}</m:e><m:sup>{_parts(exponent)}</m:sup></m:sSup>"
        case Fence(body, opening, closing):
            ends = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
            return f"<m:d>{ends}<m:e>{_parts(body)}</m:e></m:d>"
        case Over("∑", below, body) if body:
            sign = '<m:naryPr><m:chr m:val="∑"/><m:limLoc m:val="undOvr"/><m:supHide m:val="1"/></m:naryPr>'
            return f"<m:nary>{sign}<m:sub>{_parts(below)}</m:sub><m:sup/><m:e>{_parts(body)}</m:e></m:nary>"
        case Over(operator, below, body):
            return f"<m:limLow><m:e>{_upright(operator)}</m:e><m:lim>{_parts(below)}</m:lim></m:limLow>{_parts(body)}"
