"""Loads the checkout as the package ``levelnet``, whatever its folder is called."""

import os

from hypothesis import HealthCheck, settings

from support.package import load_levelnet

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
load_levelnet()

settings.register_profile(
    "levelnet", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("levelnet")


def pytest_sessionfinish(session):
    """In CI a skipped test fails the run: there, everything that the tests need is present."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = 1
