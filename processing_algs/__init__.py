"""The Processing provider and its algorithms. They import the solver late, so they load without SciPy."""
