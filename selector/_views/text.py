"""Plain text for the terminal. The table is our own: a library's would add a tenth to a selection's whole run."""

import re
import shutil
import textwrap
import unicodedata
from collections.abc import Sequence

from selector._base.text import spell

_NUMBER = re.compile(r"[-+]?[\d.]+(e[-+]?\d+)?( %|×)?|-|")
_WIDEST_PROSE = 110


def terminal_width() -> int:
    return max(shutil.get_terminal_size((80, 24)).columns, 40)


def safe(text: str) -> str:
    """One line, with control characters spelt out so that they cannot drive the terminal."""
    if text.isprintable():
        return text
    return "".join(
        char if char.isprintable() else " " if char.isspace() else char.encode("unicode_escape").decode()
        for char in text
    )


def safe_lines(text: str) -> str:
    """As `safe`, but keeping the line ends."""
    return "\n".join(map(safe, text.split("\n")))


def text_width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if unicodedata.combining(char) else 1 + (unicodedata.east_asian_width(char) in "WF") for char in text)


def table_lines(heads: Sequence[Sequence[str]], rows: Sequence[Sequence[str]], indent: str = "") -> list[str]:
    """Aligned columns under lines of heads; a column of numbers goes right. An empty line of heads is left out."""
    lines = [[safe(cell) for cell in line] for line in [*heads, *rows]]
    columns = list(zip(*lines, strict=True))
    widths = [max(map(text_width, column)) for column in columns]
    right = [all(_NUMBER.fullmatch(cell) for cell in column[len(heads) :]) for column in columns]

    def padded(cell: str, width: int, to_right: bool) -> str:
        gap = " " * (width - text_width(cell))
        return gap + cell if to_right else cell + gap

    return [indent + "  ".join(map(padded, line, widths, right)).rstrip() for line in lines if any(line)]


def wrapped(text: str, first: str = "", later: str | None = None) -> list[str]:
    """Prose at the terminal's width. `first` starts the first line, and later ones hang under it."""
    width = min(terminal_width(), _WIDEST_PROSE)
    hanging = " " * len(first) if later is None else later
    text = safe(text)
    if len(first) + len(text) <= width:
        return [(first + text).rstrip()]
    # A number stays with its unit, and an option with its value.
    glued = re.sub(r"(?<=\d) (?=(?:mm|in|k?N|Nm|kW|hp|lbf|rpm|h|MPa|%)(?![\w]))", "\0", text)
    lines = textwrap.wrap(
        glued, width, initial_indent=first, subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False
    )
    return [line.replace("\0", " ") for line in lines]


def bullets(title: str, items: Sequence[str], units: str = "si") -> list[str]:
    """A titled list, or nothing when it is empty."""
    return [title, *(line for item in items for line in wrapped(spell(item, units=units), "  - "))] if items else []


def paragraphs(*blocks: Sequence[str]) -> str:
    return "\n\n".join("\n".join(block) for block in blocks if block)
