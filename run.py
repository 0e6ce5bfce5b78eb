"""Run a command in the project's own environment: `python3 run.py selector --help`, `python3 run.py pytest`.

It needs only Python 3.11 and pip. It fetches uv into `.tools/` unless that is on the path, and uv makes `.venv/`.
"""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
TOOLS = ROOT / ".tools"


def find_uv() -> "str | None":
    fetched = os.pathsep.join(str(TOOLS / folder) for folder in ("bin", "Scripts"))
    return shutil.which("uv", path=fetched) or shutil.which("uv")


def fetch_uv() -> str:
    # With --target, pip changes nothing of the system's Python, so Debian and Homebrew allow it.
    install = [
        "install",
        "--quiet",
        "--disable-pip-version-check",
        "--no-user",
        "--upgrade",
        "--target",
        str(TOOLS),
        "uv",
    ]
    subprocess.call([sys.executable, "-m", "pip", *install], stdout=sys.stderr)
    return find_uv() or sys.exit("pip could not fetch uv. Install pip (on Debian, python3-pip) or uv, and try again.")


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 - this runs before anything has checked it
        sys.exit("selector needs Python 3.11 or later.")
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    python = [] if (ROOT / ".venv").exists() else ["--python", sys.executable]
    words = [find_uv() or fetch_uv(), "run", "--project", str(ROOT), *python, "--", *sys.argv[1:]]
    if os.name != "nt":
        os.execv(words[0], words)
    signal.signal(signal.SIGINT, lambda *_: None)  # the command gets Ctrl-C too, and gives the status
    sys.exit(subprocess.call(words))
