"""The values of an algorithm's parameters, as plain Python."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext

from ..levelnet_plugin.layers.options import Options, Weighting
from ..levelnet_plugin.solver import InputError
from ..levelnet_plugin.translation import tr
from . import parameters as shared


class ParameterValues:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context

    def _has(self, name: str) -> bool:
        return self._algorithm.parameterDefinition(name) is not None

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
        return str(self._algorithm.parameterAsString(self._parameters, name, self._context) or "")

    def flag(self, name: str) -> bool:
        # QGIS takes any text but "false" and "0" as true, and a "no" must not change the user's layers.
        denied = self.text(name).strip().casefold() in ("no", "n", "off")
        return not denied and bool(self._algorithm.parameterAsBoolean(self._parameters, name, self._context))

    def choice(self, name: str) -> int:
        return int(self._algorithm.parameterAsEnum(self._parameters, name, self._context))

    def choices(self, name: str) -> list[int]:
        return list(self._algorithm.parameterAsEnums(self._parameters, name, self._context))

    def real(self, name: str) -> float:
        return float(self._algorithm.parameterAsDouble(self._parameters, name, self._context))

    def whole(self, name: str) -> int:
        return int(self._algorithm.parameterAsInt(self._parameters, name, self._context))

    def optional_real(self, name: str) -> float | None:
        return None if self._is_empty(name) else self.real(name)

    def optional_whole(self, name: str) -> int | None:
        return None if self._is_empty(name) else self.whole(name)

    def reading_options(self, observed: bool, lenient: bool) -> Options:
        sigma0_mm = self.optional_real(shared.SIGMA0)
        if sigma0_mm is not None and not 1e-4 <= sigma0_mm <= 1e5:
            raise InputError(tr("SIGMA0 must be positive, in millimetres. Leave it empty if it is unknown."))
        names = [definition.name() for definition in self._algorithm.parameterDefinitions()]
        return Options(
            fields={name: self.text(name) for name in names if name.endswith("_FIELD")},
            height_unit=shared.HEIGHT_UNITS[self.choice("HEIGHT_UNIT")],
            length_unit=shared.LENGTH_UNITS[self.choice("LENGTH_UNIT")],
            weighting=Weighting(self.choice("WEIGHTING")),
            sigma0_mm=sigma0_mm,
            free_datum=self.choice("DATUM") == 1,
            snap_tolerance=self.optional_real("SNAP_TOLERANCE"),
            decimal_mark=shared.DECIMAL_MARKS[self.choice("DECIMAL_MARK")],
            code_page=self.text("ENCODING").strip(),
            observed=observed,
            lenient=lenient,
        )
