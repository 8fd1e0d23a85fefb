"""The names that users give and want: full paths, their endings, and bare names."""

import re
from typing import NamedTuple

from normtrace.errors import NormtraceError, quoted, unknown
from normtrace.model import Node
from normtrace.plan.plan import Plan

EVERY = 0  # as an index: all the items of the list
_SEGMENT = re.compile(r"([A-Za-z][A-Za-z0-9_]*)(?:\[(-?[0-9]{1,9})\])?")


class Target(NamedTuple):
    path: str  # in the plan
    node: Node
    hops: tuple[str | int, ...]  # names of nodes; after a list that is not the last, an index


class Names:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self._by_last: dict[str, list[str]] = {}
        for path, node in plan.nodes.items():
            if node.kind != "use":
                self._by_last.setdefault(node.name, []).append(path)

    def public(self, path: str) -> str:
        """As users write it: a use per item stands without its list."""
        return ".".join(name for name, _ in self._segments(path, hide_lists=True))

    def shortest(self, path: str) -> str:
        """The bare name if that leads here, else the full path."""
        name = self.plan.nodes[path].name
        return name if self._matches([name], "") == [path] else self.public(path)

    def find(self, name: str, within: str = "") -> Target:
        """`within` is a list's path and a dot, for the fields of its records; hops then start at the item."""
        written = name.strip().removeprefix(f"{self.plan.calc}.") if isinstance(name, str) else ""
        segments = [_SEGMENT.fullmatch(part) for part in written.split(".")]
        parts = [(match[1], match[2]) for match in segments if match]
        found = self._matches([part for part, _ in parts], within) if len(parts) == len(segments) else []
        if not found:
            raise self._unknown(name, within)
        if len(found) > 1:
            options = ", ".join(map(self.public, found[:12]))
            raise NormtraceError(
                "ambiguous",
                f"{quoted(name)} could be any of {options}; write the full path",
                f"{quoted(name)} може означати {options}; вкажіть повний шлях",
            )
        return self._target(name, found[0], parts, within)

    def find_result(self, name: str) -> Target:
        """Also a field that a list's items take from the list that they are over."""
        try:
            return self.find(name)
        except NormtraceError as error:
            head, _, field = name.strip().rpartition(".")
            if error.code != "unknown_name" or not head:
                raise
            try:
                index = self.find(f"{head}.index")
            except NormtraceError:
                raise error from None
            path = index.path.removesuffix(".index")
            while (rule := self.plan.nodes[path].items) and rule.over:
                path = path.removesuffix(self.plan.nodes[path].name) + rule.over.tree.value.path
                if (node := self.plan.nodes.get(f"{path}.{field}")) and node.kind != "use":
                    return Target(f"{path}.{field}", node, (*index.hops[:-1], field))
            raise

    def _segments(self, path: str, hide_lists: bool) -> list[tuple[str, str]]:
        """Each name on the way, with the path of the list that an index after it would number."""
        names, segments = path.split("."), list[tuple[str, str]]()
        for place, name in enumerate(names):
            own, before = ".".join(names[: place + 1]), ".".join(names[:place])
            if hide_lists and self.plan.nodes[own].use and before and self.plan.nodes[before].kind == "list":
                segments[-1] = name, before
            else:
                segments.append((name, own))
        return segments

    def _spelling(self, path: str, names: list[str]) -> list[tuple[str, str]]:
        for hide_lists in (True, False):
            ending = self._segments(path, hide_lists)[-len(names) :]
            if [name for name, _ in ending] == names:
                return ending
        return []

    def _matches(self, names: list[str], within: str) -> list[str]:
        paths = [p for p in self._by_last.get(names[-1], ()) if p.startswith(within) and self._spelling(p, names)]
        if within + ".".join(names) in paths:
            return [within + ".".join(names)]

        def remoteness(path: str) -> tuple[bool, int]:
            holder = path.rpartition(".")[0]
            is_field = len(names) == 1 and holder != "" and self.plan.nodes[holder].kind == "list"
            return is_field, self.plan.depths[path]

        nearest = min(map(remoteness, paths), default=None)
        return [path for path in paths if remoteness(path) == nearest]

    def _target(self, name: str, path: str, parts: list[tuple[str, str | None]], within: str) -> Target:
        spelled = zip(self._spelling(path, [part for part, _ in parts]), parts, strict=True)
        indexes = {holder: int(index) for (_, holder), (_, index) in spelled if index is not None}
        if any(index == 0 or key == path or self.plan.nodes[key].kind != "list" for key, index in indexes.items()):
            raise NormtraceError(
                "unknown_name",
                f"{quoted(name)}: an index counts from 1 and stands between a list and its field, as layers[1].depth",
                f"{quoted(name)}: номер лічиться від 1 і стоїть між списком та його полем, як layers[1].depth",
            )
        hops: list[str | int] = []
        for part, own in self._segments(path, hide_lists=False)[within.count(".") :]:
            hops += [part, indexes.get(own, EVERY)] if own != path and self.plan.nodes[own].kind == "list" else [part]
        return Target(path, self.plan.nodes[path], tuple(hops))

    def _unknown(self, name: str, within: str) -> NormtraceError:
        from normtrace.typed.spelling import TO_LATIN

        paths = [path for paths in self._by_last.values() for path in paths if path.startswith(within)]
        paths.sort(key=lambda path: (self.plan.depths[path], not self.plan.nodes[path].is_input))
        options = [self.public(path) if "." in str(name) else self.plan.nodes[path].name for path in paths]
        holder, hint = within[:-1] or self.plan.calc, f"`normtrace show {self.plan.calc}`"
        return unknown(
            "unknown_name",
            f"{holder} has no {quoted(name)} ({hint} lists its names)",
            f"у {holder} немає {quoted(name)} (назви показує {hint})",
            str(name).translate(TO_LATIN),
            options,
        )
