"""From a job to its result, with no QGIS. The algorithms are thin views of this package.

The names in ``__all__`` are public API; the modules are private.
"""

from .heights import Result
from .script import compute_heights

__all__ = ["Result", "compute_heights"]
