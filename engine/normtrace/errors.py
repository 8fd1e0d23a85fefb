"""Refusals, and findings in rule files."""

from collections.abc import Iterable
from typing import Any, NamedTuple

CODES = ("missing_input", "unknown_name", "bad_value", "bad_unit", "ambiguous", "out_of_range", "rule_error")


class NormtraceError(Exception):
    """A refusal. `code` is one of CODES; `details` are extra JSON fields, such as the input at fault."""

    def __init__(self, code: str, message: str, uk: str | None = None, details: dict[str, Any] | None = None) -> None:
        super().__init__(code, message, uk, details)
        self.code = code
        self.message = message
        self.uk = uk or message
        self.details = details or {}

    def __str__(self) -> str:
        return self.message

    def message_in(self, lang: str) -> str:
        return self.uk if lang == "uk" else self.message

    def about(self, subject: str, **details: Any) -> "NormtraceError":
        """The same refusal, led by the name of what it concerns."""
        return NormtraceError(self.code, f"{subject}: {self.message}", f"{subject}: {self.uk}", self.details | details)

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {"error": {"code": self.code, "message": self.message_in(lang), **self.details}}


class Position(NamedTuple):
    path: str
    line: int
    column: int
    length: int = 1

    def __str__(self) -> str:
        return f"{self.path}:{self.line}:{self.column}"


class Finding(NamedTuple):
    """A fault in a file. `kind` is a stable word for tools: yaml, schema, name, unit, cycle, table and so on."""

    at: Position
    kind: str
    message: str
    cure: str = ""

    def render(self) -> str:
        lines = [f"{self.at}: {self.message}"]
        source = _source_line(self.at)
        if source:
            start = max(0, self.at.column - 61)
            shown = source[start : start + 160]
            indent = self.at.column - 1 - start
            lines += [f"  | {shown}", "  | " + " " * indent + "^" * max(1, min(self.at.length, len(shown) - indent))]
        if self.cure:
            lines.append(f"  cure: {self.cure}")
        return "\n".join(lines)

    def to_dict(self) -> dict[str, Any]:
        place = {"file": self.at.path, "line": self.at.line, "column": self.at.column}
        return {**place, "kind": self.kind, "message": self.message, "cure": self.cure}


class FileError(NormtraceError):
    """One or more findings that stop a file from loading."""

    def __init__(self, findings: Iterable[Finding], code: str = "rule_error") -> None:
        self.findings = sorted(set(findings))
        shown = [finding.render() for finding in self.findings[:20]]
        if len(self.findings) > len(shown):
            shown.append(f"… and {len(self.findings) - len(shown)} more")
        super().__init__(code, "\n".join(shown), None, {"findings": [f.to_dict() for f in self.findings[:20]]})

    def __reduce__(self) -> tuple[Any, ...]:
        return FileError, (self.findings, self.code)


def _source_line(at: Position) -> str:
    from normtrace.typed.encoding import read_text

    try:
        lines = read_text(at.path).split("\n")
    except NormtraceError:
        return ""
    line = lines[at.line - 1] if 0 < at.line <= len(lines) else ""
    return "".join(char if char.isprintable() else " " for char in line).rstrip()


def closest(word: str, options: Iterable[str], likeness: float = 0.6) -> list[str]:
    from difflib import get_close_matches

    folded: dict[str, list[str]] = {}
    for option in options:
        folded.setdefault(option.casefold(), []).append(option)
    matches = get_close_matches(word[:100].casefold(), folded, n=3, cutoff=likeness)
    return [option for match in matches for option in folded[match]][:3]


def unknown(code: str, en: str, uk: str, word: str, options: Iterable[str]) -> NormtraceError:
    """A refusal of `word` that suggests the nearest options, or lists them if they are few."""
    known = list(dict.fromkeys(options))
    if near := ", ".join(closest(word, known)):
        return NormtraceError(code, f"{en}. Did you mean {near}?", f"{uk}. Можливо, {near}?")
    if 0 < len(known) <= 40:
        return NormtraceError(code, f"{en}. Choose from: {', '.join(known)}", f"{uk}. Оберіть із: {', '.join(known)}")
    return NormtraceError(code, en, uk)


def suggestion(word: str, options: Iterable[str], otherwise: str = "") -> str:
    near = closest(word, options)
    return f"did you mean {', '.join(near)}?" if near else otherwise


def quoted(value: object) -> str:
    """A user's value, short and harmless on a terminal."""
    if isinstance(value, dict | list | tuple):
        return "{…}" if isinstance(value, dict) else "[…]"
    if isinstance(value, int) and abs(value) > 10**40:
        return "a huge number"
    text = str(value)
    return repr(text if len(text) <= 60 else text[:57] + "…")
