"""What programs written against a release rely on: its names, arguments, flags and JSON keys.

Each `interface-*.toml` was written by running this file with that release installed. Never write one again.
"""

import contextlib
import inspect
import io
import json
import shlex
import sys
import tomllib
from collections import defaultdict
from pathlib import Path

import click
import tomli_w

import selector
import selector._cli.main as command_line

HERE = Path(__file__).parent
LINES = [
    "bearing --radial 3kN --axial 1kN --speed 650 --life 10000h --bore 40mm --viscosity 20cSt --explain",
    "bearing-pair --radial-a 9kN --radial-b 14kN --axial 5kN --speed 700 --life 20000h --bore 45mm",
    "chain --power 1.5kW --speed 80 --ratio 2 --standard bs --shaft 35mm",
    "belt --power 7.5kW --speed 1450 --ratio 2 --shaft 38mm",
    "key --torque 100Nm --shaft 35mm",
    "lock --torque 1200Nm --shaft 50mm --hub-yield 350MPa",
    "batch lock duties.csv",
    "import rings.csv --name mine --family lock --dry-run",
    "show 6208",
    "catalogs",
    *(f"export {name}" for name in ("textbook", "bs-chain", "classical-belt", "inch-key", "sati")),
    "design design.toml",
    "shaft shaft.toml",
    "calc stress --sx 90MPa --sy -20MPa --txy 80MPa --yield-strength 280MPa",
]
SUPPORTS = 'support = [{at = "100 mm", locating = true}, {at = "300 mm"}]\n'
STEEL = 'life = "20000 h"\nmaterial = "1045 CD"\n'
FILES = {
    "duties.csv": "tag,torque_nm,shaft_mm\ndrum,900,50\n",
    "rings.csv": "Designation,Bore (mm),Outside diameter (mm),Torque (Nm),Bin\nR40,40,65,941,A\n",
    "shaft.toml": f'{STEEL}{SUPPORTS}speed = 700\nsegment = [{{length = "400 mm", diameter = "35 mm"}}]\n'
    'load = [{at = "200 mm", y = "2 kN"}]\n',
    "design.toml": f'{STEEL}motor = {{power = "4 kW", speed = 1450}}\noutput = {{at = "370 mm"}}\n'
    f'stage = [{{type = "belt", ratio = 2, driven = {{at = "30 mm"}}}}]\n[[shaft]]\n{SUPPORTS}'
    'length = "400 mm"\ndiameter = "35 mm"\n',
}


def arguments(function):
    """Each argument with its default, and with its place if it may be given by place."""
    for place, each in enumerate(inspect.signature(function).parameters.values()):
        default = "" if each.default is each.empty else f"={each.default!r}".replace(" ", "")
        yield (f"{place}:" if each.kind is each.POSITIONAL_OR_KEYWORD else "") + each.name + default


def library():
    found = defaultdict(set)

    def visit(name, value):
        if inspect.ismodule(value):
            found[name] = set(value.__all__)
            for each in value.__all__:
                visit(f"{name}.{each}", getattr(value, each))
        elif inspect.isclass(value):
            fields = {each for base in value.__mro__ for each in inspect.get_annotations(base)}
            found[name] = {each for each in {*fields, *dir(value)} if not each.startswith("_")}
            for each in found[name]:
                if inspect.isfunction(method := getattr(value, each, None)):
                    visit(f"{name}.{each}", method)
        else:
            found[name] = set(arguments(value))

    visit("selector", selector)
    return found


def commands():
    found = {}

    def visit(name, command):
        found[name] = {flag for option in command.params for flag in option.opts if flag.startswith("-")}
        if isinstance(command, click.Group):
            context = click.Context(command)
            for each in command.list_commands(context):
                visit(f"{name} {each}", command.get_command(context, each))

    visit("selector", next(each for each in vars(command_line).values() if isinstance(each, click.Group)))
    return found


def json_keys():
    """Each key, and each key with the type of a value that is not null. It writes to the working folder."""
    found = defaultdict(set)

    def visit(place, value):
        if isinstance(value, list):
            for item in value:
                visit(place, item)
        elif isinstance(value, dict):
            for key, item in value.items():
                found[place] |= {key} if item is None else {key, f"{key}:{type(item).__name__}"}
                visit(f"{place}.{key}", item)

    for name, text in FILES.items():
        Path(name).write_text(text)
    for line in LINES:
        with contextlib.redirect_stdout(io.StringIO()) as out:
            assert command_line.main([*shlex.split(line), "--format", "json"]) == 0, line
        visit(line.partition(" --")[0], json.loads(out.getvalue()))
    return found


def lost(part, found):
    pages = [tomllib.loads(path.read_text(encoding="utf-8"))[part] for path in HERE.glob("interface-*.toml")]
    assert pages
    gone = [(name, set(words.split()) - found.get(name, set())) for page in pages for name, words in page.items()]
    return [(name, words) for name, words in gone if words or name not in found]


def test_the_library_keeps_its_names_and_arguments():
    assert lost("library", library()) == []


def test_the_commands_keep_their_flags():
    assert lost("commands", commands()) == []


def test_the_json_keeps_its_keys_and_their_types(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert lost("json_keys", json_keys()) == []


def as_text(found):
    """A key that stands with its type need not stand alone too."""
    return {
        name: " ".join(sorted(words - {word.partition(":")[0] for word in words if ":" in word}))
        for name, words in sorted(found.items())
    }


if __name__ == "__main__":
    sys.stdout.write(tomli_w.dumps({part.__name__: as_text(part()) for part in (library, commands, json_keys)}))
