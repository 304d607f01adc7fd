"""Everything behind the algorithms. Only the names in ``solver.__all__`` are public; the rest is private."""
