"""What the user has said about a file: as options, as a recipe, and as a command line to paste."""

import os
import shlex
import subprocess
import tomllib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

import tomli_w

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import Option, fold_name
from selector._base.registry import TABLES
from selector._base.text import flag
from selector._sheets.units import is_catalog_unit
from selector._store.output_files import FilePath

from ._profile import UNRATED, Field, all_fields, stored_fields

RECIPE_FORMAT = 1
MARKS = {"point": ".", "comma": ","}
ANY_TYPE = "TYPE"  # stands in a proposed command for what only the user can know

_LARGEST_RECIPE_BYTES = 100_000
_FAMILY = Option("family", "text", "", choices=(*TABLES, *TABLES.values()))


@dataclass(frozen=True)
class Settings:
    """The names are those of the options, and the keys of a recipe."""

    family: str | None = None
    type: str | None = None
    maker: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    map: Mapping[str, str] = field(default_factory=dict)
    ignore: tuple[str, ...] = ()
    units: tuple[str, ...] = ()  # for columns that state none
    unit: Mapping[str, str] = field(default_factory=dict)
    allow_implausible: bool = False
    skip_bad: bool = False

    def given(self) -> dict[str, Any]:
        return {each.name: value for each in fields(self) if (value := getattr(self, each.name))}

    def overruled_by(self, other: "Settings") -> "Settings":
        """Later units come last, and the last that suits a column is taken."""
        joined: dict[str, Any] = {
            "map": {**self.map, **other.map},
            "unit": {**self.unit, **other.unit},
            "ignore": tuple(dict.fromkeys(self.ignore + other.ignore)),
            "units": tuple(unit for unit in self.units if unit not in other.units) + other.units,
        }
        return replace(self, **other.given() | joined)

    def words(self) -> list[str]:
        words = []
        for name, value in self.given().items():
            values = [f"{key}={text}" for key, text in value.items()] if isinstance(value, Mapping) else value
            for text in values if isinstance(values, list | tuple) else [values]:
                words += [flag("unit" if name == "units" else name), *([] if text is True else [text])]
        return words


def command_line(words: Iterable[str]) -> str:
    return subprocess.list2cmdline(list(words)) if os.name == "nt" else shlex.join(words)


def read_settings(*, map: object = None, ignore: object = None, unit: object = None, **simple: Any) -> Settings:
    """Check what can be checked before the family is known."""
    for name, value in simple.items():
        if name in ("skip_bad", "allow_implausible"):
            if not isinstance(value, bool):
                raise InputError(f"{flag(name)}: {quoted(value)} is neither true nor false.")
        elif value is not None:
            option = {"family": _FAMILY, "decimal": Option(name, "text", "", choices=tuple(MARKS))}.get(name)
            typed = {".": "point", ",": "comma"}.get(str(value), value) if name == "decimal" else value
            try:
                simple[name] = (option or Option(name, "text", "")).read(typed)
            except InputError as error:
                raise InputError(f"{flag(name)}: {error}") from None
    if simple.get("type") == ANY_TYPE:
        simple["type"] = ANY_TYPE.lower()  # pasted unchanged, it is refused like any other wrong type
    families = {table: family for family, table in TABLES.items()}
    simple["family"] = families.get(simple.get("family", ""), simple.get("family"))
    units = _texts(unit, "--unit")
    for spelling in units:
        if not is_catalog_unit(spelling.rpartition("=")[2].strip()):
            raise InputError(f'--unit: {quoted(spelling)} names no known unit. Write it like "kN" or "bore=mm".')
    return Settings(
        map=_pairs(_texts(map, "--map"), "--map", "bore=d"),
        ignore=tuple(_texts(ignore, "--ignore")),
        units=tuple(dict.fromkeys(text for text in units if "=" not in text)),
        unit=_pairs([text for text in units if "=" in text], "--unit", "bore=mm"),
        **simple,
    )


def _texts(given: object, option: str) -> list[str]:
    if isinstance(given, Mapping):
        given = [f"{key}={value}" for key, value in given.items()]
    texts = [] if given is None else given if isinstance(given, list | tuple) else [given]
    if not all(isinstance(text, str) and text.strip() for text in texts):
        raise InputError(f"{option}: {quoted(given)} is no text. Give a text, or a list of them.")
    return [str(text).strip() for text in texts]


def _pairs(texts: list[str], option: str, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.partition("="))
        if not name or not value:
            raise InputError(f"{option}: {quoted(text)} needs a field and a value. Write it like {quoted(example)}.")
        if pairs.setdefault(name, value) != value:
            raise InputError(f"{option}: {name} is given twice, with different values. Give it once.")
    return pairs


def for_family(settings: Settings, family: str) -> Settings:
    """With the fields and the type spelt as the family has them."""
    known = all_fields(family)
    units = {_field(name, known, "--unit"): unit for name, unit in settings.unit.items()}
    for each, unit in units.items():
        if each.kind is None:
            raise InputError(f"--unit: {each.short} has no unit. Drop --unit {each.short}={unit}.")
        if each.factor(unit) is None:
            raise InputError(f"--unit: {quoted(unit)} is no unit of {each.kind.name}. Write {each.short}={each.unit}.")
    return replace(
        settings,
        type=_type(settings.type, family) if settings.type and settings.type != ANY_TYPE else settings.type,
        map={_field(name, known, "--map").short: header for name, header in settings.map.items()},
        unit={each.short: unit for each, unit in units.items()},
    )


def _field(name: str, known: Mapping[str, Field], option: str) -> Field:
    for each in known.values():
        if fold_name(name) in (fold_name(each.name), fold_name(each.short)):
            return each
    shorts = [each.short for each in known.values()]
    raise InputError(f"{option}: {quoted(name)} is no field.{did_you_mean(name, shorts)} Write {listed(shorts)}.")


def _type(text: str, family: str) -> str:
    if "type" not in stored_fields(family):
        raise InputError(f"--type: a {family} has no type. Drop --type.")
    choices, read = stored_fields(family)["type"].choices, all_fields(family)["type"].read
    if (found := read and read(text)) and found != UNRATED:
        return found
    raise InputError(f"--type: {quoted(text)} is not a choice.{did_you_mean(text, choices)} Write {listed(choices)}.")


def recipe_text(settings: Settings) -> str:
    heading = "# How to read a vendor's file: selector import FILE --name NAME --recipe THIS\n"
    return heading + tomli_w.dumps({"format": RECIPE_FORMAT, **settings.given()})


def read_recipe(path: FilePath) -> Settings:
    where = f"--recipe: {path}"
    try:
        with open(os.path.expanduser(path), "rb") as file:
            data = file.read(_LARGEST_RECIPE_BYTES + 1)
        if len(data) > _LARGEST_RECIPE_BYTES:
            raise ValueError(f"it is larger than {_LARGEST_RECIPE_BYTES // 1000} kB")
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
        given = tomllib.loads("\n".join(text.splitlines()))
    except OSError as error:
        raise InputError(f"{where} cannot be read: {str(error.strerror).lower()}. Check its name.") from None
    except (ValueError, TypeError, RecursionError) as error:
        raise InputError(f"{where} is no recipe: {error}. Name a file that --save-recipe wrote.") from None
    version = given.pop("format", RECIPE_FORMAT)
    if type(version) is not int or version < 1:
        raise InputError(f"{where}: the format is {quoted(version)}. Write format = {RECIPE_FORMAT}.")
    if version > RECIPE_FORMAT:
        raise InputError(f"{where} has format {version}, from a newer selector. Upgrade selector to use it.")
    keys = [each.name for each in fields(Settings)]
    for key in given:
        if key not in keys:
            raise InputError(f"{where}: {quoted(key)} is no key.{did_you_mean(key, keys)} Write {listed(keys)}.")
    if not given:
        raise InputError(f"{where} holds no settings. Name a file that --save-recipe wrote.")
    try:
        units = _texts(given.pop("units", None), "units") + _texts(given.pop("unit", None), "unit")
        return read_settings(unit=units, **given)
    except InputError as error:
        raise InputError(f"{where}: {str(error).removeprefix('--')}") from None
