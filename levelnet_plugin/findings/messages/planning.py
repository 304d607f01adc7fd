"""What the plan of a network finds."""

from ..message import DOUBT, FAULT, WARNING, Message

MESSAGES = {
    "ready.evaluated": Message(
        "This network will give every height to {sd} mm (σ) or better.",
        advice="Run Simulate outlier detection on the planned lines, to "
        "see how often a blunder would be found.",
    ),
    "ready.met": Message(
        "The targets are met.",
        advice="Run Simulate outlier detection on the planned lines, to "
        "see how often a blunder would be found.",
    ),
    "ready.met_as_is": Message(
        "The targets are met with no further line.",
        advice="Run Simulate outlier detection on the planned lines, to "
        "see how often a blunder would be found.",
    ),
    "ready.met_by": Message(
        "The targets are met by choosing {lines}.",
        advice="Run Simulate outlier detection on the planned lines, to "
        "see how often a blunder would be found.",
    ),
    "target.nearest": Message("No plan meets the targets. This one comes nearest."),
    "target.missed": Message("This network misses the targets."),
    "target.heights": Message(
        "The height of {places} misses the target of {target:g} mm.",
        "{count:,} heights miss the target of {target:g} mm: {places}.",
        grade=FAULT,
        advice="Draw candidates from those benchmarks towards the control, add control near them, allow more "
        "REPEATS, or level more precisely.",
        headline="{missed}",
    ),
    "target.blunders": Message(
        "A blunder above the target of {target:g} mm could pass unseen on {places}.",
        "A blunder above the target of {target:g} mm could pass unseen on {count:,} lines: {places}.",
        grade=FAULT,
        advice="Draw candidates that close short loops there, divide long lines, or allow more REPEATS.",
        headline="{missed}",
    ),
    "target.none": Message(
        "No target was set, so the plan only reaches every benchmark.",
        grade=WARNING,
        advice="Set MAX_SD and MAX_MDB to what the job requires.",
    ),
    "target.no_candidates": Message(
        "No line is a candidate, so the network is only judged. To choose, set CANDIDATE_FIELD."
    ),
    "unused_setting.snap_tolerance": Message(
        "SNAP_TOLERANCE does nothing here, because {layer} names the ends of its lines in {fields}.",
        grade=WARNING,
        advice="To snap the ends anew, choose the lines as you drew them, without those fields.",
    ),
    "sigma.assumed": Message(
        "Every figure assumes {precision}. Set SIGMA0 to the precision that you expect.", grade=WARNING
    ),
    "no_datum.planned": Message(
        "No line leads from the control to these benchmarks, so they get no height: {ids}.",
        grade=FAULT,
        advice="Draw a line that joins them to the rest.",
        headline="Some benchmarks will get no height.",
    ),
    "parts.planned": Message(
        "The lines fall into {count:,} parts, whose heights cannot be compared: those of {ids}.",
        grade=DOUBT,
        advice="Draw lines that join the parts.",
    ),
    "free_datum.planned": Message(
        "There is no control, so each σ is that of a height against the mean of all.",
        grade=WARNING,
        advice="To plan from control, give BENCHMARKS with a height or the role fixed on those points.",
    ),
    "unobserved.planned": Message(
        "No line reaches these benchmarks, so the plan leaves them out: {ids}.",
        grade=DOUBT,
        advice="Draw lines to them.",
    ),
    "weakest.height": Message("The least precise height will be that of {id}, with a σ of {sd} mm."),
    "weakest.line": Message(
        "Of the lines that are checked, {line} is the weakest: a blunder below {mdb} mm may pass."
    ),
    "unchecked.planned": Message(
        "Nothing will check {lines}, so a blunder of any size would pass.",
        "Nothing will check {count:,} lines, so a blunder of any size would pass: {lines}.",
        grade=WARNING,
        advice="Set MAX_MDB to have every line checked.",
    ),
    "weights.candidates": Message(
        "Some candidates have no length, so their setups or a typical length stand in for it.", grade=WARNING
    ),
}
