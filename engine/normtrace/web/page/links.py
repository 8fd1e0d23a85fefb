"""The page's addresses. Each carries the language and the date, so that it can be shared."""

from typing import Any, NamedTuple
from urllib.parse import quote, urlencode

from normtrace.catalogue.index import Index
from normtrace.model import REFERENCE_KINDS


class Links(NamedTuple):
    lang: str
    date: str | None

    def to(self, *parts: str, **query: Any) -> str:
        query = {"lang": self.lang, "date": self.date} | query
        path = "/".join(quote(part, safe="") for part in parts)
        return f"/{path}?{urlencode({key: value for key, value in query.items() if value})}"

    def clause(self, index: Index, rule_id: str, source: dict[str, Any]) -> str:
        """The rule among the others of its clause; or alone, if it cites another document."""
        pack = index.packs.get(rule_id.partition(".")[0])
        if pack and source["norm"] == pack.designation:
            for kind in REFERENCE_KINDS:
                if source.get(kind) in pack.contents.get(kind, ()):
                    return f"{self.to('norms', pack.name, kind, source[kind])}#{rule_id}"
        return self.to("rules", rule_id)
