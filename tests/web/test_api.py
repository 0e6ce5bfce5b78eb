"""The API gives what the commands print."""

import json
import re
import shlex
from pathlib import Path

import pytest

from selector._web.app import make_app
from selector._web.tools import tools

EXAMPLES = Path(__file__).parents[2] / "examples"
DUTY = {"radial": "3.2kN", "axial": "1.8kN", "speed": "650", "life": "10000h", "bore": "40mm"}


@pytest.mark.parametrize("name", tools())
def test_each_example_gives_the_text_that_its_command_prints(name, client, cli, served_db):
    tool = tools()[name]
    printed = cli([*name.split("/"), *shlex.split(tool.example_line), "--format", "json", "--db", served_db]).out
    assert client.get(f"/api/{name}", params=list(tool.example)).text == printed
    described = client.get("/openapi.json").json()["paths"][f"/api/{name}"]["get"]
    assert {each["name"] for each in described["parameters"]} >= {option.name for option in tool.options}
    schema, answer = described["responses"]["200"]["content"]["application/json"]["schema"], json.loads(printed)
    if "parts" in answer:
        schema, answer = schema["properties"]["parts"]["items"], answer["parts"][0]
    assert set(answer) <= set(schema["properties"])


@pytest.mark.parametrize(
    ("address", "line"),
    [
        ("show?designation=6208", "show 6208 --format json"),
        ("catalogs", "catalogs --format json"),
        ("export?name=din6885&format=csv", "export din6885 --format csv"),
        ("sql?query=SELECT count(*) AS n FROM keys", "sql 'SELECT count(*) AS n FROM keys' --format json"),
        ("key?torque=200Nm&shaft=40mm&format=csv", "key --torque 200Nm --shaft 40mm --format csv"),
        ("lock?torque=200Nm&shaft=40mm&explain=true", "lock --torque 200Nm --shaft 40mm --explain --format json"),
        ("key?torque=9000Nm&shaft=30mm&hub-length=", "key --torque 9000Nm --shaft 30mm --format json"),
        (
            "bearing?c10=30kN&bore=40mm&type=cylindrical&type=spherical&locating=true",
            "bearing --c10 30kN --bore 40mm --type cylindrical --type spherical --locating --format json",
        ),
    ],
)
def test_other_commands_and_options(address, line, client, cli):
    response = client.get(f"/api/{address}")
    assert (response.status_code, response.text) == (200, cli(line).out)


@pytest.mark.parametrize(
    "cycle", ["share,radial,speed;1,3kN,900;1,6kN,450", "share\tradial (kN)\tspeed\r\n1\t3\t900\r\n1\t6\t450"]
)
def test_a_cycle_is_given_as_its_text(cycle, client):
    duty = client.get("/api/bearing", params={"cycle": cycle, "life": "9000h", "bore": "40mm"}).json()["duty"]
    assert [(step["share"], step["radial_n"]) for step in duty["cycle"]] == [(0.5, 3000), (0.5, 6000)]


@pytest.mark.parametrize(
    ("changes", "option", "said"),
    [
        ({"radial": "3.2"}, "radial", "has no unit"),
        ({"life": ""}, "life", "missing"),
        ({"min_bore": "50mm"}, "min_bore", "is over bore"),
        ({"radail": "1kN"}, "radail", "Did you mean radial?"),
        ({"speed": ["650", "700"]}, "speed", "Give it once"),
        ({"format": "pdf"}, "format", "json or csv"),
    ],
)
def test_bad_input_names_its_option_as_the_library_does(changes, option, said, client):
    response = client.get("/api/bearing", params=DUTY | changes)
    error = response.json()["error"]
    assert (response.status_code, error["option"]) == (400, option)
    assert said in error["message"] and "--" not in error["message"] and "⟦" not in error["message"]


@pytest.mark.parametrize(("subject", "file"), [("shaft", "shaft.toml"), ("design", "fan.toml")])
def test_a_posted_file(subject, file, client, cli, served_db):
    response = client.post(f"/api/{subject}", content=(EXAMPLES / file).read_text(encoding="utf-8").encode("utf-16"))
    assert response.text == cli([subject, EXAMPLES / file, "--format", "json", "--db", served_db]).out


def test_a_shaft_as_json(client):
    shaft = {
        "speed": 1000,
        "material": "1045 CD",
        "segment": [{"length": "800 mm", "diameter": "35 mm"}],
        "support": [{"at": 0, "locating": True}, {"at": "800 mm"}],
        "load": [{"at": "400 mm", "y": "-1 kN"}],
    }
    assert client.post("/api/shaft", json=shaft).json()["max_moment_nm"] == pytest.approx(1000 * 0.8 / 4)  # F L/4
    shaft["load"][0]["y"] = "-2 kN"  # a remembered answer is only for the very same file
    assert client.post("/api/shaft", json=shaft).json()["max_moment_nm"] == pytest.approx(2000 * 0.8 / 4)


def test_a_batch(client, cli):
    duties = EXAMPLES / "key-duties.csv"
    response = client.post("/api/batch/key?top=2", content=duties.read_bytes())
    assert response.text == cli(["batch", "key", duties, "--top", "2", "--format", "json"]).out


def test_an_import_and_its_removal(client, imported):
    sheet = (EXAMPLES / "bearings.csv").read_bytes()
    tried = client.post("/api/import?name=acme&dry_run=true&filename=acme.csv", content=sheet).json()
    assert (tried["stored"], tried["file"], imported()) == (False, "acme.csv", [])
    rows = client.post("/api/import?name=acme", content=sheet).json()["rows"]
    assert rows == sheet.count(b"\n") - 1 and imported() == ["acme"]
    assert client.post("/api/remove?name=acme").json()["rows"] == rows
    assert imported() == []


def test_every_address_of_the_api_is_described(client):
    described = {re.sub("/batch/.*", "/batch/{family}", path) for path in client.get("/openapi.json").json()["paths"]}
    assert described == {route.path for route in make_app().routes if route.path.startswith("/api/")}


def test_a_wrong_address_or_method(client):
    assert client.get("/api/bearings").json()["error"]["message"] == "There is nothing at this address."
    assert client.get("/api/remove?name=acme").status_code == 405
