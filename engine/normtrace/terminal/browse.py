"""Packs, calculations, nodes and tables, as `list` and `show` print them."""

from typing import Any

from normtrace.model import citation
from normtrace.terminal.answer import evidence_word
from normtrace.terminal.page import Page
from normtrace.typed.figures import expression, quantity
from normtrace.typed.unit_names import print_unit

About = dict[str, Any]
_BOUNDS = {"min": "≥", "above": ">", "max": "≤", "below": "<"}
_STANDING_UK = {"in-force": "чинний", "superseded": "втратив чинність", "method": "методика"}


def write_pack(page: Page, pack: About, tables: bool = False) -> None:
    standing = page.pick(pack["standing"], _STANDING_UK[pack["standing"]])
    page.heading(f"{pack['designation']}: {pack['title']} ({standing})")
    page.listing([(entry["id"], entry["title"]) for entry in pack["calculations"]])
    if not tables:
        return
    page.heading(page.pick("Tables", "Таблиці"))
    page.listing([(entry["id"], entry["title"]) for entry in pack["tables"]])
    page.blank()
    for amendment in pack["amendments"]:
        page.write(f"{amendment['title']}: {page.pick('applied from', 'враховано з')} {amendment['in_force_from']}")
    for known in pack["known_amendments"]:
        state = page.pick("not applied", "не враховано")
        page.write(f"{known['title']} ({known['in_force_from']}): {state}. {known['note'] or ''}")
    page.write(pack["note"] or "")


def write_calculation(page: Page, calculation: About) -> None:
    page.heading(f"{calculation['id']}: {calculation['title']} ({calculation['norm']})")
    page.write(calculation["description"] or calculation["file"], hang=0)
    groups = (
        (page.pick("Inputs", "Вихідні дані"), [about for about in calculation["inputs"] if about["required"]]),
        (
            page.pick(
                "Inputs with a default, or needed only in some cases",
                "Дані з типовим значенням або потрібні лише іноді",
            ),
            [about for about in calculation["inputs"] if not about["required"]],
        ),
        (page.pick("Outputs", "Результати"), calculation["outputs"]),
    )
    for heading, group in groups:
        if group:
            page.heading(heading)
            parts = (
                (part, "" if part is about else "  ") for about in group for part in (about, *about.get("fields", ()))
            )
            page.listing(
                [(lead + part["name"], print_unit(part["unit"], page.lang), _facts(page, part)) for part, lead in parts]
            )
    if calculation["provisions"]:
        page.heading(page.pick("Provisions", "Положення"))
        for provision in calculation["provisions"]:
            page.write(f"{provision['text']} [{citation(provision['source'], page.lang)}]", 2)


def _facts(page: Page, about: About) -> str:
    cited = citation(about["source"] | {"norm": ""}, page.lang).removeprefix(", ")
    return "; ".join(filter(None, [about["title"], *_domain(page, about)])) + (f" [{cited}]" if cited else "")


def _domain(page: Page, about: About) -> list[str]:
    default, bounds = about.get("default"), about.get("bounds", {})
    limits = (
        f"{sign} {quantity(bounds[key], about['unit'], page.lang, 12)}"
        for key, sign in _BOUNDS.items()
        if key in bounds
    )
    allowed = about.get("range", "") if about.get("choices") else ", ".join(limits)
    if default is None:
        return [allowed]
    spelled = "[]" if default == [] else quantity(default, about["unit"], page.lang, 12)
    return [allowed, f"{page.pick('default', 'типово')} {spelled}"]


def _write_head(page: Page, about: About) -> None:
    source = about["source"]
    page.heading(f"{about['id']}: {about['title']}")
    edition = "" if source["edition"] == "base" else f"; {source['edition']}"
    page.write(f"{citation(source, page.lang)}{edition}  ({source['file']}:{source['line']})", 2, "dim")
    _write_note(page, about, 2)


def _write_note(page: Page, about: About, indent: int, lead: str = "") -> None:
    if about["note"]:
        level = "" if about["evidence"] == "printed" else f"{evidence_word(about['evidence'], page.lang)}: "
        page.write(lead + level + about["note"], indent, "warn" if level else "")


def write_node(page: Page, node: About) -> None:
    lang, name = page.lang, node["id"].rpartition(".")[2]
    _write_head(page, node)
    unit = f"  [{print_unit(node['unit'], lang)}]" if node["unit"] else ""
    lines = [node["description"], node["provision"]]
    if node["applies"]:
        lines.append(f"{page.pick('applies if', 'застосовується, якщо')} {expression(node['applies'], lang)}")
    if node["formula"]:
        lead = {"check": page.pick("check:", "перевірка:"), "require": page.pick("scope:", "межі застосування:")}
        lines.append(f"{lead.get(node['kind'], f'{name} =')} {expression(node['formula'], lang)}{unit}")
    if node["kind"] == "input":
        lines.append("; ".join(filter(None, [page.pick("input", "задається") + unit, *_domain(page, node)])))
    if search := node.get("search"):
        ends = f", {search['from']} … {search['to']}" if search["from"] else f": {', '.join(search['passes'])}"
        lines.append(
            f"{page.pick('search', 'пошук')} ({search['method']}): {expression(search['goal'] + ends, lang)}{unit}"
        )
    if use := node.get("use"):
        lines.append(f"{use['module']}({', '.join(f'{path} = {text}' for path, text in use['with'].items())})")
    if each := node.get("each"):
        lines.append(
            f"{page.pick('per item', 'для кожного елемента')}: {', '.join(inner.rpartition('.')[2] for inner in each)}"
        )
    for line in filter(None, lines):
        page.write(line, 2)
    for case in node["cases"]:
        when = (
            f"{page.pick('if', 'якщо')} {expression(case['when'], lang)}"
            if case["when"]
            else page.pick("otherwise", "інакше")
        )
        then = (
            f"{name} = {expression(case['formula'], lang)}{unit}" if case["formula"] else case["refuse"] or case["ask"]
        )
        page.write(f"{when}:  {then}", 2)
        if case["note"] != node["note"]:
            _write_note(page, case, 4)
    for warning in node["warnings"]:
        page.write(f"! {warning['message']}", 2, "warn")
    if node["tables"]:
        page.write(f"{page.pick('tables', 'таблиці')}: {', '.join(node['tables'])}", 2, "dim")


def write_table(page: Page, table: About) -> None:
    """Laid out as its file is: an axis that runs across the top becomes columns."""
    _write_head(page, table)
    lang, axes = page.lang, table["axes"]
    down = [place for place, axis in enumerate(axes) if not axis["across"]]
    rows: dict[tuple[str, ...], dict[tuple[str, str, str], str]] = {}
    notes: dict[tuple[str, str], int] = {}
    for row in table["rows"]:
        at = [quantity(point, "", lang, 12) for point in row["at"]]
        top = ", ".join(f"{axis['name']}={at[place]}" for place, axis in enumerate(axes) if axis["across"])
        for column, cell in zip(table["columns"], row["cells"], strict=True):
            mark = f" *{notes.setdefault((cell['evidence'], cell['note']), len(notes) + 1)}" if cell["note"] else ""
            head = top, column["name"], print_unit(column["unit"], lang)
            rows.setdefault(tuple(at[place] for place in down), {})[head] = quantity(cell["value"], "", lang, 12) + mark
    tops = list(dict.fromkeys(head for row in rows.values() for head in row))
    heads = [*(("", axes[place]["name"], print_unit(axes[place]["unit"], lang)) for place in down), *tops]
    page.table(
        list(zip(*heads, strict=True)),
        ([*key, *(row.get(top, "") for top in tops)] for key, row in rows.items()),
        fixed=len(down),
    )
    for (level, note), number in notes.items():
        _write_note(page, {"evidence": level, "note": note}, 2, f"*{number} ")
