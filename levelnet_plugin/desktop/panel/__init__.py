"""The panel: a view of Compute heights in which findings are mended. It judges nothing itself."""
