"""What a header names: a node, perhaps in another case or alphabet, perhaps with a unit."""

import re
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import Any, NamedTuple

from normtrace.batch.files.cells import is_unit
from normtrace.errors import NormtraceError
from normtrace.model import Node
from normtrace.run.given import GivenReader, Slot
from normtrace.typed.spelling import TO_LATIN, fold, tidy

_WITH_UNIT = re.compile(r"(.+?)\s*(?:\[([^\[\]]*)\]|\((.*)\)|,\s*(.*))", re.DOTALL)
_NEARLY = 0.8
DASHES = ("", "-", "–", "—")  # how tables write that there is no unit


class Heading(NamedTuple):
    names: tuple[str, ...]  # as the engine takes them; more than one is an ambiguity
    unit: str = ""
    exact: bool = True


def split_unit(header: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(header.strip())
    unit = (match[2] or match[3] or match[4] or "").strip() if match else ""
    return match[1] if match else header.strip(), "" if unit in DASHES else unit


class Headers:
    def __init__(self, reader: GivenReader) -> None:
        self.reader, self.plan, self.names = reader, reader.program.plan, reader.program.names
        self._folded: dict[str, dict[str, None]] = {}
        for path, node in self.plan.nodes.items():
            if node.kind not in ("use", "require", "provision", "builtin", "cell"):
                parts = self.names.public(path).split(".")
                for start in range(len(parts)):
                    self._folded.setdefault(".".join(parts[start:]).casefold(), {})[".".join(parts[start:])] = None
        self.heading = lru_cache(maxsize=4_096)(self._heading)

    def score(self, cells: Sequence[Any]) -> int:
        return len({found.names for cell in cells if isinstance(cell, str) and (found := self.heading(cell))})

    def _heading(self, header: str) -> Heading | None:
        if len(header) > 200:
            return None
        for text, unit in ((header, ""), split_unit(header)):
            name = tidy(text).lstrip("#").strip()
            if found := self._named(name):
                return Heading(found, unit)
            forms = [form.casefold() for form in (name, name.translate(TO_LATIN))]
            spellings = next((self._folded[form] for form in forms if form in self._folded), {})
            if name.translate(TO_LATIN) in spellings:
                spellings = {name.translate(TO_LATIN): None}
            if found := tuple(dict.fromkeys(own for spelling in spellings for own in self._named(spelling))):
                return Heading(found, unit, exact=False)
        return None

    def _named(self, name: str) -> tuple[str, ...]:
        """A bare `name` or `label` is the user's own column, not a field of every item of some list."""
        if name.casefold() not in self._folded and "." not in name:
            return ()
        try:
            slot = self.reader.slot(name)
        except NormtraceError as error:
            paths = (self.names.public(path) for path in self.plan.nodes) if error.code == "ambiguous" else ()
            return tuple(path for path in paths if f".{path}".endswith(f".{name}"))
        return () if "." not in name and in_list(slot) else (name,)


def in_list(slot: Slot) -> bool:
    return any(isinstance(hop, int) for hop in slot.target.hops)


def resembles(header: str, node: Node) -> bool:
    """So closely that it is more likely a slip than another thing."""
    own = _squashed(node.name)
    for text in {header, split_unit(header)[0]}:
        typed = _squashed(tidy(text).translate(TO_LATIN))
        if typed == own or (node.is_input and fold(text) in map(fold, node.title.values())):
            return True
        if (
            node.is_input
            and len(own) > 2
            and (SequenceMatcher(None, typed, own).ratio() >= _NEARLY or _swapped(typed, own))
        ):
            return True
    words = tidy(header).translate(TO_LATIN).casefold().split()
    return len(words) == 2 and words[0] == node.name.casefold() and is_unit(header.split()[-1])


def reminds_of(header: str, node: Node) -> bool:
    text = tidy(split_unit(header)[0]).translate(TO_LATIN).casefold()
    name = node.name.casefold()
    if text == node.symbol.casefold() or re.search(rf"(?<![^\W_]){re.escape(name)}(?![^\W_])", text):
        return True
    return SequenceMatcher(None, text, name).ratio() >= 0.65


def _squashed(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


def _swapped(typed: str, own: str) -> bool:
    return any(own[:n] + own[n + 1] + own[n] + own[n + 2 :] == typed for n in range(len(own) - 1))
