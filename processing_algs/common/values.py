"""The values of an algorithm's parameters, as plain Python."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ...levelnet_plugin.solver import InputError
from ...levelnet_plugin.translation import tr
from .parameters import FOLDER, INPUT


class ParameterValues:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self.algorithm, self.parameters, self.context = algorithm, parameters, context

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def _is_empty(self, name: str) -> bool:
        """For an optional number. QGIS would take any text there, such as 1,5, for 0."""
        text = self.text(name).strip()
        try:
            float(text or 0)
        except ValueError:
            message = tr(
                "{parameter} cannot be “{value}”. Give a number, with a decimal point, or leave it empty."
            )
            raise InputError(message.format(parameter=name, value=text)) from None
        return not text

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context) or "")

    def file_or_folder(self) -> Path:
        given = [text for text in (self.text(INPUT), self.text(FOLDER)) if text]
        if not given:
            raise InputError(tr("There is nothing to read. Choose INPUT or FOLDER."))
        if len(given) > 1:
            raise InputError(tr("Both INPUT and FOLDER are given. Leave one of them empty."))
        return Path(given[0])

    def files(self, name: str) -> list[Path]:
        return [
            Path(file)
            for file in self.algorithm.parameterAsFileList(self.parameters, name, self.context)
            if file
        ]

    def flag(self, name: str) -> bool:
        # QGIS takes any text but "false" and "0" as true, and a "no" must not change the user's layers.
        denied = self.text(name).strip().casefold() in ("no", "n", "off")
        return not denied and bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def choice(self, name: str) -> int:
        return int(self.algorithm.parameterAsEnum(self.parameters, name, self.context))

    def choices(self, name: str) -> list[int]:
        return list(self.algorithm.parameterAsEnums(self.parameters, name, self.context))

    def real(self, name: str) -> float:
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def integer(self, name: str) -> int:
        return int(self.algorithm.parameterAsInt(self.parameters, name, self.context))

    def optional_real(self, name: str) -> float | None:
        return None if self._is_empty(name) else self.real(name)

    def optional_integer(self, name: str) -> int | None:
        return None if self._is_empty(name) else self.integer(name)
