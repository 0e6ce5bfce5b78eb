"""What makes a batch of chain duties quicker."""

from selector._engine.batch.hints import Hints
from selector._engine.duty import Duty


def hints(duty: Duty) -> Hints:
    # Fewest strands rank first, and one strand meets most duties.
    searches_strands = not duty.rank_term and not duty.has("part", "strands")
    return Hints(duties_at_once=2500, first_parts="strands = 1" if searches_strands else "")
