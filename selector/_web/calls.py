"""The same call as a command, as Python and as an address of the API, each under its title."""

import json
import re
from collections.abc import Mapping, Sequence
from typing import Any

from selector._base.options import Option
from selector._base.shell import command_line
from selector._base.text import flag
from selector._web.address import Address
from selector._web.asking import Ask
from selector._web.tools import Tool


def tool_call(ask: Ask, tool: Tool, typed: dict[str, Any]) -> dict[str, str]:
    calls = same_call(ask, tool.name.split("/"), tool.function, [], tool.options, typed)
    return calls | {"JSON": ask.origin + str(Address(f"/api{tool.path}").changed(**typed))}


def same_call(
    ask: Ask,
    command: Sequence[str],
    function: str,
    subjects: Sequence[str],
    options: Sequence[Option] = (),
    typed: Mapping[str, Any] = {},
) -> dict[str, str]:
    """`subjects` come before the options in both, as a file's name does."""
    by_name = {name: option for option in options for name in (option.name, *option.aliases)}
    words = ["selector", *command, *(f"./{each}" if each.startswith("-") else each for each in subjects)]
    arguments = list(map(_literal, subjects))
    for name, value in typed.items():
        option = by_name[name]
        if option.kind == "flag":
            words += [option.flag] * option.read(value)
            arguments += [f"{option.name}=True"] * option.read(value)
        elif value:
            if option.kind == "raw" and "\n" in value:
                value = f"{name}.csv"  # where the pasted rows are to be saved
            for each in value if isinstance(value, list | tuple) else [value]:
                words += [option.flag, each if isinstance(option.kind, str) else _compact(each)]
            arguments.append(f"{option.name}={_literal(value)}")
    if ask.site.db and not ask.site.read_only and command[0] != "calc":  # a team cannot reach the server's file
        words += [flag("db"), str(ask.site.db)]
        arguments.append(f"db={_literal(str(ask.site.db))}")
    if ask.address.units == "us" and command[0] != "import":
        words += [flag("units"), "us"]
    lines = "".join(f"    {argument},\n" for argument in arguments)
    return {
        "Command": command_line(words),
        "Python": f"import selector\n\nfound = selector.{function}(\n{lines})\nprint(found)",
    }


def _literal(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _compact(quantity: str) -> str:
    """Without the space before its unit, so that it needs no quotes."""
    return re.sub(r"^(-?[\d.]+) ([A-Za-z%]+)$", r"\1\2", quantity.strip())
