"""A definition as its file has it, and the small pieces that every kind of definition shares."""

from typing import Any, NamedTuple

from normtrace.errors import Finding, Position, suggestion
from normtrace.language.parser import UNIT_CURE
from normtrace.language.tree import Formula
from normtrace.load.yaml_file import Map, Seq, as_written
from normtrace.model import REFERENCE_KINDS, Source, Text
from normtrace.units import ATOMS, Unit, UnitError, parse_unit


class Origin(NamedTuple):
    """What a definition inherits from its file."""

    pack: str
    norm: str
    edition: str
    file: str
    evidence: str = "printed"
    note: Text | None = None


class Spec(NamedTuple):
    data: Map
    at: Position  # of its name
    origin: Origin
    each: "dict[str, Spec]"  # a list's per-item definitions, amendments applied


def make_spec(holder: Map, name: str, origin: Origin) -> Spec:
    each = holder[name].get("each")
    inner = {key: make_spec(each, key, origin) for key in each} if isinstance(each, Map) else {}
    return Spec(holder[name], holder.key_at[name], origin, inner)


def text_of(value: Any) -> Text | None:
    """Both languages; one stands in for the other where it is absent."""
    if isinstance(value, dict):
        uk, en = (" ".join(str(value.get(lang, "")).split()) for lang in ("uk", "en"))
        return {"uk": uk or en, "en": en or uk}
    return text_of({"en": value}) if value else None


def title_of(data: Map, name: str) -> Text:
    return text_of(data.get("title")) or {"uk": name, "en": name}


def contents_of(data: dict[str, Any] | None) -> dict[str, list[str]]:
    return {kind: [as_written(ref) for ref in (data or {}).get(f"{kind}s", ())] for kind in REFERENCE_KINDS}


def source_of(data: Map, at: Position, origin: Origin, findings: list[Finding]) -> Source:
    evidence = data.get("evidence", origin.evidence)
    note = text_of(data.get("note")) or (origin.note if evidence == origin.evidence else None)
    if evidence != "printed" and not note:
        findings.append(missing_note(data.value_at.get("evidence", at), evidence))
    covers = contents_of(data.get("covers"))
    return Source(
        pack=origin.pack,
        norm=data.get("norm", origin.norm),
        edition=origin.edition,
        refs={kind: as_written(data[kind]) for kind in REFERENCE_KINDS if kind in data},
        covers=tuple((kind, ref) for kind, refs in covers.items() for ref in refs),
        file=origin.file,
        at=at,
        evidence=evidence,
        note=note,
    )


def missing_note(at: Position, evidence: str) -> Finding:
    return Finding(at, "note", f"evidence '{evidence}' has no note", "add `note`: what stands there, and why this")


def unit_of(data: Map, findings: list[Finding], key: str = "unit") -> Unit | None:
    """None after a fault."""
    try:
        return parse_unit(data.get(key, ""))
    except UnitError as error:
        cure = suggestion(error.word, ATOMS, UNIT_CURE)
        findings.append(Finding(data.value_at[key], "unit", f"unknown unit '{error.word}'", cure))
        return None


def formula_at(holder: Map | Seq, key: Any) -> Formula:
    written = as_written(holder[key])
    text = " ".join(line.strip() for line in written.strip().splitlines())
    at = holder.value_at[key]
    return Formula(text=text, at=at if text == written else at._replace(length=0))


def optional_formula(data: Map, key: str) -> Formula | None:
    return formula_at(data, key) if key in data else None


def formulas_at(data: Map, key: str) -> tuple[Formula, ...]:
    """One expression, or a list of them."""
    if isinstance(data.get(key), Seq):
        return tuple(formula_at(data[key], index) for index in range(len(data[key])))
    return (formula_at(data, key),) if key in data else ()


def one_of(data: Map, keys: tuple[str, ...], at: Position, what: str, findings: list[Finding]) -> str | None:
    present = [key for key in keys if key in data]
    if len(present) == 1:
        return present[0]
    problem = f"has both {present[0]} and {present[1]}" if present else "says nothing to do"
    where = data.key_at[present[1]] if present else at
    findings.append(Finding(where, "schema", f"{what} {problem}", f"give it exactly one of {', '.join(keys)}"))
    return None


def refuse_keys(data: Map, keys: set[str], what: str, findings: list[Finding]) -> None:
    """A key that would be ignored is a slip."""
    for key in keys & data.keys():
        findings.append(Finding(data.key_at[key], "schema", f"'{key}' means nothing on {what}", "remove it"))
