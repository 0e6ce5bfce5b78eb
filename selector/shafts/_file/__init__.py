from selector.shafts._file.parts import *  # noqa: F403
