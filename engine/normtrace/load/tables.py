"""A table file to a Table: one entry for each point of its axes."""

import math
import re
from collections import defaultdict
from itertools import pairwise, product
from typing import Any, NamedTuple

from normtrace import limits
from normtrace.errors import Finding, Position, quoted, suggestion
from normtrace.load.spec import Spec, missing_note, refuse_keys, source_of, text_of, title_of, unit_of
from normtrace.load.yaml_file import Map, Seq, as_written
from normtrace.model import EVIDENCE, Axis, Band, Column, Entry, Remark, Table
from normtrace.units import NO_UNIT

_DASHES = (None, "-", "–", "—")
_CELL_KEYS = ("value", "evidence", "note", "unreadable")
_NUMBER = r"\s*(-?\d{1,30}(?:\.\d+)?(?:[eE][-+]?\d{1,2})?)\s*"
_INTERVAL = re.compile(rf"([(\[]?){_NUMBER}\.\.{_NUMBER}([)\]]?)")
_HALF_LINE = re.compile(rf"(<=|>=|<|>|≤|≥){_NUMBER}")


class _Fault(Exception):
    def __init__(self, at: Position, message: str, cure: str, kind: str = "table") -> None:
        self.finding = Finding(at, kind, message, cure)


class _Heading(NamedTuple):
    """One value of an axis."""

    value: Any
    aliases: tuple[str, ...]
    remark: Remark | None
    at: Position


def build_table(name: str, spec: Spec, findings: list[Finding], cells_at: list[list[Position]] | None = None) -> Table:
    """`cells_at`, if passed, receives the positions of each entry's cells."""
    data = spec.data
    table = Table(
        id=f"{spec.origin.pack}.{name}",
        name=name,
        title=title_of(data, name),
        axes=[_axis(axis, findings) for axis in data["axes"]],
        columns=[_column(column, findings) for column in data["columns"]],
        entries=[],
        source=source_of(data, spec.at, spec.origin, findings),
    )
    named: set[str] = set()
    for part in (*data["axes"], *data["columns"]):
        if part["name"] in named:
            findings.append(Finding(part.value_at["name"], "table", f"'{part['name']}' is named twice", "rename one"))
        named.add(part["name"])
    try:
        _Reader(table, data, findings, [] if cells_at is None else cells_at).read()
    except _Fault as fault:
        findings.append(fault.finding)
    return table


def _axis(data: Map, findings: list[Finding]) -> Axis:
    if data["kind"] != "key":
        keys = {"aliases", "prefixes", "suffixes", "transliterate", "optional"}
        refuse_keys(data, keys, f"a {data['kind']} axis", findings)
    if data["kind"] != "linear":
        refuse_keys(data, {"below", "above"}, f"a {data['kind']} axis", findings)
    return Axis(
        name=data["name"],
        kind=data["kind"],
        title=text_of(data.get("title")),
        unit=unit_of(data, findings) or NO_UNIT,
        type="number" if data["kind"] != "key" or "unit" in data else data.get("type", "text"),
        across="values" in data,
        clamp_below=data.get("below") == "clamp",
        clamp_above=data.get("above") == "clamp",
        optional=data.get("optional", False),
        transliterate=data.get("transliterate", False),
        prefixes=tuple(map(as_written, data.get("prefixes", ()))),
        suffixes=tuple(map(as_written, data.get("suffixes", ()))),
    )


def _column(data: Map, findings: list[Finding]) -> Column:
    unit = unit_of(data, findings) or NO_UNIT
    return Column(name=data["name"], title=text_of(data.get("title")), unit=unit, type=data.get("type", "number"))


class _Reader:
    def __init__(self, table: Table, data: Map, findings: list[Finding], cells_at: list[list[Position]]) -> None:
        self.table, self.data, self.findings, self.cells_at = table, data, findings, cells_at
        self.places: list[list[Position]] = []  # of each entry's axis values

    def read(self) -> None:
        axes = list(enumerate(self.table.axes))
        down = [number for number, axis in axes if not axis.across]
        across = [number for number, axis in axes if axis.across]
        tops = [self.data["axes"][number]["values"] for number in across]
        if math.prod(map(len, tops)) > limits.YAML_VALUES:
            raise _Fault(tops[0].at, "the table is wider than the limit", "split it", "limit")
        headings = [
            [self.headings(number, values, place) for place in range(len(values))]
            for number, values in zip(across, tops, strict=True)
        ]
        heads = [dict(zip(across, head, strict=True)) for head in product(*headings)]
        for row in self.data["rows"]:
            try:
                self.read_row(row, down, heads)
            except _Fault as fault:
                self.findings.append(fault.finding)
        self.check_points()

    def read_row(self, row: Seq, down: list[int], heads: list[dict[int, list[_Heading]]]) -> None:
        columns = self.table.columns
        width = len(down) + len(heads) * len(columns)
        if row.tight_commas and (row.spaced or len(row) != width):
            place = row.tight_commas[0]
            whole, fraction = as_written(row[place - 1]), as_written(row[place])
            at = row.value_at[place - 1]._replace(length=len(whole) + len(fraction) + 1)
            message = f"decimal comma: {whole},{fraction} is read as two cells"
            raise _Fault(at, message, f"write {whole}.{fraction}, or put a space after a comma between cells")
        if len(row) != width:
            message = f"the row has {len(row)} values where {width} are needed"
            cure = f'write {len(down)} for the axes, then {width - len(down)} cells; an empty cell is "-"'
            raise _Fault(row.at._replace(length=200), message, cure)
        own = {number: self.headings(number, row, place) for place, number in enumerate(down)}
        for block, head in enumerate(heads):
            first = len(down) + block * len(columns)
            cells = [self.cell(column, row, first + offset) for offset, column in enumerate(columns)]
            choices = own | head
            for point in product(*(choices[number] for number in sorted(choices))):
                self.add_entry(point, cells, row)
                self.cells_at.append(row.value_at[first : first + len(columns)])

    def add_entry(self, point: tuple[_Heading, ...], cells: list[tuple[Any, Remark | None]], row: Seq) -> None:
        if len(self.places) >= limits.YAML_VALUES:
            raise _Fault(row.at, "the table has more entries than the limit", "split it", "limit")
        shared = tuple(heading.remark for heading in point if heading.remark)
        remarks = {n: (*shared, own) if own else shared for n, (_, own) in enumerate(cells) if own or shared}
        aliases = {number: heading.aliases for number, heading in enumerate(point) if heading.aliases}
        values = tuple(heading.value for heading in point)
        entry = Entry(values, tuple(value for value, _ in cells), remarks or None, aliases or None, row.at.line)
        self.table.entries.append(entry)
        self.places.append([heading.at for heading in point])

    def headings(self, number: int, holder: Seq, place: int) -> list[_Heading]:
        axis, value, at = self.table.axes[number], holder[place], holder.value_at[place]
        if isinstance(value, Seq) and axis.kind == "key" and value:
            return [heading for inner in range(len(value)) for heading in self.headings(number, value, inner)]
        aliases = value.get("aliases", []) if isinstance(value, Map) else []
        value, remark = _annotated(value, ("value", "evidence", "note", "aliases"))
        if axis.kind == "band":
            return [_Heading(_band(value, at, axis), (), remark, at)]
        value = _typed(value, at, axis)
        aliases = [*(aliases if isinstance(aliases, list) else [aliases])]
        aliases += self.data["axes"][number].get("aliases", {}).get(value, ())
        return [_Heading(value, tuple(map(as_written, aliases)), remark, at)]

    def cell(self, column: Column, row: Seq, place: int) -> tuple[Any, Remark | None]:
        value, remark = _annotated(row[place], _CELL_KEYS)
        if (remark and remark.unreadable) or value in _DASHES:
            return None, remark
        return _typed(value, row.value_at[place], column), remark

    def check_points(self) -> None:
        points = [entry.point for entry in self.table.entries]
        first: dict[tuple[Any, ...], int] = {}
        for number, point in enumerate(points):
            if first.setdefault(point, number) != number:
                message = f"these axis values are already on line {self.table.entries[first[point]].line}"
                self.findings.append(Finding(self.places[number][0], "table", message, "keep one of the two"))
        axes = self.table.axes
        for place, axis in enumerate(axes):
            if axis.kind == "key":
                continue
            # A look-up settles the keys first, then the other axes in order.
            settled = [other for other in range(len(axes)) if other < place or axes[other].kind == "key"]
            lines: dict[tuple[Any, ...], dict[Any, Position]] = defaultdict(dict)
            for point, at in zip(points, self.places, strict=True):
                lines[tuple(point[other] for other in settled)].setdefault(point[place], at[place])
            for line in lines.values():
                self.findings += _order_findings(axis, line)


def _order_findings(axis: Axis, line: dict[Any, Position]) -> list[Finding]:
    if axis.kind == "band":
        cure = 'leave a shared end out of one band, as in "(5..10]"'
        return [
            Finding(line[upper], "table", f"band {upper.text} overlaps {lower.text}", cure)
            for lower, upper in pairwise(sorted(line))
            if upper.low < lower.high or (upper.low == lower.high and upper.low_in and lower.high_in)
        ]
    values = list(line)
    rising = 2 * sum(b > a for a, b in pairwise(values)) >= len(values) - 1
    cure = "a linear axis only rises or only falls; look for a mistyped value"
    message = f"axis '{axis.name}' is out of order here"
    return [Finding(line[b], "table", message, cure) for a, b in pairwise(values) if (b > a) != rising][:1]


def _annotated(value: Any, keys: tuple[str, ...]) -> tuple[Any, Remark | None]:
    if not isinstance(value, Map):
        return value, None
    for key in value:
        if key not in keys:
            cure = suggestion(key, keys, f"the keys here are {', '.join(keys)}; quote a text that holds a comma")
            raise _Fault(value.key_at[key], f"unknown key {quoted(key)} in a cell", cure, "schema")
    evidence, unreadable = value.get("evidence", "printed"), value.get("unreadable") is True
    if evidence not in EVIDENCE:
        cure = suggestion(str(evidence), EVIDENCE, f"write one of {', '.join(EVIDENCE)}")
        raise _Fault(value.value_at["evidence"], f"'evidence' cannot be {quoted(evidence)}", cure, "schema")
    if isinstance(value.get("note"), Map):
        for key in value["note"].keys() - {"uk", "en"}:
            cure = "put a text that holds a comma in quotes"
            raise _Fault(value["note"].key_at[key], f"unknown key {quoted(key)} in 'note'", cure, "schema")
    note = text_of(value.get("note"))
    if not note and (unreadable or evidence != "printed"):
        finding = missing_note(value.at, "unreadable" if unreadable else evidence)
        raise _Fault(finding.at, finding.message, finding.cure, finding.kind)
    if ("value" in value) == unreadable:
        raise _Fault(value.at, "a cell has either a value or `unreadable: true`", "give it exactly one", "schema")
    return value.get("value"), Remark(evidence, note, unreadable) if note else None


def _typed(value: Any, at: Position, part: Axis | Column) -> Any:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    if part.type == "number" and is_number:
        return value * float(part.unit.factor)
    if part.type == "text" and (is_number or isinstance(value, str)):
        return as_written(value)
    if part.type == "boolean" and isinstance(value, bool):
        return value
    if isinstance(value, str) and re.fullmatch(r"-?\d+,\d+", value):
        raise _Fault(at, f"decimal comma in {quoted(value)}", f"write {value.replace(',', '.')}")
    cure = 'correct the value, or the `type` of its axis or column; an empty cell is "-"'
    raise _Fault(at, f"'{part.name}' is of type {part.type}, and {quoted(value)} is not", cure)


def _band(value: Any, at: Position, axis: Axis) -> Band:
    text, factor = as_written(value).strip(), axis.unit.factor
    if re.fullmatch(_NUMBER, text):
        return Band(float(text) * factor, float(text) * factor, True, True, text)
    if match := _HALF_LINE.fullmatch(text):
        end, closed = float(match[2]) * factor, match[1] not in "<>"
        below = match[1][0] in "<≤"
        return Band(-math.inf, end, False, closed, text) if below else Band(end, math.inf, closed, False, text)
    if (match := _INTERVAL.fullmatch(text)) and float(match[2]) < float(match[3]):
        return Band(float(match[2]) * factor, float(match[3]) * factor, match[1] != "(", match[4] != ")", text)
    raise _Fault(at, f"{quoted(value)} is not a band", 'write it in quotes like "<= 5", "(5..10]", "2..4" or "> 20"')
