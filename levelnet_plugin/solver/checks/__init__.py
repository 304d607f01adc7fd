"""Loop closures, and checks for likely mistakes."""
