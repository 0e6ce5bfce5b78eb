"""Which option each column of a table of duties gives."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from selector._base.errors import InputError, nearest, quoted
from selector._base.options import Option, fold_name
from selector._base.text import mark, template_of
from selector._base.units import Kind
from selector._sheets.headers import is_unit, split_header

# Words that add nothing to an option's name: "radial load", "required life". `duty_life_h` is our own output.
_FILLER = re.compile(r"(?<![a-z])(duty|load|force|diameter|dia|distance|required|wanted)(?![a-z])|[.:*ø⌀]")
_SYNONYMS = {"fr": "radial", "fa": "axial", "rpm": "speed", "loadclass": "load", "bearingtype": "type"}
_SYNONYMS |= {"inputspeed": "speed", "driverspeed": "speed", "drivenspeed": "output_speed"}
# These may well mean the option, but not surely enough to rate with.
_SUSPECT = {"thrust": "axial", "axial": "thrust", "shaft": "bore", "bore": "shaft", "l10": "life", "l10h": "life"}
_SUSPECT |= {"n": "speed", "kw": "power", "hp": "power", "sf": "service_factor"}
# Common headers that are a letter or two from an option.
_EVERYDAY = frozenset(("line", "file", "lift", "port", "park", "belt", "key", "tank", "bank", "model", "road", "shift"))
_EVERYDAY |= {"location", "station", "rating", "application", "tower", "lead", "owner", "costcentre", "costcenter"}
_NO_UNIT = ("", "-", "–", "1")
_LIKENESS = 0.75


class Source(NamedTuple):
    """A column that gives an option."""

    option: Option
    position: int
    unit: str  # from its header, or ""


def option_of(header: str, options: Iterable[Option]) -> tuple[Option, str] | None:
    """The option that a header names, and the header's unit."""
    known = {fold_name(name): option for option in options for name in (option.name, *option.aliases)}
    header = unicodedata.normalize("NFKC", header)
    for name, unit in ((header, ""), split_header(header)):
        folded = fold_name(name)
        for word in (folded, fold_name(_SYNONYMS.get(folded, "")), fold_name(_FILLER.sub(" ", name.casefold()))):
            if word in known:
                return known[word], "" if unit in _NO_UNIT else unit
    return None


def resembles(header: str, options: Sequence[Option]) -> Option | None:
    """The option that a header misspells."""
    name = split_header(header).name
    known = {fold_name(each): option for option in options for each in (option.name, *option.aliases)}
    for word in (fold_name(name), fold_name(_FILLER.sub(" ", name.casefold()))):
        if word in _EVERYDAY:
            return None
        if hits := nearest(word, known, cutoff=_LIKENESS):
            return known[hits[0]]
    return None


def _hints_at(header: str, unused: Sequence[Option]) -> Option | None:
    """The number that a header such as "Max thrust (kN)" may be meant to give, among those that nothing gives."""
    name, unit = split_header(header)
    words = re.findall(r"[a-z0-9]+", name.casefold())
    meant = {*words, *(_SYNONYMS.get(word) for word in words), _SUSPECT.get(fold_name(name))}
    meant |= {_SUSPECT.get(word) for word in words if is_unit(unit)}
    for option in unused:
        if isinstance(option.kind, Kind) and set(option.name.split("_")) <= meant:
            suits = option.kind.factor(unit) is not None if unit else option.kind.bare or len(words) == 1
            if suits:
                return option
    return None


def match_headers(
    headers: Sequence[str],
    options: Sequence[Option],
    *,
    skip: Collection[int] = (),
    shared: Collection[str] = (),
    can_keep: bool = True,
) -> list[Source]:
    """The columns that give options. `skip` are the places of others, and `shared` options that all rows have."""

    def refusal(header: str, cause: str, fix: str) -> InputError:
        other_way = f", or add ⟦keep⟧ {quoted(header)} to carry the column along unread" if can_keep else ""
        return InputError(f"the header {quoted(header)} {cause}. {fix}{other_way}.")

    named = {place: option_of(header, options) for place, header in enumerate(headers) if place not in skip}
    sources: dict[str, Source] = {}
    for place, found in named.items():
        if found:
            option, unit = found
            if option.name in sources:
                first = quoted(headers[sources[option.name].position])
                raise refusal(headers[place], f"gives {option.name}, as {first} does", "Drop one")
            if option.name in shared:
                raise refusal(headers[place], f"gives what {mark(option.name)} sets for every row", "Drop the option")
            if unit and isinstance(option.kind, Kind) and option.kind.factor(unit) is None:
                cause = f"has {quoted(unit)}, which is no unit of {option.kind.name}"
                raise refusal(headers[place], cause, f"Write it like {quoted(model_header(option))}")
            sources[option.name] = Source(option, place, unit)
    unused = [option for option in options if option.name not in sources and option.name not in shared]
    for header in (headers[place] for place, found in named.items() if not found):
        if meant := resembles(header, options) or _hints_at(header, unused):
            right = quoted(model_header(meant, split_header(header).unit))
            raise refusal(header, f"is no option, but looks like {meant.name}", f"Write {right}")
    return list(sources.values())


def placed(error: InputError, where: str) -> InputError:
    """The same fault, after the name of its file or sheet."""
    option = f"{mark(error.option)}: " if error.option else ""
    return InputError(f"{where}: {option}{template_of(error.reason)}")


def model_header(option: Option, unit: str = "") -> str:
    """A header that gives the option, in `unit` if that suits."""
    if not isinstance(option.kind, Kind) or not option.kind.unit:
        return option.name
    if option.kind.factor(unit) is None:
        unit = option.kind.example.lstrip("0123456789. ")
    return f"{option.name} ({'kN' if unit == 'kn' else unit})"


def kept_places(headers: Sequence[str], keep: Iterable[str]) -> set[int]:
    """The columns that the user wants carried along unread."""
    kept = set()
    for name in keep:
        places = [place for place, header in enumerate(headers) if header == name]
        places = places or [place for place, header in enumerate(headers) if fold_name(header) == fold_name(name)]
        if not places:
            hint = "".join(f" Did you mean {quoted(hit)}?" for hit in nearest(name, headers))
            raise InputError(f"no column is headed {quoted(name)}.{hint} Give the whole header.", option="keep")
        kept.update(places)
    return kept
