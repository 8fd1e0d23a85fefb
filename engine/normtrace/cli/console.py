"""Standard output and error, whatever their encoding."""

import codecs
import io
import os
import sys
from typing import Any

from normtrace.errors import NormtraceError

_PLAINER = {
    "·": "*", "≤": "<=", "≥": ">=", "≠": "!=", "→": "->", "…": "...", "—": "-", "–": "-", "−": "-", "°": " deg",
    "«": '"', "»": '"', "’": "'", "ʼ": "'", "№": "No", "±": "+/-", "×": "x", "≈": "~", "²": "^2", "³": "^3", "⁴": "^4",
}  # fmt: skip


def _plainer(error: UnicodeError) -> tuple[str, int]:
    """What a code page lacks is spelled out, since a question mark could hide a sign or a power."""
    assert isinstance(error, UnicodeEncodeError)
    import unicodedata

    from normtrace.typed.spelling import transliterate

    def spell(char: str) -> str:
        name = unicodedata.name(char, "")
        if char in _PLAINER:
            return _PLAINER[char]
        if name.startswith("GREEK"):
            return name.split()[-1].title() if char.isupper() else name.split()[-1].lower()
        latin = transliterate(char) if name.startswith("CYRILLIC") else unicodedata.normalize("NFKD", char)[:1]
        return (latin.title() if char.isupper() else latin) if latin.isascii() else f"\\u{ord(char):04x}"

    return "".join(map(spell, error.object[error.start : error.end])), error.end


def prepare_streams() -> None:
    codecs.register_error("normtrace", _plainer)
    if sys.stdout is None:  # it was closed, and the exit status is all that is wanted
        sys.stdout = open(os.devnull, "w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="normtrace")


def system_language() -> str:
    chosen = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), "")
    if not chosen and sys.platform == "win32":
        import locale

        chosen = locale.getlocale()[0] or ""
    return "uk" if chosen.lower().startswith("uk") else "en"


def wants_colour() -> bool:
    capable = sys.platform != "win32" or "WT_SESSION" in os.environ
    return capable and sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def print_json(data: Any) -> None:
    """Escaped to ASCII unless the stream is UTF-8, so that every reader gets the same text."""
    import json

    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    print(json.dumps(data, ensure_ascii=not utf8, indent=2 if sys.stdout.isatty() else None, allow_nan=False))


def complain(text: str) -> None:
    print("".join(char if char.isprintable() or char == "\n" else " " for char in text), file=sys.stderr)


def refuse(error: NormtraceError, lang: str, as_json: bool) -> int:
    if as_json:
        print_json(error.to_dict(lang))
    else:
        complain(f"{'відмова' if lang == 'uk' else 'refused'} ({error.code}): {error.message_in(lang)}")
    return 2
