"""Everything behind the algorithms. Only what docs/python-api.md names is public; the rest is private."""
