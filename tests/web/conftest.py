import os
import shutil
from contextlib import ExitStack

import httpx
import pytest
from serving import SHELVES, served

from normtrace.web import Limits, create_app


@pytest.fixture(scope="session")
def address():
    with served(create_app()) as url:
        yield url


@pytest.fixture(scope="session")
def client(address):
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as opened:
        yield opened


@pytest.fixture
def own_server():
    """Starts a server with these rules and limits, and gives its client."""
    with ExitStack() as stack:

        def start(rules=None, hosts=(), **limits):
            app = create_app(rules, hosts=hosts, limits=Limits(**limits))
            if rules:  # browse only these: reading the built-in packs again would take seconds
                app.state.shelf.directories = app.state.shelf.added
            url = stack.enter_context(served(app))
            return stack.enter_context(httpx.Client(base_url=url, timeout=120, trust_env=False))

        yield start


@pytest.fixture
def shelves(scratch_pack):
    return scratch_pack(SHELVES, ["total", "holds", "loads"])


@pytest.fixture(scope="module")
def browser():
    found = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    absent = pytest.fail if os.environ.get("NORMTRACE_REQUIRE_BROWSER") == "1" else pytest.skip
    if not found:
        absent("no browser: install chromium to test the web page")
    try:
        from playwright.sync_api import expect, sync_playwright
    except ImportError:
        absent("no playwright: install the `test` extra to test the web page")
    expect.set_options(timeout=90_000)
    with sync_playwright() as playwright:
        as_root = hasattr(os, "geteuid") and os.geteuid() == 0  # Chromium's sandbox refuses root
        launched = playwright.chromium.launch(executable_path=found, chromium_sandbox=not as_root)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """It fails the test on a script's error, a breach of the content policy, or a request to another host."""
    context = browser.new_context(viewport={"width": 1360, "height": 850})
    context.set_default_timeout(90_000)
    opened, faults = context.new_page(), []
    opened.on("pageerror", faults.append)
    opened.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    opened.on("request", lambda request: "//127.0.0.1:" in request.url or faults.append(request.url))
    yield opened
    context.close()
    assert not faults
