"""Import network file."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterCrs, QgsProcessingParameterFile

from ..levelnet_plugin.translation import tr
from .common import importing
from .common import parameters as shared
from .common.base import Algorithm

if TYPE_CHECKING:
    from .common.job import AlgorithmJob


class ImportNetwork(Algorithm):
    NAME, GROUP = "importnetwork", "prepare"
    CRS = "CRS"

    def displayName(self) -> str:
        return tr("Import network file")

    def keywords(self) -> str:
        return tr("import,GNU Gama,gkf,XML,STAR*NET,starnet,COSA,in1,convert")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Turns a job from GNU Gama, STAR*NET or a COSA-style text file into "
                "leveling lines and benchmarks for the other algorithms."
            ),
            tr("A STAR*NET job takes its unit and its default σ from the .snproj file beside it."),
            tr(
                "Records that are not leveling are counted and left out. What cannot be carried over, such "
                "as correlations or an included file, is warned of and written in the note of the lines."
            ),
        ]

    def parameters(self) -> list[shared.Parameter]:
        return [
            shared.explained(
                QgsProcessingParameterFile(
                    shared.INPUT, tr("Network file"), fileFilter=tr("All files") + " (*)"
                ),
                tr("Gama XML, STAR*NET data, or rows of control and then of lines, known by its content."),
            ),
            *importing.unit_parameters(
                tr("For a file that does not state its unit. Left as it is, metres are taken."),
                tr(
                    "Left as it is, STAR*NET lengths are in the unit of the heights, and those of "
                    "control-then-lines text in km."
                ),
                is_network=True,
            ),
            shared.explained(
                QgsProcessingParameterCrs(self.CRS, tr("CRS of the coordinates"), optional=True),
                tr("Places the benchmarks on the map, if the file has coordinates."),
            ),
            shared.sink(shared.OUTPUT_LINES, tr("Leveling lines"), tr("One row for each height difference.")),
            shared.sink(
                shared.OUTPUT_BENCHMARKS,
                tr("Benchmarks"),
                tr("The control and every point of a line, with its role."),
            ),
        ]

    def work(self, job: AlgorithmJob) -> dict[str, Any]:
        from ..levelnet_plugin.formats.networkfile import read_network_file
        from ..levelnet_plugin.layers.writing import imported

        network = read_network_file(job.text(shared.INPUT), **importing.stated(job), progress=job.solving())
        importing.tell(job, network)
        crs = self.parameterAsCrs(job.parameters, self.CRS, job.context)
        has_places = any(point.xy for point in network.benchmarks)
        if has_places and not crs.isValid():
            job.log.result(tr("The coordinates have no CRS. Set CRS to place them on the map."))
        elif crs.isValid() and not has_places:
            job.log.result(tr("CRS is not used, because the file has no plane coordinates."))
        job.write(
            {
                shared.OUTPUT_LINES: lambda: imported.lines(network, crs),
                shared.OUTPUT_BENCHMARKS: lambda: imported.benchmarks(network, crs),
            }
        )
        return {}
