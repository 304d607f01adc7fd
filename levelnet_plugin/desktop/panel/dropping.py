"""What is dropped on the panel, or picked in it, as inputs of the job."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from qgis.core import QgsMimeDataUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QMimeData, Qt

from ...formats.fieldbook.files import files_in
from ...formats.headers import looks_like, position_columns
from ...layers.reading.files import is_layer_file
from ...workflow.sorting import OWN_ENDINGS, headings_of_control, is_control_file
from .job import PanelInput

COPY = Qt.DropAction.CopyAction
# A shapefile is dropped with these beside it.
_SIDE_SUFFIXES = (".shx", ".dbf", ".prj", ".cpg", ".qmd", ".qix")


def can_take(data: QMimeData) -> bool:
    return QgsMimeDataUtils.isUriList(data) or any(url.isLocalFile() for url in data.urls())


def dropped(data: QMimeData) -> list[PanelInput]:
    """From a file manager, the Layers panel or the Browser."""
    found = []
    for uri in QgsMimeDataUtils.decodeUriList(data) if QgsMimeDataUtils.isUriList(data) else ():
        if isinstance(layer := QgsProject.instance().mapLayer(uri.layerId), QgsVectorLayer):
            found.append(of_layer(layer))
        elif uri.providerKey == "ogr":
            found += of_paths([uri.uri])
    return found or of_paths([url.toLocalFile() for url in data.urls() if url.isLocalFile()])


def of_layer(layer: QgsVectorLayer) -> PanelInput:
    return PanelInput(layer.id(), True, looks_like(layer.fields().names()) == "benchmarks")


def of_paths(addresses: list[str]) -> list[PanelInput]:
    shapes = {Path(address).with_suffix("") for address in addresses if address.lower().endswith(".shp")}
    own = (
        address
        for address in addresses
        if not (address.lower().endswith(_SIDE_SUFFIXES) and Path(address).with_suffix("") in shapes)
    )
    return [one for address in own if not _is_own(address) for one in _at(address)]


def _is_own(address: str) -> bool:
    """What the panel wrote is no input."""
    return address.partition("|")[0].endswith(OWN_ENDINGS)


def _at(address: str) -> Iterator[PanelInput]:
    path = Path(address.partition("|")[0])
    if path.is_dir():
        yield PanelInput(str(path))
        control = [file for file in files_in(path) if file.is_file() and is_control_file(file)]
        yield from [PanelInput(str(control[0]), is_control=True)] if len(control) == 1 else ()
    elif is_layer_file(address):
        yield from _tables_in(address)
    else:
        yield PanelInput(str(path), is_control=is_control_file(path))


def _tables_in(address: str) -> list[PanelInput]:
    """Of a GeoPackage's several tables, those of lines and of benchmarks."""
    layer = QgsVectorLayer(address, "", "ogr")
    provider = layer.dataProvider()
    listed = provider.subLayers() if layer.isValid() and "|" not in address else []
    tables = [f"{address}|layername={one.split(provider.sublayerSeparator())[1]}" for one in listed]
    kinds = {table: looks_like(QgsVectorLayer(table, "", "ogr").fields().names()) for table in tables}
    found = [PanelInput(table, is_control=kind != "lines") for table, kind in kinds.items() if kind]
    is_control = looks_like(layer.fields().names()) == "benchmarks"
    return found if tables[1:] and found else [PanelInput(address, is_control=is_control)]


def lacks_crs(control: PanelInput) -> bool:
    """Whether it is a table with no geometry that has x and y."""
    layer = (
        control.layer()
        if control.is_layer or not control.needs_qgis
        else QgsVectorLayer(control.address, "", "ogr")
    )
    if layer is not None:
        return not layer.isSpatial() and bool(position_columns(layer.fields().names()))
    return not control.is_layer and bool(position_columns(headings_of_control(Path(control.address))))
