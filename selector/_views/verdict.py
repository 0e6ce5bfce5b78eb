"""Many checks summed up in a word and a sentence."""

from collections.abc import Sequence

from selector._base.checks import Check, worst_status
from selector._base.errors import listed

_SENTENCES = {"fail": "Fails on {}.", "warn": "Warns on {}.", "unchecked": "Unchecked: {}."}


def verdict(checks: Sequence[Check]) -> tuple[str, str]:
    """The worst status, and a sentence that names every check that did not simply pass."""
    if not checks:
        return "unchecked", "No limit was checked."
    names = {status: [check.name for check in checks if check.status == status] for status in _SENTENCES}
    said = {
        status: _SENTENCES[status].format(listed(dict.fromkeys(found), "and"))
        for status, found in names.items()
        if found
    }
    if not said:
        return "pass", "Every check passes."
    return worst_status(checks), " ".join([*([] if "fail" in said else ["No check fails."]), *said.values()])
