"""One server on loopback and one Chromium serve every test here. Those that need Chromium are skipped without it."""

import shutil
import threading

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

from selector._store.database import open_database
from selector._store.writer import remove_catalog
from selector._web.app import make_app
from selector._web.server import listen, make_server

_BROWSERS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
_FLAGS = (
    "--disable-gpu --disable-quic --no-first-run --disable-background-networking --disable-component-update "
    "--disable-sync"
)
_PATIENCE_MS = 40_000


@pytest.fixture(scope="session")
def served_db(tmp_path_factory):
    (path := tmp_path_factory.mktemp("served") / "parts.duckdb").touch()
    return path


@pytest.fixture(scope="session")
def site(served_db):
    """The server's address."""
    with listen("127.0.0.1", 0) as listener:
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
def browser(site):
    program = next(filter(None, map(shutil.which, _BROWSERS)), None) or pytest.skip("no Chromium or Chrome on PATH")
    expect.set_options(timeout=_PATIENCE_MS)
    with sync_playwright() as playwright:
        context = playwright.chromium.launch(executable_path=program, args=_FLAGS.split()).new_context(
            base_url=site, viewport={"width": 1366, "height": 900}, permissions=["clipboard-read", "clipboard-write"]
        )
        context.set_default_timeout(_PATIENCE_MS)
        yield context
        context.browser.close()


@pytest.fixture
def page(browser, site):
    """A tab. The test fails if a script throws, a dialog opens, the server fails, or another host is asked."""
    tab, faults = browser.new_page(), []
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("dialog", lambda dialog: faults.append(dialog.message) or dialog.dismiss())
    tab.on("console", lambda line: "Content Security Policy" in line.text and faults.append(line.text))
    tab.on("request", lambda request: request.url.startswith((site, "blob:")) or faults.append(request.url))
    tab.on("response", lambda response: response.status < 500 or faults.append(response.url))
    yield tab
    tab.close()
    assert faults == []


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
