"""What makes a batch of chain duties quicker, and what to say of its answers."""

import pandas

from selector._engine.batch.hints import Hints
from selector._engine.duty import Duty
from selector.chains._advice import ANSI_CAUTION


def hints(duty: Duty) -> Hints:
    # Fewest strands rank first, and one strand meets most duties. For a shaft in inches, ANSI chains rank first.
    first = "standard = 'ansi'" if duty.derived["prefers_inches"] else "strands = 1"
    searches_strands = not duty.rank_term and not duty.has("part", "strands")
    return Hints(duties_at_once=2500, first_parts=first if searches_strands else "")


def cautions(answers: pandas.DataFrame) -> list[str]:
    return [ANSI_CAUTION] if (answers["standard"] == "ansi").any() else []
