"""One server on loopback and one tab of Chromium serve every test here. Without Chromium, its tests are skipped."""

import shutil
import threading

import httpx
import pytest
from playwright import sync_api

from selector._store.database import open_database
from selector._store.writer import remove_catalog
from selector._web.app import make_app
from selector._web.server import listen, make_server

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# The browser's own windows, and a new renderer for each page, would take a third of these tests' time.
_UNUSED_FEATURES = (
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "InitialWebUI", "RenderDocument", "SpareRendererForSitePerProcess"),
    *("PaintHolding", "Translate", "OptimizationHints", "MediaRouter", "AutofillServerCommunication", "HttpsUpgrades"),
)
_FLAGS = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update "
    "--disable-sync --disable-smooth-scrolling --disable-features=" + ",".join(_UNUSED_FEATURES)
)
_PATIENCE_MS = 40_000
_LAPTOP = {"width": 1366, "height": 640}


@pytest.fixture(scope="session")
def served_db(tmp_path_factory):
    (path := tmp_path_factory.mktemp("served") / "parts.duckdb").touch()
    return path


@pytest.fixture(scope="session")
def site(served_db):
    """The server's address."""
    with listen("127.0.0.1", 0) as listener, pytest.MonkeyPatch.context() as patch:
        patch.setattr("selector._web.memory.MOST_REMEMBERED", 200)  # the tests share the worked examples
        server = make_server(make_app(db=served_db))
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        thread.start()
        yield f"http://127.0.0.1:{listener.getsockname()[1]}"
        server.should_exit = True
        thread.join()


@pytest.fixture(scope="session")
def client(site):
    with httpx.Client(base_url=site, timeout=_PATIENCE_MS / 1000, trust_env=False) as made:
        yield made


@pytest.fixture
def imported(served_db):
    """Gives the names of the server's imported catalogs, and removes them after the test."""

    def names():
        return [each["name"] for each in open_database(served_db).catalogs() if each["imported_at"]]

    yield names
    for name in names():
        remove_catalog(served_db, name)


@pytest.fixture(scope="session")
def tab(site):
    """The tab, and the list in which its faults gather."""
    program = next(filter(None, map(shutil.which, _BROWSERS)), None) or pytest.skip("no Chromium or Chrome on PATH")
    sync_api.expect.set_options(timeout=_PATIENCE_MS)
    with sync_api.sync_playwright() as playwright:
        context = playwright.chromium.launch(executable_path=program, args=_FLAGS.split()).new_context(
            base_url=site, viewport=_LAPTOP, reduced_motion="reduce", permissions=["clipboard-read", "clipboard-write"]
        )
        context.set_default_timeout(_PATIENCE_MS)
        made, faults = context.new_page(), []
        made.on("pageerror", lambda error: faults.append(error))
        made.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
        made.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
        made.on("request", lambda request: request.url.startswith((site, "blob:")) or faults.append(request.url))
        made.on("response", lambda response: response.status < 500 or faults.append(response.url))
        yield made, faults
        context.browser.close()


@pytest.fixture
def page(tab):
    """The test fails if a script throws, a dialog opens, the server fails, or another host is asked."""
    made, faults = tab
    faults.clear()
    yield made
    made.unroute_all()
    made.goto("/static/icon.svg")  # this site's lightest page, where no script runs on
    made.evaluate("() => { localStorage.clear(); sessionStorage.clear(); }")
    made.set_viewport_size(_LAPTOP)
    assert faults == []


@pytest.fixture
def expect(page):
    """Playwright's, once the page has its answer. An expectation that is not met at once costs far more than a wait."""

    def when_answered(target):
        page.wait_for_selector("body:not(:has([aria-busy]))", state="attached")
        return sync_api.expect(target)

    return when_answered


@pytest.fixture
def download(page, tmp_path):
    """Click what has this name, and give the file that the browser saves."""

    def save(name):
        with page.expect_download() as saved:
            page.locator(f"a:text-is('{name}'), button:text-is('{name}')").click()
        path = tmp_path / saved.value.suggested_filename
        saved.value.save_as(path)
        return path

    return save
