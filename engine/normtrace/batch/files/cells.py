"""From a file's cells to the values that the engine takes."""

import re
from typing import Any, NamedTuple

from normtrace.batch.files.table import Percentage
from normtrace.errors import NormtraceError, quoted
from normtrace.run.given import Slot
from normtrace.typed.numbers import read_quantity, to_si
from normtrace.typed.unit_names import read_unit

_PLAIN = re.compile(r"-?[0-9]{1,15}(?:[.,][0-9]{1,30})?")
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def plain_number(text: str) -> float | None:
    return float(text.replace(",", ".")) if _PLAIN.fullmatch(text) else None


def is_unit(text: str) -> bool:
    try:
        return bool(read_unit(text).text)
    except ValueError:
        return False


class Input(NamedTuple):
    """A column that is read."""

    place: int
    name: str
    slot: Slot
    unit: str  # of its bare numbers; empty for the node's own

    def values(self, cells: list[Any]) -> list[Any]:
        read = {cell: self._from_text(cell) for cell in {cell for cell in cells if cell.__class__ is str}}
        return [read[cell] if cell.__class__ is str else self._from_value(cell) for cell in cells]

    def _from_text(self, cell: str) -> Any:
        text = cell.strip()
        if text.startswith("'") and text[1:].startswith(FORMULA_STARTS):  # as we write such text ourselves
            text = text[1:]
        if not text or self.slot.node.type.kind != "number":
            return text or None
        if not self.unit:
            return text if (number := plain_number(text)) is None else number
        try:
            return text if read_quantity(text)[1] else f"{text} {self.unit}"
        except NormtraceError:
            return text

    def _from_value(self, cell: Any) -> Any:
        if self.slot.node.type.kind != "number" or isinstance(cell, bool) or not isinstance(cell, int | float):
            return cell
        if isinstance(cell, Percentage):
            return f"{cell * 100:.15g} %"
        return f"{cell!r} {self.unit}" if self.unit else cell


def header_unit(header: str, unit: str, slot: Slot) -> str:
    """The unit to add to the column's bare numbers. Refuses one that does not suit the node."""
    if not unit:
        return ""
    try:
        if slot.node.type.kind != "number":
            raise NormtraceError("bad_unit", f"{slot.node.name} has no unit", f"{slot.node.name} не має одиниці")
        typed = read_quantity(f"1 {unit}")[1]
        if typed is None:
            raise NormtraceError("bad_unit", f"{quoted(unit)} is not a unit", f"{quoted(unit)} не є одиницею")
        return "" if not slot.unit.generic and to_si(1, typed, slot.unit) == slot.unit.factor else unit
    except NormtraceError as error:
        raise NormtraceError(
            "bad_unit",
            f"the header {quoted(header)}: {error.message}. Correct it, or use --column or --keep",
            f"заголовок {quoted(header)}: {error.uk}. Виправте його або вкажіть --column чи --keep",
        ) from None
