"""Reads the leveling in other adjusters' files: GNU Gama XML, STAR*NET data, and control-then-lines text."""

from .content import ImportedBenchmark, ImportedLine, NetworkFile
from .reading import read_network_file
from .starnet import is_project_file

__all__ = ["ImportedBenchmark", "ImportedLine", "NetworkFile", "is_project_file", "read_network_file"]
