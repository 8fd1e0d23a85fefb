"""Every example in every format, and what each format must keep intact."""

import copy
import json

import pytest
from report_reading import WORD, example, markdown_page, page, plain, rendered, text_of, word_body

import normtrace
from normtrace.report import ENDINGS, html_fragment, render
from places import EXAMPLES, KYIV

READABLE = [ending for ending in ENDINGS if ending != ".json"]
MARKUP = '<b>x</b> & **y** [z](u) `v` #emph[w] $q$ \\ "r" | _s_ </title>'


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_every_example_comes_out_from_its_saved_json(file, ending):
    document = json.loads(json.dumps(example(file.stem).to_dict("uk")))
    untouched = copy.deepcopy(document)
    content = rendered(document, ending)
    assert document == untouched
    if ending == ".json":
        assert json.loads(content) == document
        return
    text = "".join(text_of(content, ending).split())
    titles = [document["title"], *(picture["title"] for picture in document["pictures"])]
    titles += [check["title"] for check in document["checks"]] + [
        warning["message"] for warning in document["warnings"]
    ]
    if ending == ".pdf":  # a page's footer may stand within a paragraph
        titles = titles[:1] + [pack["designation"] for pack in document["packs"]]
    assert [title for title in titles if "".join(title.split()) not in text] == []


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.stem)
def test_every_link_lands_and_every_step_has_a_place(file):
    document = example(file.stem).to_dict("en")
    report = page(document)
    ids = report.xpath("//@id")
    assert len(ids) == len(set(ids))
    assert {address.removeprefix("#") for address in report.xpath("//@href")} <= set(ids)
    assert {step["id"] for step in document["steps"] if step["kind"] != "require"} <= set(ids)
    assert not report.xpath("//script | //link | //*[@src]")


def test_links_in_word_land_and_its_equations_are_its_own():
    body = word_body(render(example("welded-girder").to_dict("uk"), ".docx"))
    links = set(body.xpath("//w:hyperlink/@w:anchor", namespaces=WORD))
    assert links and links <= set(body.xpath("//w:bookmarkStart/@w:name", namespaces=WORD))
    roots = body.xpath("//m:oMath//m:rad", namespaces=WORD)
    assert roots and all(root.xpath("m:radPr/m:degHide and m:deg[not(*)]", namespaces=WORD) for root in roots)


@pytest.mark.parametrize("ending", READABLE)
@pytest.mark.parametrize(
    ("lang", "numbers"), [("uk", "=1,14·1550Па·1=1767Па"), ("en", "=1.14·1550Pa·1=1767Pa")], ids=["uk", "en"]
)
def test_a_step_shows_its_numbers_in_the_readers_language(ending, lang, numbers):
    document = normtrace.calc("dbn_loads.snow", KYIV).to_dict(lang)
    assert numbers in text_of(rendered(document, ending), ending).replace(" ", "").replace("⋅", "·")


@pytest.fixture
def marked_up(scratch_pack):
    told = {"uk": MARKUP, "en": MARKUP}
    nodes = {
        "rows": {"title": told, "input": {"type": "list"}, "each": {"name": {"input": {"type": "text"}}}},
        "label": {"title": told, "symbol": MARKUP, "input": {"type": "text"}},
        "x": {"symbol": "x_<i>#$", "clause": MARKUP, "input": {}, "warn": [{"code": "w", "message": told}]},
        "y": {"title": told, "cases": [{"when": 'label != ""', "title": told, "expr": "x"}]},
        "z": {"expr": "y + 1", "evidence": "unverified", "note": told},
        "fits": {"title": told, "check": "z <= 5"},
    }
    rules = scratch_pack(nodes, ["rows", "label", "z", "fits"], title=told)
    (rules / "rules/t/pictures").mkdir()
    shapes = [{"line": [[0, 0], [1, 0]], "label": told, "show": ["label"]}]
    (rules / "rules/t/pictures/m.yaml").write_text(json.dumps({"pictures": {"p": {"title": told, "shapes": shapes}}}))
    given = {"x": 1, "label": MARKUP, "rows": [{"name": MARKUP}, {"name": "- 1. # a"}]}
    return normtrace.calc("t.m", given, rules=[rules]).to_dict("en")


@pytest.mark.parametrize("ending", READABLE)
def test_markup_stays_text(marked_up, ending):
    assert marked_up["pictures"]
    content = rendered(marked_up, ending)
    text = text_of(content, ending).replace(" ", "")
    assert text.count(MARKUP.replace(" ", "")) >= 12
    if ending != ".pdf":  # where a narrow cell may be read out of order
        assert text.count("<b>") == text.count(MARKUP.replace(" ", ""))
    if ending in (".html", ".md"):
        shown = page(marked_up) if ending == ".html" else markdown_page(content)
        assert not shown.xpath("//b | //em | //ol | //a[@href='u'] | //strong[.='y'] | //code[.='v']")


@pytest.mark.parametrize("ending", ENDINGS)
def test_control_characters_break_no_format(marked_up, ending):
    document = json.loads(json.dumps(marked_up).replace("**y**", "a\\u0000\\u001b\\n\\n\\ud800b"))
    content = rendered(document, ending)
    assert json.loads(content) == document if ending == ".json" else "& a b [z]" in text_of(content, ending)


def test_a_fragment_links_each_citation_where_its_page_says():
    document = normtrace.calc("dbn_loads.snow", KYIV).to_dict("en")
    body, css = html_fragment(document, lambda step: f"/node?id={step['node']}&clause={step['source']['clause']}")
    assert plain(body).startswith("<article") and ".normtrace-report" in css
    assert 'href="/node?id=dbn_loads.snow.S_m&amp;clause=8.2"' in body
