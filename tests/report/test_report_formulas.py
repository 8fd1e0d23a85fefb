"""A printed formula means what its text does, however it is wrapped."""

import math
import random
import re

import pytest
from lxml import etree
from report_reading import WORD

from normtrace.report import formula_mathml
from normtrace.report.maths.layout import formula_row
from normtrace.report.maths.linear import linear
from normtrace.report.maths.mathml import mathml
from normtrace.report.maths.omml import omml
from normtrace.report.maths.wrapping import lines, width

VALUES = {"a": 1.7, "b": 2.9, "c": 0.6, "d": 4.3}
FORMS = ["({} + {})", "({} - {})", "({} * {})", "({} / {})", "(-{})", "({} ** 2)", "sqrt(abs({}))", "max({}, {})"]
FORMS += ["(b ** (c / ({} ** 2 + a)))"]
SIGNS = str.maketrans({"−": "-", "·": "*", "⋅": "*", "\u00a0": " "})


def random_formula(rng, depth):
    if not depth:
        return rng.choice([*VALUES, "3", "0.25"])
    return rng.choice(FORMS).format(*(random_formula(rng, rng.randrange(depth // 2, depth)) for _ in "ab"))


def value(python):
    return eval(python.translate(SIGNS).replace("√", "sqrt").strip(), {"sqrt": math.sqrt, **VALUES})


def read_mathml(element):
    parts = [read_mathml(child) for child in element]
    if parts[:1] == ["|"]:
        return f"abs({''.join(parts[1:-1])})"
    forms = {"mfrac": "(({})/({}))", "msup": "{}**({})"}
    if element.tag in forms:
        return forms[element.tag].format(*parts)
    return f"sqrt({''.join(parts)})" if element.tag == "msqrt" else (element.text or "") + "".join(parts)


def read_omml(element):
    parts = [read_omml(child) for child in element if not child.tag.endswith(("Pr", "deg"))]
    forms = {"f": "(({})/({}))", "sSup": "{}**({})", "rad": "sqrt({})"}
    tag = etree.QName(element).localname
    if tag == "d":
        return ("abs({})" if element.xpath("m:dPr/m:begChr/@m:val", namespaces=WORD) == ["|"] else "({})").format(
            *parts
        )
    return forms[tag].format(*parts) if tag in forms else (element.text or "") + "".join(parts)


def from_mathml(rows):
    return read_mathml(etree.fromstring(f"<p>{''.join(map(mathml, rows)).replace('<wbr>', '')}</p>"))


def from_omml(rows):
    return read_omml(etree.fromstring(f'<p xmlns:m="{WORD["m"]}" xmlns:w="{WORD["w"]}">{"".join(map(omml, rows))}</p>'))


def from_markdown(rows):
    text = "".join(map(linear, rows)).replace("<sup>", "**(").replace("</sup>", ")")
    return re.sub(
        r"(?<=[\w)])\\\|", ")", re.sub(r"(?<![\w)|])(\\\|)+", lambda m: "abs(" * (len(m[0]) // 2), text)
    ).replace("\\|", ")")


@pytest.mark.parametrize("read", [from_mathml, from_omml, from_markdown])
@pytest.mark.parametrize("line", [1000, 12])
def test_a_printed_formula_has_the_value_of_its_text(read, line):
    rng, compared = random.Random(8), 0
    for _ in range(300):
        text = random_formula(rng, 5)
        try:
            expected = value(text)
        except ArithmeticError:
            continue
        printed = read(lines(formula_row(text, "en"), line))
        assert value(printed) == pytest.approx(expected, rel=1e-6, abs=1e-9), f"{text}\n{printed}"
        compared += 1
    assert compared > 250


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("z * a - (b + c)", "z · a − (b + c)"),
        ("gamma_fm * Delta_t_c", "γ<sub>fm</sub> · Δt<sub>c</sub>"),
        ("1.5[kN/m^2] * 2[m] ** 2", "1,5 кН/м² · (2 м)<sup>2</sup>"),
        ("min(0.5, tan(30[deg]))", "min(0,5; tg(30°))"),
        ("x / 1e-7", "x / (1 · 10<sup>−7</sup>)"),
        ("not (a or b) and c <= 1", "не (a або b) і c ≤ 1"),
        ("sum(x.h * k for x in layers if x.wet)", "∑<sub>i ∈ layers</sub>(h<sub>i</sub> · k; якщо wet<sub>i</sub>)"),
    ],
)
def test_ukrainian_notation_in_the_authors_order(text, printed):
    assert linear(formula_row(text, "uk")).replace("\u00a0", " ") == printed


def test_a_long_fraction_under_a_root_is_wrapped_to_the_line():
    terms = " + ".join(f"{n}.125[MPa] * gamma_{n}" for n in range(40))
    wrapped = lines(formula_row(f"sqrt(({terms}) / (2 * ({terms})))", "uk"), 30)
    assert len(wrapped) > 10 and max(map(width, wrapped)) <= 30


def test_a_text_that_is_no_formula_is_shown_as_text():
    assert "".join(etree.fromstring(f"<p>{formula_mathml('a <b> & (')}</p>").itertext()) == "a<b>&("
