"""Features to networks, and results to features and styles."""
