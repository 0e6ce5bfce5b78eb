"""What the benchmarks share: each figure is measured beside its baseline, in the same run."""

import os
import platform
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

SELECTOR = str(Path(sys.executable).with_name("selector"))
IMPORT_DUCKDB = [sys.executable, "-c", "import duckdb"]

# A child's peak memory starts from its parent's, so a small process starts the one that is measured.
_PEAK = """import os, subprocess, sys
child = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(child.pid, 0)
print(usage.ru_maxrss)
sys.exit(os.waitstatus_to_exitcode(status))"""


class Figure(NamedTuple):
    """A measured value and its target. `detail` gives the times behind a ratio."""

    name: str
    value: float
    unit: str
    at_most: float | None = None
    at_least: float | None = None
    detail: str = ""

    @property
    def holds(self) -> bool:
        return (self.at_most is None or self.value <= self.at_most) and self.value >= (self.at_least or 0)


def command(line: str) -> list[str]:
    return [SELECTOR, *shlex.split(line)]


def run(words: list[str]) -> None:
    subprocess.run(words, check=True, stdout=subprocess.DEVNULL)


def time_s(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def medians_s(*works: Callable[[], object], rounds: int) -> list[float]:
    """Each one's median time. They take turns, so that a change in the machine's load meets them all."""
    times = [[time_s(work) for work in works] for _ in range(rounds)]
    return [statistics.median(column) for column in zip(*times, strict=True)]


def ratio(work: Callable[[], object], baseline: Callable[[], object], rounds: int) -> tuple[float, float, float]:
    """The median ratio of their times, and each one's median in seconds.

    A shared machine changes its speed within seconds, so each run is held against the baseline's just before and after.
    """
    baselines_s, works_s = [time_s(baseline)], []
    for _ in range(rounds):
        works_s.append(time_s(work))
        baselines_s.append(time_s(baseline))
    ratios = [work_s / statistics.mean(pair) for work_s, pair in zip(works_s, pairwise(baselines_s), strict=True)]
    return statistics.median(ratios), statistics.median(works_s), statistics.median(baselines_s)


def peak_mb(words: list[str]) -> float:
    done = subprocess.run([sys.executable, "-c", _PEAK, *words], check=True, stdout=subprocess.PIPE)
    return int(done.stdout) * (1 if sys.platform == "darwin" else 1024) / 1e6


@contextmanager
def scratch() -> Iterator[Path]:
    """A folder that also holds the cache and the database, so that the user's own play no part."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(SELECTOR_CACHE=f"{folder}/cache", SELECTOR_DB=f"{folder}/parts.duckdb")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
        yield Path(folder)


def report(figures: Iterator[Figure]) -> None:
    """Print each figure as it comes, and exit 1 if any misses its target."""
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    missed = False
    for figure in figures:
        bounds = [("at most", figure.at_most), ("at least", figure.at_least)]
        target = "".join(f", target {words} {bound:g}" for words, bound in bounds if bound is not None)
        detail = f" ({figure.detail})" if figure.detail else ""
        value = f"{figure.value:.0f}" if figure.value >= 100 else f"{figure.value:.3g}"
        print(
            f"{'ok    ' if figure.holds else 'MISSED'} {figure.name}: {value} {figure.unit}{target}{detail}", flush=True
        )
        missed |= not figure.holds
    sys.exit(missed)
