"""Hold the layers of pyproject.toml with import-linter: `python tests/layers.py`."""

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
LINT = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports(no_cache=True))"

if __name__ == "__main__":
    # It must see ingest/ and the data folders inside the package, as they are installed.
    with tempfile.TemporaryDirectory() as folder:
        for name in ("selector", "catalogs", "examples", "ingest", "queries"):
            target = Path(folder, "selector", "" if name == "selector" else name)
            shutil.copytree(ROOT / name, target, ignore=shutil.ignore_patterns("__pycache__", "*.csv"))
        shutil.copy(ROOT / "pyproject.toml", folder)
        sys.exit(subprocess.call([sys.executable, "-c", LINT], cwd=folder))
