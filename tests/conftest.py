import gc
import json
import os
import shlex
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from selector._cli.main import main

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=18,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # at the default, collecting takes a tenth of the suite's time
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or every process that a test starts would compile the package again


@pytest.fixture(scope="session", autouse=True)
def own_folders(tmp_path_factory):
    """Keep the tests away from the user's cache and catalogs."""
    folder = tmp_path_factory.mktemp("selector")
    os.environ.update(SELECTOR_CACHE=str(folder / "cache"), SELECTOR_DB=str(folder / "none.duckdb"), COLUMNS="80")


@pytest.fixture
def db(tmp_path, monkeypatch):
    """An empty store of this test's own, for tests that import."""
    path = tmp_path / "parts.duckdb"
    monkeypatch.setenv("SELECTOR_DB", str(path))
    return path


class Done(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out, parse_constant=pytest.fail)

    @property
    def text(self):
        """All that was printed, with wrapped lines joined."""
        return " ".join((self.out + self.err).split())


@pytest.fixture
def cli(capsys):
    """Run a command line in this process: `cli("bearing --part 6208 …")`."""

    def run(line):
        capsys.readouterr()
        status = main(
            shlex.split(line.replace("\\", "/") if os.name == "nt" else line)
            if isinstance(line, str)
            else [str(word) for word in line]
        )
        done = Done(status, *capsys.readouterr())
        assert "⟦" not in done.text and "\\u27e6" not in done.text, "a template reached the user unworded"
        return done

    return run
