"""The candidates of a search, as a derivation names them and says why they failed."""

from contextlib import suppress
from typing import Any

from normtrace.derivation.utilisation import utilisation
from normtrace.errors import NormtraceError
from normtrace.model import Node
from normtrace.run.frames import Frame, Item, unit_in
from normtrace.run.question import column, shown_value
from normtrace.run.searches import Rejection, root_cause
from normtrace.run.substitution import substituted
from normtrace.run.tables import spell
from normtrace.typed.numbers import rounded, spoken


def label_of(item: Item) -> str | None:
    """A candidate goes by the columns that its list shows, or as a table's row by the row's keys."""
    shown = []
    for name in item._l.node.show or ():
        with suppress(NormtraceError):
            holder, _ = column(item, name)
            value, unit = getattr(holder, name), unit_in(holder, holder._nodes[name].unit)
            shown.append(f"{name} = {spoken(value, unit) if isinstance(value, float) else value}")
    if shown:
        return ", ".join(shown)
    while item._e is None and "_p" in item.__dict__:
        item = item._p
    rule = item._l.node.items
    if item._e is None or rule is None or rule.table is None:
        return None
    return ", ".join(map(spell, item._program.plan.tables[rule.table].axes, item._e.point))


def describe_rejection(frame: Frame, node: Node, rejection: Rejection) -> dict[str, Any]:
    item, value, trial, reason = rejection
    told = {"value": shown_value(value, frame, node), "label": label_of(item)}
    if isinstance(reason, NormtraceError):
        refusal = {"en": reason.message, "uk": reason.uk}
        return told | {"reason": refusal, "formula": None, "substituted": None, "utilisation": None}
    formula, holder, check = root_cause(reason, trial)
    ratio = utilisation(holder, check) if check else None
    return told | {
        "reason": check.title if check else None,
        "formula": formula.text,
        "substituted": substituted(formula, holder),
        "utilisation": None if ratio is None else rounded(ratio),
    }
