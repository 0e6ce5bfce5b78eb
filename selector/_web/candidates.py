"""What the pages of a family and of the drive search share: a list, its opened entry, a comparison and advice."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from selector._base.options import Option
from selector._base.units import INCH_MM, LENGTH, Kind
from selector._engine.outcome import Advice
from selector._web import table
from selector._web.address import Address
from selector._web.tools import Tool, tools

MOST_COMPARED = 6


class Remedy(NamedTuple):
    """A piece of advice, with the address that applies it where a change of options does."""

    text: str
    address: Address | None


class Comparison(NamedTuple):
    keys: list[str]
    rows: list[tuple[str, list[str]]]  # the figures that differ
    alike: list[tuple[str, str]]
    margins: list[table.TableColumn]
    gone: int  # how many of those ticked are not among these candidates


class Candidates:
    """`parts` holds parts, or whole drives, under keys that an address can hold."""

    def __init__(self, tool: Tool, address: Address, named: Iterable[tuple[str, Any]]) -> None:
        self.tool, self.address, self.units = tool, address, address.units
        self.parts: dict[str, Any] = {}
        seen: Counter[str] = Counter()
        for name, part in named:
            seen[name] += 1  # one belt can be listed on several pairs of pulleys
            self.parts[name if seen[name] == 1 else f"{name}~{seen[name]}"] = part
        self.key = address.get("open") if address.get("open") in self.parts else next(iter(self.parts), "")
        self.part = self.parts.get(self.key)
        self.compared = [key for key in dict.fromkeys(address.all("compare")) if key in self.parts][:MOST_COMPARED]

    def name(self, part: Any) -> str:
        """As its row begins."""
        return str(part.designation)

    def title(self, part: Any) -> str:
        return " ".join(filter(None, [part.maker, part.designation]))

    def figures(self, part: Any) -> list[tuple[str, str]]:
        raise NotImplementedError

    def table_values(self, figures: Sequence[table.TableColumn], margins: list[table.TableColumn]) -> dict[str, Any]:
        names = {key: table.Cell(self.name(part), self.name(part)) for key, part in self.parts.items()}
        first = table.TableColumn("part", "layout" if self.tool.kind == "drive" else "part", "", names)
        columns = [first, table.status_column(self.parts), *figures, *margins]
        groups = [[key for key, part in self.parts.items() if part.fits == fits] for fits in (True, False)]
        return {
            "columns": columns,
            "groups": [table.sorted_keys(keys, columns, self.address) for keys in groups],
            "comparison": self._comparison(margins),
        }

    def _comparison(self, margins: list[table.TableColumn]) -> Comparison | None:
        if not self.address.all("compare"):
            return None
        figures = [dict(self.figures(self.parts[key])) for key in self.compared]
        names = dict.fromkeys(name for each in figures for name in each)
        rows = [(name, [each.get(name, "-") for each in figures]) for name in names]
        return Comparison(
            self.compared,
            [(name, texts) for name, texts in rows if len(set(texts)) > 1],
            [(name, texts[0]) for name, texts in rows if len(texts) > 1 and len(set(texts)) == 1],
            [column for column in margins if any(column.cells[key].text for key in self.compared)],
            sum(key not in self.parts for key in self.address.all("compare")),
        )

    def toggled(self, key: str) -> Address:
        """The address with this entry in the comparison, or out of it."""
        kept = [each for each in self.compared if each != key]
        return self.address.changed(compare=kept if key in self.compared else [*kept[1 - MOST_COMPARED :], key])

    def remedy(self, advice: Advice) -> Remedy:
        tool = tools()[advice.family] if advice.family else self.tool
        start = self.address.link(tool.path) if advice.family else self.address.without("open")
        return Remedy(advice.text, with_values(tool, start, advice.changes) if advice.changes else None)


def with_values(tool: Tool, start: Address, values: Mapping[str, Any]) -> Address | None:
    """The address with options set to values in fixed units, or None if some value is no option of the page."""
    options = {option.name: option for option in tool.options}
    changes: dict[str, Any] = {}
    for name, value in values.items():
        if name in options and (value is None or options[name].kind != "raw"):
            changes |= dict.fromkeys(options[name].aliases) | {name: list(_typed(options[name], value))}
        elif value is not None and not name.endswith("_in_inches"):
            return None
    return start.changed(**changes)


def _typed(option: Option, value: Any) -> Iterator[str]:
    """A value as its field would have it."""
    for each in value if isinstance(value, list | tuple) else [value]:
        if each is None or each is False:
            continue
        if each is True:
            yield "yes"
        elif isinstance(each, str) or not isinstance(option.kind, Kind):
            yield str(each)
        elif option.kind is LENGTH and round(each, 6) % 1 and round(32 * each / INCH_MM, 6) % 1 == 0:
            yield f"{each / INCH_MM:.10g} in"
        else:
            yield f"{each:.10g} {option.kind.unit}".strip()
