"""Monte Carlo figures from Suraci & Oliveira, "Aplicação das normas L1 e L∞ em redes altimétricas"."""

from levelnet.levelnet_plugin.solver import Placement

CASES = {
    "1": {"blunders": 1},
    "2": {"blunders": 2},
    "2_controllable": {"blunders": 2, "placement": Placement.CONTROLLABLE},
    "2_not_controllable": {"blunders": 2, "placement": Placement.NOT_CONTROLLABLE},
}
PUBLISHED = {
    "bands_sigmas": [[3, 6], [6, 12], [12, 25], [25, 100]],
    "scenarios": 200000,
    "vl1_cutoff_mm": 29.2,
    "vl1_cutoff_success_pct": 95.65,
    "success_pct": {
        "1": {"snooping": [42.9, 93.92, 98.75, 98.76], "vl1": [18.99, 79.02, 98.93, 99.11]},
        "2": {"snooping": [14.32, 76.55, 87.29, 88.88], "vl1": [3.35, 56.34, 87.9, 88.32]},
        "2_controllable": {"snooping": [16.01, 84.75, 95.99, 97.23], "vl1": [3.46, 59.19, 93.48, 93.94]},
        "2_not_controllable": {"snooping": [1.24, 19.39, 27.07, 31.36], "vl1": [2.03, 34.56, 49.59, 49.71]},
    },
    "ranking_pct": {
        "1": {
            "unit_absolute": [63.79, 95.01, 99.92, 100.0],
            "variance_absolute": [58.1, 84.32, 89.88, 90.07],
            "variance_weighted": [59.29, 86.65, 90.05, 90.07],
        },
        "2": {
            "unit_absolute": [38.02, 79.76, 89.37, 89.66],
            "variance_absolute": [32.06, 62.92, 71.03, 71.37],
            "variance_weighted": [33.13, 65.64, 71.29, 71.37],
        },
    },
    "mra_weights": {
        "scenarios": 2000,
        "mean_mra_mm": 6.2162,
        "mean_iterations": 34,
        "more_homogeneous_pct": {"abs_v": 98.25, "sd_v": 92.4, "sd_h": 87.95},
    },
}
