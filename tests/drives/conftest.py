import pytest

from selector import design_drive

from .designs import example


@pytest.fixture(scope="session")
def conveyor():
    return design_drive(example("conveyor"))


@pytest.fixture(scope="session")
def gearbox():
    return design_drive(example("gearbox"))


@pytest.fixture(autouse=True)
def no_progress(monkeypatch):
    """What a command prints must not depend on how busy the machine is."""
    monkeypatch.setattr("selector._cli.design._QUIET_FOR_S", float("inf"))
