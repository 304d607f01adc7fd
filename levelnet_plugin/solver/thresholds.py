"""Every threshold that decides a test or a verdict, with its reason. All steps take them from here."""

import math

# The significance of each outlier test, after Baarda: the limit is 3.29 σ.
ALPHA = 0.001
# The share of clean networks, of any size, in which chance may pass for a blunder.
NETWORK_ALPHA = 0.02
# The global test is two-tailed, at the customary level.
GLOBAL_ALPHA = 0.05
# Loops against runs. It is one-tailed and strict, so that chance spoils few verdicts.
DIFFERENCE_ALPHA = 0.01
# A σ is plainly wrong when the data refute it this surely, and by at least this factor.
PLAINLY_ALPHA, PLAINLY_FACTOR = 0.001, 1.5

# Of the test for movement between epochs, and of the congruency of their references.
MOVEMENT_ALPHA = 0.05
# More lines than this that stand out are a wrong σ, or a group of worse lines, and not slips.
FEW_BLUNDERS = 3
# With fewer degrees of freedom an estimated σ says little, and a blunder looks like a σ that is too small.
ENOUGH_DOF = 5
# With more, the estimate is good to about an eighth, and so is better than a σ that was given too small.
FIRM_DOF = 30
# With more, chance alarms are many, and leaving them in changes the estimate by next to nothing.
VAST_DOF = 1000

# A height that a blunder could move by more than this many σ has no honest 95 % interval.
UNCERTAIN_SIGMAS = 2.0
# With no tolerance to judge by, the job fails beyond this many σ, if that is also more than a millimetre.
FAILING_SIGMAS, FAILING_MM = 3.0, 1.0
# A benchmark that is nearer than this to its earlier height has not clearly moved, however small its σ.
CLEAR_SHIFT_MM = 5.0
# A σ that is too small by less than this factor is no reason to hold the heights back.
OPTIMISM = 1.15

# Heights are printed to a tenth of a millimetre, so a guess that moves none by half of that decides nothing.
SAME_HEIGHT_MM = 0.05
# The loops rule out a way of reading a table if its residuals are this many times larger, and this large.
RULED_OUT_FACTOR, RULED_OUT_MM = 10.0, 20.0

# No class of leveling allows a worse σ than these, in mm per √km and per √setup.
WORST_PER_KM, WORST_PER_SETUP = 12.0, 3.0
# Only gross errors make it this many times worse again, or this many mm on lines of unknown length.
GROSS_FACTOR, GROSS_MM = 8.0, 100.0
# No leveling comes near this, in mm per root unit, so it is no value to advise.
LEAST_SIGMA0 = 0.005

ARC_SECOND = math.radians(1 / 3600)
# An index error may differ this much between setups and instruments; and no usable one exceeds the second.
INDEX_DRIFT, WORST_INDEX = 10 * ARC_SECOND, 60 * ARC_SECOND
# On short sights the size of the target limits the pointing, and not the circle.
POINTING_M = 0.001

# What no survey exceeds. The readers tell units by these, and the checks find slips by them.
HIGHEST_LAND_M, LONGEST_SETUP_KM, LONGEST_MEDIAN_LINE_KM = 9000.0, 1.0, 300.0
