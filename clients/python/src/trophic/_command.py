"""Finds Trophic's command."""

import os
import shutil
from pathlib import Path

from ._errors import EngineError

_HOW_TO_GET = (
    "Install its package for your system, or unpack its zip file, as docs/installing.md in Trophic's source describes. "
    "If the command is not on the path, set the environment variable TROPHIC_COMMAND to it: "
    "the file trophic, or trophic.cmd on Windows."
)


def find_command() -> str:
    """Returns the command that TROPHIC_COMMAND names, or else the one on the path or in a usual place."""
    named = os.environ.get("TROPHIC_COMMAND")
    for candidate in [named] if named else ["trophic", *_usual_places()]:
        found = shutil.which(candidate)
        if found:
            return os.path.abspath(found)
    cause = f"TROPHIC_COMMAND is {named}, which is not a program." if named else "Trophic was not found."
    raise EngineError(f"{cause} {_HOW_TO_GET}")


def _usual_places() -> list[str]:
    on_windows = [os.environ[name] for name in ("ProgramFiles", "LOCALAPPDATA") if name in os.environ]
    return [
        *(str(Path(folder, "Trophic", "app", "trophic.cmd")) for folder in on_windows),
        *(os.path.expanduser(f"{home}/Applications/Trophic.app/Contents/app/trophic") for home in ("", "~")),
    ]
