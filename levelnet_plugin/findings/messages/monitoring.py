"""What a comparison of epochs finds."""

from ..message import DOUBT, FAULT, WARNING, Message

MESSAGES = {
    "ready.still": Message(
        "No benchmark moved by more than the errors of measurement explain.",
        advice="The movements are in the field move_mm of the benchmarks, and each epoch's in the series.",
    ),
    "ready.moved": Message(
        "{count} benchmark moved: {largest}.",
        "{count:,} benchmarks moved, most of all {largest}.",
        advice="The movements are in the field move_mm of the benchmarks, and each epoch's in the series.",
    ),
    "ready.largest": Message(
        "The largest movement is that of {largest}. None is tested.",
        advice="The movements are in the field move_mm of the benchmarks, and each epoch's in the series.",
    ),
    "verdict.alarms": Message("{count} alarm is raised.", "{count:,} alarms are raised."),
    "in_layer": Message("(In {layer}.)"),
    # Tables of heights
    "read.heights": Message(
        "{layer}: {count:,} values in {unit}, and {empty:,} empty cells. Fields: {fields}."
    ),
    "bad_row.two_values": Message(
        "its value in epoch {epoch} conflicts with that in {file}, {place}. Keep one of them.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.no_sigma": Message(
        "it has no σ, though other values have one. Fill it in, or set HEIGHT_SIGMA.",
        grade=DOUBT,
        located=True,
    ),
    "unit.movements_in_m": Message(
        "{layer}: the field “{field}” states no unit and is taken as millimetres, but a largest value of "
        "{value:g} looks like metres. Set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unused_column.epoch": Message(
        "{layer}: the field “{field}” may be an epoch, and is not used. Name it like the others, with a "
        "date such as 2024-03-31, or remove it.",
        grade=DOUBT,
    ),
    "unused_column.movements": Message(
        "{layer}: the field “{field}” may hold the movements since the start, and is "
        "not used. Choose the field that does as VALUE_FIELD.",
        grade=DOUBT,
    ),
    "columns.unlike_epoch": Message(
        "{layer}: the field “{field}” is taken as an epoch, but is not headed like the others. If "
        "it holds something else, choose one of those as VALUE_FIELD.",
        grade=DOUBT,
    ),
    "unit.beside_values": Message(
        "{layer}: the field “{field}” states no unit and is taken in {unit}, but the "
        "table says “{text}”. Put the unit in the heading.",
        grade=DOUBT,
    ),
    "sign.settlement": Message(
        "{layer}: the field “{field}” holds settlements, but as VALUES "
        "is set, the points rise. Check VALUES.",
        grade=DOUBT,
    ),
    "references.none_listed": Message(
        "{layer} gives no benchmark a role, so there is no reference, and the values are taken as they are.",
        grade=DOUBT,
        advice="Give the table a field role, with the word reference for each one.",
    ),
    "untested.movements": Message(
        "The values have no σ, so no movement can be told from an error of measurement.",
        grade=WARNING,
        advice="To test the movements, set HEIGHT_SIGMA, or give the table a field sigma_mm.",
    ),
    "visits.start": Message(
        "These do not begin at 0, so they are measured from a start that the table lacks: {ids}. "
        "It is added as an epoch, and has no part in the rates.",
        grade=WARNING,
    ),
    # Each epoch
    "blunder.in_epoch": Message(
        "Left out of epoch {epoch}: {blunder}",
        grade=DOUBT,
        advice="Check the rows with blunders against the field book, and mend them or level them again.",
    ),
    "uncertain.movement": Message(
        "A blunder that cannot be located may pass for a movement, or hide one, at {ids}.",
        grade=DOUBT,
        advice="Check the rows with blunders against the field book, and mend them or level them again.",
        headline="Check before use: a blunder cannot be told from a movement.",
    ),
    "no_redundancy.epochs": Message(
        "These epochs have no loop and no second run, so a blunder in them cannot show: {epochs}.",
        grade=DOUBT,
        advice="Close every line in a loop, or level it both ways.",
    ),
    "unchecked.moved": Message(
        "These movements rest on a line that nothing checks, so they could be blunders: {ids}.",
        grade=DOUBT,
        advice="Close every line in a loop, or level it both ways.",
    ),
    "unchecked.marks": Message(
        "These benchmarks are reached only by a line that nothing checks: {ids}.",
        grade=WARNING,
        advice="Close every line in a loop, or level it both ways.",
    ),
    "sigma.on_trust": Message(
        "Nothing shows how precise the leveling is, so the tests take {precision} on trust.",
        grade=DOUBT,
        advice="Set SIGMA0.",
    ),
    "sigma.epochs": Message(
        "The lines agree far worse than the σ given, so the tests use what they show: {precision}.",
        grade=DOUBT,
        advice="Check SIGMA0, or the sigma field.",
    ),
    "global_test.epochs": Message(
        "In these epochs the lines disagree more than their precision allows: {epochs}.",
        grade=DOUBT,
        advice="Run Detect outliers on those epochs, for a small blunder can pass for a movement.",
    ),
    "precision.few_checks": Message(
        "The precision is estimated from very few checks, so only large blunders and movements show.",
        grade=WARNING,
        advice="Set SIGMA0.",
    ),
    "precision.from_loops": Message(
        "The loops close worse than the runs agree, so the precision is taken from the loops."
    ),
    "epoch_precision": Message(
        "The epochs differ in precision: from {best} in epoch {one} to {worst} in epoch {other}.",
        grade=WARNING,
    ),
    "epoch_precision.far_worse": Message(
        "The epochs differ in precision: from {best} in epoch {one} to {worst} in epoch {other}.",
        grade=DOUBT,
        advice="Look for a blunder in epoch {other}.",
    ),
    "epoch_precision.weighted": Message("Each is weighted by its own."),
    # The references
    "references.misfit": Message(
        "The references that are held disagree more than their precision allows, most of all {id}.",
        grade=DOUBT,
        advice="If the marks themselves wander a little between epochs, set MARK_SIGMA.",
    ),
    "references.moved_held": Message(
        "The references that are held disagree more than their precision allows, most of all {id}.",
        grade=FAULT,
        advice="Set METHOD to best subset, which lets it go.",
        headline="A reference that moved is held, so the movements are distorted.",
    ),
    "references.ambiguous": Message(
        "The data cannot tell which references stood still: {held}; or else {rivals}. The movements "
        "given take the first of these as stable.",
        grade=DOUBT,
        advice="If the ground can only sink or only rise, set DIRECTION. Else make references of just the "
        "benchmarks that you trust, or level to one more.",
        headline="Check before use: it is ambiguous which references moved.",
    ),
    "references.untied": Message(
        "No stable reference ties these benchmarks to their other epochs: {ids} (epochs: {epochs}). "
        "There, only the differential movements along the sections are known.",
        grade=DOUBT,
        advice="Level to a reference in every part of every epoch.",
    ),
    "references.none_stable": Message(
        "No stable reference ties these benchmarks to their other epochs: {ids} (epochs: {epochs}). "
        "There, only the differential movements along the sections are known.",
        grade=DOUBT,
        advice="Level to a reference in every part of every epoch.",
        headline="Check before use: with no stable reference, the movements are only differential.",
    ),
    "references.assumed": Message(
        "{ids} is assumed stable, for no other stable reference checks it (epochs: {epochs}).",
        "{ids} are assumed stable, for no other stable reference checks them (epochs: {epochs}).",
        grade=DOUBT,
        advice="Level to at least three references, so that they check each other.",
    ),
    "references.if_moved": Message(
        "If such a reference moved, all that is measured from it is off by as much."
    ),
    "references.all": Message("No reference was given, so every benchmark was a candidate for being stable."),
    "references.as_given": Message(
        "No reference was given, so the values are taken as they are, in their own datum."
    ),
    "references.untested": Message(
        "With no σ the references cannot be tested, so all are held: {ids}.",
        grade=DOUBT,
        advice="To test the movements, set HEIGHT_SIGMA, or give the table a field sigma_mm.",
    ),
    "references.no_heights": Message(
        "No reference has a given height, so the heights are relative. The movements are not affected."
    ),
    "references.sampled": Message(
        "There are too many references to search them all. A scattered sample was searched, and the "
        "rest ({count:,}) were measured from its stable ones."
    ),
    "references.released": Message("References that moved, and were let go: {ids}.", grade=WARNING),
    "references.many_moved": Message(
        "{released:,} of {total:,} candidates moved. Where so many move, no test can tell that from "
        "the others moving the opposite way.",
        grade=WARNING,
        advice="If you know which way the ground moves, set DIRECTION, with best subset as METHOD.",
    ),
    # Movements
    "alarm": Message("Alarm on {ids}.", grade=WARNING),
    "alarm.insignificant": Message(
        "These alarms are raised on size alone, for errors of measurement could explain the movement (it is "
        "not significant): {ids}.",
        grade=WARNING,
        advice="Level again, to confirm or clear the alarms that are not significant.",
    ),
    "alarm.too_coarse": Message(
        "The leveling is too coarse to detect a movement of {alarm:g} mm reliably at {ids}.", grade=WARNING
    ),
    "alarm.no_dates": Message(
        "ALARM_RATE cannot be applied, because the epochs have no dates.",
        grade=DOUBT,
        advice="Give the lines a date field, or set DATE_FIELD.",
    ),
    "moved": Message("Moved: {ids}."),
    "moved.barely": Message(
        "These movements are barely significant: {ids}. Chance alone gives such a movement to "
        "{percent:g} in 100 benchmarks that stood still."
    ),
    "moved.came_back": Message(
        "These moved in between, though not from their first epoch to their last: {ids}.", grade=WARNING
    ),
    "visits.once": Message("Levelled in only one epoch, and so not compared: {ids}."),
    "visits.added": Message("Added later, and measured from their own first epoch: {ids}."),
    "visits.missed": Message(
        "Missing from the last epoch, so their movement ends earlier: {ids}.", grade=WARNING
    ),
    "jump": Message(
        "{id} jumps {size} mm in epoch {epoch}, and its neighbours do not. That looks like a "
        "replaced, damaged or mistaken mark.",
        grade=DOUBT,
        advice="Check the marks that jump. Give a replaced mark a new id from that epoch on.",
    ),
    "jump.like": Message("It now has the height that {id} had."),
    "renamed": Message(
        "{new} appears in epoch {epoch} beside the neighbours of {old}, which is gone, and within "
        "{size} mm of its height. It may be the same mark, renamed.",
        grade=DOUBT,
        advice="If a mark was renamed, give it one id in all the epochs.",
    ),
}
