<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
 <context>
  <name>levelnet_plugin/formats/decoding.py</name>
  <message>
   <source>The encoding {name} is not known. Name one such as cp1250 or cp1252.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The text is damaged or is not {name}, at byte {place}. Save the file again as UTF-8.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a text table: it holds binary data.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/benchmarks.py</name>
  <message>
   <source>The benchmark pattern “{pattern}” is not valid. Write it like BM*, RP? or [A-Z].</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/book.py</name>
  <message>
   <source>The same run is in {file}, line {line}. Keep only one, or it counts twice.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The id {point} may stand for more than one point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No run has a complete setup, only intermediate sights. The file may be truncated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These ids look like reused turning-point numbers: {ids}. Each occurs more than once, at heights that do not show it to be one point. Joining different points under one id wrecks the network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: {format}; runs: {runs}, setups: {setups}, intermediate sights: {sights}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A run without a complete setup was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: the intermediate sights were left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Runs pass through ids at which runs also end: {ids}. Name them as benchmarks to split there.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/doubts.py</name>
  <message>
   <source>The ids {ids} differ only in case. They are kept as different points.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmark {name} is not in the files, but {point} is. GSI files drop leading zeros.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>None of the listed benchmarks is in the files.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No point matches the benchmark pattern “{pattern}”.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/files.py</name>
  <message>
   <source>The folder {folder} holds no level file with a run in it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passed over: {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} is not a file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This GSI file has no staff readings. It may come from a total station.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The text before the first record was skipped: “{text}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file ends without a complete setup in any run. It may be truncated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a Leica GSI or Trimble/Zeiss M5 level file. It starts with “{text}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} is larger than {limit} MB, the limit for a level file. Export the job in parts.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file} cannot be read: {reason}.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/gsi.py</name>
  <message>
   <source>The file ends here, in the middle of a setup. It may be truncated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: single and set-out readings skipped: {count}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A check of the instrument was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The height of {point} belongs to no reading, and is left out.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/lines.py</name>
  <message>
   <source>The file ends on {point}, which looks like a turning point. It may be truncated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An end of the run has no id, and is named {point}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Setups without sight lengths: {count} of {total}. Weight by setups, not by length.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excluded: the run is unfinished, and stops on what looks like a turning point.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intermediate sight at line {line}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excluded: the same setups already reach this point. The difference is {mm:+.2f} mm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line}: {message}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The log has more.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{message} (Run {start}→{end}, from line {line}.)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excluded: it returns to its start, with a misclosure of {mm:+.2f} mm.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/m5.py</name>
  <message>
   <source>The file ends here, before the end of the run. It may be truncated.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The run stops here without an end record.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: cancelled records skipped: {count}.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/recorder.py</name>
  <message>
   <source>The backsight is on {found}, but the run had reached {expected}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The running heights give {heights:+.5f} m, but the readings and the end record give {total:+.5f} m. The heights may have been adjusted; the readings are used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The end record gives {total:+.5f} m, but the running heights give {heights:+.5f} m. The running heights are used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The instrument counted {count} setups, but the file holds {found}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The instrument's length is {total:.2f} m, but the sights add up to {found:.2f} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Readings that belong to no run were skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An unfinished setup was skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The setup to {point} has all its readings but no result record, and is left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intermediate sights outside any run were skipped.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The start of this run is missing. It is read from {point} on.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This setup was measured again, and the repeat is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The intermediate sight has no backsight, and is left out.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The setup lacks a backsight or a foresight. The instrument's {dh:+.5f} m is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The readings give {observed:+.5f} m, but the instrument's running height changes by {dh:+.5f} m, a step of {step:.2f} mm. The instrument's value is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sights add up to {sights:.2f} m, but the instrument's running length changes by {advance:.2f} m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The readings give {observed:+.5f} m over {sights:.2f} m, but the instrument's running totals change by {dh:+.5f} m over {advance:.2f} m. A setup may be lost, or counted twice. The instrument's values are used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The readings put {point} {observed:+.5f} m from the backsight point, but the instrument has {dh:+.5f} m. The instrument's value is used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The point is called both {used} and {other}; {used} is used.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/fieldbook/records.py</name>
  <message>
   <source>{file}, line {line}: {message}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The record is cut off or damaged at “{text}”. Copy the file from the instrument again, or mend or delete this line.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/formats/text_table.py</name>
  <message>
   <source>it has fewer values than the header has names, and blanks cannot show which is missing. Separate the columns with semicolons or tabs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it has more values than the header has names: {values}. Put quotes round a value that holds the separator, as a decimal comma may.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A quotation mark opens in line {line} and is not closed. Remove or close it.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/benchmarks.py</name>
  <message>
   <source>{layer} has no benchmarks. Check its selection and filter, or leave it out for a free network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is far too large. Correct it, or check the unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks: {count:,} from {layer}. Fields: {fields}. Heights in {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no role field, so the {count:,} benchmark(s) with a height are fixed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is an unknown role. Use fixed, weighted, datum or new.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it is control, but has no height in the field “{field}”. Give its height, or the role new.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it is weighted, which needs a sigma. Add a field sigma_mm, or set HEIGHT_SIGMA_FIELD.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>but the sigma of a weighted benchmark must be positive. Correct it, or make it fixed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its height {height} conflicts with {other} in {place}. Keep one of them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its role or sigma conflicts with that in {place}. Keep one of them.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/columns.py</name>
  <message>
   <source>{layer} has no field “{field}”, which {parameter} names. Choose one of: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: the fields {fields} fit “{meaning}” equally. Choose one as {parameter}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: no field was recognised for {parameters}. Choose among: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no header, so set {parameters} to the fields {fields}. Its first row is: {row}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: the unit “{unit}” of the field “{field}” is not known. Set the unit, or convert the values.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is not a number. Correct it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is infinite. Correct it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is ambiguous: it could have a decimal mark or a thousands separator. Set the decimal mark.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the field “{field}” holds “{value}”, {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the field “{field}” is empty, and a value is needed. Fill it in, or remove the row.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/fields.py</name>
  <message>
   <source>Adjusted height difference</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A priori σ (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of adjusted difference (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Redundancy number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standardised residual w</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minimal detectable bias (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bias-to-noise ratio</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjustment status</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjusted height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of height (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjusted minus given (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MRA weight (1/mm²)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MRA σ (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outlier</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Suspect</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Series number</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Independent routes</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Test statistic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimated blunder (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Excluded</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outlier status</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Success (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>± at 95 % confidence</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blunder missed (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wrong line rejected (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Clean line rejected too (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Right stretch found (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scenarios with a blunder here</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ranking of L1 residuals</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjustment</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest absolute residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean absolute residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Smallest absolute residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Range of absolute residuals (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard deviation of absolute residuals (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Kind</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Path</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Length (km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Misclosure (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allowed (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Severity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Subject</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Message</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmark</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Height difference (m)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Setups</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>File</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line in the file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/lines.py</name>
  <message>
   <source>{layer} has no lines. Check its selection and filter.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: {count:,} from {layer}, of which {excluded:,} excluded. Fields: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Height differences in {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>which is neither yes nor no. Use 1 to exclude the line, or 0.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>the line runs from {id} to itself. Correct one end, or exclude the line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no values for the weighting chosen. Set {parameter}, or choose another weighting. Its fields are: {fields}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lengths in {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weights: 1/σ², with σ from the field {field}, in {unit}, taken as known.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>SIGMA0 is not used, because the sigma field gives the weights.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>by setups</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>equal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weights: {how}, with σ = {sigma:g} {unit}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>SIGMA0 is unknown: there is no global test, and the tests use a scale estimated from the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm per √km</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm per √setup</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mm per line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>but it gives the weight, so it must be positive and of a sensible size. Correct it, or exclude the line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no length field, so lengths come from the line geometry, on the ellipsoid.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no length field and no CRS, so lengths come from the line geometry, taken as metres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its geometry has no length to weight it by. Draw it, add a length field, or choose another weighting.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/log.py</name>
  <message>
   <source>… and {count} more. Check network and loops lists them all.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/outputs.py</name>
  <message>
   <source>The field “{field}” of {layer} has the name of a result, and is kept as “{name}”.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sheets.py</name>
  <message>
   <source>The workbook cannot be read, or has no such sheet. Save it again as xlsx or CSV.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{file}: using the sheet “{sheet}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These fit as well, and are not used: {sheets}.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sinks.py</name>
  <message>
   <source>{parameter} would overwrite {file}, which is an input or another output. Choose another file.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{parameter} cannot be written to {file}. Choose a folder that exists and may be written.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{parameter} could not be written: {reason}</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/snapping.py</name>
  <message>
   <source>There are no from and to fields, so each line end takes the benchmark within {distance:g} layer units.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>start</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>end</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its {end} is within {distance:g} of several benchmarks: {ids}. Reduce SNAP_TOLERANCE, or add from and to fields.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its {end} has no benchmark within {distance:g}. Raise SNAP_TOLERANCE, or add from and to fields.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/sources.py</name>
  <message>
   <source>{layer} has unsaved edits, but QGIS misreads its file. Discard them, or edit the file itself.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>QGIS misreads the file of {layer}, so its selection or filter cannot be used. Clear it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>tabs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>blanks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: read as {encoding} text, separated by {separator}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} does not state its code page, so {encoding} is assumed. If accents look wrong, set the encoding.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer}: passed over as titles or comments: file line {lines}.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/styles.py</name>
  <message>
   <source>Too large: residual above {limit:g} σ</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Notable: residual of {low:g} to {high:g} σ</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Good: residual within {limit:g} σ</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unchecked: on no loop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outlier: re-survey</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Suspect: could equally be at fault</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weak: blunder found in under 50 %</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fair: found in 50 to 80 %</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Good: found in 80 to 95 %</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Strong: found in 95 % or more</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not simulated</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Failed: beyond the tolerance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not judged: length unknown</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leveling line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fixed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weighted control</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Defines the free datum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No datum: no height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unobserved</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New, σ up to {high:g} mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New, σ {low:g} to {high:g} mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New, σ above {low:g} mm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Other</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Height uncertain until re-surveyed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Other benchmarks</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/survey.py</name>
  <message>
   <source>{layer} has no lines in use: all are empty or excluded.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has no height field, so it gives no control. If one of {fields} is the height, set HEIGHT_FIELD.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Datum: free, with mean height 0 in each connected part.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} fixed ({ids})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} weighted ({ids})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} of a free datum ({ids})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Datum: {control}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no control</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/table.py</name>
  <message>
   <source>row {row}, file line {line}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>row {row}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} has {count:,} rows, and LevelNet takes at most {limit:,}. Adjust it in parts.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/layers/write_back.py</name>
  <message>
   <source>it is a text file or a spreadsheet</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The results cannot be written back into {layer}: {reason}. Use an output layer, or a copy saved as a GeoPackage.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>it is read-only</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>its own field “{field}” has the name of a result</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The results could not be written back into {layer}, so both layers are left unchanged. {reason}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>LevelNet results</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/names.py</name>
  <message>
   <source>Best subset</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Data snooping</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pope's τ</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>L1 loop test</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Danish</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/plugin.py</name>
  <message>
   <source>Open in the model designer</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/adjustment.py</name>
  <message>
   <source>Run Detect outliers, and adjust its output again.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heights are ready to use, with the precisions shown.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The other heights are ready to use, with the precisions shown.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heights are computed, but nothing checks them: the network has no loop.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Level the lines again, or close a loop, before relying on the heights.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The global test failed: the lines disagree more than their precision allows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>If it finds no blunder, the σ given is too optimistic: use {precision}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network is adjusted, but some residuals are too large for chance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The global test failed low: the lines agree better than their precision suggests.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check the σ given and the length unit, and that no row is entered twice.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network is adjusted, and passes the global test.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network is adjusted, and no line stands out from the others.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check that this precision suits your class of leveling, or give SIGMA0 to have it tested.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data show a precision of {precision}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} line(s) have a residual above {limit:.2f} σ; chance alone gives about {chance:.2g}. The worst is {line}, with {residual} mm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} benchmark(s) have no datum and get no height, because their part of the network has no control: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tie the part without control to the rest, or give one of its benchmarks a height.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} line(s) in use could hold the blunder instead of an excluded outlier, so the heights along them stay uncertain: {lines}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Re-survey the suspect lines before relying on the heights along them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} line(s) are excluded: {lines}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} line(s) are unchecked, as no loop passes through them: {lines}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} benchmark(s) are unobserved: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This norm's precisions come only from simulation, and none was run. To get them, set SIMULATIONS, for example to 1000.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>passed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>failed high</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>failed low</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>not applicable</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{outcome} (the variance factor may lie from {low:.3g} to {high:.3g})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines in use</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks observed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Degrees of freedom</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Variance factor of least squares</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Global test (χ², two-tailed, 5 %)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Objective, {formula}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest residual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a posteriori</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>a priori</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>from {count:,} simulations, good to {error:.1f} %</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest σ of a height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Residual too large</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unchecked</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Within the limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Absolute residual (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each line's residual, and the largest that chance would explain on that line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>new</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>fixed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>weighted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>datum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>unobserved</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>no datum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Role</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Height ({unit})</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>uncertain</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standardised residual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>excluded</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>unchecked</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines, the worst first</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/checks.py</name>
  <message>
   <source>loop</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>traverse</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>repeated runs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{failed:,} of {count:,} closures exceed the tolerance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run Detect outliers to find the lines at fault.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is nothing to close: no loop, no traverse and no repeated run.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} of {total:,} closures could not be judged.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All {count:,} closures are within the tolerance.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} closure(s) lack the lengths or setups that the tolerance needs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add the lengths or setups, or change what the tolerance goes by.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Misclosure of {misclosure} mm, where {allowed:.1f} mm is allowed, in the {kind} {path}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The problems table lists {errors:,} error(s) and {warnings:,} warning(s).</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go through the problems. Rows with errors were left out here, and stop the other algorithms.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go on to Detect outliers, or to Adjust by norm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loops</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Traverses between fixed benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sections with repeated runs</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,}, of which {failed:,} failed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Total length of the closures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Precision, from the closures that pass</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Problems</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>error</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>warning</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>note</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>failed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closures, the worst first</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In a failed closure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In no failed closure</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Absolute misclosure (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each closure's misclosure, and the tolerance.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/mra.py</name>
  <message>
   <source>With the MRA weights no residual exceeds {mra:.2f} mm, the least that this network allows.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The usual weights leave up to {usual:.2f} mm. {raised:,} weight(s) were raised, in {count} iterations.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These weights even out the residuals. They do not describe the real errors of the lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network still seems to hold outliers: {lines}. MRA weights spread a blunder over the good lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run Detect outliers first, and build the weights from its output.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To use these weights in Adjust by norm, choose mra_sigma as the sigma field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least possible maximum residual (MRA)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Iterations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Variance factor, usual weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Variance factor, MRA weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Absolute residual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of residual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of height</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>max</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>mean</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>min</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>range</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>standard deviation</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The usual and the MRA model (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Usual weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MRA weights</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/outliers.py</name>
  <message>
   <source>{outliers:,} line(s) rejected; {suspects:,} line(s) in all are suspect and should be re-surveyed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A control height disagrees with the leveling.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check the suspect lines against the field books, and re-survey those that show no slip.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Meanwhile, give the output lines to Adjust by norm: the outliers are already marked as excluded.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing could be tested: the network has too little redundancy.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Close more loops or repeat the lines. With one loop, give SIGMA0 and choose a method other than τ.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No outlier was found.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go on to Adjust by norm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>… and {count:,} smaller ones, marked in the output.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The heights of {count:,} benchmark(s) along the suspect lines stay uncertain until these are re-surveyed: {ids}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count:,} line(s) are unchecked by any loop, so a blunder in a single run, or one shared by all runs, would not show: {lines}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarm(s) in these {tests:,} tests.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chance alone would give about {count:.2g} false alarm(s) at this cut-off, going by simulation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data contradict the σ given: they show {precision}, so good lines may be rejected.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data contradict the σ given: they show {precision}, so small blunders may pass.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Run again with SIGMA0 = {value:.3g}, or leave it empty.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check the sigma field and its unit, or weight by length.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>SIGMA0 is unknown, so the tests use a robust estimate from the data: {precision}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With so few loops that estimate is weak, and can hide a blunder. Give SIGMA0 if you know it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The given height of the weighted benchmark {ids} is off by about {size} mm. Correct it, or make it new.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blunder of about {size} mm in {lines}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The given height of {ids} could equally be wrong.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The data cannot tell it from {count:,} other line(s). Re-survey the stretch through {ids}: rows {rows}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hint: it is twice the value of {lines}, so the sign may be reversed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hint: it is a whole metre or several ({metres} m), as from a reading slip.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>VL1 cut-off calibrated to {cutoff:g} mm, with a success rate of {rate:.1f} ± {ci:.1f} % in {count:,} scenarios. Any value from {low:.3g} to {high:.3g} mm does as well. Give it as CUTOFF to reuse it on this network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Limit of the test statistic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outliers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Suspects, the outliers included</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines on which a blunder shows but cannot be located</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Precision without the blunders</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Global test of the loops (χ², one-tailed, 5 %)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>T = {value:.6g}, limit {limit:.4g}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>outlier</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>suspect</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Heights by least squares, without the outliers</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/page.py</name>
  <message>
   <source>{factor:.3g} times the σ given</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>en</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What to do next</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Warnings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Inputs and settings</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To repeat this run:</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Statistics</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Plots</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The plots are left out because Matplotlib is not installed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This table is cut: it shows {shown:,} of {total:,} rows. The output layer has them all.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/plots.py</name>
  <message>
   <source>Control</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network, with north up.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A schematic layout of the network: the positions are not real.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Normal curve</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standardised residuals against the normal curve. The outermost bars hold all beyond ±6.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beyond the limit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Percentile</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The two models side by side, each sorted by size. The flatter curve is the more homogeneous.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/report/studies.py</name>
  <message>
   <source>success</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>missed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>wrong</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>extra</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>stretch</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Percent of {count:,} scenarios</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some lines are in series, and no method can tell those apart. “stretch” counts any line of the right series as found, and the map shows it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With no blunders there is no success rate by line, and no ranking.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each line had a blunder in only {count:.2g} scenarios on average, so the rates by line are rough. Use more scenarios.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least squares, usual weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least squares, MRA weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>L∞, weighted</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>L∞, unit weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Absolute residuals in mm, averaged over {count:,} scenarios</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mean MRA is {mra:.2f} mm. The MRA model is the more homogeneous in {v:.1f} % of the scenarios for the residuals, {sd_v:.1f} % for their precisions and {sd_h:.1f} % for the precisions of the heights.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The weights did not converge in {count:,} scenario(s), which count as they stood.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/bounded.py</name>
  <message>
   <source>The optimum nearest to least squares was not reached. Choose the simplex vertex instead.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/closures.py</name>
  <message>
   <source>The tolerance must be positive.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/lookalikes.py</name>
  <message>
   <source>The ids {ids} differ only in letter case, and are taken as different benchmarks. If they are one, spell them alike.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The id {id} occurs in only one line and resembles {others}. Is it mistyped?</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/mistakes.py</name>
  <message>
   <source>The lengths look like metres taken as kilometres: a typical line is {length:g} km long. If they are metres, set the length unit.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lengths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The length of {line}, {length:g} km, looks like metres taken as kilometres.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{count} line(s) rise more than is possible over their length, such as {line} with {rise:g} m. Check the units of the height differences and the lengths.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Duplicated row: {line} repeats {other} exactly, so that one observation may count twice.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/checks/problems.py</name>
  <message>
   <source>Benchmark {id} is unobserved: it is not an end of any line in use.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A part of {count} benchmarks ({ids}) has no control and so no datum: it gets no heights. Tie it to the rest, or make one of them control.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bridge: no loop passes through {lines}, so a blunder there goes unchecked.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bridge: no loop passes through {lines}. Only the repeated runs check each other.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lengths of {count} lines disagree with their geometry, typically by a factor of {factor:.3g}. Check the length unit (metres or km) and the layer's CRS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The length of {line} is {length:g} km, but its geometry measures {drawn:.3f} km.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sign of {line} or of {others} looks reversed: they agree in size, but not in direction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sign of {line} looks reversed: it agrees with {others} in size, but not in direction.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sign of {line} looks reversed: with the opposite sign, every loop through it would close.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The fixed heights of {first} and {second} disagree with the leveling between them by {misclosure:.1f} mm, where {allowed:.1f} mm is allowed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{id} fits no other control, and may have moved.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/equations.py</name>
  <message>
   <source>No control benchmark ({ids}) is an end of any line in use. Check that the two layers spell their ids alike.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/errors.py</name>
  <message>
   <source>The input has {count} faults:</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>… and {count} more.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/least_squares.py</name>
  <message>
   <source>The standard deviations differ too widely for a reliable solution. Exclude the lines that should have no weight, and fix the benchmarks that should not move.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/mra.py</name>
  <message>
   <source>The tolerance and the number of iterations must be positive.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network closes perfectly, so its MRA is 0 and no MRA weights exist. Adjust it as it is.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The MRA weights did not converge in {count} iterations: a residual is still {excess:.4g} mm above the MRA of {mra:.3f} mm. Allow more iterations or a larger tolerance, and remove outliers first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network has no redundancy: with no loop, every residual is 0 and no MRA weights exist.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/network.py</name>
  <message>
   <source>There are no lines to adjust.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A network may have at most {limit:,} lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line} runs from a benchmark to itself.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line} has no usable height difference.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line} has no usable standard deviation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Control benchmark {id} has no usable height.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weighted benchmark {id} has no usable standard deviation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every column needs one value for each line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmark {id} has more than one role.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/outliers/calibration.py</name>
  <message>
   <source>VL1 found none of the simulated blunders. Use more scenarios, or give a cut-off.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrating VL1 takes at least {count} L1 adjustments, which on {chains:,} stretches between junctions would run for many minutes. Give a cut-off (calibrate one on a part of the network), or set the number of scenarios to calibrate all the same.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/outliers/methods.py</name>
  <message>
   <source>The significance level must lie between 1e-12 and 0.5; 0.001 is usual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The cut-off must be positive. Leave it empty to have it calibrated.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/engine.py</name>
  <message>
   <source>{count:,} scenarios cannot be simulated on {lines:,} lines. Choose from 1 to {most:,}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The seed must not be negative.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/outliers.py</name>
  <message>
   <source>Choose at least one method.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blunders need a count of 0 or more, and sizes with 0 ≤ smallest ≤ largest ≤ 1,000,000 σ.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The network has no redundancy, so no method can find a blunder in it. Add a loop.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/placement.py</name>
  <message>
   <source>With this network and placement, a scenario can have at most {most} blunders.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This network has no controllable placement of {count} blunder(s). Choose another placement.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This network has no uncontrollable placement of {count} blunder(s). Choose another placement.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>levelnet_plugin/solver/simulation/precision.py</name>
  <message>
   <source>One simulation gives no precision. Choose 0, or at least 100.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/adjust.py</name>
  <message>
   <source>Adjusted benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every benchmark, with its adjusted height and precision.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjust by norm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>adjustment,least squares,L1,L2,chebyshev,minimax,residuals,precision,reliability</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Computes heights, residuals and precisions from the height differences of a leveling network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose the lines and the benchmarks, and run. Fields are recognised by name, and the log says which were used.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Least squares&lt;/b&gt; gives the most precise heights when there is no blunder, and the reliability of each line.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;L1&lt;/b&gt; resists blunders: it leaves a blunder in its own line's residual.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;L∞&lt;/b&gt; makes the largest residual as small as possible. Remove outliers first, for it spreads them widely.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A residual is adjusted minus observed. The precisions of L1 and L∞ come from simulation.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Norm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Least squares (L2)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>L1: least absolute residuals</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>L∞: least maximum residual</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What is made as small as possible. If in doubt, use least squares.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weights for L1 and L∞</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unit</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What each absolute residual is multiplied by. With unit weights, L∞ gives the least maximum residual in mm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Solution for L1 and L∞</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The optimum nearest to least squares</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A simplex vertex</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These norms usually have many optima. The nearest to least squares is unique; an L∞ vertex gives poor heights.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Precisions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A posteriori</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A priori</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A posteriori precisions are scaled by how well the lines agree; a priori ones follow from the σ given alone.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Simulations for L1 and L∞ precisions</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Left empty: 1,000 on networks of up to 500 lines, and none on larger ones. 0: none.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Adjusted lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every line, with its residual, precision and reliability.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Value of the norm</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Global test</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/base.py</name>
  <message>
   <source>1 Import and check</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>2 Adjust</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>3 Simulate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>4 Whole workflows</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>LevelNet needs {names}, which this QGIS lacks. On Debian or Ubuntu: sudo apt install python3-scipy. On Windows, add python3-scipy in OSGeo4W Setup. With Flatpak: flatpak run --command=pip3 org.qgis.qgis install --user scipy. Then restart QGIS.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{parameter} ({description}) cannot be “{value}”.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{parameter} ({description}) needs a value.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>leveling,levelling,geodesy,survey,heights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sources</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/check_network.py</name>
  <message>
   <source>Check network and loops</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>loop,closure,misclosure,tolerance,traverse,check,validate,double run</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tells whether the loops close, and lists everything that is wrong or doubtful in the data.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It judges the shortest independent loops, the traverses between fixed benchmarks, and the repeated runs of each section. Loops and traverses use the mean of each section's runs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The problems include bad rows, mistyped ids, reversed signs, wrong units, duplicated rows, parts without control, and lines that nothing checks. Bad rows do not stop this algorithm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerance (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A closure may be off by this much, times the root of its length or of its setups.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tolerance goes by</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>√km</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>√setups</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Follow your specification. Setups suit short sights and steep ground.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closures</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each loop, traverse and set of repeated runs, with its misclosure and verdict.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Everything wrong or doubtful, the most severe first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closures that failed</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/detect_outliers.py</name>
  <message>
   <source>Detect outliers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>outlier,blunder,gross error,data snooping,baarda,pope,danish,VL1,robust</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds the lines with blunders, and says which lines to re-survey.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines that the data cannot tell from an outlier are marked as suspect, and lines on no loop as unchecked. The output marks the outliers as excluded, so it can go straight into Adjust by norm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Best subset&lt;/b&gt; weighs several blunders at once. Choose it unless a specification names another.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Data snooping&lt;/b&gt; is Baarda's classical test. Choose it when a specification asks for it and σ is known.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Pope's τ&lt;/b&gt; is the classical test for an unknown σ. It needs many loops.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;VL1&lt;/b&gt; suits large blunders where the network is weak. It misses small ones.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;L1 loop test&lt;/b&gt; is cautious: choose it to have each rejection backed by one failed loop.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Danish&lt;/b&gt; takes the weight from bad lines step by step. Choose it to compare with other programs.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The help panel says when to choose which. If in doubt, use best subset.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scenarios to calibrate VL1</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 200,000 down to 100.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tested lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every line, marked as outlier, suspect, unchecked or passed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tested benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every benchmark, marked as uncertain if its height depends on which suspect is at fault.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>VL1 cut-off (mm)</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/import_fieldbook.py</name>
  <message>
   <source>Import digital level file</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>import,field book,leica,GSI,trimble,zeiss,DiNi,M5,digital level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Turns Leica GSI and Trimble/Zeiss M5 files into a table of leveling lines for the other algorithms.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each run becomes one line between its ends. If a run passes other benchmarks, name them by a layer or a pattern, and it is split there. Turning points are never joined, because their numbers are reused.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every setup is checked against the instrument's own running totals. A run that returns to its start is written as excluded, with its misclosure in the note.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Level file, or folder of them</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All files</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A GSI-8, GSI-16 or M5 file, recognised by its content. Type a folder's path to import every file in it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Runs are also split at the ids in this layer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmark pattern, such as RN*</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Runs are also split at the ids that match. Use * and ?, and semicolons between patterns.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add intermediate sights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each intermediate sight becomes a spur line, so that its point gets a height.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leveling lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One row for each run, or piece of a run.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/job.py</name>
  <message>
   <source>There is not enough memory for this network. Close other programs, or adjust it in parts.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The report needs the Python package Jinja2. Install it, or skip the report.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>SIGMA0 must be positive, in millimetres. Leave it empty if it is unknown.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Next: {step}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The results were written into {layers}.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{layer} is being edited, so its results are pending. Save the edits to keep them.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Features outside the selection or filter keep whatever results they had.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks named only in the lines are not added to your layer. The output benchmarks have them.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/load_sample.py</name>
  <message>
   <source>Load sample network</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sample,example,demo,tutorial</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loads a small network to try the other algorithms on: 20 lines between 11 benchmarks.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The observations are those of the paper below, with a precision of 1 mm per √km. The map positions are made up.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Next, open Adjust by norm or Detect outliers, and choose the two sample layers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With a blunder of 50 mm on line 5</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gives the paper's other set of observations, for trying Detect outliers.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sample lines</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The 20 leveling lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sample benchmarks</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The 11 benchmarks, at made-up positions. A is fixed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sample's map positions are made up. Its observations are from Suraci &amp; Oliveira (2019).</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/models.py</name>
  <message>
   <source>Detect outliers, build MRA weights, adjust</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The published workflow: finds the blunders, leaves them out, builds MRA weights, and adjusts by least squares.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From level file to heights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Imports a digital level file, checks its loops, leaves out the outliers, and adjusts by least squares.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To see or change the steps, use Plugins ▸ LevelNet ▸ Open in the model designer.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>model,workflow</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/mra_weights.py</name>
  <message>
   <source>Build MRA weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>weights,stochastic model,MRA,maximum residual,chebyshev,minimax</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finds least-squares weights under which the largest residual is as small as it can be.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That least maximum, the MRA, comes from an L∞ adjustment. All lines start with the same weight, and those whose residuals exceed the MRA gain weight until none does.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>&lt;b&gt;Treat outliers first.&lt;/b&gt; These weights even out the residuals; they do not describe the real errors.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Both outputs carry the final adjustment. To reuse the weights, choose mra_sigma as the sigma field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By how much a residual may still exceed the MRA.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Most iterations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The run fails if the weights have not settled by then.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines with MRA weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every line, with its MRA weight and the final adjustment.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/parameters.py</name>
  <message>
   <source>Report</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>HTML files</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One self-contained HTML file, with the verdict, settings, plots and tables.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Also adds the result fields to the input layers themselves: to both, or to neither. In a layer that is being edited, they stay pending with your edits.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write the results into the input layers</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Random seed</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The same seed repeats a simulation exactly.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The chance that one test rejects a good line. The usual 0.001 puts the limit at 3.29 σ.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Significance level</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>VL1 rejects the lines whose L1 residual exceeds this. Left empty, it is calibrated for your network.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks: id field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The name by which the lines refer to the benchmark. Left empty: id, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A line layer, table or spreadsheet with one row for each observed height difference. Fields such as from, to, dh_m and length_km are recognised by name; choose others under the advanced parameters.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A point layer or table with id, height_m and perhaps role. It may list the control alone. Without it the network is free, with mean height 0.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The precision that you expect, in mm per √km (or per √setup, or per line, following the weighting). Left empty, tests use a scale estimated from the data, and simulations use 1 mm.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Expected precision (mm per √km)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the field's name, else {unit}</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: from field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The benchmark where the line starts. Left empty: from, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: to field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The benchmark where the line ends. Left empty: to, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: height difference field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The height of the end minus that of the start. Left empty: dh_m, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: length field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The length levelled. Left empty: length_km or a synonym, else the geometry's length.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: setups field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The number of instrument setups. Left empty: setups, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: sigma field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each line's standard deviation in mm, such as mra_sigma. Left empty: sigma_mm, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lines: excluded field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A true value leaves the line out; it stays in the output. Left empty: excluded, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks: height field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The known height. Left empty: height_m, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks: role field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>fixed, weighted, datum or new. With no role field, every benchmark that has a height is fixed.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Benchmarks: sigma field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The standard deviation of a weighted benchmark's height, in mm. Left empty: sigma_mm, or a synonym.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unit of heights and differences</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ft</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>US survey ft</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of both the height differences and the heights. Adjusted values keep it.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Unit of lengths</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>miles</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The unit of the length field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weighting</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Automatic</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By length</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By setups</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>By the sigma field</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Equal</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Automatic takes the sigma field, else the length, else the setups, else equal weights.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Datum</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As the roles say</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Free: release all control</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A free datum shows how well the leveling agrees with itself, whatever the errors of the control.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Snapping tolerance</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With no from and to fields, each line end takes the one benchmark within this distance, in the units of the lines' CRS. Left empty: 0.1 m.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decimal mark in text</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Point</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Comma</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Needed only when a table leaves it open whether 1,234 is about one or about a thousand.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Code page of text files</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Such as cp1250. Needed only when accents come out wrong; UTF-8, UTF-16 and Western European files are recognised.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/provider.py</name>
  <message>
   <source>LevelNet: adjustment of leveling networks</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/settings.py</name>
  <message>
   <source>{source} (selected or filtered features only)</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/simulate_outliers.py</name>
  <message>
   <source>Simulate outlier detection</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>monte carlo,simulation,design,planning,reliability,outlier,success rate</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measures how often each method finds a blunder on your network, and maps the weak lines.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It needs no height differences, so it can judge a design before you go to the field.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each scenario has normal errors within 3 σ, and blunders of random size and sign. Success means that exactly the blundered lines are rejected. All methods see the same scenarios.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With 0 blunders the errors are not cut at 3 σ, and success is 100 minus the rate of false alarms.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Methods</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The blunders' sizes are spread evenly between these two multiples of the line's σ.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The methods to compare. The map shows the first.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blunders in each scenario</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From 0 to 50; at most 6 with a chosen placement.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Smallest blunder (σ)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest blunder (σ)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Placement</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Anywhere</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Controllable</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not controllable</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blunders are not controllable when they are more than half of the lines that tie one part of the network to the rest.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scenarios</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 20,000 down to 100.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Success by method</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A row for each method, in percent of the scenarios.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How often the blundered lines have the largest L1 residuals.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Success by line</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every line, with the first method's success rate for a blunder on it.</source>
   <translation type="unfinished" />
  </message>
 </context>
 <context>
  <name>processing_algs/simulate_weights.py</name>
  <message>
   <source>Simulate MRA weights</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>monte carlo,simulation,design,weights,MRA,homogeneity</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measures what MRA weights would gain on your network, over many simulated surveys without blunders.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It reports the mean MRA, and how often the MRA model is the more homogeneous: that is, has the smaller standard deviation of the absolute residuals, of their precisions, and of the heights' precisions.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Left empty, the number follows the network's size: from 2,000 down to 10.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean residual statistics</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A row each for usual and MRA least squares, and for weighted and unit L∞.</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean MRA (mm)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean iterations</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Residuals more homogeneous (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of residuals more homogeneous (%)</source>
   <translation type="unfinished" />
  </message>
  <message>
   <source>σ of heights more homogeneous (%)</source>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
