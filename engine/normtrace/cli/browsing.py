"""What `list` and `show` share."""

from collections.abc import Sequence

from normtrace.catalogue.index import Index, load_index
from normtrace.cli.console import complain
from normtrace.errors import quoted, unknown
from normtrace.load.directories import rule_directories
from normtrace.typed.dates import read_date


def open_index(date: str | None, rules: Sequence[str], pack: str | None = None) -> Index:
    index = load_index(read_date(date), rule_directories(rules))
    if index.findings:
        complain(f"{index.findings[0].render()}\nSome rules are broken and may be missing here; run `normtrace lint`.")
    if pack is not None and pack not in index.packs:
        raise unknown(
            "unknown_name", f"there is no pack {quoted(pack)}", f"пакета {quoted(pack)} немає", pack, index.packs
        )
    return index
