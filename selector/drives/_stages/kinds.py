"""Every kind of stage."""

from selector.drives._stages.belt import Belt
from selector.drives._stages.chain import Chain
from selector.drives._stages.coupling import Coupling
from selector.drives._stages.gear import Gear
from selector.drives._stages.kind import StageKind
from selector.drives._stages.reducer import Reducer
from selector.drives._stages.timing_belt import TimingBelt

_ALL: tuple[StageKind, ...] = (Belt(), Chain(), Gear(), Coupling(), Reducer(), TimingBelt())
KINDS = {kind.name: kind for kind in _ALL}
