"""LevelNet: adjustment of geodetic leveling networks in QGIS."""


def classFactory(iface: object) -> object:
    """QGIS's entry point. It imports late, so that the solver can be used without QGIS."""
    from .levelnet_plugin.plugin import LevelNetPlugin
    from .processing_algs.provider import LevelNetProvider

    return LevelNetPlugin(iface, LevelNetProvider)
