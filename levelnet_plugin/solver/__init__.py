"""LevelNet's solver, on NumPy and SciPy alone. See docs/python-api.md.

The names in ``__all__`` are the public API and keep working in later releases. The modules are private.
"""

from .adjustment import Adjustment, Precision, adjust
from .checks.closures import Closure, closures
from .epochs.comparison import compare_epochs
from .epochs.movement import Movement, MoveStatus
from .epochs.penalties import Direction
from .epochs.stability import EpochMethod
from .errors import ConvergenceError, InputError, LevelNetError
from .heights.corrections import Corrections, correct_lines
from .heights.systems import HeightSystem
from .network import Network
from .norms.estimator import Norm, NormWeights, Solution
from .outliers.detection import Detection, detect_outliers
from .outliers.examination import Examination, examine
from .outliers.methods import Method
from .planning.plan import Plan, plan_network
from .precision.estimate import Component, PrecisionEstimate, TermStatus, estimate_precision
from .precision.mra import MraWeights, mra_weights
from .precision.scales import Scales
from .precision.terms import Term
from .simulation.outliers import OutlierStudy, simulate_outliers
from .simulation.placement import Placement
from .simulation.weights import WeightStudy, simulate_weights
from .statistics import GlobalTest

__all__ = [
    "Adjustment",
    "Closure",
    "Component",
    "ConvergenceError",
    "Corrections",
    "Detection",
    "Direction",
    "EpochMethod",
    "Examination",
    "GlobalTest",
    "HeightSystem",
    "InputError",
    "LevelNetError",
    "Method",
    "MoveStatus",
    "Movement",
    "MraWeights",
    "Network",
    "Norm",
    "NormWeights",
    "OutlierStudy",
    "Placement",
    "Plan",
    "Precision",
    "PrecisionEstimate",
    "Scales",
    "Solution",
    "Term",
    "TermStatus",
    "WeightStudy",
    "adjust",
    "closures",
    "compare_epochs",
    "correct_lines",
    "detect_outliers",
    "estimate_precision",
    "examine",
    "mra_weights",
    "plan_network",
    "simulate_outliers",
    "simulate_weights",
]
