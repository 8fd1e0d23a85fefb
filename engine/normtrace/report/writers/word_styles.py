"""The page and the styles of a Word report: A4 with the margins of an explanatory note, in Times New Roman."""

from datetime import UTC, datetime
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor, Twips

from normtrace.report.blocks import Report

TEXT_WIDTH, STEP_INDENT, TABLE_EM = 9638, 567, 190  # twips
TONES = {"strong": "Strong", "quiet": "Quiet", "code": "Path", "good": "Holds", "bad": "Fails", "warn": "Doubt"}
_FONT, _GREY = "Times New Roman", "50565E"
# size, bold, space before and after
_PARAGRAPHS = {
    "Normal": (12, False, 0, 3),
    "Title": (16, True, 0, 4),
    "Subtitle": (12, False, 0, 8),
    "Heading 1": (14, True, 14, 6),
    "Caption": (11, False, 6, 3),
    "List Bullet": (11, False, 0, 3),
    "Footer": (9, False, 0, 0),
    "Verdict": (12, False, 6, 6),
    "Step": (12, False, 9, 3),
    "Equation": (12, False, 2, 3),
    "Remark": (10, False, 0, 3),
    "Picture": (12, False, 10, 0),
    "Table Text": (TABLE_EM / 20, False, 1, 1),
    "After Table": (4, False, 0, 0),
}
# colour, bold
_CHARACTERS = {
    "Quiet": (_GREY, False),
    "Path": (_GREY, False),
    "Holds": ("17692F", True),
    "Fails": ("B3191F", True),
    "Doubt": ("8A5300", False),
}


def styled_document(report: Report) -> Any:
    word = docx.Document()
    about = word.core_properties
    about.title, about.author, about.comments, about.language = report.title[:255], "Normtrace", "", report.lang
    about.created = about.modified = datetime.now(UTC)
    _set_styles(word.styles, report.lang)
    _set_page(word.sections[0], report.footer)
    for setting in word.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return word


def _set_styles(styles: Any, lang: str) -> None:
    for language in styles.element.iter(qn("w:lang")):
        language.set(qn("w:val"), "uk-UA" if lang == "uk" else "en-GB")
    for name, (size, bold, before, after) in _PARAGRAPHS.items():
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        if name != "Normal":
            style.base_style = styles["Normal"]
        for inherited in style.element.xpath("w:rPr | w:pPr/w:pBdr"):  # the template's theme fonts and colours
            inherited.getparent().remove(inherited)
        style.font.name, style.font.size, style.font.bold = _FONT, Pt(size), bold
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
    for name, (colour, bold) in _CHARACTERS.items():
        font = styles.add_style(name, WD_STYLE_TYPE.CHARACTER).font
        font.color.rgb, font.bold = RGBColor.from_string(colour), bold or None
    styles["Quiet"].font.size = Pt(10)
    styles["Path"].font.name, styles["Path"].font.size = "Courier New", Pt(8)
    step, picture = styles["Step"].paragraph_format, styles["Picture"].paragraph_format
    step.left_indent, step.first_line_indent, step.keep_with_next = Twips(STEP_INDENT), Twips(-STEP_INDENT), True
    picture.alignment, picture.keep_with_next = WD_ALIGN_PARAGRAPH.CENTER, True
    styles["Equation"].paragraph_format.left_indent = Twips(STEP_INDENT)
    stops = styles["Footer"].paragraph_format.tab_stops
    stops.clear_all()
    stops.add_tab_stop(Twips(TEXT_WIDTH), WD_TAB_ALIGNMENT.RIGHT)


def _set_page(section: Any, footer: str) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(25), Mm(15)
    section.top_margin = section.bottom_margin = Mm(20)
    line = section.footer.paragraphs[0]
    line.text = f"{footer}\t"
    line._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple>'))
