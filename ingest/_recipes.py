"""A recipe: an import's options, saved as a TOML file for the supplier's next list."""

import os
import tomllib
from dataclasses import fields
from typing import Any

import tomli_w

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.text import template_of
from selector._store.output_files import FilePath

from ._settings import Settings, read_settings, text_list

RECIPE_FORMAT = 1

_LARGEST_RECIPE_BYTES = 100_000
_EXAMPLE = "selector import FILE --name NAME --recipe THIS"
_KEYS = [each.name for each in fields(Settings)]


def recipe_text(settings: Settings) -> str:
    heading = f"# How to read a vendor's file: {_EXAMPLE}\n"
    return heading + tomli_w.dumps({"format": RECIPE_FORMAT, **settings.given()})


def check_replaceable(path: FilePath) -> None:
    """Refuse to save a recipe over anything but a recipe."""
    real = os.path.expanduser(path)
    if not os.path.isfile(real) or not os.path.getsize(real):
        return
    try:
        read_recipe(path)
    except InputError:
        text = f"{path} exists and is no recipe, and would be lost. Name another file, or delete it first."
        raise InputError(text, option="save_recipe") from None


def read_recipe(path: FilePath) -> Settings:
    def refusal(text: str) -> InputError:
        return InputError(f"{path}{text}", option="recipe")

    try:
        given = _read_toml(path)
    except OSError as error:
        raise refusal(f" cannot be read: {str(error.strerror).lower()}. Check its name.") from None
    except (ValueError, TypeError, RecursionError) as error:
        raise refusal(f" is no recipe: {error}. Name a file that ⟦save_recipe⟧ wrote.") from None
    version = given.pop("format", RECIPE_FORMAT)
    if type(version) is not int or version < 1:
        raise refusal(f": the format is {quoted(version)}. Write format = {RECIPE_FORMAT}.")
    if version > RECIPE_FORMAT:
        raise refusal(f" has format {version}, from a newer selector. Upgrade selector to use it.")
    for key in given:
        if key not in _KEYS:
            raise refusal(f": {quoted(key)} is no key.{did_you_mean(key, _KEYS)} Write {listed(_KEYS)}.")
    if not given:
        raise refusal(" holds no settings. Name a file that ⟦save_recipe⟧ wrote.")
    try:
        units = text_list(given.pop("units", None), "units") + text_list(given.pop("unit", None), "unit")
        return read_settings(unit=units, **given)
    except InputError as error:
        raise refusal(f": {error.option}: {template_of(error.reason)}") from None


def _read_toml(path: FilePath) -> dict[str, Any]:
    with open(os.path.expanduser(path), "rb") as file:
        data = file.read(_LARGEST_RECIPE_BYTES + 1)
    if len(data) > _LARGEST_RECIPE_BYTES:
        raise ValueError(f"it is larger than {_LARGEST_RECIPE_BYTES // 1000} kB")
    text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    return tomllib.loads("\n".join(text.splitlines()))
