import pytest

from selector import design_drive

from .designs import example


@pytest.fixture(scope="session")
def conveyor():
    return design_drive(example("conveyor"))


@pytest.fixture(scope="session")
def gearbox():
    return design_drive(example("gearbox"))
