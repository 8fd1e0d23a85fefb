"""A commented case file for a calculation."""

import json
import textwrap
from typing import Any

from normtrace.model import citation

_WORDS = {
    "en": {
        "usage": "Fill in the values, then run: normtrace calc THIS_FILE.yaml",
        "values": "A bare number is in the unit shown. Any other unit goes after the number: 1.5 kPa",
        "optional": "These have a default or are needed only in some cases. Remove the # to set one.",
        "default": "default",
        "date": "picks the edition; today by default",
    },
    "uk": {
        "usage": "Заповніть значення й виконайте: normtrace calc ЦЕЙ_ФАЙЛ.yaml",
        "values": "Число без одиниці — у вказаній одиниці. Іншу одиницю пишіть після числа: 1,5 кПа",
        "optional": "Ці дані мають типове значення або потрібні лише іноді. Щоб задати, приберіть #.",
        "default": "типово",
        "date": "визначає редакцію; типово сьогодні",
    },
}


def template(calculation: dict[str, Any], date: str, lang: str, pinned: set[str]) -> str:
    """`calculation` is from `describe_calculation`, in one language. `date` and `want` are set only if `pinned`."""
    words = _WORDS[lang]
    lines = [
        *_comment(f"{calculation['title']} ({calculation['norm']})"),
        *_comment(words["usage"]),
        *_comment(words["values"]),
    ]
    outputs = ", ".join(output["name"] for output in calculation["outputs"])
    settings = {"date": f"{date}    # {words['date']}", "want": json.dumps(outputs)}
    lines.append(f"calc: {calculation['id']}")
    lines += [f"{'' if key in pinned else '# '}{key}: {value}" for key, value in settings.items()] + ["given:"]
    for required in (True, False):
        inputs = [about for about in calculation["inputs"] if about["required"] == required]
        if inputs and not required:
            lines += ["", *_comment(words["optional"], "  ")]
        for about in inputs:
            lines += ["", *_comment(_facts(about, lang), "  "), *_comment(about["description"] or "", "  ")]
            entry = [f"{about['name']}: {_default(about)}".rstrip()]
            for place, field in enumerate(about.get("fields", ())):
                dash = " " if place else "-"
                entry.append(f"  {dash} {field['name']}:    # {_facts(field, lang)}")
            lines += [f"  {line}" if required else f"  # {line}" for line in entry]
    return "\n".join(lines) + "\n"


def _comment(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, 110, initial_indent=f"{indent}# ", subsequent_indent=f"{indent}# ")


def _default(about: dict[str, Any]) -> str:
    default = about["default"]
    if default is None or about["type"] == "list":
        return ""
    return f"{default:g}" if isinstance(default, float) else json.dumps(default, ensure_ascii=False)


def _facts(about: dict[str, Any], lang: str) -> str:
    keys = [str(key) for key in about.get("keys", ())]
    allowed = (
        "true, false" if about["type"] == "boolean" else about["range"] or ", ".join(keys[:8] + ["…"] * (len(keys) > 8))
    )
    default = f"{_WORDS[lang]['default']} {_default(about)}" if _default(about) else ""
    facts = (", ".join(filter(None, (about["title"], about["unit"]))), allowed, default)
    return " ".join(f"{'; '.join(filter(None, facts))} [{citation(about['source'], lang)}]".split())
