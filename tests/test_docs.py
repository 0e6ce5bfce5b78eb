"""The examples in the README, the docs, the docstrings and `--help` are run as they are written."""

import doctest
import importlib
import pkgutil
import re
import shlex
import shutil
from pathlib import Path

import click
import pytest

import selector
from selector._cli.main import cli as root_command

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
BLOCK = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)
MODULES = [each.name for each in pkgutil.walk_packages(selector.__path__, "selector.") if "__main__" not in each.name]
MODULES += [f"selector.ingest.{path.stem}" for path in ROOT.glob("ingest/_[a-z]*.py")]


def commands(group=root_command, words=()):
    context = click.Context(group)
    for name in group.list_commands(context):
        command = group.get_command(context, name)
        if isinstance(command, click.Group):
            yield from commands(command, (*words, name))
        else:
            yield " ".join((*words, name)), command


COMMANDS = dict(commands())


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch, db):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def run_line(cli, line):
    words = shlex.split(line, comments=True)[1:]
    if ">" not in words:
        return cli(words)
    done = cli(words[:-2])
    Path(words[-1]).write_text(done.out, encoding="utf-8")
    return done._replace(out="")


def check_session(cli, text):
    for entry in re.split(r"^\$ ", text.replace("\\\n", ""), flags=re.MULTILINE)[1:]:
        line, *wanted = entry.strip().split("\n")
        assert line.startswith("selector "), line
        done = run_line(cli, line)
        if not wanted:
            assert done.status == 0, f"{line}\n{done.text}"
            continue
        pattern = "".join(
            r"(?:.*\n)*?" if each.strip() == "..." else re.escape(each.rstrip()) + r" *\n" for each in wanted
        )
        printed = [text.rstrip("\n") + "\n" for text in (done.out + done.err, done.err + done.out)]
        assert any(re.fullmatch(pattern, text) for text in printed), f"$ {line}\n{printed[0]}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page(page, cli):
    names, failures = {}, []
    for language, title, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if title:
            Path(title).write_text(text, encoding="utf-8")
        elif language == "console":
            check_session(cli, text)
        elif language == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
            runner.run(test, out=failures.append, clear_globs=False)
            names = test.globs
    assert not failures, "".join(failures)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        assert not anchor or anchor in anchors(target), f"{name}#{anchor}"


def test_the_examples_in_docstrings():
    results = {name: doctest.testmod(importlib.import_module(name), optionflags=doctest.ELLIPSIS) for name in MODULES}
    assert [name for name, result in results.items() if result.failed] == []
    assert sum(result.attempted for result in results.values()) > 20


@pytest.mark.parametrize("name", COMMANDS)
def test_the_help_has_an_example_that_works(name, cli):
    lines = re.findall(r"^ +(selector .*)", cli(f"{name} --help").out.partition("Example")[2], re.MULTILINE)
    assert any(line.startswith(f"selector {name}") for line in lines)
    for line in [] if name == "serve" else lines:  # it runs until it is stopped, as tests/web does
        done = run_line(cli, line)
        assert done.status == 0, f"{line}\n{done.text}"


@pytest.mark.parametrize("name", COMMANDS)
def test_every_command_and_option_is_in_the_docs(name):
    text = "".join(page.read_text(encoding="utf-8") for page in PAGES)
    flags = [each.opts[0] for each in COMMANDS[name].params if isinstance(each, click.Option) and not each.hidden]
    assert [word for word in (f"selector {name}", *flags) if not re.search(rf"{word}(?![\w-])", text)] == []
