"""The one error that callers see, and the wording that its messages share."""

from collections.abc import Iterable

from selector._base.text import as_text, flag, template_of


class InputError(ValueError):
    """Input that cannot be used. The message says where, what was wrong and how to write it.

    `option` is the keyword to blame, or None where no one option is at fault. `reason` is the rest of the message.
    """

    __module__ = "selector"

    def __init__(self, reason: str = "", *more: object, option: str | None = None) -> None:
        self.option, self.reason = option or None, as_text(str(template_of(reason)))
        super().__init__(f"{flag(option)}: {self.reason}" if option else str(self.reason), *more)

    def blaming(self, option: str) -> "InputError":
        """The same fault, in this option."""
        return InputError(self.reason, option=option)


def quoted(text: object) -> str:
    """The user's own text for a message, cut short."""
    shown = str(text)
    return f'"{shown}"' if len(shown) <= 60 else f'"{shown[:57]}..."'


def listed(words: Iterable[str], last: str = "or") -> str:
    """Words as a sentence lists them: "a, b or c"."""
    *most, final = list(words) or [""]
    return f"{', '.join(most)} {last} {final}" if most else final


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def nearest(word: str, known: Iterable[str], count: int = 1, cutoff: float = 0.6) -> list[str]:
    """The known words that look most like a mistyped one."""
    import difflib

    by_folded = {name.casefold(): name for name in known}
    return [by_folded[hit] for hit in difflib.get_close_matches(word[:100].casefold(), by_folded, count, cutoff)]


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, with a space before it, or nothing."""
    hits = nearest(word, known)
    return f" Did you mean {hits[0]}?" if hits else ""
