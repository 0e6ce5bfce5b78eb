"""Where the library's sentences name a command, a page names the page that does the same."""

import re

from markupsafe import Markup, escape

from selector._web.address import Address
from selector._web.tools import label, tools

_COMMAND = re.compile(r"`selector ([a-z-]+) ?([^`]*)`")
_OTHER_PAGES = {
    "design": ("the Design page", "/design"),
    "shaft": ("the Shaft page", "/shaft"),
    "show": ("the search box", "/show"),
    **dict.fromkeys(("import", "catalogs", "export"), ("the Catalogs page", "/catalogs")),
}


def with_pages(text: str) -> str:
    """For plain text, and for text that is inside a link already."""
    return _COMMAND.sub(lambda found: _page(found, None), text)


def with_links(text: str, units: str) -> Markup:
    start = Address("/", (("units", units),))
    return Markup(_COMMAND.sub(lambda found: _page(found, start), str(escape(text))))


def _page(found: re.Match[str], start: Address | None) -> str:
    command, options = found.groups()
    if command in tools():
        name, path = f"the {label(command)} page", tools()[command].path
    elif command in _OTHER_PAGES:
        name, path = _OTHER_PAGES[command]
    else:
        return found[0] if start is None else f"<code>{found[0].strip('`')}</code>"
    if found.start() == 0 or found.string.endswith((". ", "\n"), 0, found.start()):
        name = name[0].upper() + name[1:]
    if start is not None:
        name = f'<a href="{start.link(path)}">{name}</a>'
    options = re.sub("--([a-z-]+)", lambda flag: f"“{label(flag[1])}”", options)
    return f"{name}, with {options}" if options else name
