"""A real server on a free loopback port, and the cases that the web tests share."""

import threading
from contextlib import contextmanager

from normtrace.web.server import address_of, listen, server_for
from places import KYIV

SNOW = {"calc": "dbn_loads.snow", "given": KYIV, "want": ["S_m"], "date": "2019-01-01"}  # 1.14 * 1550 Pa = 1767 Pa
MARKUP = "<img src=x onerror=alert(1)>\"'</script><b>"
# t.m, for `scratch_pack`: markup wherever a rule file or a user can put it.
_TEXT = {"uk": MARKUP, "en": MARKUP}
SHELVES = {
    "kind": {"title": _TEXT, "description": _TEXT, "input": {"choices": {"a": _TEXT, "b": _TEXT}, "default": "a"}},
    "loads": {
        "title": _TEXT,
        "input": {"type": "list", "min_items": 1},
        "each": {
            "label": {"title": _TEXT, "input": {"type": "text", "default": ""}},
            "F": {"title": {"uk": "Сила", "en": "Force"}, "unit": "kN", "input": {"min": 0}},
        },
    },
    "total": {
        "title": _TEXT,
        "symbol": "<b>_<i>",
        "unit": "kN",
        "clause": "1.1",
        "evidence": "restored",
        "note": _TEXT,
        "cases": [{"when": 'kind == "a"', "expr": "sum(x.F for x in loads)"}, {"expr": "0"}],
    },
    "holds": {"check": "total <= 10[kN]"},
}


@contextmanager
def served(app):
    """Gives the address, without its last slash."""
    with listen("127.0.0.1", 0) as listener:
        server = server_for(app)
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            yield address_of(listener).rstrip("/")
        finally:
            server.should_exit = True
            thread.join()


def refusal(response):
    error = response.json()["error"]
    assert error["message"]
    return response.status_code, error["code"]
