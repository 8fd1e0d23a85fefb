"""What `solve` and `calc --explain` print."""

from typing import Any

from normtrace.terminal.page import Page
from normtrace.typed.figures import expression, figure, quantity


def solution_text(solution: dict[str, Any], lang: str) -> str:
    page = Page(lang)
    for found in solution["solutions"]:
        line = f"{solution['input']} = {quantity(found['value'], solution['unit'], lang, 7)}"
        if "passes" in found:
            check = found["check"].removeprefix(f"{solution['calc']}.")
            greatest = found["passes"] == "below"
            en = f"the {'greatest' if greatest else 'least'} that passes; past it {check} fails"
            line += "  " + page.pick(
                en, f"{'найбільше' if greatest else 'найменше'} допустиме; далі не виконується {check}"
            )
        else:
            line += f"  {page.pick('gives', 'дає')} {solution['until']}"
        page.write(line)
    low, high = (quantity(end, solution["unit"], lang, 7) for end in solution["range"])
    page.write(f"{page.pick('Looked in', 'Пошук у межах')} {low} … {high}.")
    for warning in solution["warnings"]:
        page.write(f"! {warning['message']} [{warning['code']}]", 2, "warn")
    return page.text()


def explanation_text(explanation: dict[str, Any], lang: str, colour: bool = False) -> str:
    page = Page(lang, colour)
    if not explanation:
        en = "No result here is a number, so there is nothing to explain; name one with --want."
        page.write(page.pick(en, "Числових результатів немає, тож пояснювати нічого; назвіть один у --want."), hang=0)
        return page.text()
    for name, about in explanation.items():
        if about["closed_form"] == about["name"] and not about["symbols"][0]["computed"]:
            continue  # it is itself an input, or one cell of a table
        page.heading(f"{name} = {quantity(about['value'], about['unit'], lang)}  {about['title']}")
        page.write(f"{name} = {expression(about['closed_form'], lang, 6)}", 2)
        if computed := [symbol for symbol in about["symbols"] if symbol["computed"]]:
            values = "; ".join(f"{s['name']} = {quantity(s['value'], s['unit'], lang)}" for s in computed)
            page.write(f"{page.pick('kept as computed', 'залишено обчисленими')}: {values}", 2, "dim")
        rows = [(page.pick("for +1%", "на +1%"), page.pick("per unit", "на одиницю"), page.pick("of", "величина"), "")]
        idle = [each for each in about["sensitivities"] if not each["derivative"] and "below" not in each]
        for each in (each for each in about["sensitivities"] if each not in idle):
            share = (
                "—"
                if each["elasticity"] is None
                else f"{'+' * (each['elasticity'] > 0)}{figure(each['elasticity'], lang, 3)}%"
            )
            slope = figure(each["derivative"], lang)
            if "below" in each:
                below, above = (quantity(each[side], "", lang) for side in ("below", "above"))
                slope = page.pick(f"{below} below, {above} above", f"{below} ліворуч, {above} праворуч")
            rows.append(
                (share, slope, f"{each['name']} = {quantity(each['value'], each['unit'], lang)}", each["title"])
            )
        page.listing(rows)
        if idle:
            page.write(
                f"{page.pick('no effect here', 'тут не впливають')}: {', '.join(each['name'] for each in idle)}", 2
            )
    page.blank()
    en = (
        "A closed form holds near these inputs, on the branches and table spans taken, with each value in its own unit."
    )
    uk = (
        "Замкнена форма чинна поблизу цих даних, у тих самих випадках і проміжках таблиць; величини — у своїх одиницях."
    )
    page.write(page.pick(en, uk), style="dim", hang=0)
    return page.text()
