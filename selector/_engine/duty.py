"""What the user asked for, while a family checks and completes it."""

from collections.abc import Callable, Iterable
from typing import Any

from selector._base.errors import InputError, listed
from selector._base.options import Option
from selector._base.text import as_text, mark
from selector._base.units import Kind


class Duty:
    """One duty, or a group of duties that give the same options with the same words.

    A number is a float for one duty and may be a numpy array for a group. So a family's `prepare` may branch on
    which options are given and on text, but tests numbers only through `refuse`, with `&` and `|`.
    """

    def __init__(self, options: Iterable[Option], given: dict[str, Any]) -> None:
        self.options = {option.name: option for option in options}
        self.given = given
        self.values = dict(given)  # with the defaults
        self.derived: dict[str, Any] = {}  # further `$names` for the SQL
        self.notes: list[str] = []
        self.typed_as: dict[str, str] = {}  # for messages: the option that was given, where it stands for another
        self.included: list[str] = []  # further catalogs that the duty itself asks for
        self.unsearched: list[str] = []  # those that `all_catalogs` would add
        self.rank_term = ""  # the ORDER BY terms that --rank puts before the family's own
        self.cost_term: Callable[[Any], str] | None = None  # when it ranks by cost: that term for some order's lines

    def __getitem__(self, name: str) -> Any:
        return self.values.get(name)

    def has(self, *names: str) -> bool:
        """Whether the user gave any of these."""
        return any(name in self.given for name in names)

    def default(self, **values: Any) -> None:
        for name, value in values.items():
            self.values.setdefault(name, value)

    def derive(self, **values: Any) -> None:
        self.derived.update(values)

    def include(self, *catalogs: str) -> None:
        """Search these further catalogs too, unless the user has named the catalogs."""
        self.included += catalogs

    def note(self, text: str) -> None:
        if (text := as_text(text)) not in self.notes:
            self.notes.append(text)

    def refuse(self, where: Any, name: str, why: str) -> None:
        """Reject the duties for which `where` holds, blaming the option `name`."""
        if where:
            raise InputError(why, option=name)

    def need(self, name: str, why: str = "") -> None:
        """Reject a duty that lacks an option. `why` is a sentence, such as another way to state the duty."""
        kind = self.options[name].kind
        like = f", like {mark(name)} {kind.example.replace(' ', '')}" if isinstance(kind, Kind) else ""
        self.refuse(name not in self.values, name, f"missing. Give it{like}. {why}".strip())

    def exclude(self, name: str, *others: str) -> None:
        """Reject a duty that gives `name` together with any of `others`."""
        clash = [mark(other) for other in others if self.has(other)]
        self.refuse(self.has(name) and bool(clash), name, f"cannot go with {listed(clash)}. Give one or the other.")

    def sql_values(self) -> dict[str, Any]:
        """What each `$name` stands for: every option by its key, then what was derived."""
        unset: dict[object, object] = {"text": "", "flag": False}
        values = {
            option.key: self.values.get(name, () if option.many else unset.get(option.kind))
            for name, option in self.options.items()
            if option.kind != "raw"
        }
        return values | self.derived

    def to_dict(self) -> dict[str, Any]:
        """The duty as JSON has it: the options that were given or defaulted, in fixed units."""
        values = {option.key: self.values[name] for name, option in self.options.items() if name in self.values}
        return {key: list(value) if isinstance(value, tuple) else value for key, value in values.items()}
