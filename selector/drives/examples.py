"""The design files that come with the package."""

from importlib.resources import files

from selector._base.options import Option, read_options

NAMES = ("conveyor", "gearbox", "fan", "screw-conveyor")
EXAMPLE = Option("example", "text", "Print a design file to start from.", choices=NAMES)


def example_design(name: str) -> str:
    """The text of the example "conveyor", "gearbox", "fan" or "screw-conveyor".

    >>> "[motor]" in example_design("conveyor")
    True
    """
    chosen = read_options([EXAMPLE], {"example": str(name).removesuffix(".toml")})["example"]
    return files("selector.examples").joinpath(f"{chosen}.toml").read_text(encoding="utf-8")
