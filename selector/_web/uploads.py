"""Files that users drop on a page, kept while they work on them."""

import os
import re
import secrets
import shutil
import tempfile
import threading
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from selector._base.errors import InputError
from selector._base.text import as_text, template_of

MOST_KEPT = 12


@dataclass
class Upload:
    token: str
    path: Path
    work: Any = None  # what its page has made of it
    lock: threading.Lock = field(default_factory=threading.Lock)
    dropped: threading.Event = field(default_factory=threading.Event)  # tells work that still runs to stop


class Uploads:
    """The newest few, each under a token that cannot be guessed. They go when the server stops."""

    def __init__(self) -> None:
        self._temporary = tempfile.TemporaryDirectory(prefix="selector-web-", ignore_cleanup_errors=True)
        self.folder = os.path.realpath(self._temporary.name)
        self._inner_folder = re.compile(re.escape(self.folder + os.sep) + r"[\w-]+[/\\]")
        self._kept: dict[str, Upload] = {}
        self._lock = threading.Lock()

    def keep(self, path: Path) -> Upload:
        token = secrets.token_hex(12)
        os.mkdir(folder := Path(self.folder, token))
        upload = Upload(token, path.rename(folder / path.name))
        with self._lock:
            self._kept[token] = upload
            oldest = list(self._kept)[:-MOST_KEPT]
        for each in oldest:
            self.drop(each)
        return upload

    def find(self, token: str) -> Upload:
        with self._lock:
            if token not in self._kept:
                raise InputError("The server no longer holds that file. Drop it here again.")
            upload = self._kept[token] = self._kept.pop(token)
        return upload

    def drop(self, token: str) -> None:
        with self._lock:
            upload = self._kept.pop(token, None)
        if upload:
            upload.dropped.set()
            shutil.rmtree(upload.path.parent, ignore_errors=True)

    def without_folders(self, value: Any) -> Any:
        """A text, or JSON's values, with each uploaded file under the name that its user knows."""
        if isinstance(value, dict):
            return {key: self.without_folders(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return list(map(self.without_folders, value))
        if isinstance(value, str) and self.folder in value:
            return as_text(self._inner_folder.sub("", template_of(value)))
        return value

    def close(self) -> None:
        for token in list(self._kept):
            self.drop(token)
        self._temporary.cleanup()
