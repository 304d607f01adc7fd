"""What the reading of tables and layers finds."""

from ..message import DOUBT, WARNING, Message

MESSAGES = {
    "arithmetic.mean": Message(
        "{layer}: the field “{field}” is not the mean of the runs in {lines}. The runs are used.", grade=DOUBT
    ),
    "bad_row.control_without_height": Message(
        "it is control, but has no height in the field “{field}”. Give its height, or the role new.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.empty": Message(
        "the field “{field}” is empty, and a value is needed. Fill it in, or remove the row.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.no_benchmark": Message(
        "its {end} has no benchmark within {distance:g}. Raise SNAP_TOLERANCE, or add from and to fields.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.no_length": Message(
        "its geometry has no length to weight it by. Draw it, add a length field, or choose another "
        "weighting.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.same_ends": Message(
        "the line runs from {id} to itself. Correct one end, or exclude the line.", grade=DOUBT, located=True
    ),
    "bad_row.several_benchmarks": Message(
        "its {end} is within {distance:g} of several benchmarks: {ids}. Reduce SNAP_TOLERANCE, or add "
        "from and to fields.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.too_few_values": Message(
        "it has fewer values than the header has names, and blanks cannot show which is missing. "
        "Separate the columns with semicolons or tabs.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.too_many_values": Message(
        "it has more values than the header has names: {values}. Put quotes round a value that holds "
        "the separator, as a decimal comma may.",
        grade=DOUBT,
        located=True,
    ),
    "bad_row.two_heights": Message(
        "its height {height} conflicts with {other} in {place}. Keep one of them.", grade=DOUBT, located=True
    ),
    "bad_row.two_roles": Message(
        "its role or sigma conflicts with that in {place}. Keep one of them.", grade=DOUBT, located=True
    ),
    "bad_row.value": Message("the field “{field}” holds “{value}”, {reason}", grade=DOUBT, located=True),
    "bad_row.weighted_without_sigma": Message(
        "it is weighted, which needs a sigma. Add a field sigma_mm, or set HEIGHT_SIGMA_FIELD.",
        grade=DOUBT,
        located=True,
    ),
    "columns.chainage": Message(
        "{layer}: the field “{field}” grows from each line to the next, as a chainage does. If it is "
        "each line's own length, set LENGTH_FIELD to it.",
        grade=DOUBT,
    ),
    "columns.guess": Message(
        "{layer}: the field “{field}” is taken as “{meaning}” for want of a better one. If that is wrong, "
        "set {parameter}, or COLUMNS in Compute heights.",
        grade=DOUBT,
    ),
    "columns.id": Message(
        "{layer}: the ids are taken from “{id}”, but the field “{field}” also holds ids that the lines use. "
        "Name the right one in ID_FIELD, or in COLUMNS in Compute heights.",
        grade=DOUBT,
    ),
    "commented_out": Message(
        "{layer}: these look commented out, but are read as lines. Remove them: {lines}.", grade=DOUBT
    ),
    "correction.missing": Message(
        "{layer}: the field “{field}” has no correction for {lines}. Correct all the lines together.",
        grade=DOUBT,
    ),
    "drawing.gap": Message(
        "Two line ends nearly meet, and are taken as two benchmarks: {pairs}. If they are one, snap "
        "them together, or set SNAP_TOLERANCE to {distance:.2g}.",
        "Line ends nearly meet in {count:,} places, and are taken as separate benchmarks: {pairs}. If "
        "they belong together, snap them, or set SNAP_TOLERANCE to {distance:.2g}.",
        grade=DOUBT,
    ),
    "drawing.midway": Message(
        "Lines join only at their ends, and these benchmarks lie midway along a line: {places}. Split "
        "the line there if it is to be levelled to them.",
        grade=DOUBT,
    ),
    "encoding": Message(
        "The tables share no id with letters outside A to Z: the lines have {lines}, and the "
        "benchmarks {benchmarks}. If these are garbled, set ENCODING, or save both files as UTF-8.",
        grade=DOUBT,
    ),
    "epoch_order.by_file": Message(
        "Not every line has a date, so each level file is taken as one epoch. If that is right, set "
        "EPOCH_FIELD to “file”. If not, add a field that gives each line's epoch.",
        grade=DOUBT,
    ),
    "epoch_order.dates": Message(
        "The epochs follow their dates, though their names or layers have another order: {epochs}.",
        grade=DOUBT,
    ),
    "epoch_order.names": Message(
        "The names in “{field}” do not show which epoch came first, so they are taken in the order of "
        "the rows: {epochs}. In the wrong order, settlement reads as heave. Number or date the "
        "epochs.",
        grade=DOUBT,
    ),
    "epoch_order.overlap": Message(
        "Epoch {one} has a line dated {late}, after epoch {other} began on {early}. Check both.", grade=DOUBT
    ),
    "gravity.coarse": Message(
        "The field “{field}” gives gravity only to the nearest 1,000 mGal. That can put a height off "
        "by 50 mm for each 100 m of climb.",
        grade=DOUBT,
    ),
    "latitude.geometry": Message(
        "The field “{field}” and the geometry disagree on the latitude of {ids}. The field is used: "
        "check that it holds decimal degrees, negative in the south.",
        grade=DOUBT,
    ),
    "no_rates": Message("There are no rates, because these epochs have no date: {epochs}.", grade=WARNING),
    "not_retested": Message(
        "Rejected before, and not tested again for want of a usable end, value or weight: {lines}.",
        grade=WARNING,
    ),
    "basis.assumed": Message("assumed"),
    "basis.carried": Message("as in the step before"),
    "basis.given": Message("as given"),
    "basis.heading": Message("by its heading"),
    "basis.values": Message("by its values"),
    "accepted": Message("Accepted: {reason}"),
    "amendment.idle": Message("Amendment {number} accepts the doubt “{code}”, which does not arise there."),
    "verdict.amended": Message("The input has {count} amendment.", "The input has {count:,} amendments."),
    "columns.idle": Message("COLUMNS has entries that concern none of the inputs: {columns}", grade=DOUBT),
    "read.no_crs": Message(
        "{layer} has positions in “{x}” and “{y}”. Give their CRS to have the results drawn."
    ),
    "read.positions": Message("{layer}: positions from “{x}” and “{y}”, in {crs}."),
    "drawing.not_degrees": Message(
        "{layer}: “{x}” and “{y}” are not degrees, so nothing is drawn. Choose their own CRS.", grade=WARNING
    ),
    "columns.lost": Message(
        "{layer}: the step before read it by {fields}, which it no longer has. Give "
        "the settings again, and delete the field read_as.",
        grade=DOUBT,
    ),
    "guess.columns": Message("To read it that way, set COLUMNS to: {columns}"),
    "guess.height": Message("As read, {id} is at {own}; read the other way, at {other}."),
    "guess.outcome": Message("As read, {own}; read the other way, {other}."),
    "guess.passes": Message("the survey passes"),
    "guess.in_doubt": Message("the survey is in doubt"),
    "guess.fails": Message("the survey fails"),
    "guess.closures": Message("{count} closure fails", "{count:,} closures fail"),
    "read.blank_sigma": Message(
        "{count} line has no σ, and takes {sigma:g} mm times the root of "
        "its length in km, or else of its setups.",
        "{count:,} lines have no σ, and take {sigma:g} mm times the root of "
        "their length in km, or else of their setups.",
    ),
    "read.carried_sigma0": Message("SIGMA0 is that of the step before."),
    "read.control_beside": Message("{layer} has its control beside its lines, in the fields {fields}."),
    "read.control_sheet": Message("The control is taken from {layer}."),
    "read.held_before": Message(
        "{layer} has only adjusted heights. The points that were held there are fixed at them."
    ),
    "columns.passed_over": Message(
        "{file} is read by its own headings, which contradict these entries of COLUMNS: {columns}. To say "
        "which file they are for, put file=NAME before them.",
        grade=WARNING,
    ),
    "skipped.beside": Message(
        "{layer} has control beside its lines that is not used, because BENCHMARKS is given: {names}. Bring "
        "the two to agree, or leave BENCHMARKS out.",
        grade=DOUBT,
    ),
    "skipped.control": Message(
        "{file} gives heights for {names}, and is not used. If it is the control, give it as BENCHMARKS.",
        grade=DOUBT,
    ),
    "skipped.numbers": Message(
        "{file} holds a table of numbers that was not understood, and is not used. If it is leveling, name "
        "its columns in COLUMNS. If not, move it out of the folder.",
        grade=DOUBT,
    ),
    "weights.none_shared": Message(
        "Neither a length nor a number of setups is known for every line of the inputs, so all lines are "
        "weighted equally. Give all the inputs the same kind of weight.",
        grade=DOUBT,
    ),
    "weights.unlike": Message(
        "Only some inputs have a field of weights: {files}. Those cannot be compared with the lengths, "
        "setups or σ of the others. Give all the inputs the same kind of weight.",
        grade=DOUBT,
    ),
    "unit.length_guess": Message(
        "{layer}: the field “{field}” states no unit, and is read as {unit}, as the height "
        "differences are. It could be {other}. Set LENGTH_UNIT.",
        grade=DOUBT,
    ),
    "unit.length_in_km": Message(
        "{layer}: the field “{field}” states no unit and is taken as kilometres, but a typical "
        "length of {value:g} could be {other}. Set LENGTH_UNIT.",
        grade=DOUBT,
    ),
    "unused_column.geoid": Message(
        "{layer}: beside the field “{field}”, the heights in “{height}” may be above the ellipsoid, and not "
        "above sea level. If they are the right ones, name them in HEIGHT_FIELD, or in COLUMNS in Compute "
        "heights.",
        grade=DOUBT,
    ),
    "unused_column.instrument_heights": Message(
        "{layer}: the fields “{field}” and “{target}” look like the heights of the instrument "
        "and the target, and are not used. Add the first "
        "to the height differences and subtract the second; or rename the fields if that is done.",
        grade=DOUBT,
    ),
    "unused_column.rejections": Message(
        "{layer}: the field “{field}” seems to reject lines that are in use: {lines}. To "
        "leave a line out, give it 1 in a field named excluded.",
        grade=DOUBT,
    ),
    "read.all_fixed": Message(
        "There is no role field, so the {count} benchmark with a height is fixed.",
        "There is no role field, so the {count:,} benchmarks with a height are fixed.",
    ),
    "read.assumed_code_page": Message(
        "{layer} does not state its code page, so {encoding} is assumed. If accents look wrong, set "
        "the encoding."
    ),
    "read.back_opposite": Message(
        "Each row holds two runs. The back run, in “{field}”, has the opposite sign to the forward "
        "one. A length or a sigma is that of one run."
    ),
    "read.back_same": Message(
        "Each row holds two runs. The back run, in “{field}”, has the same sign as the forward one. A "
        "length or a sigma is that of one run."
    ),
    "read.benchmarks": Message("Benchmarks: {count:,} from {layer}."),
    "read.control_released": Message(
        "Released control (released = 1) is adjusted as new, and its given height is not held: {ids}."
    ),
    "read.control_retested": Message("Control that was released before is tested again: {ids}."),
    "read.corrections": Message(
        "The corrections in the field {field} ({kinds}) are added to the height differences."
    ),
    "read.datum": Message("Datum: {control}."),
    "read.drawn_latitudes": Message("Latitudes come from the geometry."),
    "read.drawn_lengths": Message(
        "There is no length field, so lengths come from the line geometry, on the ellipsoid."
    ),
    "read.epochs": Message("The {count:,} epochs, in order: {epochs}."),
    "read.epochs_by_date": Message(
        "The dates of {layer} fall into {count:,} epochs. To group them otherwise, set EPOCH_GAP."
    ),
    "read.free_datum": Message(
        "Datum: free. No height is held, so the heights are relative, with a mean of 0 in each connected "
        "part."
    ),
    "read.gravity": Message("Gravity from the field {field}, in {units}."),
    "read.groups": Message("In the field {field}, these spellings are taken as one group: {names}."),
    "read.joints": Message(
        "Line ends that touch no benchmark become new ones, and those within {distance:g} layer units "
        "of each other are the same: {ids}."
    ),
    "read.latitudes": Message("Latitudes from the field {field}, in decimal degrees."),
    "read.lines": Message("Lines: {count:,} from {layer}, of which {excluded:,} excluded."),
    "read.lines_retested": Message(
        "{count} line that Detect outliers rejected before is tested again.",
        "{count:,} lines that Detect outliers rejected before are tested again.",
    ),
    "read.mra_weights": Message(
        "MRA weights do not describe the real errors, so the check against the expected precision (the "
        "global test) says little."
    ),
    "read.no_sigma0": Message(
        "SIGMA0 is unknown, so the tests use the precision that the data themselves show."
    ),
    "read.not_planned": Message(
        "{count} line is not in the plan (planned = 0), and is left out.",
        "{count:,} lines are not in the plan (planned = 0), and are left out.",
    ),
    "read.one_run": Message("{count} row has only one run.", "{count:,} rows have only one run."),
    "read.schema": Message("Columns of {file}: {columns}."),
    "read.shared_sigma": Message(
        "The runs of a section also share an error, whose σ is in the field {field}."
    ),
    "read.sheet": Message("{file}: using the sheet “{sheet}”."),
    "read.sigma_weights": Message("Weights: 1/σ², with σ from the field {field}, in {unit}, taken as known."),
    "read.snapping": Message(
        "There are no from and to fields, so each line end takes the benchmark within {distance:g} "
        "layer units."
    ),
    "read.text": Message("{layer}: read as {encoding} text, separated by {separator}."),
    "read.titles": Message("{layer}: passed over as titles or comments: file line {lines}."),
    "read.unused_estimate": Message(
        "The lines hold an estimated precision, which is not used. To use it, set SIGMA_FIELD = vc_sigma."
    ),
    "read.weights": Message("Weights: {how}, with σ = {sigma:g} {unit}."),
    "reason.ambiguous": Message(
        "which is ambiguous: it could have a decimal mark or a thousands separator. Set the decimal mark."
    ),
    "reason.control_sigma": Message(
        "but the sigma of a weighted benchmark must be positive. Correct it, or make it fixed."
    ),
    "reason.date_needed": Message("but with no field for the epoch, every line needs a date."),
    "reason.infinite": Message("which is infinite. Correct it."),
    "reason.no_date": Message("which is no date, or not written like the others. Write it as 2024-03-31."),
    "reason.no_flag": Message("which is neither yes nor no. Use 1 or 0."),
    "reason.no_flag_excluded": Message("which is neither yes nor no. Use 1 to exclude the line, or 0."),
    "reason.no_gravity": Message(
        "which is not gravity: that is near 9.8 m/s², 980 Gal or 980,000 mGal. An anomaly will not "
        "do. Give the full value at the surface, or leave the cell empty."
    ),
    "reason.no_latitude": Message("which is not a latitude in decimal degrees. Correct it."),
    "reason.no_number": Message("which is not a number. Correct it."),
    "reason.no_run": Message("which names no run. Use forward or back, or leave it empty."),
    "reason.no_section": Message("which does not name two benchmarks. Correct it."),
    "reason.no_temperature": Message("which is not a staff's temperature in °C. Correct it."),
    "reason.no_unit": Message("which has no unit, though other cells have one. Add its unit."),
    "reason.sigma": Message("but a sigma cannot be negative or absurd. Correct it."),
    "reason.size": Message(
        "but it gives the weight, so it must be positive and of a sensible size. Correct it, or "
        "exclude the line."
    ),
    "reason.too_large": Message("which is far too large. Correct it, or check the unit."),
    "reason.unknown_role": Message("which is an unknown role. Use fixed, weighted, datum or new."),
    "role.all_fixed": Message(
        "Every benchmark is fixed, so no height is computed. If some heights are only approximate, "
        "add a role field.",
        grade=DOUBT,
    ),
    "role.no_control": Message(
        "The field “{field}” makes no benchmark control. Give at least one the role fixed.", grade=DOUBT
    ),
    "role.no_heights": Message(
        "{layer} has no height field, so it gives no control. If one of {fields} is the height, set "
        "HEIGHT_FIELD, or COLUMNS in Compute heights.",
        grade=DOUBT,
    ),
    "role.released": Message(
        "{layer}: the field “{field}” is taken to release control, as after Detect outliers. If it "
        "means something else, rename it.",
        grade=DOUBT,
    ),
    "sign.run_in_row": Message(
        "{layer}: one of the two runs seems to have the wrong sign in {lines}.", grade=DOUBT
    ),
    "stored_doubt.how_to_settle": Message(
        "{layer}: the field “{field}” keeps a doubt from the step that read the file. Delete the "
        "field once you have settled it.",
        grade=WARNING,
    ),
    "unit.dh_size": Message(
        "{layer}: the field “{field}” states no unit and is taken as metres, but a typical value of "
        "{value:g} looks like millimetres. Set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unit.heights_in_mm": Message(
        "{layer}: the field “{field}” states no unit and is taken as metres, but a typical value of "
        "{value:g} looks like millimetres. Set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unit.length_size": Message(
        "{layer}: the field “{field}” is taken as {unit}, but then a typical line is only {value:g} "
        "{unit} long. Set LENGTH_UNIT.",
        grade=DOUBT,
    ),
    "unit.mixed": Message(
        "The height differences are taken in {dh} and the heights in {height}, but only one of the "
        "fields names its unit. If both are feet, set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unit.no_crs": Message(
        "There is no length field and no CRS, so lengths come from the line geometry, taken as metres.",
        grade=DOUBT,
    ),
    "unit.sigma_guess": Message(
        "{layer}: the field “{field}” states no unit. A typical σ of {value:g} cannot be millimetres, so it "
        "is read as {unit}: {mm:g} mm. If that is wrong, set SIGMA_UNIT, or COLUMNS in Compute heights.",
        grade=DOUBT,
    ),
    "unit.sigma_rate": Message(
        "{layer}: the field “{field}” gives short and long lines the same σ, so their weights are "
        "equal. Set SIGMA_UNIT to say whether it is per √km, per √setup, or each line's own.",
        grade=DOUBT,
    ),
    "unit.sigma_size": Message(
        "{layer}: the field “{field}” is taken as {unit}, but then a typical σ is {value:g} mm, which "
        "is unlikely in leveling. Set SIGMA_UNIT.",
        grade=DOUBT,
    ),
    "unit.staff_scale": Message(
        "STAFF_SCALE is in ppm, but {given} looks like a factor. If it is one, give {ppm:.6g}.", grade=DOUBT
    ),
    "unit.title": Message(
        "{layer}: the field “{field}” states no unit and is taken as metres, but a title says "
        "“{title}”. Set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unused_column.any_weight": Message(
        "{layer}: the weights are equal. If “{field}” is a length, a count of setups, a sigma or a "
        "weight, set LENGTH_FIELD, SETUPS_FIELD, SIGMA_FIELD or WEIGHT_FIELD to it.",
        grade=DOUBT,
    ),
    "unused_column.back_run": Message(
        "{layer}: the field “{field}” looks like the back run, and is not used. If it is one, set "
        "BACK_FIELD to it.",
        grade=DOUBT,
    ),
    "unused_column.control_sigma": Message(
        "{layer}: the field “{field}” looks like a sigma, and is not used: every given height is held "
        "fixed. Add a field named role that says fixed or weighted.",
        grade=DOUBT,
    ),
    "unused_column.length": Message(
        "{layer}: the lengths come from the geometry, and differ from the field “{field}”. If that is "
        "the length levelled, set LENGTH_FIELD.",
        grade=DOUBT,
    ),
    "unused_column.role": Message(
        "{layer}: the field “{field}” seems to say which benchmarks are fixed, and is not used. Give "
        "each benchmark the role fixed or new, in a field named role.",
        grade=DOUBT,
    ),
    "unused_column.second_dh": Message(
        "{layer}: the field “{field}” looks like a second height difference, and is not used. Set "
        "DH_FIELD to the right one, and BACK_FIELD if there are two runs.",
        grade=DOUBT,
    ),
    "unused_column.second_height": Message(
        "{layer}: the field “{field}” looks like a second height, and is not used. Set HEIGHT_FIELD "
        "to the right one.",
        grade=DOUBT,
    ),
    "unused_column.sigma": Message(
        "{layer}: the field “{field}” looks like a sigma, and is not used. Set SIGMA_FIELD to it to "
        "use it, or set WEIGHTING to confirm the weights.",
        grade=DOUBT,
    ),
    "unused_column.signs": Message(
        "{layer}: the field “{field}” holds signs, and is not used. If they belong to the height "
        "differences, put them into that field.",
        grade=DOUBT,
    ),
    "unused_column.single_runs": Message(
        "{layer}: the field “{field}” excludes single runs, but the rows are read as one run each, so it is "
        "not followed. Name the two runs in DH_FIELD and BACK_FIELD, or in COLUMNS in Compute heights.",
        grade=DOUBT,
    ),
    "unused_column.units": Message(
        "{layer}: the field “{field}” holds units, and is not used. If they are those of the height "
        "differences, set HEIGHT_UNIT.",
        grade=DOUBT,
    ),
    "unused_column.weight": Message(
        "{layer}: the field “{field}” looks like a weight, and is not used. Set WEIGHT_FIELD to it to "
        "use it, or set WEIGHTING to confirm the weights.",
        grade=DOUBT,
    ),
    "unused_setting.one_group": Message("The field {field} puts all the lines in one group.", grade=WARNING),
    "unused_setting.sigma0": Message(
        "SIGMA0 is not used, because the sigma field gives the weights.", grade=WARNING
    ),
    "unused_setting.temperatures": Message(
        "The temperatures in the field {field} are not used, because EXPANSION is not set.", grade=WARNING
    ),
    "sheet": Message(
        "{file}: using the sheet “{sheet}”. These fit as well, and are not used: {sheets}.", grade=DOUBT
    ),
    # An earlier step stored these in words.
    "stored_doubt": Message("{text}", grade=DOUBT),
    "unit.stored": Message("{text}", grade=DOUBT),
    "columns.stored": Message("{text}", grade=DOUBT),
    "sheet.stored": Message("{text}", grade=DOUBT),
    "encoding.stored": Message("{text}", grade=DOUBT),
    "field_note": Message("Note from {file} on {lines}: {note}", grade=DOUBT),
}
