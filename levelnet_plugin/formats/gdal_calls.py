"""The one way in which GDAL is called."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from typing import Any


@contextmanager
def gdal_calls() -> Iterator[Any]:
    """Gives the module. Whether a failed call raises is a setting of the whole program: expect both."""
    from osgeo import gdal, ogr  # slow to load

    with ExitStack() as settings:
        # From 3.7 on, GDAL wants to be told how to report errors. This tells it for these calls alone.
        for module in (gdal, ogr):
            settings.enter_context(getattr(module, "ExceptionMgr", nullcontext)())
        gdal.PushErrorHandler("CPLQuietErrorHandler")
        settings.callback(gdal.PopErrorHandler)
        gdal.ErrorReset()
        yield gdal
