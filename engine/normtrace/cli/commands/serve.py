import os
import sys

import click

from normtrace.cli.console import complain, print_json
from normtrace.cli.options import common_options
from normtrace.limits import WORK


@click.command("serve")
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True, help="0 takes any free port.")
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on. There is no login.")
@click.option("--allow-host", "names", metavar="NAME", multiple=True, help="Answer to this host name too. Repeatable.")
@click.option("--work", type=click.IntRange(1, WORK), metavar="N", help="The limit of work in one request.")
@click.option("--open/--no-open", "browse", default=None, help="Open the page in a browser. Default: at a desktop.")
@common_options
def command(
    port: int,
    host: str,
    names: tuple[str, ...],
    work: int | None,
    browse: bool | None,
    rules: tuple[str, ...],
    lang: str,
    as_json: bool,
) -> None:
    """Serve the web page and the HTTP API, until Ctrl+C."""
    from normtrace.web import Limits, create_app
    from normtrace.web.server import address_of, is_private, listen, run

    app = create_app(rules, lang=lang, hosts=(host, *names), limits=Limits(work=work) if work else Limits())
    with listen(host, port) as listener:
        url, uk = address_of(listener), lang == "uk"
        if not is_private(listener):
            complain(
                "Пароля немає: сервером може користуватися кожен, кому доступна ця адреса."
                if uk
                else "There is no login: anyone who can reach this address can use the server."
            )
        if as_json:
            print_json({"url": url})
        else:
            print(f"Normtrace працює: {url} (Ctrl+C зупиняє)" if uk else f"Normtrace is at {url} (Ctrl+C stops it)")
        sys.stdout.flush()
        run(app, listener, _is_at_a_desktop() if browse is None else browse)


def _is_at_a_desktop() -> bool:
    screen = sys.platform in ("win32", "darwin") or "DISPLAY" in os.environ or "WAYLAND_DISPLAY" in os.environ
    return screen and sys.stdout.isatty()
