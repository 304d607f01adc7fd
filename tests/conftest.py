"""Loads the checkout as the package ``levelnet``, whatever its folder is called."""

import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from support.package import load_levelnet

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
load_levelnet()

settings.register_profile(
    "levelnet", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("levelnet")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app):
    from qgis.core import QgsProcessingContext, QgsVectorLayer
    from qgis.PyQt import sip

    plugin = load_levelnet().classFactory(None)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    # QGIS keeps the frames of each refusal, and a database layer that outlives QGIS crashes the exit.
    for found in gc.get_objects():
        holds_layer = type(found) in (QgsVectorLayer, QgsProcessingContext)
        if holds_layer and not sip.isdeleted(found) and sip.ispyowned(found):
            sip.delete(found)


@pytest.fixture(scope="session")
def profile(tmp_path_factory):
    """A private profile for qgis_process, with the checkout enabled."""
    from support.qgis_tools import Profile

    return Profile(tmp_path_factory.mktemp("profile")).with_checkout()


@pytest.fixture(scope="session")
def postgis_server():
    from support.postgis import Server

    with Server() as server:
        yield server


@pytest.fixture
def postgis(postgis_server):
    """The server, with nothing in its database."""
    postgis_server.clear()
    return postgis_server


@pytest.fixture
def project(qgis_app):
    from qgis.core import QgsProject

    yield QgsProject.instance()
    QgsProject.instance().clear()


def pytest_report_header():
    from qgis.core import Qgis

    # A suite moves on to newer versions, and a pass there says nothing of the one that was asked for.
    if not Qgis.QGIS_VERSION.startswith(asked := os.environ.get("LEVELNET_QGIS", "")):
        raise pytest.UsageError(f"QGIS {asked} was asked for, but {Qgis.QGIS_VERSION} is installed.")
    return f"QGIS {Qgis.QGIS_VERSION}"


def pytest_sessionfinish(session):
    """In CI a skipped test fails the run: there, everything that the tests need is present."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("CI") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = 1
