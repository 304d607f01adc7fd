"""What the reduction of total-station sights finds."""

from ..message import DOUBT, Message

MESSAGES = {
    "columns.elevation_angle": Message(
        "{layer}: the field “{field}” is read as zenith angles, which makes most sights steeper than 45°. "
        "If that is right, name it zenith. Convert angles that count from the horizon.",
        grade=DOUBT,
    ),
    "columns.one_height": Message(
        "{layer}: the field “{field}” gives the height at only one end of each sight, and the other is "
        "taken as 0. Add the other field, or set {parameter}.",
        grade=DOUBT,
    ),
    "faces.disagree": Message(
        "The two faces differ by {mm:,.1f} mm in height in {lines}. Check their angles and distances.",
        grade=DOUBT,
    ),
    "faces.repeats": Message(
        "Repeated sights differ by {mm:,.1f} mm in height in {lines}. Check their values and point names.",
        grade=DOUBT,
    ),
    "faces.single": Message(
        "The other sights show an index error of {seconds:.0f}″, which puts this line off by {mm:,.1f} mm: "
        "{lines}. Observe it in both faces.",
        grade=DOUBT,
    ),
    "group.methods": Message("Leveled lines and trig lines each get terms of their own."),
    "group.pooled_methods": Message(
        "A group with too few loops and repeated runs takes one σ for leveling and trig lines together, "
        "which fits neither.",
        grade=DOUBT,
        advice="Keep the σ that you gave to those lines, or observe more of them.",
    ),
    "not_judged.trig": Message(
        "{count} closure holds a trig line, so the tolerances of leveling do not apply to it.",
        "{count:,} closures hold a trig line, so the tolerances of leveling do not apply to them.",
    ),
    "read.angle_unit": Message("The faces and reciprocal sights agree in only one unit of angle: {unit}."),
    "read.sight_defaults": Message(
        "The sights are reduced with the default settings. To set their fields, units, precision or "
        "refraction, use Reduce total-station sights, and give its lines here."
    ),
    "read.sights": Message(
        "Sights: {count:,} from {layer}, of which {excluded:,} excluded. Fields: {fields}."
    ),
    "reason.no_distance": Message("but a distance must be positive. Correct it."),
    "reason.no_zenith": Message(
        "which is no zenith angle from 0 to 360° or 400 gon, with minutes and seconds below 60. Correct it, "
        "or check ANGLE_UNIT."
    ),
    "reason.plumb": Message("but a plumb sight needs a slope distance. Give one."),
    "refraction": Message(
        "The two directions differ by {mm:,.1f} mm in {lines}, which would need a refraction of "
        "k = {k:,.1f}. Check the angles, and the heights of instrument and target.",
        grade=DOUBT,
    ),
    "refraction.plumb": Message(
        "The two directions differ by {mm:,.1f} mm in {lines}. Check the distances, and the heights of "
        "instrument and target.",
        grade=DOUBT,
    ),
    "sight_distance.slope": Message(
        "{layer}: the field “{field}” is used as the slope distance, but does not fit the angle and the "
        "horizontal distance in {lines}. Check all three.",
        grade=DOUBT,
    ),
    "unit.angle_as_time": Message(
        "{layer}: the angles in the field “{field}” are near 3.75°, which is how a spreadsheet "
        "stores 90:00:00 as a time. If so, multiply them by 24.",
        grade=DOUBT,
    ),
    "unit.packed": Message(
        "{layer}: the field “{field}” is read as decimal degrees, but its values all look like packed "
        "DD.MMSS. If they are, name it zenith_dms. Or set ANGLE_UNIT in Reduce total-station sights.",
        grade=DOUBT,
    ),
    "unit.sight_feet": Message(
        "{layer}: the field “{field}” states no unit and is taken as metres, but another is in feet. Set "
        "HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unit.sight_height": Message(
        "{layer}: the field “{field}” gives {value:g} m in {lines}, which is more than a tripod or a pole. "
        "Check it and its unit.",
        grade=DOUBT,
    ),
    "unused_column.sight": Message(
        "{layer}: the field “{field}” may hold an angle, a distance or a height of the sights, and is not "
        "used. If it does, choose it among the fields of Reduce total-station sights. If not, remove it.",
        grade=DOUBT,
    ),
    "unused_column.visits": Message(
        "{layer}: the field “{field}” differs among sights that became one line: {lines}. If the points "
        "may have moved, reduce each visit by itself.",
        grade=DOUBT,
    ),
    "weights.trig": Message(
        "The trig lines have no σ of their own, so their weights are a guess, and no tolerance judges them.",
        grade=DOUBT,
        advice="Give each trig line a sigma_mm, as Reduce total-station sights does.",
    ),
}
