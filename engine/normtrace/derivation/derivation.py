"""What `normtrace.calc` returns."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import Any, NamedTuple

from normtrace.derivation.document import Document, in_language
from normtrace.errors import NormtraceError, quoted, unknown

LANGUAGES = ("uk", "en")


class Quantity(NamedTuple):
    value: Any  # a number in `unit`, a text, true or false, or a list's rows
    unit: str


def _translated(document: Document, lang: str | None) -> Document:
    return dict(in_language(document, lang)) if lang else document


class Derivation:
    """Indexed by a result's name, or by the path of any step: `d["S_m"]`, `d["site.S_0"]`, `d["layers[2].top"]`."""

    def __init__(self, document: Document | Callable[[str | None], Document]) -> None:
        """A function makes the document afresh, in one language or for None in both."""
        self._make = document if callable(document) else partial(_translated, document)

    @cached_property
    def _document(self) -> Document:
        return self._make(None)

    def __reduce__(self) -> tuple[Any, ...]:
        return Derivation, (self._document,)

    @property
    def ok(self) -> bool:
        """Whether every check that was evaluated holds."""
        return bool(self._document["ok"])

    @property
    def results(self) -> dict[str, Quantity]:
        return {name: self[name] for name in self}

    @property
    def checks(self) -> list[dict[str, Any]]:
        return list(in_language(self._document["checks"], "en"))

    @property
    def warnings(self) -> list[dict[str, Any]]:
        return list(in_language(self._document["warnings"], "en"))

    @property
    def steps(self) -> list[dict[str, Any]]:
        return list(in_language(self._document["steps"], "en"))

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        """As `--json` prints it. The language changes only titles, notes and messages."""
        if lang not in LANGUAGES:
            raise NormtraceError("bad_value", f"the language is uk or en, not {quoted(lang)}")
        document = self._make(lang)
        document["lang"] = lang
        return document

    def __getitem__(self, name: str) -> Quantity:
        if (found := self._find(name)) is not None:
            return found
        prefix = f"{self._document['calc']}."
        if skipped := [entry for entry in self._document["not_applicable"] if entry["id"] == prefix + str(name)]:
            needs = skipped[0]["applies"]["formula"]
            raise NormtraceError("out_of_range", f"{name} does not apply here; it needs {needs}")
        names = [*self, *(step["id"].removeprefix(prefix) for step in self._document["steps"])]
        raise unknown(
            "unknown_name",
            f"the derivation has no {quoted(name)}",
            f"у розрахунку немає {quoted(name)}",
            str(name),
            names,
        )

    def __contains__(self, name: str) -> bool:
        return self._find(name) is not None

    def __iter__(self) -> Iterator[str]:
        return iter(list(self._document["results"]))

    def __repr__(self) -> str:
        shown = ", ".join(f"{name}={value} {unit}".rstrip() for name, (value, unit) in self.results.items())
        return f"<Derivation {self._document['calc']}: {shown[:300]}>"

    def _find(self, name: str) -> Quantity | None:
        if (result := self._document["results"].get(name)) is not None:
            return Quantity(result["value"], result["unit"])
        calc, steps = self._document["calc"], self._document["steps"]
        path = f"{calc}.{str(name).removeprefix(f'{calc}.')}"
        for step in steps:
            for part in (step, *step.get("items", ())):
                if part["id"] == path:
                    return Quantity(part["value"], step["unit"])
        bare = [step for step in steps if step["id"].endswith(f".{name}")]
        nearest = [step for step in bare if step["id"].count(".") == min(other["id"].count(".") for other in bare)]
        return Quantity(nearest[0]["value"], nearest[0]["unit"]) if len(nearest) == 1 else None
