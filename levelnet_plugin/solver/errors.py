"""The errors that LevelNet raises on purpose. Their text is written for the user."""

from __future__ import annotations

from collections.abc import Sequence

from ..translation import tr

MAX_FAULTS_SHOWN = 20


class LevelNetError(Exception):
    """Base of every error whose message explains itself."""


class InputError(LevelNetError, ValueError):
    """The data or the settings cannot be used."""

    @classmethod
    def listing(cls, faults: Sequence[str]) -> InputError:
        """One error for many faults, so that they can all be mended in one go."""
        if len(faults) == 1:
            return cls(faults[0])
        lines = [tr("The input has {count} faults:").format(count=len(faults))]
        lines += [f"- {fault}" for fault in faults[:MAX_FAULTS_SHOWN]]
        if len(faults) > MAX_FAULTS_SHOWN:
            lines.append(tr("… and {count} more.").format(count=len(faults) - MAX_FAULTS_SHOWN))
        return cls("\n".join(lines))


class ConvergenceError(LevelNetError):
    """An iteration did not reach its answer."""
