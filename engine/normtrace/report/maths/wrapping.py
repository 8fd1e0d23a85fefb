"""Cuts a long formula into pieces that fit a line, since no format breaks displayed maths by itself."""

from normtrace.report.maths.parts import (
    CHAIN,
    PRODUCT,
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

_SCRIPT = 0.72


def text_width(text: str) -> float:
    """In ems, a little on the wide side."""
    return sum(
        0.3 if char in " \u00a0.,;:()[]iljtfіїr" else 0.78 if char.isupper() or char in "mwмжшщюф" else 0.54
        for char in text
    )


def width(row: Row) -> float:
    return sum(map(_width, row))


def _width(part: Part) -> float:
    match part:
        case Name():
            return text_width(part.base) + 0.1 + _SCRIPT * text_width(part.subscript)
        case Number(text) | Word(text):
            return text_width(text)
        case Sign():
            return text_width(part.text) + (0.3 if part.rank in (PRODUCT, SEPARATOR) else 0.8)
        case Fraction():
            return max(width(part.above), width(part.below)) + 0.3
        case Root(body) | Fence(body):
            return width(body) + 1.1
        case Power():
            return width(part.base) + _SCRIPT * width(part.exponent)
        case Over():
            return max(text_width(part.operator) + 0.8, _SCRIPT * width(part.below)) + width(part.body) + 0.2


def pieces(row: Row, limit: float) -> list[Row]:
    """A line may break between any two. Each side of an equals sign is at least a piece."""
    return [piece for side in _cut(row, CHAIN) for piece in _fitted(side, limit)]


def lines(row: Row, limit: float) -> list[Row]:
    """A side that takes several lines starts on a new one, unless only the symbol stands before it."""
    packed: list[Row] = []
    for side in _cut(row, CHAIN):
        beside = width(packed[0]) if packed == [row[:1]] else 0
        for place, piece in enumerate(_fitted(side, limit - min(beside, limit / 4))):
            afresh = not place and piece != side and packed and len(packed[-1]) > 1
            if packed and not afresh and width(packed[-1] + piece) <= limit:
                packed[-1] += piece
            else:
                packed.append(piece)
    return packed


def _cut(row: Row, rank: int) -> list[Row]:
    """A sign starts the next piece; a separator ends its own."""
    cuts = [n + (rank == SEPARATOR) for n, part in enumerate(row) if isinstance(part, Sign) and part.rank == rank]
    return [row[start:end] for start, end in zip([0, *cuts], [*cuts, len(row)], strict=True) if start < end]


def _fitted(row: Row, limit: float) -> list[Row]:
    if width(row) <= limit:
        return [row]
    for rank in range(PRODUCT + 1):
        if len(cut := _cut(row, rank)) > 1:
            return [piece for part in cut for piece in _fitted(part, limit)]
    for place in sorted(range(len(row)), key=lambda n: -_width(row[n])):
        if opened := _opened(row[place]):
            return _fitted(row[:place] + opened + row[place + 1 :], limit)
    return [row]


def _opened(part: Part) -> Row:
    """The same meaning on one level, where it can break; nothing for what cannot be opened."""
    match part:
        case Fence(body, "|"):
            return (Word("abs("), *body, Word(")"))
        case Fence(body, opening, closing):
            return (Word(opening), *body, Word(closing))
        case Fraction(above, below):
            return (*_bracketed(above), Sign("/", PRODUCT), *_bracketed(below))
        case Root(body):
            return (Word("√"), Fence(body))
        case Power((Fence() as base,), exponent):
            *start, last = _opened(base)
            return (*start, Power((last,), exponent))
        case Over(operator, below, (Fence(),) as body):
            return (Over(operator, below, ()), *body)
    return ()


def _bracketed(row: Row) -> Row:
    return row if len(row) == 1 and isinstance(row[0], Name | Number | Fence) else (Fence(row),)
