"""What a report says, and what it spares its reader."""

import pytest
from report_reading import example, page, plain

import normtrace
from places import GUIDE, KYIV


@pytest.fixture
def report(scratch_pack):
    def made(nodes, given, outputs=None, **more):
        return page(normtrace.calc("t.m", given, rules=[scratch_pack(nodes, outputs, **more)]).to_dict("en"))

    return made


def said(report, step_id):
    return "".join(report.get_element_by_id(step_id).text_content().split())


def test_the_answer_comes_first_and_the_doubtful_readings_last():
    report = page(example("welded-girder").to_dict("en"))
    sections = ["results", "checks", "inputs", "norms", "warnings", "steps", "evidence"]
    assert [name for name in report.xpath("//h2/@id") if name in sections] == sections
    assert report.xpath("//p[contains(@class, 'verdict')]/following::h2/@id")[0] == "results"


def test_a_step_shows_its_clause_its_cells_and_its_case():
    report = page(normtrace.calc("dbn_loads.snow", KYIV | {"T": 70, "alpha": 30}).to_dict("en"))
    assert "clause8.2,formula(8.1)" in said(report, "dbn_loads.snow.S_m")
    assert "=1.04+70years−60years80years−60years·(1.1−1.04)=1.07" in said(report, "dbn_loads.snow.gamma_fm")
    assert "Notthiscase:α≤25°→30°≤25°Case:α<60°→30°<60°" in said(report, "dbn_loads.snow.mu")
    links = report.get_element_by_id("dbn_loads.snow.S_m").xpath(".//math//a/@href")
    assert links == ["#dbn_loads.snow.gamma_fm", "#dbn_loads.snow.S_0", "#dbn_loads.snow.C"]


def test_a_check_that_barely_fails_is_seen_to_fail(report):
    nodes = {"x": {"input": {}}, "y": {"expr": "x / 3"}, "fits": {"check": "y <= 100"}}
    assert "100.0003≤100FAILS;utilisation1.001" in said(report(nodes, {"x": 300.001}), "t.m.fits")


def test_a_difference_of_near_numbers_shows_the_digits_that_it_needs(report):
    nodes = {"x": {"input": {}}, "y": {"expr": "x / 3"}, "z": {"expr": "y - 666"}}
    assert "z=y−666=666.667−666=0.6667" in said(report(nodes, {"x": 2000}), "t.m.z")


def test_a_require_shows_its_condition_and_not_the_reason_for_a_refusal(report):
    nodes = {
        "x": {"input": {}},
        "low": {"title": "Too steep", "clause": "4.2", "require": "x <= 30"},
        "y": {"expr": "x"},
    }
    shown = report(nodes, {"x": 5})
    assert said(shown, "t.m.low") == "x≤30→5≤30clause4.2"
    assert "Too steep" not in shown.text_content()


@pytest.mark.parametrize(
    ("condition", "shown"),
    [
        ("given(k)", "y=2"),
        ("given(k) or x > 9", "Notthiscase:x>9→5>9y=2"),
        ("x > 1 and given(k)", "y=2"),  # x > 1 alone would be a false reason
        ("not given(k) and x > 1", "Case:x>1→5>1y=1"),
    ],
)
def test_asking_what_was_given_is_left_out_of_a_condition(report, condition, shown):
    nodes = {"x": {"input": {}}, "k": {"input": {}}, "y": {"cases": [{"when": condition, "expr": 1}, {"expr": 2}]}}
    step = report(nodes, {"x": 5}).get_element_by_id("t.m.y")
    assert "".join("".join(part.text_content() for part in step.xpath("p | div")).split()) == shown


def test_a_value_that_is_handed_on_has_no_step_and_leads_to_its_source(scratch_pack):
    use = {"beam": {"module": "guide.purlin", "with": {"span": "L"}}}
    rules = [GUIDE, scratch_pack({"L": {"unit": "m", "expr": "2 * 3[m]"}}, ["beam.M"], use=use)]
    report = page(normtrace.calc("t.m", {"q": 2}, rules=rules).to_dict("en"))
    assert report.xpath("//section/@id") == ["t.m.L", "t.m.beam.M"]
    assert "wherespan=L(step1)" in said(report, "t.m.beam.M")
    assert report.get_element_by_id("t.m.beam.span").getparent().get("id") == "t.m.L"


def test_overrides_and_defaults_are_listed_apart(report):
    nodes = {"a": {"input": {}}, "b": {"input": {"default": 7}}, "c": {"expr": 1}, "y": {"expr": "a + b + c"}}
    shown = report(nodes, {"a": 1.23456789, "c": 4})
    tables = {table[0].text_content(): table.xpath(".//tr/@id") for table in shown.xpath("//div[p[@class='caption']]")}
    assert tables == {"Given": ["t.m.a"], "Given instead of computed": ["t.m.c"], "Defaults taken": ["t.m.b"]}
    assert "1.23456789" in said(shown, "t.m.a")


def test_a_long_wide_list_is_cut_to_the_page_and_shows_its_worst_check(report):
    each = {f"c_{n}": {"expr": f"index * {n}000.5"} for n in range(1, 31)} | {"fits": {"check": "index <= 248"}}
    shown = report({"rows": {"list": {"count": 250}, "each": each}}, {})
    assert max(len(row) for row in shown.xpath("//tr")) <= 12
    text = plain(shown.text_content())
    assert "(the worst of 250; 2 fail)" in text and "1.008" in text and "and 50 more rows" in text


def test_the_verdict_counts_the_checks_that_were_not_made(report):
    nodes = {"x": {"input": {}}, "k": {"input": {}}, "fits": {"check": "x <= 9"}}
    nodes["frost"] = {"title": "Frost", "applies": "given(k)", "check": "k >= 50"}
    text = plain(report(nodes, {"x": 5}, ["fits", "frost"]).text_content())
    assert "PASSES: 1 of 1" in text and "Checks not made: 1." in text and "Frost — only if given(k)" in text
