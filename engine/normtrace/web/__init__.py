"""The web page and the HTTP API of `normtrace serve`."""

from normtrace.web.app import create_app
from normtrace.web.limits import Limits

__all__ = ["Limits", "create_app"]
