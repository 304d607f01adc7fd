"""Tests for blunders."""
