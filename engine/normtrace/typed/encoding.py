"""The one place that turns a user's file into text."""

import codecs
import os

from normtrace import limits
from normtrace.errors import NormtraceError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_COMMON_LETTERS = frozenset("оанивітерсклудмпязьгбчхцїжйюшєщфыэ")


def detect_encoding(sample: bytes, whole: bool = True) -> str:
    """The encoding of a file that starts with `sample`; `whole` says that nothing follows it."""
    for mark, encoding in _MARKS:
        if sample.startswith(mark):
            return encoding
    if b"\0" in sample:
        return "utf-16-le" if sample[1::2].count(0) >= sample[::2].count(0) else "utf-16-be"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(sample, whole)
    except UnicodeDecodeError:
        return max(("cp1251", "koi8-u", "cp866"), key=lambda encoding: _likeness(sample, encoding))
    return "utf-8"


def _likeness(sample: bytes, encoding: str) -> float:
    """General detectors fail on short Cyrillic files; real words are lower case after their first letter."""
    text = sample[:200_000].decode(encoding, "replace")
    score = 0.0
    for before, char in zip(" " + text, text, strict=False):
        if char.isascii():
            continue
        if char.lower() not in _COMMON_LETTERS or (char.isupper() and before.islower()):
            score -= 2
        elif char.islower() and before.isupper():
            score += 2
        else:
            score += 1
    return score


def decode(data: bytes, name: str) -> str:
    try:
        text = data.decode(detect_encoding(data))
    except UnicodeDecodeError:
        raise NormtraceError(
            "bad_value",
            f"{name} is not text in a known encoding; save it as UTF-8",
            f"{name} не є текстом у відомому кодуванні; збережіть його як UTF-8",
        ) from None
    return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")


def read_bytes(path: str | os.PathLike[str], limit: int = limits.FILE_BYTES) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise NormtraceError(
            "bad_value",
            f"cannot read {path}: {reason}; check the path",
            f"не вдалося прочитати {path}: {reason}; перевірте шлях",
        ) from None
    if len(data) > limit:
        raise NormtraceError(
            "bad_value",
            f"{path} is over the limit of {limit >> 20} MiB; split it",
            f"{path} перевищує межу {limit >> 20} МіБ; розділіть його",
        )
    return data


def read_text(path: str | os.PathLike[str], limit: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, limit), str(path))
