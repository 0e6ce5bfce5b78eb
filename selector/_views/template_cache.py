"""Compiled templates, kept between runs. Compiling them costs more than filling them in."""

import contextlib
import os

from jinja2.bccache import Bucket, FileSystemBytecodeCache

from selector import __version__
from selector._store.places import cache_folder


class TemplateCache(FileSystemBytecodeCache):
    """A file that cannot be read or written is compiled afresh."""

    def __init__(self, variant: str) -> None:
        """Constant expressions are worded when they are compiled, so each wording is a `variant` of its own."""
        super().__init__(os.path.join(cache_folder(), "templates"), f"{__version__}-{variant}-%s.cache")

    def load_bytecode(self, bucket: Bucket) -> None:
        try:
            super().load_bytecode(bucket)
        except Exception:  # a damaged file can fail in any way
            bucket.reset()

    def dump_bytecode(self, bucket: Bucket) -> None:
        with contextlib.suppress(OSError):
            os.makedirs(self.directory, exist_ok=True)
            super().dump_bytecode(bucket)
