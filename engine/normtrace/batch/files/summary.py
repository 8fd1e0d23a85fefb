"""What the user is told after a run: how the file was read, and all that the rows' derivations would have said."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from normtrace.batch.results import Batch
from normtrace.batch.singly import Remarks

_LINES_SHOWN = 3
_REFUSALS_SHOWN = 3
_WORDS = {
    "read": ("Read", "Прочитано"),
    "given": ("Given instead of computed", "Задано замість обчислення"),
    "carried": ("Carried over unread", "Перенесено без читання"),
    "renamed": ("Your columns renamed, to make way for the results", "Ваші стовпці перейменовано через збіг назв"),
    "hints": (
        "Not read, though it may be an input; see --column",
        "Не прочитано, хоча схоже на вихідне; див. --column",
    ),
    "encoding": ("Encoding, guessed; see --encoding", "Кодування, за здогадом; див. --encoding"),
    "results": ("Results", "Результати"),
    "defaults": ("Defaults used", "Прийнято за замовчуванням"),
    "warning": ("Warning", "Застереження"),
    "failed": ("Check failed", "Перевірку не пройдено"),
    "refused": ("Refused", "Відмова"),
    "line": ("line", "рядок"),
    "lines": ("lines", "рядки"),
    "all": ("every answered row", "усі обчислені рядки"),
    "total": ("Rows: {}; refused: {}; with a failed check: {}", "Рядків: {}; відмов: {}; не пройшли перевірку: {}"),
}


class _Tally:
    def __init__(self) -> None:
        self.counts: Counter[Any] = Counter()
        self.lines: dict[Any, list[int]] = {}

    def add(self, key: Any, lines: list[int]) -> None:
        self.counts[key] += len(lines)
        self.lines[key] = sorted(self.lines.get(key, []) + lines[:_LINES_SHOWN])[:_LINES_SHOWN]


class Summary:
    def __init__(self, calc: str, lang: str) -> None:
        self.prefix, self.lang = f"{calc}.", lang
        self.facts: dict[str, Sequence[str]] = {}  # by a key of _WORDS
        self.rows = self.refused = self.failed = 0
        self._refusals: list[str] = []
        self._warnings, self._checks, self._defaults = _Tally(), _Tally(), _Tally()

    def add(self, batch: Batch, lines: list[int]) -> None:
        self.rows += len(lines)
        self.refused += len(batch.refusals)
        for row in sorted(batch.refusals)[: _REFUSALS_SHOWN - len(self._refusals)]:
            self._refusals.append(f"{self._word('refused')}, {self._word('line')} {lines[row]}: {batch['error'][row]}")
        alike: dict[int, tuple[Remarks, list[int]]] = {}
        for remarks, line in zip(batch.remarks or (), lines, strict=True):
            alike.setdefault(id(remarks), (remarks, []))[1].append(line)
        for remarks, own in alike.values():
            self.failed += len(own) * bool(remarks.failed)
            for tally, keys in zip((self._warnings, self._checks, self._defaults), remarks, strict=True):
                for key in dict.fromkeys(keys):
                    tally.add(key, own)

    def text(self) -> str:
        return "\n".join(self._lines())

    def _lines(self) -> Iterator[str]:
        for key, parts in self.facts.items():
            if parts:
                yield f"{self._word(key)}: {'; '.join(parts)}"
        if defaults := self._defaults.counts:
            listed = (f"{name.removeprefix(self.prefix)} ({self._where(self._defaults, name)})" for name in defaults)
            yield f"{self._word('defaults')}: {'; '.join(listed)}"
        for warning in self._warnings.counts:
            yield f"{self._word('warning')} {warning[0]} ({self._where(self._warnings, warning)}): {warning[1]}"
        for check in self._checks.counts:
            yield f"{self._word('failed')}: {check.removeprefix(self.prefix)} ({self._where(self._checks, check)})"
        yield from self._refusals
        yield self._word("total").format(self.rows, self.refused, self.failed)

    def _where(self, tally: _Tally, key: Any) -> str:
        count, lines = tally.counts[key], tally.lines[key]
        if count == self.rows - self.refused > 1:
            return self._word("all")
        more = f" +{count - len(lines)}" if count > len(lines) else ""
        return f"{self._word('line' if count == 1 else 'lines')} {', '.join(map(str, lines))}{more}"

    def _word(self, key: str) -> str:
        return _WORDS[key][self.lang == "uk"]
