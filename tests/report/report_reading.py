"""Reads reports back, with other programs than those that wrote them where there is one."""

import io
import shutil
import subprocess
import zipfile
from functools import cache

import pytest
from lxml import etree, html
from markdown_it import MarkdownIt

import normtrace
from normtrace.cases.files import read_case
from normtrace.report import render
from places import ROOT

WORD = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "m": "http://schemas.openxmlformats.org/officeDocument/2006/math",
}


@cache
def example(name):
    case = read_case(str(ROOT / "docs" / "examples" / f"{name}.yaml"))
    return normtrace.calc(case.calc, case.given, case.want, case.date)


def page(document):
    return html.fromstring(render(document, ".html").decode())


def word_body(content):
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        return etree.fromstring(package.read("word/document.xml"))


def markdown_page(content):
    return html.fromstring(f"<div>{MarkdownIt('js-default', {'html': True}).render(content.decode())}</div>")


def plain(text):
    return " ".join(text.replace("\u200b", "").split())


def text_of(content, ending):
    if ending == ".html":
        return plain(html.fromstring(content.decode()).body.text_content())
    if ending == ".md":
        return plain(markdown_page(content).text_content())
    if ending == ".docx":
        return plain(" ".join("".join(p.itertext()) for p in word_body(content).iterfind(".//w:p", WORD)))
    if not shutil.which("pdftotext"):
        pytest.skip("reading a PDF needs pdftotext, of poppler-utils")
    return plain(
        subprocess.run(["pdftotext", "-raw", "-", "-"], input=content, capture_output=True, check=True).stdout.decode()
    )


def rendered(document, ending):
    if ending == ".pdf":
        pytest.importorskip("typst", reason="PDF needs the pdf extra")
    return render(document, ending)
