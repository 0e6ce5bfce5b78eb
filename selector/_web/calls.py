"""The same call as a command, as Python and as an address of the API."""

import json
import re
from typing import Any

from selector._base.shell import command_line
from selector._base.text import flag
from selector._web.address import Address
from selector._web.tools import Tool


def same_call(tool: Tool, typed: dict[str, Any], origin: str, units: str) -> dict[str, str]:
    """Each form of the call, by its title."""
    by_name = {name: option for option in tool.options for name in (option.name, *option.aliases)}
    words, arguments = ["selector", *tool.name.split("/")], []
    for name, value in typed.items():
        keyword, kind = by_name[name].name, by_name[name].kind
        if kind == "flag":
            if by_name[name].read(value):
                words.append(flag(name))
                arguments.append(f"{keyword}=True")
            continue
        if kind == "raw" and "\n" in value:
            value = f"{name}.csv"
        for each in value if isinstance(value, list) else [value]:
            words += [flag(name), each if isinstance(kind, str) else _compact(each)]
        arguments.append(f"{keyword}={json.dumps(value, ensure_ascii=False)}")
    words += [flag("units"), "us"] if units == "us" else []
    lines = "".join(f"    {argument},\n" for argument in arguments)
    return {
        "Command": command_line(words),
        "Python": f"import selector\n\nfound = selector.{tool.function}(\n{lines})\nprint(found)",
        "JSON": origin + str(Address(f"/api{tool.path}").changed(**typed)),
    }


def file_call(subject: str, name: str, units: str) -> dict[str, str]:
    """For a design or a shaft, once its file is saved."""
    words = ["selector", subject, name, *([flag("units"), "us"] if units == "us" else [])]
    function = "design_drive" if subject == "design" else "check_shaft"
    return {
        "Command": command_line(words),
        "Python": f"import selector\n\nprint(selector.{function}({json.dumps(name, ensure_ascii=False)}))",
    }


def _compact(quantity: str) -> str:
    """Without the space before its unit, so that it needs no quotes."""
    return re.sub(r"^(-?[\d.]+) ([A-Za-z%]+)$", r"\1\2", quantity.strip())
