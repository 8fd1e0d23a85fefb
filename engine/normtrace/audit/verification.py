"""Recomputes a saved derivation and says whether it stands."""

import os
from collections.abc import Mapping
from typing import Any

from normtrace import limits
from normtrace.api import load
from normtrace.audit.compare import differences
from normtrace.audit.exact import ExactProgram, ExactQuestion
from normtrace.audit.saved import Difference, Document, contradictions, read_saved, step_values
from normtrace.derivation.document import derive, in_language
from normtrace.errors import NormtraceError
from normtrace.load.directories import RuleDirs, rule_directories
from normtrace.plan.plan import Plan
from normtrace.run.program import Program
from normtrace.run.question import Question
from normtrace.typed.dates import read_date

_SAID = {
    "verified": (
        "Verified: all {steps} steps and the results agree.",
        "Підтверджено: усі кроки ({steps}) і результати збігаються.",
    ),
    "still": (
        "The rules have changed since ({files}), but all {steps} steps and the results still agree.",
        "Правила відтоді змінилися ({files}), але всі кроки ({steps}) і результати збігаються.",
    ),
    "altered": (
        "The file has been altered: it is not what its inputs give.",
        "Файл змінено: він не відповідає своїм вихідним даним.",
    ),
    "rules_changed": (
        "The rules have changed since this was saved: {files}. If it was made with --rules, give the same here.",
        "Правила змінилися після збереження: {files}. Якщо розрахунок зроблено з --rules, вкажіть те саме.",
    ),
}
_KINDS_UK = {"step": "крок", "result": "результат", "check": "перевірка", "field": "поле"}


def verify(
    saved: str | os.PathLike[str] | Mapping[str, Any],
    rules: RuleDirs = None,
    lang: str = "en",
    *,
    work: int = limits.WORK,
) -> dict[str, Any]:
    """`saved` is a file's path, or its data. In the answer `status` is verified, altered or rules_changed."""
    document = read_saved(saved)
    try:
        program = load(document["calc"], read_date(document["date"]), rules)
    except NormtraceError as error:
        if error.code != "unknown_name":
            raise
        en, uk = "; if it was made with --rules, give the same here", "; якщо його зроблено з --rules, вкажіть те саме"
        raise NormtraceError(error.code, error.message.rstrip("?") + en, error.uk.rstrip("?") + uk) from None
    changed = _changed_files(document, program.plan, rule_directories(rules))
    contradiction = next(contradictions(document), None)
    difference = _first_difference(document, program, changed, work)
    if contradiction and (changed or not difference):
        difference = contradiction
    altered = difference and (contradiction or not changed or _is_beyond_the_change(difference, document))
    status = "altered" if altered else "rules_changed" if difference else "verified"
    said = _SAID["still" if changed and not difference else status][lang == "uk"]
    message = said.format(steps=len(document["steps"]), files=", ".join(changed))
    return {
        "ok": difference is None,
        "status": status,
        "calc": document["calc"],
        "date": document["date"],
        "steps": len(document["steps"]),
        "changed_files": changed,
        "difference": difference and difference._asdict(),
        "message": f"{message} {_spell(difference, lang)}" if difference else message,
    }


def recompute(program: Program, document: Document, work: int = limits.WORK) -> tuple[Document, ExactQuestion]:
    """The derivation as the exact evaluator has it."""
    given, want = document["given"], document["want"]
    skipped = [entry["id"].removeprefix(f"{document['calc']}.") for entry in document["not_applicable"]]
    first, _ = Question(program, want, skipped, work).answer(given)
    claimed = dict(value for step in document["steps"] if step["kind"] == "search" for value in step_values(step))
    exact = ExactQuestion(ExactProgram(program.plan, first, claimed), want, skipped, work)
    return in_language(derive(exact, given, document["date"], want), document["lang"]) | {
        "lang": document["lang"]
    }, exact


def _first_difference(document: Document, program: Program, changed: list[str], work: int) -> Difference | None:
    try:
        fresh, exact = recompute(program, document, work)
    except NormtraceError as error:
        if error.details.get("limit"):
            raise
        return Difference("field", "given", "refused", None, error.message)
    return next(differences(document, fresh, exact, changed), None)


def _changed_files(document: Document, plan: Plan, directories: tuple[str, ...]) -> list[str]:
    """A file that is as it was, and is only no longer in force, shows that the date was altered."""
    now = {
        os.path.relpath(path, root).replace(os.sep, "/"): digest
        for root in directories
        for path, digest in plan.seen.items()
        if digest
    }
    then = document["files"]
    changed = [file for file, digest in then.items() if plan.files.get(file, now.get(file)) != digest]
    return changed + [file for file in plan.files if file not in then]


def _is_beyond_the_change(difference: Difference, document: Document) -> bool:
    """Whether a given value differs from its own step, which no change of rules explains."""
    step = next((step for step in document["steps"] if step["id"] == difference.id), None)
    is_value = difference.field.startswith("value") and difference.expected is not None
    return bool(step and is_value and step["origin"] == "given")


def _spell(difference: Difference, lang: str) -> str:
    kind, name, field, saved, expected = difference
    if field == "refused":
        return f"Ці вихідні дані відхилено: {expected}" if lang == "uk" else f"Its inputs are refused: {expected}"
    then, now = (
        "—" if value is None else f"{value:.12g}" if isinstance(value, float) else str(value)[:200]
        for value in (saved, expected)
    )
    place = name if field in ("", "value") else f"{name} ({field})"
    if lang == "uk":
        found = f"{then} не є розв'язком" if field == "search" else f"у файлі {then}, а має бути {now}"
        return f"Перша розбіжність — {_KINDS_UK[kind]} {place}: {found}."
    found = f"{then} is not a solution" if field == "search" else f"the file has {then}, and it should be {now}"
    return f"The first difference is in {kind} {place}: {found}."
