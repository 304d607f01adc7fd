"""The sizes and tolerances that several readers share, in metres. Those of one format stand in its file."""

# Most metric staffs are no longer than the first, and none is longer than the second.
USUAL_STAFF_M, LONGEST_STAFF_M = 5.2, 7.7
# A staff's second scale starts at least this much higher than its first, and at most 5 m.
SECOND_SCALE_M = 2.5
# Above the top of any second scale. It holds for readings in a book and for amended ones.
LARGEST_READING_M = 12.0
# The second scales of a pair of staffs start this far apart, as 4687 and 4787 mm do.
STAFF_PAIR_M = 0.1
# A level stands about 1.5 m or 5 ft above the ground, and never this high.
HIGHEST_TRIPOD_M = 2.5

# Allowed on top of the rounding of the recorded digits.
HEIGHT_SLACK_M, LENGTH_SLACK_M = 0.00002, 0.02
# A digital level shows no fewer decimals, but a spreadsheet drops the zeros at the end.
COARSEST_READING_M = 0.001

# The two height differences of a setup that is read twice agree within these: where tenths of a
# millimetre are read, and in ordinary leveling.
PRECISE_REPEAT_M, ORDINARY_REPEAT_M = 0.003, 0.005
# Further apart than this, they are not of one setup at all.
SAME_SETUP_M = 0.02
# The middle wire is this near to the mean of the other two.
WIRES_M = 0.006

# A run that misses its start by more than this did not return to it, or holds a blunder.
LARGEST_MISCLOSURE_M = 0.05
# Two visits to an id are one point if their heights agree within the first limit, two beyond the second.
SAME_POINT_M, OTHER_POINT_M = 0.01, 0.1
