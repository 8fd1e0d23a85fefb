"""YAML with positions, and without YAML 1.1's surprises: `8.10`, `no`, `010` and `1:2` stay as written."""

import os
import re
from collections.abc import Iterator
from typing import Any

import yaml

from normtrace import limits
from normtrace.errors import FileError, Finding, NormtraceError, Position
from normtrace.typed.encoding import read_text


class Map(dict[str, Any]):
    def __init__(self, at: Position) -> None:
        self.at = at
        self.key_at: dict[str, Position] = {}
        self.value_at: dict[str, Position] = {}

    def put(self, key: str, value: Any, key_at: Position, value_at: Position) -> None:
        self[key], self.key_at[key], self.value_at[key] = value, key_at, value_at


class Seq(list[Any]):
    def __init__(self, at: Position) -> None:
        self.at = at
        self.value_at: list[Position] = []
        self.tight_commas: list[int] = []  # items that follow a whole number and a comma with no space: 0,95
        self.spaced = False  # whether any item is set off by a space


class Whole(int):
    text: str


class Decimal(float):
    text: str


def as_written(value: Any) -> str:
    """A scalar's text in the file: clause 8.10 is not 8.1."""
    return str(getattr(value, "text", value))


def plain(value: Any) -> Any:
    """Ordinary dicts, lists and numbers."""
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list):
        return [plain(item) for item in value]
    return int(value) if isinstance(value, Whole) else float(value) if isinstance(value, Decimal) else value


_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_NUMBER = re.compile(r"[-+]?(?:[0-9]{1,40}(\.[0-9]*)?|(\.[0-9]+))([eE][-+]?[0-9]{1,2})?")
_WHOLE = re.compile(r"[-+]?[0-9][0-9 ]*")


def _scalar(text: str) -> Any:
    if match := _NUMBER.fullmatch(text):
        number = Decimal(text) if match.lastindex else Whole(text)
        number.text = text
        return number
    return _WORDS.get(text.lower(), text) if len(text) <= 5 else text


def read_yaml(path: str | os.PathLike[str], code: str = "rule_error") -> Any:
    try:
        text = read_text(path)
    except NormtraceError as error:
        raise NormtraceError(code, error.message, error.uk) from None
    return parse_yaml(text, str(path), code)


def parse_yaml(text: str, path: str, code: str = "rule_error") -> Any:
    text = text if text.isascii() else text.encode(errors="replace").decode()  # a command line may hold stray bytes
    builder = _Builder(path, code, yaml.parse(text, Loader=getattr(yaml, "CSafeLoader", yaml.SafeLoader)))
    try:
        document = builder.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        at = Position(path, mark.line + 1, mark.column + 1) if mark else Position(path, 1, 1)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "it cannot be read")
        cure = "indent with spaces; quote text that holds ': ' or starts with a quote, and in {…} or […] a bracket"
        if re.search(r"(?m)(^ *|:)\u00a0", text):
            cure = "the file has a no-break space after a colon or in an indent; retype it as an ordinary space"
        raise FileError([Finding(at, "yaml", f"not valid YAML: {problem}", cure)], code) from None
    if builder.findings:
        raise FileError(builder.findings, code)
    return document


class _Builder:
    def __init__(self, path: str, code: str, events: Iterator[Any]) -> None:
        self.path, self.code, self.events = path, code, events
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, size, depth
        self.size = 0
        self.deepest = 0
        self.findings: list[Finding] = []

    def document(self) -> Any:
        document = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                start = next(self.events)
                found = self.value(start, 0)
                if document is not None and found is not None:
                    raise self.fault(start, "yaml", "a second document starts here", "keep one document a file")
                document = found if document is None else document
        return document

    def fault(self, event: Any, kind: str, message: str, cure: str) -> FileError:
        return FileError([Finding(self.position(event), kind, message, cure)], self.code)

    def position(self, event: Any) -> Position:
        """Of a scalar's own text where that stands verbatim in the file; otherwise the length is 0."""
        start, end = event.start_mark, event.end_mark
        text = getattr(event, "value", "")
        quotes = 1 if getattr(event, "style", None) in ("'", '"') else 0
        if text and start.line == end.line and end.column - start.column == len(text) + 2 * quotes:
            return Position(self.path, start.line + 1, start.column + 1 + quotes, len(text))
        return Position(self.path, start.line + 1, start.column + 1, 0)

    def value(self, event: Any, depth: int) -> Any:
        size_before, deepest_before = self.size, self.deepest
        self.size += 1
        self.deepest = depth
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                message = f"alias *{event.anchor} has no finished anchor before it"
                raise self.fault(event, "yaml", message, "quote text that starts with *")
            found, size, height = self.anchors[event.anchor]
            self.size += size
            self.deepest += height
            self.check_limits(event)
        else:
            self.check_limits(event)
            if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
                raise self.fault(event, "yaml", "YAML tags are not read", "remove the tag")
            if isinstance(event, yaml.ScalarEvent):
                self.size += len(event.value) // 64  # an alias to a long text expands too
                found = event.value if event.style or event.tag else _scalar(event.value)
            elif isinstance(event, yaml.SequenceStartEvent):
                found = self.sequence(event, depth + 1)
            else:
                found = self.mapping(event, depth + 1)
            if event.anchor:
                self.anchors[event.anchor] = found, self.size - size_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return found

    def check_limits(self, event: Any) -> None:
        if self.deepest > limits.YAML_DEPTH:
            raise self.fault(event, "limit", f"nested deeper than the limit of {limits.YAML_DEPTH}", "flatten it")
        if self.size > limits.YAML_VALUES:
            message = f"over the limit of {limits.YAML_VALUES} values, aliases expanded"
            raise self.fault(event, "limit", message, "split the file, or use fewer aliases")

    def sequence(self, start: Any, depth: int) -> Seq:
        items = Seq(self.position(start))
        before: Any = None
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if _split_by_decimal_comma(before, event):
                items.tight_commas.append(len(items))
            elif getattr(before, "value", None) is not None and event.start_mark.index > before.end_mark.index + 1:
                items.spaced = True
            items.append(self.value(event, depth))
            items.value_at.append(self.position(event))
            before = event
        return items

    def mapping(self, start: Any, depth: int) -> Map:
        pairs = Map(self.position(start))
        merged: list[Map] = []
        key, before = "", None
        while not isinstance(key_event := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key_event, yaml.ScalarEvent):
                raise self.fault(key_event, "yaml", "a key must be plain text", "quote it")
            event = next(self.events)
            value = self.value(event, depth)
            if value is None and _split_by_decimal_comma(before, key_event):
                pairs[key] = f"{as_written(pairs[key])},{key_event.value}"  # {alpha: 10,5}
                before = None
                continue
            key, before = key_event.value, event
            sources = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(source, Map) for source in sources):
                merged += sources
            elif key in pairs:
                message = f"duplicate key '{key}', first on line {pairs.key_at[key].line}"
                self.findings.append(Finding(self.position(key_event), "duplicate", message, "keep one of the two"))
            else:
                pairs.put(key, value, self.position(key_event), self.position(event))
        for source in merged:
            for name in source:
                if name not in pairs:
                    pairs.put(name, source[name], source.key_at[name], source.value_at[name])
        return pairs


def _split_by_decimal_comma(before: Any, after: Any) -> bool:
    return (
        isinstance(before, yaml.ScalarEvent)
        and isinstance(after, yaml.ScalarEvent)
        and after.value[:1].isdigit()
        and not (before.style or after.style)
        and bool(before.end_mark and after.start_mark and after.start_mark.index == before.end_mark.index + 1)
        and bool(_WHOLE.fullmatch(before.value))
    )
