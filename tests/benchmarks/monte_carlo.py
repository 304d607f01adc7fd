"""The papers' Monte Carlo studies. Each function prints a table, and returns the claims that failed."""

from levelnet.levelnet_plugin.solver import Method, simulate_outliers, simulate_weights

from .timing import print_table
from support.published import CASES, PUBLISHED
from support.reference import DATA, read_network, sample_network

BANDS = PUBLISHED["bands_sigmas"]
TITLES = {
    "1": "1",
    "2": "2",
    "2_controllable": "2, controllable",
    "2_not_controllable": "2, not controllable",
}


def _study(network, methods, case, band, scenarios, **options):
    low, high = BANDS[band]
    return simulate_outliers(
        network, methods, min_sigmas=low, max_sigmas=high, scenarios=scenarios, **CASES[case], **options
    )


def _false_alarms(network, scenarios):
    subset, snooping = (
        rates.extra for rates in simulate_outliers(network, blunders=0, scenarios=scenarios).rates.values()
    )
    print(f"False alarms, in percent of clean surveys: best subset {subset:.2f}, snooping {snooping:.2f}.\n")
    return ["Best subset raises more false alarms than snooping"] * (subset > snooping + 0.1)


def published_rates(scenarios):
    network, rows, rankings, misses, gaps = sample_network(), [], [], [], []

    def beside(ours, theirs):
        gaps.append(abs(ours - theirs))
        return f"{ours:.2f} ({theirs:.2f})"

    for case, title in TITLES.items():
        for band, (low, high) in enumerate(BANDS):
            methods, ranked = (
                [Method.SNOOPING, Method.VL1, Method.SUBSET],
                PUBLISHED["ranking_pct"].get(case, {}),
            )
            study = _study(
                network,
                methods,
                case,
                band,
                scenarios,
                cutoff_mm=PUBLISHED["vl1_cutoff_mm"],
                ranking=bool(ranked),
            )
            *ours, subset = (rates.success for rates in study.rates.values())
            theirs = [PUBLISHED["success_pct"][case][name][band] for name in ("snooping", "vl1")]
            lead = subset - max(*ours, *theirs)
            rows.append([title, f"{low}–{high}", *map(beside, ours, theirs), f"{subset:.2f}", f"{lead:+.2f}"])
            if lead < (2 if case == "2" and low >= 6 else -1):
                misses.append(f"Best subset falls short with {title} blunder(s) of {low}–{high} σ")
            if ranked:
                rankings.append(
                    [
                        title,
                        f"{low}–{high}",
                        *(beside(study.ranking_pct[name], ranked[name][band]) for name in ranked),
                    ]
                )
    print_table(
        ["Blunders", "Size (σ)", "Snooping (published)", "VL1 (published)", "Best subset", "Its lead"], rows
    )
    print_table(["Blunders", "Size (σ)", *(f"`{name}`" for name in PUBLISHED["ranking_pct"]["1"])], rankings)
    print(f"The largest of the {len(gaps)} differences from the published rates is {max(gaps):.2f} points.\n")
    return (
        misses
        + ["A published rate is missed by over 1.5 points"] * (max(gaps) > 1.5)
        + _false_alarms(network, scenarios)
    )


def mra_study(scenarios):
    study, published = simulate_weights(sample_network(), scenarios=scenarios), PUBLISHED["mra_weights"]
    shares = (study.homogeneous_v_pct, study.homogeneous_sd_v_pct, study.homogeneous_sd_h_pct)
    rows = [("Mean MRA (mm)", study.mean_mra_mm, published["mean_mra_mm"], 0.15)]
    rows += [
        (f"More homogeneous `{name}` (%)", ours, theirs, 2.5)
        for ours, (name, theirs) in zip(shares, published["more_homogeneous_pct"].items())
    ]
    cells = [[title, f"{ours:.4g}", f"{theirs:g}"] for title, ours, theirs, _ in rows]
    print_table(
        ["MRA study", "LevelNet", "Published"],
        [*cells, ["Mean iterations", f"{study.mean_iterations:.1f}", "34"]],
    )
    return [f"{title} is off" for title, ours, theirs, allowed in rows if abs(ours - theirs) > allowed]


def brazil(scenarios):
    """Nothing was tuned to this network, and nothing is claimed for it."""
    if not DATA.is_dir():
        print("The Brazilian network is not in ../shared/data, so its table is left out.\n")
        return []
    network, rows = read_network("papers/brazil_1952"), []
    for case, title in TITLES.items():
        for band, (low, high) in enumerate(BANDS):
            snooping, subset = _study(
                network, [Method.SNOOPING, Method.SUBSET], case, band, scenarios // 10
            ).rates.values()
            rates = (
                snooping.success,
                subset.success,
                subset.success - snooping.success,
                snooping.stretch,
                subset.stretch,
            )
            rows.append(
                [
                    title,
                    f"{low}–{high}",
                    *(f"{rate:{'+' * (column == 2)}.2f}" for column, rate in enumerate(rates)),
                ]
            )
    print_table(
        [
            "Blunders",
            "Size (σ)",
            "Snooping",
            "Best subset",
            "Its lead",
            "Snooping, right stretch",
            "Best subset, right stretch",
        ],
        rows,
    )
    _false_alarms(network, scenarios // 10)
    return []
