"""What the readers of level files, level books and network files find."""

from ..message import DOUBT, WARNING, Message

MESSAGES = {
    "arithmetic.sum": Message(
        "The sum under “{column}” is {given:.10g}, but the column adds up to {found:.10g}.",
        grade=DOUBT,
        located=True,
    ),
    "arithmetic.value": Message(
        "The book has {given:.10g} under “{column}”, but the readings give {found:.10g}. The readings "
        "are used.",
        grade=DOUBT,
        located=True,
    ),
    "automatic_id": Message(
        "Runs are joined at ids that look automatic: {ids}. If each is one point, name it in "
        "BENCHMARKS or BENCHMARK_PATTERN. If not, rename the points: joining different ones wrecks "
        "the network.",
        grade=DOUBT,
    ),
    "automatic_id.kept_apart": Message(
        "The level gave the same numbers to points of several runs: {ids}. They are kept apart, and the "
        "later ones have their file and line added.",
        grade=WARNING,
        advice="If a number is one point, name it in BENCHMARKS or BENCHMARK_PATTERN.",
    ),
    "benchmark_name.none": Message("None of the listed benchmarks is in the files.", grade=WARNING),
    "benchmark_name.pattern": Message("No point matches the benchmark pattern “{pattern}”.", grade=WARNING),
    "benchmark_name.zeros": Message(
        "Benchmark {name} is not in the files, but {point} is. GSI files drop leading zeros.", grade=WARNING
    ),
    "columns.counts": Message(
        "The row “{text}” seems to count the points and lines, but the file has {points} benchmarks, "
        "{control} of them control, and {lines} lines. It may be truncated.",
        grade=DOUBT,
        located=True,
    ),
    "columns.fifth_value": Message(
        "The fifth value of a row should be its number of setups, and {value} may not be. Check this line.",
        grade=DOUBT,
        located=True,
    ),
    "columns.fourth_value": Message(
        "The fourth column has negative values, so it is taken as the height difference, and the "
        "third as the length.",
        grade=DOUBT,
        located=True,
    ),
    "continuity.backsight": Message(
        "The backsight is on {found}, but the run had reached {expected}.", grade=DOUBT, located=True
    ),
    "continuity.book": Message(
        "The backsight is on {found}, but the run had reached {expected}. A row may be missing.",
        grade=DOUBT,
        located=True,
    ),
    "continuity.gap": Message(
        "The book does not say whether a new run starts here. It is read as one run.",
        grade=DOUBT,
        located=True,
    ),
    "continuity.numbers": Message(
        "Record {found} stands where {expected} should. Records may be lost or doubled.",
        grade=DOUBT,
        located=True,
    ),
    "duplicate.run": Message(
        "The same run is in {file}, line {line}. Keep only one, or it counts twice.",
        grade=DOUBT,
        located=True,
    ),
    "collimation": Message(
        "A two-peg test, which is no line of the network. The collimation error is {error:+.2f} mm per 30 m.",
        located=True,
    ),
    "read.junctions": Message("The runs are joined at the points that they share by name: {ids}."),
    "reused_id.apart": Message(
        "{point} is reached more than once, at heights {size} mm apart, "
        "and so is taken for different points.",
        grade=DOUBT,
        advice="If it is one point, name it in BENCHMARK_PATTERN, and the blunder will be looked for.",
    ),
    "run_end.respelt": Message(
        "The run starts on {start} and ends on {end}. If that is one point, "
        "the run is a loop, and it misses by {size} mm.",
        grade=DOUBT,
        advice="Spell both ends of the loop alike.",
        headline="{verdict}: {end} may be {start}, and the run is then a loop that misses by {size} mm.",
        located=True,
    ),
    "excluded.amended": Message("Excluded by an amendment."),
    "run_end.numbered": Message(
        "The level numbers its points itself. If {end} is the start {start} again, "
        "the run is a loop, and it misses by {size} mm.",
        grade=DOUBT,
        advice="If it is a loop, give its end the id of its start.",
        headline="{verdict}: {end} may be {start}, and the run is then a loop that misses by {size} mm.",
        located=True,
    ),
    "excluded.closed": Message("Excluded: it returns to its start, with a misclosure of {mm:+.2f} mm."),
    "excluded.free": Message("Excluded: the file marks it with * or &, which gives it no weight."),
    "excluded.reached": Message(
        "Excluded: the same setups already reach this point. The difference is {mm:+.2f} mm."
    ),
    "excluded.unfinished": Message(
        "Excluded: the run is unfinished, and stops on what looks like a turning point."
    ),
    "faulty_record": Message(
        "The instrument marked this record as faulty. It is used as it stands.", grade=DOUBT, located=True
    ),
    "in_run": Message("(Run {start}→{end}, from line {line}.)"),
    "instrument_total.adjusted": Message(
        "The running heights give {heights:+.5f} m, but the readings and the end record give "
        "{total:+.5f} m. The heights may have been adjusted; the readings are used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.amended": Message(
        "The amended readings give {observed:+.5f} m, which is used, but the instrument has {dh:+.5f} m.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.both": Message(
        "The readings give {observed:+.5f} m over {sights:.2f} m, but the instrument's running totals "
        "change by {dh:+.5f} m over {advance:.2f} m. A setup may be lost, or counted twice. The "
        "instrument's values are used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.end_heights": Message(
        "The end record gives {total:+.5f} m, but the running heights give {heights:+.5f} m. The "
        "running heights are used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.end_length": Message(
        "The instrument's length is {total:.2f} m, but the sights add up to {found:.2f} m.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.end_readings": Message(
        "The end record gives {total:+.5f} m, but the readings give {dh:+.5f} m, which is used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.height": Message(
        "The readings give {observed:+.5f} m, but the instrument's running height changes by "
        "{dh:+.5f} m, a step of {step:.2f} mm. The instrument's value is used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.intermediate": Message(
        "The readings put {point} {observed:+.5f} m from the backsight point, but the instrument has "
        "{dh:+.5f} m. The instrument's value is used.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.length": Message(
        "The sights add up to {sights:.2f} m, but the instrument's running length changes by "
        "{advance:.2f} m.",
        grade=DOUBT,
        located=True,
    ),
    "instrument_total.setups": Message(
        "The instrument counted {count} setups, but the file holds {found}.", grade=DOUBT, located=True
    ),
    "instrument_total.whole_line": Message(
        "The line is {dh:+.5f} m, and with these readings it would be {observed:+.5f} m."
    ),
    "inverted_staff.foresights": Message(
        "Every foresight is negative. The sign is taken to mean subtraction, and not an inverted staff.",
        grade=DOUBT,
        located=True,
    ),
    "inverted_staff.remark": Message(
        "The remark speaks of an inverted staff. If the staff was upside down, give its reading a "
        "minus sign.",
        grade=DOUBT,
        located=True,
    ),
    "lengths.column": Message("Lengths from “{column}”."),
    "lengths.cumulative": Message("Lengths from “{column}”, read as cumulative."),
    "lengths.none": Message("There are no distances, so the weights go by setups."),
    "lengths.sights": Message("Lengths from the distances of the sights."),
    "lengths.stadia": Message("Lengths from the stadia wires."),
    "lookalike.case_in_file": Message(
        "The ids {ids} differ only in case. They are kept as different points.", grade=DOUBT
    ),
    "lookalike.taken_for": Message(
        "{id} is taken for {other}. If they are two points, rename one.", grade=DOUBT, located=True
    ),
    "missing_reading.backsight": Message(
        "Several foresights follow the backsight in line {line}. This one carries the run on, and the "
        "others are taken as intermediate sights. If a backsight is missing, add it.",
        grade=DOUBT,
        located=True,
    ),
    "missing_reading.half_setup": Message(
        "The setup lacks a backsight or a foresight, and is left out.", grade=DOUBT, located=True
    ),
    "missing_reading.intermediate": Message(
        "The intermediate sight has no backsight, and is left out.", grade=DOUBT, located=True
    ),
    "missing_reading.setup": Message(
        "The setup lacks a backsight or a foresight. The instrument's {dh:+.5f} m is used.",
        grade=DOUBT,
        located=True,
    ),
    "point_name.backsight_alone": Message(
        "Each setup names only one point, which is taken to be that of its backsight.",
        grade=DOUBT,
        located=True,
    ),
    "point_name.foresight_alone": Message(
        "Each setup names only one point, which is taken to be that of its foresight.",
        grade=DOUBT,
        located=True,
    ),
    "point_name.name_both": Message("Name both, in two columns or as A-B."),
    "point_name.none": Message(
        "An end of the run has no id, and is named {point}.", grade=DOUBT, located=True
    ),
    "point_name.two": Message(
        "The point is called both {used} and {other}; {used} is used.", grade=DOUBT, located=True
    ),
    "read.code_page": Message(
        "{file}: the code page is taken to be {name}. If ids such as “{id}” are garbled, set ENCODING."
    ),
    "read.counts": Message("This row counts the points and lines, and agrees with the file.", located=True),
    "read.height_unit": Message("{file}: heights in {unit}."),
    "read.level_file": Message(
        "{file}: {format}; runs: {runs}, setups: {setups}, intermediate sights: {sights}."
    ),
    "read.network_file": Message(
        "{file}: {format}; lines: {lines}, benchmarks: {benchmarks}, control: {control}."
    ),
    "read.passed_ends": Message(
        "Runs pass through ids at which runs also end: {ids}. Name them as benchmarks to split there."
    ),
    "read.repeated_setup": Message("This setup was measured again, and the repeat is used.", located=True),
    "read.unused_columns": Message("Not used: {columns}."),
    "reused_id": Message(
        "These ids look like reused turning-point numbers: {ids}. Each occurs more than once, at "
        "heights that do not show it to be one point. Joining different points under one id wrecks "
        "the network.",
        grade=DOUBT,
    ),
    "reused_id.one": Message("The id {point} may stand for more than one point."),
    "role.all_fixed_in_file": Message(
        "Every benchmark has a height, and so is fixed. Give the role new to those that are not control.",
        grade=DOUBT,
        located=True,
    ),
    "role.datum_without_height": Message(
        "The file rests its heights on these benchmarks, but gives them none. They are taken as new: {ids}.",
        grade=DOUBT,
        located=True,
    ),
    "role.ellipsoidal": Message(
        "{id} has an ellipsoidal height, which is no control for leveling. It is not held.",
        grade=DOUBT,
        located=True,
    ),
    "role.neither": Message(
        "These heights are neither fixed nor adjusted in the file: {ids}. Gama leaves their lines "
        "out; here they are used.",
        grade=DOUBT,
        located=True,
    ),
    "role.observed_twice": Message(
        "The height of {id} is observed more than once. The last is used.", grade=DOUBT, located=True
    ),
    "role.two_heights": Message(
        "The fixed benchmark {id} has two heights. The later one is used.", grade=DOUBT, located=True
    ),
    "role.unclear": Message(
        "It is not clear whether the height of {id} is fixed, and it is not held.", grade=DOUBT, located=True
    ),
    "role.zero_height": Message(
        "{id} has the height 0, and is taken as new. If it is control, give it the role fixed.",
        grade=DOUBT,
        located=True,
    ),
    "run_end.not_a_loop": Message(
        "The run was closed on its start {start}, but ends {dh:+.5f} m from it, on {point}. It is not "
        "taken for a loop.",
        grade=DOUBT,
        located=True,
    ),
    "run_end.vague": Message(
        "Both ends are called {point}, but are {dh:.3f} m apart. If they are two points, name each.",
        grade=DOUBT,
        located=True,
    ),
    "sight_distance.implausible": Message(
        "The setups come out {length:.5g} m long. Check the distances, or set LENGTH_UNIT.",
        grade=DOUBT,
        located=True,
    ),
    "sight_distance.missing": Message(
        "Setups without sight lengths: {count} of {total}. Weight by setups, not by length.",
        grade=DOUBT,
        located=True,
    ),
    "sight_distance.one_side": Message(
        "Only one side of the setup has a distance, so the line comes out too short.",
        grade=DOUBT,
        located=True,
    ),
    "sight_distance.unreadable": Message(
        "The distance “{text}” is not a number, and is left out.", grade=DOUBT, located=True
    ),
    "skipped.cancelled": Message(
        "{file}: {count} cancelled record was skipped.", "{file}: {count:,} cancelled records were skipped."
    ),
    "skipped.data_off": Message(
        "{file}: {count} record under .DATA OFF is left out.",
        "{file}: {count:,} records under .DATA OFF are left out.",
    ),
    "skipped.empty_run": Message("A run without a complete setup was skipped.", located=True),
    "skipped.file": Message("Passed over: {reason}", grade=WARNING),
    "skipped.instrument_check": Message("A check of the instrument was skipped.", located=True),
    "skipped.intermediates": Message("{file}: the intermediate sights were left out."),
    "skipped.other_records": Message(
        "{file}: {count} record is not leveling, and is left out: {kinds}.",
        "{file}: {count:,} records are not leveling, and are left out: {kinds}.",
        grade=WARNING,
    ),
    "skipped.points": Message(
        "{file}: {count} point is left out, because no leveling line reaches it.",
        "{file}: {count:,} points are left out, because no leveling line reaches them.",
    ),
    "skipped.preamble": Message(
        "The text before the first record was skipped: “{text}”.", grade=WARNING, located=True
    ),
    "skipped.readings": Message("Readings that belong to no run were skipped.", located=True),
    "skipped.sheet": Message("{file}: the sheet “{sheet}” is no level book, and is left out."),
    "skipped.single_readings": Message(
        "{file}: {count} single or set-out reading was skipped.",
        "{file}: {count:,} single or set-out readings were skipped.",
    ),
    "skipped.stray_intermediates": Message("Intermediate sights outside any run were skipped.", located=True),
    "skipped.text": Message("This text was skipped: “{text}”.", grade=WARNING, located=True),
    "skipped.unfinished_setup": Message("An unfinished setup was skipped.", located=True),
    "stray_record.height": Message(
        "The height of {point} belongs to no reading, and is left out.", grade=DOUBT, located=True
    ),
    "stray_record.setup": Message(
        "The setup to {point} has all its readings but no result record, and is left out.",
        grade=DOUBT,
        located=True,
    ),
    "stray_record.text": Message(
        "This row has text where readings should be, and is left out: “{text}”.", grade=DOUBT, located=True
    ),
    "truncated.no_end_record": Message(
        "The run stops here without an end record.", grade=DOUBT, located=True
    ),
    "truncated.run": Message(
        "The file ends here, before the end of the run. It may be truncated.", grade=DOUBT, located=True
    ),
    "truncated.setup": Message(
        "The file ends here, in the middle of a setup. It may be truncated.", grade=DOUBT, located=True
    ),
    "truncated.start": Message(
        "The start of this run is missing. It is read from {point} on.", grade=DOUBT, located=True
    ),
    "truncated.turning_point": Message(
        "The file ends on {point}, which looks like a turning point. It may be truncated.",
        grade=DOUBT,
        located=True,
    ),
    "two_readings.differ": Message(
        "The readings give {first:+.4f} m and {second:+.4f} m, {mm:.1f} mm apart. Their mean is used.",
        grade=DOUBT,
        located=True,
    ),
    "two_readings.lacking": Message(
        "This setup lacks one of its readings, so nothing checks it.", grade=DOUBT, located=True
    ),
    "two_readings.unknown_height": Message(
        "The setup was read at two instrument heights, and this sight only once. It is taken to be "
        "from the first.",
        grade=DOUBT,
        located=True,
    ),
    "two_readings.wires": Message(
        "The reading is {mm:.1f} mm from the middle of its upper and lower wires.", grade=DOUBT, located=True
    ),
    "unit.book_size": Message(
        "The book does not state its unit, and by their size the readings are taken in {unit}.",
        grade=DOUBT,
        located=True,
    ),
    "unit.book_title": Message(
        "The readings are taken in {unit}, because a title says “{title}”.", grade=DOUBT, located=True
    ),
    "unit.confirm_heights": Message("Set HEIGHT_UNIT to confirm or change this."),
    "unit.confirm_lengths": Message("Set LENGTH_UNIT to confirm or change this."),
    "unit.large_lengths": Message(
        "The lengths are large for km, and are taken in {unit}.", grade=DOUBT, located=True
    ),
    "unit.lengths_as_turns": Message(
        "The lines have small whole numbers for lengths, which are taken as counts of setups.",
        grade=DOUBT,
        located=True,
    ),
    "unit.lengths_or_turns": Message(
        "The lines have small whole numbers for lengths, which could be counts of setups.",
        grade=DOUBT,
        located=True,
    ),
    "unit.small_lengths": Message(
        "The lengths are taken in the unit of the heights, but are small enough to be km.",
        grade=DOUBT,
        located=True,
    ),
    "unit.sokkia_feet": Message(
        "The fifth value of the first row is 1, which is taken to mean feet.", grade=DOUBT, located=True
    ),
    "unit.unstated": Message(
        "The file does not state its unit, and metres are taken.", grade=DOUBT, located=True
    ),
    "unit.which_foot": Message(
        "The file does not say which foot it means, and the US survey foot is taken.",
        grade=DOUBT,
        located=True,
    ),
    "unobserved.control_in_file": Message(
        "No line reaches the control benchmark {id}.", grade=DOUBT, located=True
    ),
    "unread_record": Message("The record “{name}” is not known, and is left out.", grade=DOUBT, located=True),
    "unread_record.attribute": Message(
        "The attribute “{name}” is not known, and is left out.", grade=DOUBT, located=True
    ),
    "unread_record.include": Message(
        "The included file {name} is not read. Paste its records here, or import it too.",
        grade=DOUBT,
        located=True,
    ),
    "unread_record.option": Message(
        "The option .{name} is not applied. Check the ids and the weights.", grade=DOUBT, located=True
    ),
    "unused_column.point": Message(
        "The point has no reading, but a number under “{column}”, which is not used.",
        grade=WARNING,
        located=True,
    ),
    "unused_column.readings": Message(
        "The column “{column}” may hold readings, and is not used.", grade=DOUBT, located=True
    ),
    "unused_setting.gama_units": Message(
        "HEIGHT_UNIT and LENGTH_UNIT are not used: Gama files are in m and km.", grade=WARNING
    ),
    "weights.control_alone": Message(
        "The control has standard deviations, but the file has none for the lines. The heights depend "
        "on SIGMA0: set it to the precision of the leveling.",
        grade=DOUBT,
        located=True,
    ),
    "weights.correlations": Message(
        "The file says that these measurements share errors (correlations). They are taken as "
        "independent, so the heights will differ from Gama's.",
        grade=DOUBT,
        located=True,
    ),
    "weights.fixed_line": Message(
        "A line cannot be held fixed. It is weighted like the others.", grade=DOUBT, located=True
    ),
    "weights.no_length": Message(
        "Lines without a length: {count} of {total}. Give them one, or choose equal weights.",
        grade=DOUBT,
        located=True,
    ),
    "weights.no_sigma": Message(
        "Lines without a standard deviation: {count} of {total}. They take the precision in SIGMA0.",
        located=True,
    ),
    "weights.project_by_length": Message(
        "{file}: lines with no standard deviation ({count:,}) take {sigma:.3g} mm per √km from {project}."
    ),
    "weights.project_by_turns": Message(
        "{file}: lines with no standard deviation ({count:,}) take {sigma:.3g} mm per √setup from {project}."
    ),
    "weights.which_project": Message(
        "{file}: the project files beside it differ in their settings, and none is used: {projects}.",
        grade=WARNING,
        advice="Give the right one the name of the data file.",
    ),
    "unit.known_in_mm": Message(
        "The known height of {id} is taken as {value:.10g} m, though the readings are in millimetres.",
        grade=DOUBT,
        advice="If you mean {metres:.10g} m, type that. If not, give the "
        "control as a table with the field height_m.",
    ),
    "unit.several": Message(
        "Some inputs are in feet and some are not. All are converted, and "
        "heights with no stated unit are taken in metres.",
        grade=WARNING,
    ),
    "weights.mixed": Message(
        "Only some of the inputs state their precision. The other lines are taken to be good to 1 mm "
        "per √km or √setup.",
        grade=DOUBT,
        advice="Set SIGMA0 to the precision of those other lines.",
    ),
}
