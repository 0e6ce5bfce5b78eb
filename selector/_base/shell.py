"""Command lines to paste: into a POSIX shell, or on Windows into cmd and PowerShell alike."""

import os
import re
import shlex
from collections.abc import Iterable

_PLAIN = re.compile(r"[\w.:/\\+=-]+")
# What cmd or PowerShell acts on even between double quotes. No escape suits both, so ours is read back by `unescaped`.
_ACTED_ON = re.compile(r'["“”„`\x00-\x1f]|\$(?=[\w({?^$:])|%(?=[\w()]+[%:])|\\\Z|\{(?=U\+[0-9A-F]{4}\})')
_ESCAPE = re.compile(r"\{U\+([0-9A-F]{4})\}")


def command_line(words: Iterable[str], *, windows: bool = os.name == "nt") -> str:
    return " ".join(map(_windows_word, words)) if windows else shlex.join(words)


def _windows_word(word: str) -> str:
    if _PLAIN.fullmatch(word):
        return word
    return '"' + _ACTED_ON.sub(lambda found: f"{{U+{ord(found[0]):04X}}}", word) + '"'


def unescaped(word: str) -> str:
    """A word of a Windows command line, as it was before `command_line` wrote it."""
    return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), word)
