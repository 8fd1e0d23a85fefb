"""The date of a question."""

import time
from typing import Any

from normtrace.errors import NormtraceError, quoted


def read_date(value: Any) -> str:
    """YYYY-MM-DD, from that, DD.MM.YYYY or a date object; today for None."""
    if value is None:
        return time.strftime("%Y-%m-%d")
    from datetime import date

    if isinstance(value, date):
        return value.isoformat()[:10]
    text = value.strip() if isinstance(value, str) else ""
    if text.count(".") == 2:
        text = "-".join(part.zfill(2) for part in reversed(text.split(".")))
    try:
        if date.fromisoformat(text).isoformat() == text:
            return text
    except ValueError:
        pass
    raise NormtraceError(
        "bad_value",
        f"{quoted(value)} is not a date; write it like 2019-01-31",
        f"{quoted(value)} не є датою; пишіть так: 2019-01-31",
    )
