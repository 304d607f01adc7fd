"""The one place that knows how QGIS 3.22 to 4 and Qt 5 and 6 differ."""

from __future__ import annotations

from datetime import date
from typing import Any

from qgis import core
from qgis.core import Qgis, QgsField, QgsMarkerLineSymbolLayer, QgsVectorLayer
from qgis.PyQt import QtCore, sip

_VERSION = Qgis.QGIS_VERSION_INT


def _member(*paths: str) -> Any:
    """An enum member, by the first of its names that this QGIS knows. The newest comes first."""
    for path in paths:
        found: Any = core
        for name in path.split("."):
            found = getattr(found, name, None)
        if found is not None:
            return found
    raise AttributeError(paths[0])


ANY_TABLE = _member("Qgis.ProcessingSourceType.Vector", "QgsProcessing.TypeVector")
FILES = _member("Qgis.ProcessingSourceType.File", "QgsProcessing.TypeFile")
ADVANCED = _member("Qgis.ProcessingParameterFlag.Advanced", "QgsProcessingParameterDefinition.FlagAdvanced")
INTEGER = _member("Qgis.ProcessingNumberParameterType.Integer", "QgsProcessingParameterNumber.Integer")
REAL_NUMBER = _member("Qgis.ProcessingNumberParameterType.Double", "QgsProcessingParameterNumber.Double")
PICKS_FOLDER = _member("Qgis.ProcessingFileParameterBehavior.Folder", "QgsProcessingParameterFile.Folder")
ANY_GEOMETRY_ACCEPTED = _member(
    "Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks",
    "QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks",
)
WITHOUT_GEOMETRY = _member("Qgis.FeatureRequestFlag.NoGeometry", "QgsFeatureRequest.NoGeometry")
FAST_INSERT = _member("Qgis.FeatureSinkFlag.FastInsert", "QgsFeatureSink.Flag.FastInsert")
NO_GEOMETRY = _member("Qgis.WkbType.NoGeometry", "QgsWkbTypes.NoGeometry")
UNKNOWN_GEOMETRY = _member("Qgis.WkbType.Unknown", "QgsWkbTypes.Unknown")
POINT = _member("Qgis.WkbType.Point", "QgsWkbTypes.Point")
LINE_STRING = _member("Qgis.WkbType.LineString", "QgsWkbTypes.LineString")
POINTS = _member("Qgis.GeometryType.Point", "QgsWkbTypes.PointGeometry")
LINES = _member("Qgis.GeometryType.Line", "QgsWkbTypes.LineGeometry")
METRES = _member("Qgis.DistanceUnit.Meters", "QgsUnitTypes.DistanceMeters")
FROM_PROVIDER = _member("Qgis.FieldOrigin.Provider", "QgsFields.OriginProvider")
FROM_EDIT = _member("Qgis.FieldOrigin.Edit", "QgsFields.OriginEdit")
CAN_ADD_FIELDS = _member("Qgis.VectorProviderCapability.AddAttributes", "QgsVectorDataProvider.AddAttributes")
CAN_DELETE_FIELDS = _member(
    "Qgis.VectorProviderCapability.DeleteAttributes", "QgsVectorDataProvider.DeleteAttributes"
)
CAN_CHANGE_VALUES = _member(
    "Qgis.VectorProviderCapability.ChangeAttributeValues", "QgsVectorDataProvider.ChangeAttributeValues"
)
OVERWRITE_LAYER = _member("QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer")
EXPORTED = _member("Qgis.VectorExportResult.Success")
INFO, WARNING, CRITICAL, SUCCESS = (
    _member(f"Qgis.MessageLevel.{level}") for level in ("Info", "Warning", "Critical", "Success")
)
# Older bindings raise the general one.
SQL_ERRORS: tuple[type[Exception], ...] = (
    core.QgsProviderConnectionException,
    getattr(core, "QgsException", RuntimeError),
)
LAYER_ENABLED = _member("QgsSymbolLayer.Property.LayerEnabled", "QgsSymbolLayer.PropertyLayerEnabled")
FILL_COLOUR = _member("QgsSymbolLayer.Property.FillColor", "QgsSymbolLayer.PropertyFillColor")

if _VERSION >= 33800:
    _Type = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _Type.Double, int: _Type.Int, str: _Type.QString, date: _Type.QDate}
    _BOOLEAN, _MAP = _Type.Bool, _Type.QVariantMap
else:
    _Old = QtCore.QVariant
    _FIELD_TYPES = {float: _Old.Double, int: _Old.Int, str: _Old.String, date: _Old.Date}
    _BOOLEAN, _MAP = _Old.Bool, _Old.Map


def make_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def kind_of(field: QgsField) -> type | None:
    """float, int or str; None for every other type."""
    if field.isNumeric():
        return float if field.type() == _FIELD_TYPES[float] else int
    return str if field.type() == _FIELD_TYPES[str] else None


def is_boolean(field: QgsField) -> bool:
    return bool(field.type() == _BOOLEAN)


def is_json(field: QgsField) -> bool:
    return bool(field.type() == _MAP)


def plain_values(cells: list[Any]) -> list[Any]:
    """Attribute values with None for NULL, which on Qt 5 is a QVariant."""
    null = getattr(QtCore, "QVariant", None)
    return (
        [None if type(cell) is null else cell for cell in cells] if null in set(map(type, cells)) else cells
    )


def without_qt(cell: Any) -> Any:
    """A date, time or blob as plain Python, for PyQt 5 and 6 print their own types differently."""
    if isinstance(cell, (QtCore.QDate, QtCore.QTime, QtCore.QDateTime)):
        return cell.toString(QtCore.Qt.DateFormat.ISODateWithMs)
    return cell.data() if isinstance(cell, QtCore.QByteArray) else cell


def message_signal() -> Any:
    """Of the message log. It gives the text, the tag and the level, and from QGIS 4 a format too."""
    log = core.QgsApplication.messageLog()
    return getattr(log, "messageReceivedWithFormat", log.messageReceived)


def close(sink: Any) -> None:
    """A sink finishes its file as it is destroyed, which a traceback would otherwise put off."""
    sip.delete(sink)


def store_default_style(layer: QgsVectorLayer, name: str) -> None:
    # Before 3.24, saving over a style of the same name asks a question that qgis_process cannot answer.
    related, ids, names, *_ = layer.listStylesInDatabase()
    for style_id, stored in list(zip(ids, names))[: max(related, 0)]:
        if stored == name and not layer.deleteStyleFromDatabase(style_id)[0]:
            return
    getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)(name, "", True, "")


def place_at_centre(markers: QgsMarkerLineSymbolLayer) -> None:
    centre = _member("Qgis.MarkerLinePlacement.CentralPoint", "QgsTemplatedLineSymbolLayerBase.CentralPoint")
    if _VERSION >= 32400:
        markers.setPlacements(centre)
    else:
        markers.setPlacement(centre)


def last_between(layer: QgsVectorLayer, start_field: str, end_field: str) -> None:
    """Makes the layer follow the temporal controller. QGIS would count the end in, beside the next start."""
    mode = "FeatureDateTimeStartAndEndFromExpressions"
    properties = layer.temporalProperties()
    properties.setMode(
        _member(f"Qgis.VectorTemporalMode.{mode}", f"QgsVectorLayerTemporalProperties.Mode{mode}")
    )
    properties.setStartExpression(f'to_datetime("{start_field}")')
    properties.setEndExpression(f'to_datetime("{end_field}") - make_interval(seconds:=1)')
    properties.setIsActive(True)
