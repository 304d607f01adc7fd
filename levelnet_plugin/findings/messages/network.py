"""What the checks, the tests and the judge find in a network."""

from ..message import DOUBT, FAULT, WARNING, Message

MESSAGES = {
    # The verdict
    "verdict.check": Message("Check before use"),
    "verdict.failed": Message("Do not use these heights"),
    "verdict.doubts": Message(
        "Check before use: {count} doubt is open.", "Check before use: {count:,} doubts are open."
    ),
    "verdict.see": Message("See {place}.", "See {place}, and {others:,} more."),
    "verdict.closure": Message(
        "Misclosure {size} {unit}, allowed {allowed} {unit}: {result}.",
        "Misclosure {size} {unit}, allowed {allowed} {unit}: {result} (the worst of {count:,} closures).",
    ),
    "not_judged.sights": Message(
        "The limits on the sights are not judged, for this step does not know the readings.", grade=WARNING
    ),
    "not_judged.setups": Message(
        "{count} setup lacks the length of a sight, so the limits on the sights are not judged there.",
        "{count:,} setups lack the length of a sight, so the limits on the sights are not judged there.",
        grade=WARNING,
    ),
    "not_judged.by_class": Message(
        "The class has no limit for loops and traverses, so {count} is not judged.",
        "The class has no limit for loops and traverses, so {count:,} are not judged.",
        grade=WARNING,
    ),
    "sight_length": Message(
        "A sight is {metres:.1f} m long, where {limit:g} m is allowed.",
        grade=DOUBT,
        headline="{verdict}: a sight is longer than allowed.",
        located=True,
    ),
    "imbalance": Message(
        "The backsight less the foresight is {metres:+.1f} m in length, where {limit:g} m is allowed.",
        grade=DOUBT,
        headline="{verdict}: the sights are out of balance.",
        located=True,
    ),
    "imbalance.summed": Message(
        "From {start} to {end}, the backsights less the foresights come to {metres:+.1f} "
        "m in length, where {limit:g} m is allowed.",
        grade=DOUBT,
        headline="{verdict}: the sights are out of balance.",
        located=True,
    ),
    "uncertain.points": Message(
        "{count} point on the way has an uncertain height, and is marked so: {ids}.",
        "{count:,} points on the way have uncertain heights, and are marked so. They are booked as {ids}.",
    ),
    "no_datum.points": Message(
        "No control reaches the run of {ids}, so that point gets no height.",
        "No control reaches the runs of {ids}, so those points get no heights.",
    ),
    "moved.earlier": Message(
        "{ids} differs from its earlier height by {size} mm. It may have moved.",
        "{count:,} benchmarks differ from their earlier heights, by up "
        "to {size} mm, and may have moved: {ids}.",
    ),
    "verdict.unjudged": Message("Misclosure {size} {unit}, not judged against a limit."),
    "verdict.pass": Message("pass"),
    "verdict.fail": Message("fail"),
    "verdict.free": Message("The network is free, so its heights are only relative."),
    "verdict.partly_free": Message("Part of the network is free, and its heights are only relative."),
    "verdict.rests_on": Message("The heights rest on {control}, from {file}."),
    "more": Message("{count:,} more of the kind “{code}” are in the findings table."),
    "ready.adjusted": Message(
        "The network is adjusted, and is as precise as expected (it passes the global test).",
        advice="The heights are ready to use, with the precisions shown.",
    ),
    "ready.untested": Message(
        "The network is adjusted, and no blunder affects the heights.",
        advice="The heights are ready to use, with the precisions shown.",
    ),
    "ready.heights": Message("The heights are ready to use."),
    "ready.mra": Message(
        "With the MRA weights no residual exceeds {mra:.2f} mm, the least that this network allows.",
        advice="To use these weights in Adjust by norm, choose mra_sigma as the sigma field.",
    ),
    "ready.checked": Message(
        "The one closure is within the tolerance.",
        "All {count:,} closures are within the tolerance.",
        advice="Go on to Detect outliers, or to Adjust by norm.",
    ),
    "ready.no_outlier": Message("No outlier was found.", advice="Go on to Adjust by norm."),
    "ready.slight_outliers": Message(
        "No blunder was found: what was rejected moves no height by much.", advice="Go on to Adjust by norm."
    ),
    # Likely mistakes
    "unit.lengths_in_metres": Message(
        "The lengths look like metres taken as kilometres: a typical line is {length:g} km long. If "
        "they are metres, set LENGTH_UNIT.",
        grade=DOUBT,
    ),
    "unit.length_in_metres": Message(
        "The length of {lines}, {length:g} km, looks like metres taken as kilometres.", grade=DOUBT
    ),
    "impossible_rise": Message(
        "The rise of {rise:g} m in {line} is more than is possible over its length. Check the units "
        "of the height differences and the lengths.",
        grade=DOUBT,
    ),
    "impossible_rise.in_all": Message("In all, {count:,} lines rise too steeply."),
    "duplicate": Message(
        "Duplicated row: {lines} repeats {other} exactly, so that one observation may count twice.",
        grade=DOUBT,
    ),
    "equal_runs": Message("{lines} equals {other}, as runs that agree this well do by chance."),
    "lookalike.case": Message(
        "The ids {ids} differ only in letter case, and are taken as different benchmarks. If they are "
        "one, spell them alike.",
        grade=DOUBT,
    ),
    "lookalike": Message(
        "The id {id} occurs in only one line and resembles {others}. Is it mistyped?", grade=DOUBT
    ),
    "lookalike.control": Message(
        "No line reaches the control benchmark {id}, but the lines have {other}, which is taken as a new "
        "point. If they are one, spell them alike.",
        grade=DOUBT,
    ),
    "unused_column.target_height": Message(
        "{layer}: the field “{field}” looks like the height of the target. It changes from line to line, "
        "and is not used. Allow for it in the height differences; or rename the field if that is done.",
        grade=DOUBT,
    ),
    "sign.run": Message(
        "The sign of {lines} looks reversed: it agrees with {others} in size, but not in direction.",
        grade=DOUBT,
    ),
    "sign.either_run": Message(
        "The sign of {lines} or of {others} looks reversed: they agree in size, but not in direction.",
        grade=DOUBT,
    ),
    "sign.section": Message(
        "The sign of {lines} looks reversed: with the opposite sign, every loop through it would close.",
        grade=DOUBT,
    ),
    "geometry": Message(
        "The length of {lines} is {length:g} km, but its geometry measures {drawn:.3f} km.", grade=DOUBT
    ),
    "geometry.lengths": Message(
        "The lengths of {count:,} lines disagree with their geometry, typically by a factor of "
        "{factor:.3g}. Check the length unit (metres or km) and the layer's CRS.",
        grade=DOUBT,
    ),
    "bad_row.none_usable": Message(
        "{reason}", grade=DOUBT, headline="Nothing could be checked: no row can be used."
    ),
    "bad_row.control": Message("{reason}", grade=DOUBT),
    "bad_row.left_out": Message(
        "Rows with errors are left out here, and stop the other algorithms.",
        advice="Mend the rows with errors.",
    ),
    # Closures
    "closure.loop": Message(
        "The loop {path} misses by {miss:.2f} mm, where {allowed:.2f} mm is allowed.",
        grade=FAULT,
        advice="Check the rows of each failed closure against the field book. If they show no slip, level it "
        "again.",
        headline="{verdict}: {failed}",
    ),
    "closure.traverse": Message(
        "The traverse {path} misses by {miss:.2f} mm, where {allowed:.2f} mm is allowed.",
        grade=FAULT,
        advice="Check the rows of each failed closure against the field book. If they show no slip, level it "
        "again.",
        headline="{verdict}: {failed}",
    ),
    "closure.runs": Message(
        "The runs between {start} and {end} differ by {miss:.2f} mm, where {allowed:.2f} mm is allowed.",
        grade=FAULT,
        advice="Check the rows of each failed closure against the field book. If they show no slip, level it "
        "again.",
        headline="{verdict}: {failed}",
    ),
    "closure.only": Message("the closure exceeds the tolerance."),
    "closure.some": Message(
        "{count} of {total:,} closures exceeds the tolerance.",
        "{count:,} of {total:,} closures exceed the tolerance.",
    ),
    "within_tolerance": Message(
        "The one closure judged is within the tolerance.",
        "All {count:,} closures judged are within the tolerance.",
    ),
    "not_judged": Message(
        "{count} closure lacks the lengths or setups that the tolerance needs.",
        "{count:,} closures lack the lengths or setups that the tolerance needs.",
        grade=DOUBT,
        advice="Add the lengths or setups, or change what the tolerance goes by.",
        headline="Check before use: {count:,} of {total:,} closures could not be judged.",
    ),
    "unused_setting.runs_tolerance": Message(
        "RUNS_TOLERANCE judges nothing here, because no section has two runs in use.", grade=WARNING
    ),
    # Blunders
    "blunder": Message(
        "Blunder of about {size} mm in {lines}.",
        grade=FAULT,
        advice="Check the rows named against the field book. Mend the slip, or exclude the line, or level it "
        "again.",
        headline="{verdict}: a blunder of about {size} mm is still in the network.",
    ),
    "blunder.rejected": Message(
        "Blunder of about {size} mm in {lines}.",
        grade=DOUBT,
        advice="Check the suspect lines against the field books, and re-survey those that show no slip.",
        headline="{verdict}: a blunder of about {size} mm was found.",
    ),
    "blunder.left_out": Message("Blunder of about {size} mm in {lines}. It is left out.", grade=WARNING),
    "control.let_go": Message(
        "The given height of {id} is off by about {size} mm, and is not held.", grade=WARNING
    ),
    "blunder.excluded": Message("The excluded {name} misses the adjusted heights by {size} mm."),
    "blunder.unlocated": Message(
        "The excluded {name} misses the adjusted heights by {size} mm.",
        grade=FAULT,
        advice="Check the suspect lines against the field books, and re-survey those that show no slip.",
        headline="{verdict}: a blunder of about {size} mm cannot be located, "
        "and may still be in the network.",
    ),
    "blunder.misplaced": Message(
        "Leaving out {name} does not remove the blunder of {size} mm.",
        grade=FAULT,
        advice="Take the excluded line back into use, and mend or exclude the one named.",
        headline="{verdict}: the wrong line is left out, and the blunder is still in use.",
    ),
    "control": Message(
        "The given height of {id} is off by about {size} mm: the leveling disagrees with it.",
        grade=FAULT,
        advice="Look up the control height. Correct it, or stop holding it: take it out of the known "
        "heights, exclude its row in the panel, or give it the role new.",
        headline="{verdict}: the control disagrees with the leveling.",
    ),
    "control.rejected": Message(
        "The given height of {id} is off by about {size} mm: the leveling disagrees with it.",
        grade=DOUBT,
        advice="Look up the control heights named.",
        headline="{verdict}: the given height of {id} disagrees with the leveling.",
    ),
    "control.released": Message("The given height of {name} is off by about {size} mm, and is not held."),
    "control.unlocated": Message(
        "The given height of {name} is off by about {size} mm, and is not held.",
        grade=FAULT,
        advice="Look up the control heights named.",
        headline="{verdict}: the control disagrees with the leveling, and "
        "it is not clear which height is wrong.",
    ),
    "control.conflict": Message(
        "The fixed heights of {first} and {second} disagree with the leveling between them by "
        "{misclosure:.1f} mm, where {allowed:.1f} mm is allowed.",
        grade=DOUBT,
    ),
    "control.alone": Message("{id} fits no other control, and may have moved."),
    "stands_out": Message("The misfit of {size} mm in {lines} stands out, but moves no height by much."),
    "stands_out.control": Message(
        "The given height of {id} stands out by {size} mm, but moves no height by much."
    ),
    "stands_out.rejected": Message(
        "The misfit of {size} mm in {name} stands out, and is left out. It would move no height by much."
    ),
    "rivals.lines": Message(
        "It could equally be in {count} other line, on the stretch {ids}: rows {rows}.",
        "It could equally be in any of {count:,} other lines, on the stretch {ids}: rows {rows}.",
    ),
    "rivals.control": Message(
        "The control height of {ids} could equally be wrong: the data cannot tell them apart."
    ),
    "cause.likely": Message("Likely cause, {remedy}."),
    "cause.possible": Message("Possible cause, {remedy}."),
    "cause.decimetres": Message(
        "Its size is whole decimetres ({metres:g} m), as from a slip in reading the staff."
    ),
    "cause.metres": Message(
        "Its size is a whole metre or several ({metres:g} m), as from a slip in reading the staff."
    ),
    "remedy.control": Message("control {id}: the earlier heights round it disagree with its given height"),
    "remedy.step": Message(
        "{place}: the earlier heights step here by the size of the blunder, within {left} mm"
    ),
    "remedy.change": Message("{place}: {change} would close the loop to {left} mm"),
    "remedy.rows": Message("row {rows}", "rows {rows}"),
    "remedy.forward": Message("{row}, forward run"),
    "remedy.back": Message("{row}, back run"),
    "remedy.file_line": Message("{file}, line {line}"),
    "change.start": Message("{meant} as its start"),
    "change.end": Message("{meant} as its end"),
    "change.ends": Message("{meant} in place of {named}"),
    "change.sign": Message("the opposite sign ({value})"),
    "change.signs": Message("the opposite sign"),
    "change.digits": Message("swapping two digits ({value})"),
    "change.from_feet": Message("converting it from feet ({value})"),
    "change.to_feet": Message("converting it to feet ({value})"),
    "change.millimetres": Message("dividing it by 1000, as for millimetres ({value})"),
    "change.decimal_mark": Message("moving its decimal mark ({value})"),
    "desk.chance": Message("Among this many tests, chance alone can give a misfit of this size."),
    "desk.control": Message("Look up the given height of {ids}."),
    "desk.field_book": Message("Compare the ids, signs and digits of these rows with the field book."),
    "uncertain": Message(
        "The height of {count} benchmark stays uncertain, and is marked so in the output: {ids}.",
        "The heights of {count:,} benchmarks stay uncertain, and each is marked so in the output: {ids}.",
        grade=DOUBT,
        advice="Use no height that is marked uncertain until the suspect "
        "lines are checked or levelled again.",
        headline="{verdict}: some heights are uncertain.",
    ),
    # The search for outliers
    "resurvey": Message(
        "To level again: {count} stretch, {length} km.", "To level again: {count:,} stretches, {length} km."
    ),
    "resurvey.no_length": Message("To level again: {count} stretch.", "To level again: {count:,} stretches."),
    "rejected": Message(
        "{count} line is rejected.",
        "{count:,} lines are rejected.",
        advice="Give the output lines to Adjust by norm: the outliers are already marked as excluded.",
    ),
    "rejected.control": Message(
        "{count} control height disagrees with the leveling, and is released: it is no longer held.",
        "{count:,} control heights disagree with the leveling, and are released: they are no longer held.",
        advice="Give Adjust by norm both output layers: they release the control named.",
    ),
    "rejected.suspects": Message(
        "{count} other line could equally be at fault.", "{count:,} other lines could equally be at fault."
    ),
    "sigma.overruled": Message(
        "With the expected precision (σ) as given, {count:,} lines fail and are marked in the output. Do not "
        "re-survey them or adjust without them: correct that precision first.",
        grade=DOUBT,
    ),
    "false_alarms": Message(
        "Chance alone would give about {count:.2g} false alarms in these {tests:,} tests."
    ),
    "false_alarms.vl1": Message(
        "Chance alone would give about {count:.2g} false alarms at this cut-off, going by simulation."
    ),
    "calibration": Message(
        "VL1 cut-off calibrated to {cutoff:g} mm, with a success rate of {rate:.1f} ± {ci:.1f} % in "
        "{count:,} scenarios. Any value from {low:.3g} to {high:.3g} mm does as well. Give it as "
        "CUTOFF to reuse it on this network."
    ),
    "untested": Message(
        "The network has too few loops and repeated runs to test.",
        grade=DOUBT,
        advice="Close more loops or repeat the lines. With one loop, give SIGMA0 and choose a METHOD other "
        "than Pope's τ.",
        headline="Nothing could be tested: the network has too few loops and repeated runs.",
    ),
    # What has happened since an earlier step
    "mended": Message(
        "Detect outliers had rejected {lines}. It now fits, and is back in use.",
        "Detect outliers had rejected {lines}. They now fit, and are back in use.",
    ),
    "mended.control": Message(
        "Detect outliers had released {ids}. Its given height now fits, and is held again.",
        "Detect outliers had released {ids}. Their given heights now fit, and are held again.",
    ),
    "outdated.source": Message(
        "{layer} was made before {other} was edited, and lacks those edits to {fields}.",
        grade=DOUBT,
        advice="Choose {other}, and run the steps again from there.",
        headline="{verdict}: {layer} lacks the later edits of {other}.",
    ),
    "outdated.result": Message(
        "{other} has been edited, and {layer} lacks those edits to {fields}.",
        grade=DOUBT,
        advice="Choose {other} instead. If its edits are not wanted, remove it from the project.",
        headline="{verdict}: {layer} lacks the edits made in {other}.",
    ),
    "outdated.rejected": Message(
        "{other} leaves out {lines}, which this run uses unchanged.",
        grade=WARNING,
        advice="Run Detect outliers again, and adjust its two output layers.",
    ),
    "outdated.released": Message(
        "{other} releases the given height of {ids}, which this run holds unchanged.",
        grade=WARNING,
        advice="Run Detect outliers again, and adjust its two output layers.",
    ),
    # Precision
    "precision": Message("The data show a precision of {precision}."),
    "precision.robust": Message(
        "SIGMA0 is unknown, so the tests use the precision that the data show without their blunders: "
        "{precision}."
    ),
    "precision.both": Message("{runs} between the runs and {loops} in the loops"),
    "precision.two_scales": Message(
        "The runs of a section share errors, so runs and loops are each judged by the precision that they "
        "show.",
        advice="Run Estimate precision, and use its output lines with SIGMA_FIELD = vc_sigma.",
    ),
    "precision.weak": Message(
        "With so few loops that estimate is weak, and can hide a blunder. Give SIGMA0 if you know it.",
        grade=WARNING,
    ),
    "precision.no_interval": Message(
        "With only {count} independent check, the data cannot show how precise the heights are, so no "
        "σ or interval is given. To get them, set SIGMA0.",
        "With only {count} independent checks, the data cannot show how precise the heights are, so "
        "no σ or interval is given. To get them, set SIGMA0.",
    ),
    "precision.as_given": Message(
        "With only {count} independent check, the σ of the heights follow from the precision given.",
        "With only {count} independent checks, the σ of the heights follow from the precision given.",
    ),
    "precision.not_simulated": Message(
        "With L1 or L∞, precisions come only from simulation, and none was run. To get them, choose least "
        "squares; or in Adjust by norm set SIMULATIONS, for example to 1000."
    ),
    "precision.mra": Message(
        "MRA weights do not describe the real errors, so blunders are judged by the usual weights."
    ),
    "residual": Message(
        "{count} line needs a larger correction (residual) than its precision explains, above {limit:.2f} σ: "
        "{line}, with {residual} mm. Among this many good lines, chance alone would give about {chance:.2g} "
        "such.",
        "{count:,} lines need a larger correction (residual) than their precision explains, above "
        "{limit:.2f} σ. The worst is {line}, with {residual} mm. Among this many good lines, chance alone "
        "would give about {chance:.2g} such.",
    ),
    "implausible": Message(
        "The lines agree only to {shown}, where even rough leveling achieves {limit}.",
        grade=DOUBT,
        advice="Look for reversed signs, wrong units and mistyped ids.",
        headline="Check before use: the lines agree worse than any leveling does.",
    ),
    "implausible.gross": Message(
        "The lines agree only to {shown}, where even rough leveling achieves {limit}.",
        grade=FAULT,
        advice="Look for reversed signs, wrong units and mistyped ids.",
        headline="The lines disagree far more than any leveling does, so the data hold gross errors.",
    ),
    "global_test": Message(
        "The lines disagree more than the expected precision allows (the global test failed).",
        grade=DOUBT,
        advice="If the lines hold no slip, the leveling is less precise than you expected. Give its "
        "precision as {precision}.",
        headline="The lines disagree more than the expected precision allows (the global test failed).",
    ),
    "global_test.low": Message(
        "The lines agree better than the expected precision suggests (the global test failed low).",
        grade=WARNING,
        advice="Check the expected precision and the length unit, and that no row is entered twice.",
    ),
    "sigma": Message(
        "The leveling is worse than the expected precision (σ): the data show {precision}. {remedy}",
        grade=DOUBT,
        advice="{remedy}",
        headline="The expected precision (σ) does not fit: the data show {precision}.",
    ),
    "sigma.too_large": Message(
        "The leveling is better than the expected precision (σ): the data show {precision}, so small "
        "blunders may pass. {remedy}",
        grade=WARNING,
        advice="{remedy}",
    ),
    "sigma.adjusted": Message(
        "No leveling agrees so well. Check that the height differences are observed, not adjusted."
    ),
    "sigma.two_scales": Message(
        "Leave SIGMA0 empty, so that the runs and the loops are each judged by the precision that they show."
    ),
    "sigma.field": Message("Check the sigma field and its unit, or weight by length."),
    "sigma.value": Message("Run again with SIGMA0 = {value:.3g}, or leave it empty."),
    "optimistic": Message(
        "The loops close worse than the runs agree: the data show {both}. The runs of a section share "
        "errors, or a control height is slightly off. So the real errors of the heights are about "
        "{factor:.2f} times their σ.",
        grade=DOUBT,
        advice="Check the control heights. If they are right, and the larger errors still meet your needs, "
        "accept this in the panel. For σ that fit, run Estimate precision, and use its output lines with "
        "SIGMA_FIELD = vc_sigma.",
        headline="Check before use: the heights are less precise than stated, for the loops close worse than "
        "the runs agree.",
    ),
    "mra": Message(
        "The usual weights leave up to {usual:.2f} mm. The weight of {count} line was raised.",
        "The usual weights leave up to {usual:.2f} mm. The weights of {count:,} lines were raised.",
    ),
    "mra.outliers": Message(
        "The network still seems to hold outliers. MRA weights spread a blunder over the good lines.",
        grade=WARNING,
    ),
    # Structure
    "no_datum": Message(
        "{ids} has no datum and gets no height, because its part of the network has no control.",
        "{count:,} benchmarks have no datum and get no height, because their part of the network has "
        "no control: {ids}.",
        grade=DOUBT,
        advice="Tie the part without control to the rest, or give one of its benchmarks a height.",
        headline="Check before use: a part of the network gets no heights.",
    ),
    "no_datum.part": Message(
        "A part of {count:,} benchmarks ({ids}) is tied to no known height, so it gets no heights.",
        grade=DOUBT,
        advice="Tie the part without control to the rest, or give one of its benchmarks a height.",
        headline="Check before use: {count:,} benchmarks get no height.",
    ),
    "free_datum": Message(
        "No benchmark has a known height, so the heights are relative, with a mean of 0.",
        grade=DOUBT,
        advice="Give the control as BENCHMARKS. If relative heights are what you want, set DATUM to free.",
    ),
    "free_datum.no_control": Message(
        "No benchmark has a known height, so the heights are relative, with a mean of 0.",
        grade=DOUBT,
        advice="Give a known height as KNOWN, or the control as BENCHMARKS.",
    ),
    "idle_datum": Message(
        "The heights of {ids} are not held, but computed anew. Their role is datum, which counts only where "
        "no benchmark is fixed or weighted.",
        grade=WARNING,
    ),
    "parts": Message(
        "The network falls into {count:,} parts that no line joins. Each has a datum of its own."
    ),
    "parts.adrift": Message("The network falls into {count:,} parts that no line joins."),
    "no_redundancy": Message(
        "The network has no loop and no second run, so nothing checks it.",
        grade=DOUBT,
        advice="Level the lines again, or close a loop, before relying on the heights.",
        headline="Check before use: the network has no loop and no second run, so nothing checks it.",
    ),
    "unchecked": Message(
        "{count} line is unchecked, as no loop or second run guards it: {lines}.",
        "{count:,} lines are unchecked, as no loop or second run guards them: {lines}.",
        grade=WARNING,
    ),
    "unchecked.stretch": Message(
        "No loop passes through {lines}, so a blunder there goes unchecked.", grade=WARNING
    ),
    "unchecked.heights": Message(
        "{count} height is marked unchecked: a blunder there would not show.",
        "{count:,} heights are marked unchecked: a blunder there would not show.",
    ),
    "no_loop": Message(
        "{count:,} lines lie on no loop. Their runs check each other, but a mistake that the runs "
        "share cannot show: {lines}."
    ),
    "no_loop.stretch": Message("No loop passes through {lines}. Only the repeated runs check each other."),
    "excluded": Message("{count} line is excluded: {lines}.", "{count:,} lines are excluded: {lines}."),
    "unobserved": Message(
        "{count} benchmark is unobserved: {ids}.", "{count:,} benchmarks are unobserved: {ids}."
    ),
    "unobserved.one": Message("Benchmark {ids} is unobserved: it is not an end of any line in use."),
    "correction.applied": Message(
        "These are {system}. Corrections of up to {largest} mm were added to the observed differences."
    ),
    "correction.estimated": Message(
        "The corrections of {lines} rest on interpolated gravity or positions.", grade=WARNING
    ),
}
