"""What the user has said about a file: as the library's keywords, and as a command line to paste."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import Option, fold_name
from selector._base.text import flag
from selector._sheets.units import is_any_unit

from ._profile import IMPORT_TABLES, UNRATED, Field, all_fields, has_types, stored_fields

MARKS = {"point": ".", "comma": ","}
ANY_TYPE = "TYPE"  # stands in a proposed command for what only the user can know

_FAMILY = Option("family", "text", "", choices=(*IMPORT_TABLES, *IMPORT_TABLES.values()))


@dataclass(frozen=True)
class Settings:
    """The names are those of the options, and the keys of a recipe."""

    family: str | None = None
    type: str | None = None
    maker: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    currency: str | None = None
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

    def keywords(self) -> dict[str, Any]:
        """As `import_catalog` takes them."""
        given = self.given()
        units = [*given.pop("units", ()), *(f"{name}={unit}" for name, unit in given.pop("unit", {}).items())]
        return given | ({"unit": units} if units else {})

    def words(self) -> list[str]:
        words = []
        for name, value in self.given().items():
            values = [f"{key}={text}" for key, text in value.items()] if isinstance(value, Mapping) else value
            for text in values if isinstance(values, list | tuple) else [values]:
                words += [flag("unit" if name == "units" else name), *([] if text is True else [text])]
        return words


def read_settings(*, map: object = None, ignore: object = None, unit: object = None, **simple: Any) -> Settings:
    """Check what can be checked before the family is known."""
    for name, value in simple.items():
        if name in ("skip_bad", "allow_implausible"):
            if not isinstance(value, bool):
                raise InputError(f"{quoted(value)} is neither true nor false.", option=name)
        elif value is not None:
            option = {"family": _FAMILY, "decimal": Option(name, "text", "", choices=tuple(MARKS))}.get(name)
            typed = {".": "point", ",": "comma"}.get(str(value), value) if name == "decimal" else value
            try:
                simple[name] = (option or Option(name, "text", "")).read(typed)
            except InputError as error:
                raise error.blaming(name) from None
    if simple.get("type") == ANY_TYPE:
        simple["type"] = ANY_TYPE.lower()  # pasted unchanged, it is refused like any other wrong type
    families = {table: family for family, table in IMPORT_TABLES.items()}
    simple["family"] = families.get(simple.get("family", ""), simple.get("family"))
    units = text_list(unit, "unit")
    for spelling in units:
        if not is_any_unit(spelling.rpartition("=")[2].strip()):
            raise InputError(f'{quoted(spelling)} names no known unit. Write it like "kN" or "bore=mm".', option="unit")
    return Settings(
        map=_pairs(text_list(map, "map"), "map", "bore=d"),
        ignore=tuple(text_list(ignore, "ignore")),
        units=tuple(dict.fromkeys(text for text in units if "=" not in text)),
        unit=_pairs([text for text in units if "=" in text], "unit", "bore=mm"),
        **simple,
    )


def text_list(given: object, option: str) -> list[str]:
    if isinstance(given, Mapping):
        given = [f"{key}={value}" for key, value in given.items()]
    texts = [] if given is None else given if isinstance(given, list | tuple) else [given]
    if not all(isinstance(text, str) and text.strip() for text in texts):
        raise InputError(f"{quoted(given)} is no text. Give a text, or a list of them.", option=option)
    return [str(text).strip() for text in texts]


def _pairs(texts: list[str], option: str, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in texts:
        name, _, value = (part.strip() for part in text.partition("="))
        if not name or not value:
            raise InputError(
                f"{quoted(text)} needs a field and a value. Write it like {quoted(example)}.", option=option
            )
        if pairs.setdefault(name, value) != value:
            raise InputError(f"{name} is given twice, with different values. Give it once.", option=option)
    return pairs


def for_family(settings: Settings, family: str) -> Settings:
    """With the fields and the type spelt as the family has them."""
    known = all_fields(family)
    units = {_field(name, known, "unit"): unit for name, unit in settings.unit.items()}
    for each, unit in units.items():
        if each.kind is None and unit != "%":
            raise InputError(f"{each.short} has no unit. Drop ⟦unit⟧ {each.short}={unit}.", option="unit")
        if each.kind and each.factor(unit) is None:
            raise InputError(
                f"{quoted(unit)} is no unit of {each.kind.name}. Write {each.short}={each.unit}.", option="unit"
            )
    return replace(
        settings,
        type=_type(settings.type, family) if settings.type and settings.type != ANY_TYPE else settings.type,
        map={_field(name, known, "map").short: header for name, header in settings.map.items()},
        unit={each.short: unit for each, unit in units.items()},
    )


def _field(name: str, known: Mapping[str, Field], option: str) -> Field:
    for each in known.values():
        if fold_name(name) in (fold_name(each.name), fold_name(each.short)):
            return each
    shorts = [each.short for each in known.values()]
    raise InputError(f"{quoted(name)} is no field.{did_you_mean(name, shorts)} Write {listed(shorts)}.", option=option)


def _type(text: str, family: str) -> str:
    if not has_types(family):
        raise InputError(f"a {family} has no type. Drop ⟦type⟧.", option="type")
    choices, read = stored_fields(family)["type"].choices, all_fields(family)["type"].read
    if (found := read and read(text)) and found != UNRATED:
        return found
    raise InputError(
        f"{quoted(text)} is not a choice.{did_you_mean(text, choices)} Write {listed(choices)}.", option="type"
    )
