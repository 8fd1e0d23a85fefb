"""Matching names whatever their case, apostrophes, composition or alphabet."""

import re
import unicodedata

_LATIN, _CYRILLIC = "ABCEHIÏKMOPTXYaceiïopxy", "АВСЕНІЇКМОРТХУасеіїорху"
TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)
_PUNCTUATION = str.maketrans(dict.fromkeys('’‘ʼʻ`´′ʹ"”', "'") | dict.fromkeys("‐‑‒–—−", "-"))
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u0301"))


def tidy(text: str) -> str:
    text = unicodedata.normalize("NFKC", text.translate(_PUNCTUATION)).translate(_INVISIBLE)
    return re.sub(r" ?- ?", "-", " ".join(text.split()))


def fold(text: str) -> str:
    return tidy(text).casefold().replace("'", "")


def readings(text: str) -> list[str]:
    """Folded forms to try, in order. Look-alikes go before case folding: `4b` must not become `4в`."""
    text = tidy(text)
    cyrillic = unicodedata.normalize("NFC", unicodedata.normalize("NFD", text).translate(TO_CYRILLIC))
    return list(dict.fromkeys(fold(form) for form in (text, cyrillic, text.translate(TO_LATIN))))


_LETTERS = dict(
    zip(
        "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя",
        "a,b,v,h,g,d,e,ie,zh,z,y,i,i,i,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,iu,ia".split(","),  # noqa: SIM905
        strict=True,
    )
)
_INITIALS = {"є": "ye", "ї": "yi", "й": "y", "ю": "yu", "я": "ya"}


def transliterate(text: str) -> str:
    """The official Ukrainian romanisation of 2010, folded."""
    text = re.sub(r"\b[єїйюя]", lambda match: _INITIALS[match[0]], fold(text)).replace("зг", "zgh")
    return "".join(_LETTERS.get(char, char) for char in text)
