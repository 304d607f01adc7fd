"""What the corrections for the staff and for gravity find."""

from ..message import DOUBT, WARNING, Message

MESSAGES = {
    "ready.corrected": Message(
        "The lines are corrected to {system}.",
        advice="Run Detect outliers or Adjust by norm on the corrected lines. They add the corrections.",
    ),
    "ready.staff": Message(
        "The lines are corrected for the staff, and not for gravity.",
        advice="Run Detect outliers or Adjust by norm on the corrected lines. They add the corrections.",
    ),
    "ready.uncorrected": Message("Nothing was corrected."),
    "correction.none": Message(
        "No correction was asked for, so all are 0.",
        grade=WARNING,
        advice="Set HEIGHT_SYSTEM, STAFF_SCALE or EXPANSION.",
    ),
    "correction.loops": Message(
        "The loop misclosed by {before}, and now by {after}.",
        "The {count:,} loops misclosed by {before}, and now by {after}.",
    ),
    "correction.no_loop": Message("There is no loop to show the effect of the corrections."),
    "correction.traverses": Message(
        "The traverse between control misclosed by {before}, and now by {after}.",
        "The {count:,} traverses between control misclosed by {before}, and now by {after}.",
    ),
    "correction.spread": Message("{rms} mm on average (root mean square) and {worst} mm at worst"),
    "correction.loops_worse": Message(
        "The loops close much worse with the corrections than without.",
        grade=DOUBT,
        advice="Check the gravity and the positions, and that the differences were not corrected before.",
    ),
    "correction.control_worse": Message(
        "The lines fit the control much worse with the corrections than without.",
        grade=DOUBT,
        advice="Check the staff's figures, and that the control heights are in the system chosen.",
    ),
    "correction.replaced": Message("The earlier corrections are replaced, and not added to."),
    "correction.staff_gone": Message(
        "The earlier correction for the staff is gone, because this run has none.",
        grade=DOUBT,
        advice="To keep it, set STAFF_SCALE and EXPANSION in the same run.",
    ),
    "correction.system_gone": Message(
        "The earlier correction to {system} is gone, because this run has none.",
        grade=DOUBT,
        advice="To keep it, set HEIGHT_SYSTEM in the same run.",
    ),
    "gravity.interpolated": Message(
        "Benchmark {ids} has no gravity, so it was interpolated along its lines.",
        "{count:,} benchmarks have no gravity, so it was interpolated along their lines: {ids}.",
        grade=DOUBT,
        advice="Supply the missing values if you can. The lines concerned have corr_est = 1.",
    ),
    "latitude.interpolated": Message(
        "Benchmark {ids} has no position, so its latitude was interpolated along its lines.",
        "{count:,} benchmarks have no position, so it was interpolated along their lines: {ids}.",
        grade=DOUBT,
        advice="Supply the missing values if you can. The lines concerned have corr_est = 1.",
    ),
    "gravity.anomaly": Message(
        "The gravity at {ids} is far from what its latitude and height allow.",
        grade=DOUBT,
        advice="Check those values. They must be gravity at the surface, not reduced to sea level.",
    ),
    "gravity.jump": Message(
        "Gravity changes more than length and climb allow on {lines}. Check it at both ends.", grade=DOUBT
    ),
    "latitude.jump": Message(
        "Latitude changes more than the length allows on {lines}. Check it at both ends.", grade=DOUBT
    ),
    "blunder.gross": Message(
        "There is a gross blunder at or near {lines}. The corrections depend on the heights, so those "
        "nearby may be off.",
        grade=DOUBT,
        advice="Run Detect outliers, and then correct the lines again.",
    ),
}
