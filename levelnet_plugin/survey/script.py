"""Reading for scripts: from two table files to a network, with no QGIS."""

from __future__ import annotations

import os
import warnings
from collections.abc import Collection, Mapping

from ..findings import Grade, Notebook
from ..formats.units import METRES_IN
from ..solver.errors import InputError
from ..solver.network import Network
from ..translation import tr
from .files import read_table
from .options import PARAMETER_OF, Options, Weighting
from .reading import read_tables
from .survey import Survey
from .table import Drawing, Table

_BACK_SIGNS = {None: None, "opposite": -1, "same": 1}


class ReadingWarning(UserWarning):
    """A table may not have been read as it was meant."""


def read_network(
    lines: str | os.PathLike[str],
    benchmarks: str | os.PathLike[str] | None = None,
    *,
    fields: Mapping[str, str] | None = None,
    height_unit: str | None = None,
    length_unit: str | None = None,
    sigma_unit: str | None = None,
    back_sign: str | None = None,
    weighting: Weighting = Weighting.AUTOMATIC,
    sigma0_mm: float | None = None,
    free_datum: bool = False,
    decimal_mark: str | None = None,
    encoding: str = "",
) -> Network:
    """Read text tables or workbooks just as the algorithms do. ``"book.xlsx|layername=Lines"`` names a sheet.

    Parameters
    ----------
    fields : names the columns that are not recognised, as in ``{"dh": "rise", "id": "Mark"}``.
    height_unit, length_unit, sigma_unit : such as "mm" or "ft". A σ may also be in "mm/km" or "mm/setup".
    back_sign : whether a good back run has the "opposite" sign of its forward run, or the "same".
    sigma0_mm : the expected precision, per √km, per √setup or per line, as the weighting goes.
    encoding : the code page of text that is not Unicode.

    Returns
    -------
    The network. What cannot be read raises an ``InputError``, and each doubt is a ``ReadingWarning``.
    """
    for key in fields or {}:
        _check("fields", key, PARAMETER_OF)
    _check("height_unit", height_unit, METRES_IN)
    _check("length_unit", length_unit, METRES_IN)
    _check("sigma_unit", sigma_unit, ("mm", "m", "mm/km", "mm/setup"))
    _check("back_sign", back_sign, ("opposite", "same"))
    _check("decimal_mark", decimal_mark, (".", ","))
    options = Options(
        fields={PARAMETER_OF[key]: name for key, name in (fields or {}).items()},
        height_unit=height_unit,
        length_unit=length_unit,
        sigma_unit=sigma_unit,
        back_sign=_BACK_SIGNS[back_sign],
        weighting=Weighting(weighting),
        sigma0_mm=sigma0_mm,
        free_datum=free_datum,
        decimal_mark=decimal_mark,
        code_page=encoding,
    )
    survey = read_files(os.fspath(lines), None if benchmarks is None else os.fspath(benchmarks), options)
    for finding in survey.findings:
        if finding.grade > Grade.NOTE:
            warnings.warn(finding.message, ReadingWarning, stacklevel=2)
    return survey.network


def read_files(lines: str, benchmarks: str | None, options: Options) -> Survey[Table]:
    log = Notebook()
    line_table = read_table(lines, options.wanted_of_lines(), options, log)
    wanted = options.wanted_of_benchmarks(line_table.assumed_code_page)
    control = None if benchmarks is None else read_table(benchmarks, wanted, options, log)
    return read_tables(line_table, control, options, Drawing(), log)


def _check(argument: str, value: str | None, allowed: Collection[str]) -> None:
    if value is not None and value not in allowed:
        message = tr("{argument} cannot be “{value}”. Choose one of: {choices}")
        raise InputError(message.format(argument=argument, value=value, choices=" ".join(allowed)))
