"""Compares the epochs of a site, and says what moved and what is in doubt."""
