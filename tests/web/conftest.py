import os
import shutil

import pytest
from playwright.sync_api import expect, sync_playwright
from serving import serving

# The first is Chromium without its windows, which needs a quarter less time.
NAMES = ["chromium-headless-shell", "chromium", "chromium-browser"]
QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="session")
def shared_server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("above") / "served"
    folder.mkdir()
    with serving(folder) as server:
        yield server


@pytest.fixture
def server(shared_server):
    """The one server, with an empty folder."""
    shutil.rmtree(shared_server.folder)
    shared_server.folder.mkdir()
    return shared_server


@pytest.fixture(scope="session")
def browser():
    chromium = next(filter(None, map(shutil.which, NAMES)), None)
    if chromium is None:
        assert not os.environ.get("UNCBUDGET_NEEDS_CHROMIUM"), "Chromium is not installed"
        pytest.skip("needs Chromium")
    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture
def page(browser, request):
    """A page that must not break a script, nor ask for anything but the loopback address."""
    locale = getattr(request, "param", "en-GB")
    context = browser.new_context(viewport={"width": 1366, "height": 768}, locale=locale)
    errors, asked = [], []
    context.on("weberror", lambda error: errors.append(error.error))
    context.on("request", lambda each: asked.append(each.url))
    yield context.new_page()
    context.close()
    assert errors == []
    assert [url for url in asked if not url.startswith("http://127.0.0.1:")] == []
