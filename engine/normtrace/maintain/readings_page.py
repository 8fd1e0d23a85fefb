"""A pack's readings as a Markdown page. It has no line numbers, so it changes only when a reading does."""

import re
from collections import defaultdict

from normtrace.maintain.readings import Reading
from normtrace.terminal.page import harmless

_LEVELS = {  # heading and meaning, in English and in Ukrainian
    "unverified": (
        ("Unverified", "From general knowledge of the norm; no source was opened. A result that rests on one warns."),
        ("Не звірено", "Із загальних знань про норму, без джерела. Результат, що на це спирається, має застереження."),
    ),
    "secondary": (
        ("Secondary", "Absent from the source text, and taken from the public source that the note names."),
        ("Із вторинних джерел", "У тексті немає; узято з відкритого джерела, названого в примітці."),
    ),
    "restored": (
        ("Restored", "Damaged or misprinted in the source text. The note says what stands there and how it is read."),
        ("Відновлено", "У тексті пошкоджено чи надруковано хибно. Примітка каже, що там стоїть і як це прочитано."),
    ),
    "unreadable": (
        ("Unreadable", "Cells that could not be read. A look-up that needs one is refused."),
        ("Не прочитано", "Комірки, яких не вдалося прочитати. Звернення до них дає відмову."),
    ),
    "needs-figure": (
        ("Read from a figure", "The rules do not hold these figures, so the user reads the value and gives it."),
        ("За рисунком", "Цих рисунків у правилах немає, тож значення знімає і задає користувач."),
    ),
}
_CELLS_SHOWN = 12


def readings_page(pack: str, designation: str, found: list[Reading], lang: str) -> str:
    def pick(en: str, uk: str) -> str:
        return uk if lang == "uk" else en

    command = f"`normtrace coverage {pack} --readings --lang {lang}`"
    blocks = [
        f"# {pick('Readings', 'Прочитання')}: {_text(designation)}",
        pick(
            f"All in `{pack}` that is not plainly printed in its source. Generated from the rule files by {command}.",
            f"Усе в `{pack}`, чого не надруковано розбірливо в джерелі. Створено з файлів правил командою {command}.",
        ),
    ]
    for level, words in _LEVELS.items():
        by_note: dict[str, list[Reading]] = defaultdict(list)
        for reading in found:
            if reading["level"] == level:
                by_note[reading["note"] or reading["id"]].append(reading)
        if by_note:
            heading, meaning = words[lang == "uk"]
            rows = [pick("| rule | cites | note |", "| правило | посилання | примітка |"), "|---|---|---|"]
            blocks += [f"## {heading}", meaning, "\n".join(rows + [_row(g, designation) for g in by_note.values()])]
    return "\n\n".join(blocks if found else [*blocks, pick("There is nothing of the kind.", "Такого немає.")])


def _row(group: list[Reading], designation: str) -> str:
    """Readings that share a note share a row."""
    cites = dict.fromkeys(reading["cites"].removeprefix(f"{designation}, ") for reading in group)
    rules = "<br>".join(_rule(reading) for reading in group)
    return f"| {rules} | {'<br>'.join(map(_text, cites))} | {_text(group[0]['note'])} |"


def _rule(reading: Reading) -> str:
    cells = reading["cells"][:_CELLS_SHOWN] + ["…"] * (len(reading["cells"]) > _CELLS_SHOWN)
    details = [reading["edition"]] * (reading["edition"] != "base") + cells
    text = reading["title"] + (f" ({'; '.join(details)})" if details else "")
    return f"`{reading['id'].partition('.')[2]}` {_text(text)}"


def _text(text: str) -> str:
    """An underscore within a word is plain in Markdown, and so is left readable."""
    return re.sub(r"[\\`*\[\]<>|&~$]|(?<![^\W_])_|_(?![^\W_])", r"\\\g<0>", harmless(text))
