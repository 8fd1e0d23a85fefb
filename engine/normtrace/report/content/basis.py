"""What a calculation rests on: its norms and their editions, its warnings, and the doubtful readings."""

from normtrace.report.blocks import Block, Heading, Inline, Line, Paragraph, Span, Table
from normtrace.report.content.index import Index

_STANDINGS = {
    "in-force": ("in force", "чинний"),
    "superseded": ("superseded", "втратив чинність"),
    "method": ("a method, not a norm", "методика, а не норма"),
}
_LEVELS = {
    "restored": (
        "Restored: the source text is damaged or misprinted there.",
        "Відновлено: текст джерела пошкоджений або має друкарську помилку.",
    ),
    "secondary": (
        "From a secondary source: it is absent from the text.",
        "З іншого джерела: у тексті норми цього немає.",
    ),
    "unverified": (
        "Unverified: from general knowledge, with no source opened.",
        "Не перевірено: із загальних знань, без звіряння з джерелом.",
    ),
}


def day(index: Index, date: str) -> str:
    return ".".join(reversed(date.split("-"))) if index.lang == "uk" else date


def norm_section(index: Index) -> list[Block]:
    pick, lines = index.pick, []
    for pack in index.document["packs"]:
        amended = [f"{a['title']} ({pick('from', 'з')} {day(index, a['in_force_from'])})" for a in pack["amendments"]]
        standing = Span(pick(*_STANDINGS[pack["standing"]]), "" if pack["standing"] == "in-force" else "warn")
        edition = " + ".join([pick("base text", "основний текст"), *amended])
        lines.append(Line([[Span(pack["designation"], "strong"), f" {pack['title']}"], [edition], [standing]]))
    words = ("Document", "Edition applied", "Standing"), ("Документ", "Застосована редакція", "Статус")
    return [
        Heading(pick("Norms", "Норми"), "norms"),
        Table([[word] for word in words[index.lang == "uk"]], lines, "tll"),
    ]


def warning_section(index: Index) -> list[Block]:
    section: list[Block] = []
    for warning in index.document["warnings"]:
        place: list[Inline] = [" (", index.place(warning["step"]), ")"] if "step" in warning else []
        section.append(Paragraph([warning["message"], *place, " ", Span(warning["code"], "code")], bullet=True))
    return [Heading(index.pick("Warnings", "Застереження"), "warnings"), *section] if section else []


def reading_anchor(number: int) -> str:
    return f"note-{number}"


def reading_section(index: Index) -> list[Block]:
    if not index.readings:
        return []
    lines = []
    for number, ((level, note), resting) in enumerate(index.readings.items(), 1):
        places = [part for step_id in resting for part in (", ", index.place(step_id))][1:]
        word = Span(index.evidence_word(level), "warn" if level == "unverified" else "")
        lines.append(Line([[str(number)], [word], [note], places], [reading_anchor(number)]))
    levels = {level for level, _ in index.readings}
    meanings = " ".join(index.pick(*words) for level, words in _LEVELS.items() if level in levels)
    words = ("#", "Reading", "Note", "Where"), ("№", "Прочитання", "Примітка", "Де")
    return [
        Heading(index.pick("What is not plainly printed in the norm", "Чого немає в тексті норми явно"), "evidence"),
        Paragraph([meanings], "quiet"),
        Table([[word] for word in words[index.lang == "uk"]], lines, "rltl"),
    ]
