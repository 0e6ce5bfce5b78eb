"""What import-linter cannot see: private names across packages, cycles of modules, and flags spelt below the CLI."""

import ast
import graphlib
import re
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).parent.parent
NAMED_TUPLE = {"_replace", "_asdict", "_fields", "_make", "_field_defaults"}


def module_name(path):
    parts = path.relative_to(ROOT).with_suffix("").parts
    return ".".join(parts if parts[0] == "selector" else ("selector", *parts))


TREES = {
    module_name(path): ast.parse(path.read_text(encoding="utf-8"))
    for folder in ("selector", "ingest")
    for path in sorted((ROOT / folder).rglob("*.py"))
}


def package_of(module):
    return ".".join(module.split(".")[:2])


def is_private(name):
    return name.startswith("_") and not name.startswith("__")


def running(node):
    """The nodes that are not under `if TYPE_CHECKING`."""
    for child in ast.iter_child_nodes(node):
        if not (isinstance(child, ast.If) and ast.unparse(child.test) == "TYPE_CHECKING"):
            yield child
            yield from running(child)


def imported(module, nodes):
    for node in nodes:
        if isinstance(node, ast.ImportFrom):
            start = module.split(".")[: -node.level] if node.level else []
            source = ".".join([*start, *filter(None, [node.module])])
            yield from (f"{source}.{each.name}" for each in node.names if source.startswith("selector"))


def test_no_package_imports_the_private_names_of_another():
    reaches = [
        f"{module} imports {name}"
        for module, tree in TREES.items()
        for name in imported(module, ast.walk(tree))
        if package_of(name) != package_of(module) and any(map(is_private, name.split(".")[2:]))
    ]
    assert not reaches, "\n".join(reaches)


def test_no_package_reads_the_private_members_of_another():
    own = defaultdict(set)
    for module, tree in TREES.items():
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef):
                own[package_of(module)].add(node.name)
            elif isinstance(getattr(node, "ctx", None), ast.Store):
                own[package_of(module)].add(getattr(node, "attr", None) or getattr(node, "id", ""))
    reaches = [
        f"{module}:{node.lineno} reads {node.attr}"
        for module, tree in TREES.items()
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and is_private(node.attr)
        if node.attr not in NAMED_TUPLE | own[package_of(module)] and ast.unparse(node.value) not in ("self", "os")
    ]
    assert not reaches, "\n".join(reaches)


def test_modules_import_in_no_cycle():
    graph = {
        module: {name if name in TREES else name.rpartition(".")[0] for name in imported(module, running(tree))}
        for module, tree in TREES.items()
    }
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) >= len(TREES)


def test_only_the_command_line_spells_a_flag():
    def sentences(tree):
        skipped = [node.value for node in ast.walk(tree) if isinstance(node, ast.Expr)]  # docstrings
        for node in ast.walk(tree):
            if isinstance(node, ast.keyword) and node.arg in ("example", "examples"):
                skipped += ast.walk(node)
            if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "EXAMPLE":
                skipped += ast.walk(node)
        skipped = set(map(id, skipped))
        for node in ast.walk(tree):
            if isinstance(node, ast.Constant) and isinstance(node.value, str) and id(node) not in skipped:
                yield node.lineno, re.sub("`[^`]*`?", "", node.value)  # a quoted command is one

    spelt = [
        f"{module}:{line} {text[:60]}"
        for module, tree in TREES.items()
        if package_of(module) != "selector._cli"
        for line, text in sentences(tree)
        if re.search(r"(?<![\w(-])--[a-z]", text) and not text.startswith("selector ")
    ]
    for path in sorted(ROOT.glob("queries/**/*.sql")):
        spelt += [f"{path.name} {flag}" for flag in re.findall(r"'[^'\n]*(--[a-z]+)", path.read_text(encoding="utf-8"))]
    assert not spelt, "\n".join(spelt)
