"""The listening socket, and uvicorn on it."""

import errno
import ipaddress
import socket
import threading
import webbrowser
from contextlib import suppress

import uvicorn
from fastapi import FastAPI

from normtrace.errors import NormtraceError, quoted


def listen(host: str, port: int) -> socket.socket:
    """Bound here and not by uvicorn, so that a busy port is a refusal and port 0 can be told to the user."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family, backlog=512)
    except (OSError, UnicodeError) as error:
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            en = f"port {port} is in use; stop the program that holds it, or choose another with --port (0 takes any)"
            uk = f"порт {port} зайнято; зупиніть програму, що його тримає, або оберіть інший: --port (0 — будь-який)"
        else:
            place, cause = f"{quoted(host)}:{port}", getattr(error, "strerror", None) or error
            en = f"cannot listen on {place}: {cause}; check --host and --port"
            uk = f"не вдається відкрити {place}: {cause}; перевірте --host і --port"
        raise NormtraceError("bad_value", en, uk) from None
    # Connections inherit this. Without it each answer's body waits 40 ms for its headers to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def is_private(listener: socket.socket) -> bool:
    return ipaddress.ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    if ipaddress.ip_address(host).is_unspecified:
        host = "localhost"
    return f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"


def server_for(app: FastAPI) -> uvicorn.Server:
    config = uvicorn.Config(app, log_level="warning", server_header=False, ws="none", timeout_graceful_shutdown=3)
    return uvicorn.Server(config)


def run(app: FastAPI, listener: socket.socket, browse: bool) -> None:
    threading.Thread(target=app.state.shelf.index, daemon=True).start()  # reading every rule takes seconds at first
    if browse:
        threading.Thread(target=webbrowser.open, args=[address_of(listener)], daemon=True).start()
    with suppress(KeyboardInterrupt):
        server_for(app).run([listener])
