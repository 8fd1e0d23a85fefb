"""Units as engineers spell them, in Ukrainian, Russian or Latin letters."""

import re
import unicodedata
from functools import lru_cache

from normtrace.typed.spelling import TO_CYRILLIC, TO_LATIN
from normtrace.units import ATOMS, GENERIC, Terms, Unit, UnitError, from_terms, split_terms

# The first spelling is the one printed in Ukrainian.
_SPELLINGS = {
    "mm": "мм", "cm": "см", "dm": "дм", "km": "км",
    "m": "м метр метра метри метрів метров meter meters metre metres",
    "g": "г", "kg": "кг", "t": "т тонна тонни тонн tonne tonnes",
    "N": "Н", "kN": "кН", "MN": "МН", "kgf": "кгс", "tf": "тс",
    "Pa": "Па", "kPa": "кПа", "MPa": "МПа", "GPa": "ГПа",
    "s": "с сек секунд секунди секунда sec second seconds", "min": "хв мин minute minutes",
    "hour": "годин година години ч час часа часов h hr hours",
    "day": "діб доба доби день дні днів сут сутки суток дня дней d days",
    "year": "років рік роки року р рр лет года yr yrs years",
    "Hz": "Гц", "W": "Вт", "kW": "кВт", "J": "Дж", "kJ": "кДж",
    "rad": "рад radian radians", "deg": "° град градус градуса градуси градусів градусов degree degrees",
    "percent": "%", "K": "К", "degC": "°C °С градС celsius",
}  # fmt: skip
_NAMES: dict[str, tuple[str, ...]] = {atom: (atom,) for atom in ATOMS if atom not in GENERIC}
_NAMES |= {name: (atom,) for atom, names in _SPELLINGS.items() for name in names.split()}
_NAMES |= {
    force + length: (*_NAMES[force], *_NAMES[length])
    for forces, lengths in (("N kN MN kgf tf", "m cm mm"), ("Н кН МН кгс тс", "м см мм"))
    for force in forces.split()
    for length in lengths.split()
}
_FOLDED = {name.casefold(): atoms for name, atoms in _NAMES.items()}
# Read without regard to case, these would be wrong by a factor of a million or more.
_MISLEADING = frozenset({"mPa", "мПа", "mN", "мН", "Mm", "nm", "гПа", "mNm", "мНм"})
_UNIT_LOOKALIKES = str.maketrans("kmn", "кмп")


def _atoms(word: str) -> tuple[str, ...]:
    cyrillic = word.translate(TO_CYRILLIC)
    forms = [word, cyrillic, word.translate(TO_LATIN)]
    if not word.isascii() or word.startswith("kH"):
        forms.append(cyrillic.translate(_UNIT_LOOKALIKES))
    if _MISLEADING.isdisjoint(forms):
        for names, candidates in ((_NAMES, forms), (_FOLDED, [form.casefold() for form in forms])):
            for form in candidates:
                if form in names:
                    return names[form]
    raise UnitError(word)


@lru_cache(maxsize=1024)
def read_unit(text: str) -> Unit:
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).replace("−", "-").strip()
    if text[:1] == "[" and text[-1:] == "]":
        text = text[1:-1]
    text = re.sub(r"(°|град\.?|deg)\s*[CС]\b", "°C", text)
    text = re.sub(r"(кв|куб)\.?\s*([смд]?м)", lambda match: match[2] + ("2" if match[1] == "кв" else "3"), text)
    text = re.sub(r"[·⋅×•∙]|\.(?=[^\W\d])", "*", text.removesuffix("."))
    terms: Terms = ()
    for word, power in split_terms(text):
        *leading, last = _atoms(word)
        terms += (*((atom, 1 if power > 0 else -1) for atom in leading), (last, power))
    return from_terms(terms)


_SUPERSCRIPTS = str.maketrans("0123456789.", "⁰¹²³⁴⁵⁶⁷⁸⁹˙")


@lru_cache(maxsize=1024)
def print_unit(text: str, lang: str) -> str:
    """An ASCII unit for people: `kN*m^2` as кН·м² or kN·m²."""

    def atom(match: re.Match[str]) -> str:
        if match[0] in _SPELLINGS and (lang == "uk" or match[0] in ("deg", "degC", "percent")):
            return _SPELLINGS[match[0]].split()[0]
        return "years" if text == "year" else "days" if text == "day" else match[0]

    text = re.sub(r"[A-Za-z]+", atom, text).replace("*", "·")
    return re.sub(r"\^([\d.]+)", lambda match: match[1].translate(_SUPERSCRIPTS), text)
