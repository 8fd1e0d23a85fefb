"""A question's derivation. Answers that make the same decisions differ only in their numbers, so one of them is
kept as a form, and the others fill it in."""

from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from normtrace.derivation.derivation import Derivation
from normtrace.derivation.document import Traced, in_language, plain_given, trace
from normtrace.derivation.lookups import cells_used, lookup_working
from normtrace.language.tree import Expr, Formula
from normtrace.replay.pictures import TracingPainter
from normtrace.replay.recordings import Recordings
from normtrace.replay.tracer import Tracer, Untraceable
from normtrace.run.frames import Frame, unit_in
from normtrace.run.program import Program
from normtrace.run.refusals import Missing
from normtrace.run.substitution import spell_value, substituted
from normtrace.run.tables import Lookup

# A field that is not named here might vary in a way that a form does not know of, and so stops the recording.
_FIXED = {"format", "calc", "title", "rules_hash", "want", "ok", "result_steps", "governing", "warnings", "defaults"}
_FIXED |= {"evidence", "packs", "files"}
_FILLED = {"date", "given", "results", "not_applicable", "steps", "pictures"}
_OF_A_STEP = {"id", "node", "kind", "title", "symbol", "value", "label", "unit", "uses", "source", "origin", "formula"}
_OF_A_STEP |= {"substituted", "names", "bound", "applies", "branch", "lookups", "evidence", "note"}


class Code(str):
    """Stands in a form for what is filled in."""


class Derivations(Recordings):
    def answer(self, given: Mapping[str, Any], date: str, want: list[str] | None) -> Derivation:
        if replayed := self.replay(given):
            form, values = replayed
            return Derivation(partial(form.filled, values, plain_given(given, self.question.reader), date))
        traced = trace(self.question, given, date, want)
        self.record(given, traced.root, lambda tracer: _Drafter(tracer, traced).ending(self))
        return Derivation(traced.document)


class _Form:
    def __init__(self, draft: dict[str, Any], opening: list[str], program: Program) -> None:
        self.draft, self.opening, self.program = draft, opening, program
        self.fillers: dict[str | None, Any] = {}

    def filled(self, values: tuple[Any, ...], given: dict[str, Any], date: str, lang: str | None) -> Any:
        if lang not in self.fillers:
            helpers: dict[str, Any] = {
                "lookup_working": lookup_working,
                "spell_value": spell_value,
                "within": _within_formula,
            }
            source = _source(in_language(self.draft, lang) if lang else self.draft, helpers)
            self.fillers[lang] = self.program.define(
                [*self.opening, f"return {source}"], "values, given, date", helpers
            )
        return self.fillers[lang](values, given, date)


def _source(part: Any, helpers: dict[str, Any]) -> str:
    """Code that makes a fresh copy of the part. Copying a dict of constants is faster than building it."""
    if isinstance(part, list):
        return f"[{', '.join(_source(item, helpers) for item in part)}]"
    if not isinstance(part, dict):
        return part if isinstance(part, Code) else repr(part)
    varying = {key: item for key, item in part.items() if isinstance(item, dict | list | Code)}
    helpers[blank := f"blank{len(helpers)}"] = part | dict.fromkeys(varying)
    entries = "".join(f", {str(key)!r}: {_source(item, helpers)}" for key, item in varying.items())
    return f"{{**{blank}{entries}}}"


def _is_plain(lookup: Lookup, column: int, *args: Any) -> bool:
    return not any(column in (entry.remarks or ()) for entry in cells_used(lookup, column, args))


def _within_formula(text: str) -> str:
    return f"({text})" if text[0] == "-" else text


class _Drafter:
    def __init__(self, tracer: Tracer, traced: Traced) -> None:
        self.tracer, self.traced = tracer, traced
        self.opening: list[str] = []  # statements that the form runs before it is filled in

    def ending(self, owner: Recordings) -> str:
        tracer, document = self.tracer, self.traced.document
        if any(document[key] for key in document.keys() - _FIXED - _FILLED):
            raise Untraceable
        shown = {wanted.name: tracer.result(wanted.target.hops) for wanted in owner.question.wanted}
        tracer.enforce(self.traced.watched)
        draft = document | {
            "date": Code("date"),
            "given": Code("{**given}"),
            "results": {name: result | {"value": Code(shown[name])} for name, result in document["results"].items()},
            "not_applicable": self._drafted(document["not_applicable"]),
            "steps": [self._step(*pair) for pair in zip(document["steps"], self.traced.gathered, strict=True)],
            "pictures": TracingPainter(tracer, Code).pictures(self.traced.root),
        }
        values = f"({''.join(f'{name}, ' for name in tracer.variables)})"
        return f"{tracer.helper(_Form(draft, [f'{values} = values', *self.opening], tracer.program))}, {values}"

    def _step(self, step: dict[str, Any], gathered: Any) -> dict[str, Any]:
        if step.keys() - _OF_A_STEP:
            raise Untraceable
        tracer, node, (row,) = self.tracer, gathered.node, gathered.rows
        variable, value = tracer.cell(row.frame, node.name), getattr(row.frame, node.name)
        if node.domain and node.domain.choices and any(node.domain.choices.values()):
            for choice in node.domain.choices:  # each has its own label
                if tracer.decide(f"{variable} == {choice!r}", value == choice):
                    break
        for warn in (*node.warns, *(row.branch.warns if row.branch else ())):
            with suppress(Missing):  # the decisions so far lead to the same absent input each time
                if warn.when:
                    tracer.truth(warn.when.tree, row.frame)
        drafted: dict[str, Any] = self._drafted(step)
        return drafted | {"value": Code(tracer.shown(row.frame, node.name))}

    def _drafted(self, part: Any) -> Any:
        if isinstance(part, list):
            return [self._drafted(item) for item in part]
        if not isinstance(part, dict):
            return part
        origins = self.traced.origins
        if id(part) in origins and "cells" in part and isinstance(part["cells"], list):
            return part | self._lookup(part, *origins[id(part)][1:])
        drafted = {key: self._drafted(item) for key, item in part.items()}
        if id(part.get("names")) in origins:
            drafted["substituted"] = self._substitution(*origins[id(part["names"])][1:])
        return drafted

    def _substitution(self, formula: Formula, frame: Frame) -> Code:
        holes = []

        def hole(leaf: Expr, alone: bool) -> str:
            variable, unit = self.tracer.value(leaf, frame), unit_in(frame, leaf.unit)
            if variable in ("True", "False"):
                return variable
            if leaf.type.kind == "number":
                suffix = f"[{unit.text}]" if unit.text else ""
                spelled = f"{'%.12g' + suffix!r} % ({variable} / {unit.factor!r} + 0.0)"
                holes.append(spelled if alone else f"within({spelled})")
            else:
                holes.append(f"spell_value({variable}, None)")
            return "\0"

        text = substituted(formula, frame, spell=hole)
        if text.count("\0") != len(holes):
            raise Untraceable
        pattern = text.replace("%", "%%").replace("\0", "%s")
        return Code(f"{pattern!r} % ({''.join(f'{code}, ' for code in holes)})")

    def _lookup(self, described: dict[str, Any], expr: Expr, frame: Frame) -> dict[str, Any]:
        """Only cells without a remark are filled in, since a remark changes the derivation's evidence."""
        tracer, (table, column) = self.tracer, expr.value
        lookup, args = tracer.program.tables[table], [tracer.value(arg, frame) for arg in expr.args]
        if any(cell["note"] or cell["evidence"] != "printed" for cell in described["cells"]):
            raise Untraceable
        if any(column in (entry.remarks or ()) for entry in lookup.table.entries):
            tracer.decide(f"{tracer.helper(_is_plain)}(tables[{table!r}], {column}, {', '.join(args)})", True)
        name = f"w{len(self.opening)}"
        self.opening.append(f"{name} = lookup_working(tables[{table!r}], {column}, ({', '.join(args)},))")
        axes = [axis | {"value": Code(f"{name}[0][{place}]")} for place, axis in enumerate(described["axes"])]
        return {"axes": axes} | {
            key: Code(f"{name}[{n}]") for n, key in enumerate(("cells", "interpolation", "clamped"), 1)
        }
