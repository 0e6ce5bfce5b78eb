"""The process around the `selector` command: its streams, Ctrl-C and its exit status."""

import errno
import gc
import os
import signal
import sys

from selector._base.registry import FAMILIES

_SELECTING = {"design", "drive", *(entry.name for entry in FAMILIES)}
_INTERRUPTED = 130
_PIPE_CLOSED = 141
_CLEAN_UP_S = 2


def run() -> None:
    signal.signal(signal.SIGINT, _interrupt)
    # Collecting garbage during the imports would take an eighth of a selection's whole run.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # numpy's idle threads spin, and no matrix here is large
    try:
        status = _answer()
    except BaseException:
        if not _was_interrupted():  # libraries turn Ctrl-C into errors of their own
            raise
    # All is written and flushed. Closing Python and DuckDB in good order would add a tenth to a selection's run.
    os._exit(_INTERRUPTED if _was_interrupted() else status)


def _answer() -> int:
    if sys.stderr is None:
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    if sys.stdout is None:
        print("The output is closed. Send it to a terminal, a pipe or a file.", file=sys.stderr)
        return 2
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # Windows would give a file or a pipe its old code page. A console that lacks × or √ still gets its answer.
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="backslashreplace")
    if sys.argv[1:2] and sys.argv[1] in _SELECTING:
        from selector._store.connections import connect_ahead

        connect_ahead()
    from selector._cli.main import main

    try:
        status = main(own_process=True)
        sys.stdout.flush()
        sys.stderr.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python would try to flush it again
        # A reader such as `head` may just have had enough. Windows reports that as an invalid argument.
        if isinstance(error, BrokenPipeError) or (
            os.name == "nt" and error.errno == errno.EINVAL and not error.filename
        ):
            return _PIPE_CLOSED
        print(f"{error.filename or 'The output'}: {error.strerror or error}.", file=sys.stderr)
        return 2
    return status


def _interrupt(number: int, frame: object) -> None:
    """Unwind, so that drafts are removed, but do not wait long for it."""
    import threading

    signal.signal(signal.SIGINT, _leave)
    sys.stderr = open(os.devnull, "w")  # noqa: SIM115 - what fails from here on is no news
    threading.Timer(_CLEAN_UP_S, _leave).start()
    raise KeyboardInterrupt


def _leave(*_: object) -> None:
    os._exit(_INTERRUPTED)


def _was_interrupted() -> bool:
    return signal.getsignal(signal.SIGINT) is _leave


if __name__ == "__main__":
    run()
