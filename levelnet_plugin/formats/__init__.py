"""Bytes to rows, and cells to values. Nothing here needs QGIS."""
