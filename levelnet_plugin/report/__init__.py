"""Results in words, plots and HTML. Nothing here needs QGIS."""
