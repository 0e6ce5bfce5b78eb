"""What the server refuses, and how it starts and stops. The shared mode is tried in this process, with no socket."""

import os
import signal
import socket
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import httpx
import pytest
from anyio.from_thread import start_blocking_portal

import selector
from selector import InputError
from selector._base.options import TEXT_NAMES_NO_FILE, Option
from selector._web import api, server
from selector._web.app import make_app
from selector._web.asking import file_name

EXAMPLES = Path(__file__).parents[2] / "examples"
SHEET = (EXAMPLES / "bearings.csv").read_bytes()
KEY = "/api/key?torque=200Nm&shaft=40mm"


@pytest.fixture
def cycle(tmp_path):
    """A file that the command would read."""
    (path := tmp_path / "cycle.csv").write_text("share,radial (kN),speed\n1,3,900\n1,6,450\n")
    return path


def test_only_loopback_names_are_answered(client):
    hosts = ["localhost:8421", "[::1]:8421", "other.example", "localhost.example", "192.0.2.7", "["]
    assert [client.get(KEY, headers={"Host": host}).status_code for host in hosts] == [200, 200, 403, 403, 403, 403]


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "navigate"},
    ],
)
def test_another_site_changes_nothing(headers, client, imported):
    assert client.post("/api/import?name=acme", content=SHEET, headers=headers).status_code == 403
    assert imported() == []


def test_another_site_may_link_to_a_page_but_not_fetch_it(client):
    modes = [{"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": mode} for mode in ("navigate", "no-cors")]
    assert [client.get(KEY, headers=headers).status_code for headers in modes] == [200, 403]


@pytest.mark.parametrize(
    ("address", "body", "names"),
    [
        ("/api/bearing?life=9000h", None, "cycle db report"),
        ("/api/drive?torque=300Nm&speed=120", None, "db bom write_design"),
        ("/api/batch/bearing?life=9000h", b"bore\n40mm\n", "cycle db out"),
        ("/api/design?units=si", b"name = 'a'", "db bom report"),
        ("/api/import?name=acme", SHEET, "db recipe save_recipe"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_no_option_names_a_file(address, body, names, client, cycle, imported):
    before = cycle.read_bytes()
    for name in names.split():
        response = client.request("POST" if body else "GET", f"{address}&{name}={cycle}", content=body)
        assert (response.status_code, response.json()["error"]["option"]) == (400, name)
    assert cycle.read_bytes() == before and imported() == []


def test_no_body_names_a_file(client, cycle):
    assert client.post("/api/shaft", json=str(EXAMPLES / "shaft.toml")).status_code == 400
    for subject, file, table in (("shaft", "shaft", "[[support]]"), ("design", "conveyor", "[[shaft]]")):
        text = (EXAMPLES / f"{file}.toml").read_text(encoding="utf-8").replace(table, f"{table}\ncycle = '{cycle}'")
        assert "cycle" in client.post(f"/api/{subject}", content=text).json()["error"]["message"]
    assert "reads no files" in client.get("/api/sql", params={"query": f"FROM read_csv('{cycle}')"}).text
    for name in (cycle, cycle.with_name("missing.csv")):
        [row] = client.post("/api/batch/bearing", content=f"cycle,life\n{name},9000\n").json()
        assert row["status"] == "invalid" and "opens no file" in row["message"]


def test_any_option_that_takes_a_file_is_barred_while_a_request_is_answered(client, monkeypatch):
    monkeypatch.setattr(api, "look_up", lambda *_: Option("table", "raw", "").read("table.csv"))
    assert "opens no file" in client.get("/api/show?designation=6208").text
    assert not TEXT_NAMES_NO_FILE.get()


def test_an_uploads_name_is_only_a_name():
    typed = ["../../a.csv", "C:\\x\\b.xlsx", "..", "NUL.csv", "a\r\n:b"]
    assert list(map(file_name, typed)) == ["a.csv", "b.xlsx", "file", "_NUL.csv", "a___b"]


def test_a_message_names_an_upload_as_its_user_does(client):
    message = client.post("/api/shaft?filename=mine.toml", content="speed = = 1").json()["error"]["message"]
    assert message.startswith("mine.toml, line 1")


def test_a_body_past_the_limit_is_refused_with_or_without_its_length(client):
    for body in (b"#" * 1_000_001, iter([b"#" * 600_000] * 2)):
        response = client.post("/api/shaft", content=body)
        assert response.status_code == 413 and "1 MB" in response.text


def test_slow_requests_block_no_other(client, monkeypatch):
    entered, released = threading.Semaphore(0), threading.Event()

    def held(*_, **__):
        entered.release()
        released.wait(60)
        raise InputError("released")

    monkeypatch.setattr("selector._store.sandbox.run_query", held)
    monkeypatch.setattr(api, "look_up", held)
    with ThreadPoolExecutor(6) as pool:
        slow = [pool.submit(client.get, path) for path in ["/api/sql?query=x", "/api/show?designation=x"] * 3]
        try:
            assert all(entered.acquire(timeout=60) for _ in range(5))  # the third query waits for its turn
            assert client.get(KEY).json()["parts"] and not any(each.done() for each in slow)
        finally:
            released.set()


def test_a_shared_server_is_read_only_and_says_so(db):
    team = httpx.AsyncClient(transport=httpx.ASGITransport(make_app("plant-pc.example")))
    with start_blocking_portal() as portal:

        def ask(method, path, body=None, host="plant-pc.example:8421"):
            return portal.call(partial(team.request, method, f"http://{host}{path}", content=body))

        hosts = ("192.0.2.7:8421", socket.gethostname(), "other.example")
        assert [ask("GET", KEY, host=host).status_code for host in hosts] == [200, 200, 403]
        for path in (
            "/api/import?name=a",
            "/api/remove?name=a",
            "/import/upload",
            "/import",
            "/import/recipe/a",
            "/remove?name=a",
        ):
            assert ask("POST", path, SHEET).status_code == 403
        assert ask("POST", "/api/shaft", (EXAMPLES / "shaft.toml").read_bytes()).status_code == 200
        catalogs = ask("GET", "/catalogs").text
    assert "has no login" in catalogs and 'type="file"' not in catalogs and not db.exists()


def test_a_shared_server_uses_its_database_and_does_not_name_it(tmp_path):
    selector.import_catalog(EXAMPLES / "bearings.csv", name="acme", db=tmp_path / "private.duckdb")
    app, default = make_app("plant-pc.example", tmp_path / "private.duckdb"), os.environ["SELECTOR_DB"]
    team = httpx.AsyncClient(transport=httpx.ASGITransport(app), base_url="http://plant-pc.example")
    with start_blocking_portal() as portal, portal.wrap_async_context_manager(app.router.lifespan_context(app)):
        paths = ("/api/catalogs", "/api/drive?torque=20Nm&speed=1450&layout=direct", "/key")
        catalogs, drive, key = (portal.call(team.get, path).text for path in paths)
    assert "acme" in catalogs and "selector motor --part" in drive and "selector key" in key
    assert "private" not in catalogs + drive + key and os.environ["SELECTOR_DB"] == default


def test_the_command_opens_the_browser_and_warns_of_a_shared_server(cli, monkeypatch):
    listen, sites, opened = server.listen, [], threading.Event()
    monkeypatch.setattr(server, "listen", lambda host, port: listen("127.0.0.1", 0))
    monkeypatch.setattr("uvicorn.Server.run", lambda self, sockets: sites.append(self.config.app.state.site))
    monkeypatch.setattr("webbrowser.open", lambda address: opened.set())
    monkeypatch.setattr("gc.freeze", lambda: None)
    monkeypatch.setattr("gc.set_threshold", lambda count: None)
    done = cli("serve --host plant-pc.example")
    assert opened.wait(60) and "no login" in done.out and "read-only" in done.out and sites[0].read_only


def test_a_port_in_use(cli, site):
    done = cli(["serve", "--port", site.rpartition(":")[2], "--no-browser"])
    assert done.status == 2 and done.err.startswith("--port: ")
    assert f"is in use. If selector runs there already, open {site}/" in done.text


@pytest.mark.skipif(os.name == "nt", reason="Ctrl-C cannot be sent to one process there")
def test_it_starts_answers_and_stops_on_ctrl_c_leaving_no_files(tmp_path):
    with subprocess.Popen(
        [sys.executable, "-m", "selector", "serve", "--port", "0", "--no-browser"],
        env=os.environ | {"TMPDIR": str(tmp_path)},
        preexec_fn=partial(signal.signal, signal.SIGINT, signal.SIG_DFL),  # a job in the background ignores it
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        try:
            address = process.stdout.readline().split()[3]
            assert address.startswith("http://127.0.0.1:")
            assert httpx.post(f"{address}import/upload", content=SHEET, timeout=60, trust_env=False).status_code == 200
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.communicate(timeout=60)[1], process.returncode) == ("", 130)
    assert list(tmp_path.iterdir()) == []


def test_other_commands_load_nothing_of_the_server():
    script = (
        "import sys; from selector._cli.main import main; main(['--help']); "
        "sys.exit(bool({'starlette', 'uvicorn', 'selector._web'} & set(sys.modules)))"
    )
    assert subprocess.run([sys.executable, "-c", script], stdout=subprocess.DEVNULL).returncode == 0
