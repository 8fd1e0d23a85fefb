"""Where each step of a derivation stands in its report, and what it is called there."""

from collections import Counter
from dataclasses import replace
from typing import Any

from normtrace.model import citation
from normtrace.report.blocks import Citation, Span
from normtrace.report.maths.numbers import DIGITS, value_text
from normtrace.report.maths.parts import Name
from normtrace.report.maths.symbols import symbol_of

Step = dict[str, Any]
_EVIDENCE = {
    "restored": ("restored", "відновлено"),
    "secondary": ("from a secondary source", "з іншого джерела"),
    "unverified": ("unverified", "не перевірено"),
}


class Index:
    def __init__(self, document: dict[str, Any]) -> None:
        self.document, self.lang = document, document["lang"]
        packs = {pack["name"]: pack["designation"] for pack in document["packs"]}
        self.norm: str = packs[document["calc"].partition(".")[0]]
        self.steps: dict[str, Step] = {step["id"]: step for step in document["steps"]}
        self._origins: dict[str, str] = {}
        self._anchors: dict[str, list[str]] = {}
        for step_id, step in self.steps.items():
            self._origins[step_id] = origin = self._origins.get(_handed_from(step), step_id)
            self._anchors.setdefault(origin, []).append(step_id)
        own = [self.steps[step_id] for step_id in self._anchors]
        self.numbers = {step["id"]: number for number, step in enumerate(filter(_has_working, own), 1)}
        self.number_sign = self.pick("#", "№")
        meanings = {(symbol_of(step["symbol"]), str(step["value"])) for step in own}
        self._symbols = Counter(symbol for symbol, _ in meanings)
        self.readings: dict[tuple[str, str], list[str]] = {}  # the steps that rest on each, by level and note
        for reading in document["evidence"]:
            self.readings.setdefault((reading["evidence"], reading["note"]), []).append(reading["id"])

    def pick(self, en: str, uk: str) -> str:
        return uk if self.lang == "uk" else en

    def short(self, step_id: str) -> str:
        return step_id.removeprefix(f"{self.document['calc']}.")

    def origin(self, step_id: str) -> Step:
        """The step that a value comes from, past those that only hand it on."""
        return self.steps[self._origins[step_id]]

    def anchors(self, step_id: str) -> list[str]:
        """The step's id, and those of the steps that only hand its value on; none for such a step itself."""
        return self._anchors.get(step_id, [])

    def name(self, step: Step) -> Name:
        """Its symbol, as a link."""
        origin = self.origin(step["id"])
        single = "list" not in origin and origin["kind"] != "list"
        hint = f"{origin['title']}: {self.value(origin)}" if single else origin["title"]
        return replace(symbol_of(step["symbol"]), target=origin["id"], hint=hint)

    def typed_order(self, step: Step) -> int:
        """Where an input stands among those given, or a field in a record."""
        given = self.document["given"]
        records = (record for value in given.values() if isinstance(value, list) for record in value[:1])
        names = [name for record in records for name in record] if "list" in step else list(given)
        return next((n for n, name in enumerate(names) if step["id"].endswith(f".{name}")), len(names))

    def is_ambiguous(self, step: Step) -> bool:
        return self._symbols[symbol_of(step["symbol"])] > 1

    def value(self, step: Step, digits: int = DIGITS) -> str:
        return value_text(step.get("label") or step["value"], step["unit"], self.lang, digits)

    def place(self, step_id: str) -> Span:
        """`step 12`, or the path of what has no number, as a link."""
        if step_id not in self.steps:
            return Span(self.short(step_id))
        origin = self.origin(step_id)["id"]
        if number := self.numbers.get(origin):
            return Span(f"{self.pick('step', 'крок')}\u00a0{number}", target=origin)
        kind = self.pick("input ", "дані ") if is_input(self.steps[origin]) else ""
        return Span(kind + self.short(origin), target=origin)

    def cite(self, step: Step, source: dict[str, Any] | None = None, brief: bool = False) -> Citation:
        """`brief` leaves out the name of the calculation's own norm."""
        source = source or step["source"]
        packs = self.document["packs"]
        text = citation(source, self.lang)
        if brief and source["norm"] == self.norm:
            text = text.removeprefix(f"{source['norm']}, ")
        owners = [pack for pack in packs if pack["designation"] == source["norm"]] or packs
        editions = [a["title"] for pack in owners for a in pack["amendments"] if a["id"] == source["edition"]]
        return Citation("; ".join([text, *editions[:1]]), step | {"source": source})

    def evidence_word(self, level: str) -> str:
        return self.pick(*_EVIDENCE[level])

    def items(self, count: int) -> str:
        return self.pick("1 item" if count == 1 else f"{count} items", f"елементів: {count}")

    def rows(self, indexes: list[list[int]]) -> str:
        """`rows 1–3, 7`."""
        runs: list[list[list[int]]] = []
        for index in indexes:
            if runs and index == [*runs[-1][-1][:-1], runs[-1][-1][-1] + 1]:
                runs[-1].append(index)
            else:
                runs.append([index])
        spelled = ["–".join(dict.fromkeys(map(row_number, (run[0], run[-1])))) for run in runs]
        word = self.pick("row", "рядок") if len(indexes) == 1 else self.pick("rows", "рядки")
        return f"{word} {', '.join(spelled[:12] + ['…'] * (len(spelled) > 12))}"


def row_number(index: list[int] | tuple[int, ...]) -> str:
    return ".".join(map(str, index))


def is_input(step: Step) -> bool:
    return step["origin"] in ("given", "default")


def is_item_number(step: Step) -> bool:
    return step["kind"] == "builtin" and bool(step["id"].endswith(".index"))


def _handed_from(step: Step) -> str:
    """The id of the step whose value this one only hands on to a used module; of its list, for an item's number."""
    if is_item_number(step):
        return str(step["list"])
    handed = "bound" in step and step["formula"] and "[" not in step["formula"]
    return str(step.get("names", {}).get(step["formula"], "")) if handed else ""


def _has_working(step: Step) -> bool:
    if is_input(step) or step["kind"] == "require":
        return False
    return "list" not in step or any(
        item["formula"] or item.keys() & {"search", "made", "lookups"} for item in step.get("items", ())
    )
