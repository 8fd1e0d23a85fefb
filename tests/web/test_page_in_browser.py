import json
from urllib.parse import urlencode

import pytest
from serving import MARKUP, SNOW

import normtrace
from places import KYIV


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    return expect


def field(page, name):
    return page.locator(f".field[data-name='{name}']")


def open_case(page, address, calc, given, want=None):
    page.goto(f"{address}/calc/{calc}?{urlencode({'case': json.dumps({'given': given, 'want': want})})}")


def test_from_a_form_to_a_clause_by_the_keyboard(page, address, expect):
    page.goto(f"{address}/calc/dbn_loads.snow?lang=uk")
    for name, value in {"city": "Київ", "T": "100", "alpha": "10", "altitude": "0,18 км"}.items():
        field(page, name).locator("input").press_sequentially(value)
    page.keyboard.press("Enter")
    step = page.locator("[id='dbn_loads.snow.S_m']")
    expect(step).to_contain_text("1767")
    assert "built-in" not in page.content()
    ids = page.locator("[id]").evaluate_all("all => all.map(one => one.id)")
    assert len(ids) == len(set(ids))
    step.locator("cite a").press("Enter")
    expect(page.locator("dialog h1")).to_have_text("Пункт 8.2")
    expect(page.locator("dialog .wanted")).to_contain_text("dbn_loads.snow.S_m")
    shared = page.locator("dialog .own-page").get_attribute("href")
    page.keyboard.press("Escape")
    expect(step.locator("cite a")).to_be_focused()
    page.goto(shared)
    expect(page.locator(".card:target .maths")).to_contain_text("γfm")


def test_errors_stand_beside_their_fields(page, address, expect):
    open_case(page, address, "dbn_loads.snow", {"city": "Київ", "alpha": 10, "altitude": 180}, ["S_m"])
    expect(field(page, "T").locator(".error")).to_have_text("This is needed.")
    expect(field(page, "T").locator("input")).to_be_focused()
    page.keyboard.type("100")
    field(page, "alpha").locator("input").fill("95")
    page.keyboard.press("Enter")
    expect(field(page, "alpha").locator(".error")).to_contain_text("out of range")
    expect(page.locator(".error")).to_have_count(1)


def test_a_result_never_passes_for_that_of_other_inputs(page, address, expect):
    open_case(page, address, "dbn_loads.snow", KYIV, ["S_m"])
    expect(page.locator("#derivation")).to_contain_text("1767")
    field(page, "T").locator("input").fill("0")
    expect(page.locator("#stale")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#refusal")).to_be_visible()
    expect(page.locator("#derivation")).to_be_hidden()


def test_a_case_outlives_a_change_of_language_and_date(page, address, expect):
    open_case(page, address, "dbn_loads.snow", {"S_0": "1,4 кПа", "T": 50, "alpha": 0, "altitude": 0}, ["S_m"])
    expect(page.locator("#derivation")).to_contain_text("1400 Pa")
    page.click("#language")
    expect(page.locator("#derivation")).to_contain_text("1400 Па")
    page.fill("#as-of input", "2019-01-31")
    expect(page.locator("#derivation")).to_contain_text("31.01.2019")
    expect(page.locator("#derivation")).to_contain_text("1400 Па")


def test_a_list_takes_rows_and_markup_stays_text(page, own_server, shelves, expect):
    address = str(own_server(shelves).base_url)
    page.goto(f"{address}/calc/t.m")
    loads = field(page, "loads")
    for _ in range(2):
        loads.get_by_text("Add a row").click()
    loads.locator("[data-name=label]").first.fill(MARKUP)
    for row, force in enumerate(["4", "-1", "2500 N"]):
        loads.get_by_label("Force").nth(row).fill(force)
    page.keyboard.press("Enter")
    expect(loads.get_by_label("Force").nth(1)).to_have_attribute("aria-invalid", "true")
    loads.get_by_label("Remove the row").nth(1).click()
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#derivation")).to_contain_text("6.5 kN")
    expect(page.locator("#derivation")).to_contain_text(MARKUP)
    page.click("[data-view=graph]")
    expect(page.locator("[data-step='t.m.total'] title")).to_contain_text(MARKUP)
    assert page.locator("main img").count() == 0
    for path in (
        "rules/t.m",
        "norms/t",
        "norms/t/clause/1.1",
        f"search?{urlencode({'q': MARKUP})}",
        "calc/<img src=x>",
    ):
        page.goto(f"{address}/{path}")
        expect(page.locator("main")).to_contain_text("<img src=x")
        assert page.locator("img").count() == 1  # the logo


def test_the_graph_of_a_wall_can_be_walked(page, address, expect):
    page.goto(address)
    page.locator("a[href*='example=gabion-wall']").click()
    page.click("[data-view=graph]")
    page.select_option("[name=focus]", "everything")
    corners = page.locator(".canvas g").evaluate_all(
        "boxes => boxes.map(box => box.transform.baseVal[0].matrix).map(at => [at.e, at.f])"
    )
    assert len(corners) > 200
    corners.sort()
    assert all(a[0] != b[0] or b[1] - a[1] > 42 for a, b in zip(corners, corners[1:], strict=False)), "boxes overlap"
    page.select_option("[name=focus]", "gbn_gabions.wall.K_sliding")
    page.locator(".canvas .focus").press("ArrowLeft")
    page.keyboard.press("Enter")
    used = page.input_value("[name=focus]")
    assert used != "gbn_gabions.wall.K_sliding"
    page.get_by_text("to the step in the derivation").click()
    expect(page.locator(f"[id='{used}']")).to_be_in_viewport()


def test_a_downloaded_derivation_verifies_and_an_altered_one_does_not(page, address, expect, tmp_path):
    open_case(page, address, "dbn_loads.snow", KYIV, ["S_m"])
    with page.expect_download() as download:
        page.click("[data-format=json]")
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    page.goto(f"{address}/verify")
    page.set_input_files("#drop input", saved)
    expect(page.locator("#verdicts .good")).to_contain_text("dbn_loads.snow.json: Verified")
    altered = normtrace.calc(**SNOW).to_dict()
    altered["results"]["S_m"]["value"] = 1000
    dropped = page.evaluate_handle(
        "([text, name]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }",
        [json.dumps(altered), MARKUP],
    )
    page.dispatch_event("#drop", "drop", {"dataTransfer": dropped})
    expect(page.locator("#verdicts .bad")).to_contain_text(f"{MARKUP}: Altered")
    page.locator("#verdicts .bad a").click()
    expect(page.locator("#derivation")).to_contain_text("1767")


def test_search_leads_to_a_table_and_to_the_edition_before(page, address, expect):
    page.goto(address)
    page.keyboard.press("/")
    page.keyboard.type("9.9\n")
    page.locator("[id='dbn_loads.wind.C_h'] .aside").click()
    row = page.locator("[id='dbn_loads.table_9_01'] tbody tr").first
    expect(row.locator("th, td")).to_have_text(["5", "0.9", "0.7", "0.4", "0.2"])
    page.locator(".card:target").get_by_text("show as it was before").click()
    expect(page.locator("#as-of input")).to_have_value("2007-09-30")
    expect(page.locator("[id='dbn_loads.wind.C_h'] .amended")).to_have_count(0)
