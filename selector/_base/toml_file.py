"""A TOML file or a mapping of the same shape, read strictly: every error names the file, the table and the key."""

import codecs
import os
import re
import tomllib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Self, TypeAlias

from selector._base.errors import InputError, did_you_mean, listed, quoted
from selector._base.options import Option, fold_name
from selector._base.quantities import thousands_doubt
from selector._base.text import template_of
from selector._base.units import COUNT, Kind

Source: TypeAlias = str | os.PathLike[str] | Mapping[str, Any]

MOST_BYTES = 1_000_000
LONGEST_LINE = 5000  # a dotted key costs the parser the square of its length

_VERSION = Option("format_version", COUNT, "The version of the file's format.")


class Table:
    """One table. Call `read` first; then `table["at"]` is a plain value, or None when the key is not given."""

    def __init__(
        self, raw: Mapping[Any, Any], where: str = "", path: str = "", doubts: dict[str, None] | None = None
    ) -> None:
        self.raw, self.where, self.path = raw, where, path
        # A sentence for each figure that could be read another way, shared by all the tables of a file.
        self.doubts = {} if doubts is None else doubts
        self.values: dict[str, Any] = {}
        self.typed: dict[str, Any] = {}  # as the user wrote them, the tables inside too

    def read(self, options: Iterable[Option], *, required: Iterable[str] = (), tables: Iterable[str] = ()) -> Self:
        """Read every key, and refuse one that is neither an option nor one of the `tables` inside this one."""
        by_name = {option.name: option for option in options}
        known = [*by_name, *tables]
        names = {fold_name(alias): name for name, option in by_name.items() for alias in option.aliases}
        names |= {fold_name(name): name for name in known}
        self.values, self.typed = {}, {}
        for key, typed in self.raw.items():
            if (name := names.get(fold_name(str(key)))) is None:
                raise self.error("", self._unknown(str(key), known))
            if name in self.typed:
                raise self.error(name, f"given twice, once as {quoted(key)}. Give it once.")
            if typed is not None and not (name == "name" and typed == ""):
                self.typed[name] = typed
                if name in by_name:
                    self.values[name] = self._value(by_name[name], typed)
        for name in required:
            self.need(by_name[name])
        return self

    def __getitem__(self, name: str) -> Any:
        return self.values.get(name)

    def get(self, name: str, default: Any) -> Any:
        return self.values.get(name, default)

    def has(self, *names: str) -> bool:
        """Whether any of these keys or tables is given."""
        return any(name in self.typed for name in names)

    def error(self, key: str, why: str) -> InputError:
        """An error to raise, which blames a key, or with "" the whole table."""
        place = ", ".join(filter(None, [self.where, key]))
        return InputError(f"{place}: {template_of(why)}" if place else why)

    def need(self, option: Option, why: str = "") -> None:
        """Refuse a table that lacks a key. `why` is a sentence, such as another way to give it."""
        if not self.has(option.name):
            raise self.error(option.name, f"missing. Add a line like {_sample(option)}. {why}".strip())

    def exclude(self, name: str, *others: str) -> None:
        """Refuse a table that gives `name` together with any of `others`."""
        if self.has(name) and (clash := [other for other in others if self.has(other)]):
            raise self.error(name, f"cannot go with {listed(clash)}. Give one or the other.")

    def table(self, name: str) -> "Table | None":
        """The one `[name]` inside this table, still to be read."""
        if (raw := self.typed.get(name)) is None:
            return None
        path = self._inner(name)
        if not isinstance(raw, Mapping):
            raise self.error(name, f"must be one table. Write [{path}] on a line, with its keys under it.")
        return Table(raw, self._inside(f"[{path}]"), path, self.doubts)

    def tables(self, name: str, *, least: int = 0, most: int) -> list["Table"]:
        """Each `[[name]]` inside this table, still to be read. A lone `[name]` counts as one."""
        raws, path = self.typed.get(name, []), self._inner(name)
        raws = [raws] if isinstance(raws, Mapping) else raws
        if not isinstance(raws, list | tuple) or not all(isinstance(raw, Mapping) for raw in raws):
            raise self.error(name, f"must be tables. Write [[{path}]] on a line, with its keys under it.")
        if not least <= len(raws) <= most:
            wanted = (
                f"exactly {most}" if least == most else f"at most {most}" if len(raws) > most else f"at least {least}"
            )
            raise self.error(f"[[{path}]]", f"{len(raws) or 'none'} given. Give {wanted}.")
        return [
            Table(raw, self._inside(_title(path, number, raw)), path, self.doubts) for number, raw in enumerate(raws, 1)
        ]

    def _inner(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path else name

    def _inside(self, title: str) -> str:
        return f"{self.where}, {title}" if self.where else title

    def _unknown(self, key: str, known: Sequence[str]) -> str:
        if near := did_you_mean(key, known):
            return f"{quoted(key)} is not a key here.{near}"
        under = (
            f" A key under [[{self.path}]] belongs to it: move any other above the first table." if self.path else ""
        )
        return f"{quoted(key)} is not a key here. The keys are {listed(known, 'and')}.{under}"

    def _value(self, option: Option, typed: object) -> Any:
        items = typed if option.many and isinstance(typed, list | tuple) else [typed]
        allowed = {"text": (str, int, float), "flag": (str, int)}.get(str(option.kind), object)
        wrong = [item for item in items if isinstance(item, Mapping | list | tuple) or not isinstance(item, allowed)]
        if option.kind != "raw" and (wrong or not items or (option.kind == "text" and isinstance(typed, bool))):
            raise self.error(
                option.name, f"{quoted(typed)} is the wrong kind of value. Write it like {_sample(option)}."
            )
        if isinstance(option.kind, Kind) and (doubt := thousands_doubt(typed, option.kind)):
            self.doubts[f"{option.name}: {doubt}"] = None
        try:
            return option.read(typed)
        except InputError as error:
            raise self.error(option.name, error.reason) from None


def _title(path: str, number: int, raw: Mapping[Any, Any]) -> str:
    name = raw.get("name")
    return f"[[{path}]] {number}" + (f" ({quoted(name)})" if isinstance(name, str) and name else "")


def _sample(option: Option) -> str:
    if isinstance(option.kind, Kind):
        return f"{option.name} = {quoted(option.kind.example) if option.kind.unit else option.kind.example}"
    return f"{option.name} = {'true' if option.kind == 'flag' else quoted(next(iter(option.choices), '...'))}"


def read_document(source: Source, *, newest_version: int = 1) -> Table:
    """The top table of a file or mapping, still to be read. Its optional `format_version` is dealt with here."""
    if isinstance(source, Mapping):
        raw, where = dict(source), ""
    elif isinstance(source, str | os.PathLike) and (where := os.fspath(source)):
        if not (raw := _parsed(_decoded(_bytes(where), where), where)):
            raise InputError(f"{where}: holds no keys. Save the file, or name another.")
    else:
        raise InputError(f"{quoted(source)} is neither a file's name nor a mapping. Name a TOML file.")
    stamp = {key: raw.pop(key) for key in list(raw) if fold_name(str(key)) == fold_name(_VERSION.name)}
    version = Table(stamp, where).read([_VERSION])
    if version.get(_VERSION.name, 1) > newest_version:
        why = f"{version[_VERSION.name]} is newer than this release reads ({newest_version}). Upgrade part-selector."
        raise version.error(_VERSION.name, why)
    return Table(raw, where)


def _bytes(path: str) -> bytes:
    try:
        with open(os.path.expanduser(path), "rb") as file:
            data = file.read(MOST_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"{path[:300]}: cannot be read ({cause}). Name a TOML file.") from None
    if len(data) > MOST_BYTES:
        raise InputError(f"{path}: is over {MOST_BYTES / 1e6:g} MB, the limit for a TOML file. Name the right file.")
    return data


def _decoded(data: bytes, path: str) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8-sig", "cp1252"]  # the second is what older Windows editors save
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Pasting from a page or a mail brings spaces that TOML does not know.
            return re.sub(r"\r\n?", "\n", text).replace("\xa0", " ").rstrip("\x1a")
    raise InputError(f"{path}: is not a text file. Save it as plain text, in UTF-8.")


def _parsed(text: str, path: str) -> dict[str, Any]:
    lines = text.split("\n")
    if long := next((number for number, line in enumerate(lines, 1) if len(line) > LONGEST_LINE), None):
        raise InputError(f"{path}, line {long}: is over {LONGEST_LINE} characters long. Put each key on its own line.")
    try:
        return tomllib.loads(text)
    except RecursionError:
        raise InputError(f"{path}: its brackets nest too deeply. Write each table as [[name]].") from None
    except ValueError as error:
        cause, _, place = str(error).partition(" (at ")
        number = int(found[1]) if (found := re.match(r"line (\d+)", place)) else len(lines)
        line = lines[number - 1].strip()
        fix = _syntax_fix(line, cause)
        raise InputError(f"{path}, line {number}: `{line[:60]}` is not TOML ({cause[:80]}). {fix}") from None


def _syntax_fix(line: str, cause: str) -> str:
    if line.startswith("```"):
        return "Remove the lines of backticks that came with the text."
    if re.search("[“”„‘’]", line):
        return 'Use straight quotes ("), not curly ones.'
    if line.startswith("["):
        return f"Write each of several like tables with double brackets: [[{line.split(']')[0].strip('[ ')[:60]}]]."
    if "overwrite" in cause:
        return "The key is given twice in one table. Remove one, or add the [[header]] that is missing above it."
    if found := re.fullmatch(r"([\w-]+)\s*[=:]\s*([^\"'#\[{]*[^\"'#\[{\s])\s*(#.*)?", line):
        word = found[2].casefold()
        return f"Write {found[1][:60]} = {word if word in ('true', 'false') else quoted(found[2])}."
    return 'Write each line like key = "value", and start a comment with #.'
