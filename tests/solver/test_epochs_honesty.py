"""What the comparison of epochs says on sites that are not ideal."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from levelnet.levelnet_plugin.solver import Direction, EpochMethod, Precision, compare_epochs

from benchmarks.networks import freed, grid
from support.monitoring import relevelled, survey

HEIGHTS = {name: 10 + 1.37 * number for number, name in enumerate("ABCDEFGHPQRS")}
RING = "A-B B-C C-D D-A A-P P-Q Q-C P-D Q-B"
SEARCHES = [EpochMethod.SUBSET, EpochMethod.STEPWISE, EpochMethod.L1]


def moved(**moves_mm):
    return {name: height + moves_mm.get(name, 0) / 1000 for name, height in HEIGHTS.items()}


def compare(later, references="ABCD", pairs=RING, method=EpochMethod.SUBSET, **options):
    return compare_epochs([survey(pairs, HEIGHTS), later], method, references=list(references), **options)


def words(result):
    return {name: status.value for name, status in zip(result.ids, result.status)}


def named(result, flags):
    return "".join(sorted(name for name, flag in zip(result.ids, flags) if flag))


def of(result, values, name):
    return values[result.ids.index(name)]


def sets(result):
    (ambiguity,) = result.ambiguities
    return ["".join(result.ids[number] for number in held) for held in (ambiguity.held, *ambiguity.rivals)]


def with_blunder(network, lines, size_mm):
    return replace(network, dh_m=network.dh_m + np.isin(np.arange(len(network.dh_m)), lines) * size_mm / 1000)


@pytest.mark.parametrize("method", SEARCHES)
def test_a_reference_that_moved_is_let_go(method):
    result = compare(survey(RING, moved(B=-4, P=-9), seed=1), method=method)
    assert (named(result, result.moved), named(result, result.held)) == ("BP", "ACD")
    assert of(result, result.move_mm, "P") == pytest.approx(-9, abs=0.3)


def test_holding_every_reference_still_shows_the_one_that_moved():
    result = compare(survey(RING, moved(B=-4), seed=1), method=EpochMethod.HOLD_ALL)
    assert named(result, result.held) == "ABCD" and not result.held_congruency.passed
    assert of(result, result.move_mm, "B") == pytest.approx(-4, abs=0.3)


def test_one_reference_is_assumed_and_has_no_movement_of_its_own():
    result = compare(survey(RING, moved(P=-9), seed=1), "A")
    assert named(result, result.assumed) == "A" and words(result)["A"] == "stable"
    assert np.isnan(of(result, result.move_mm, "A"))


@pytest.mark.parametrize("method", SEARCHES)
def test_two_references_that_disagree_are_ambiguous_until_a_direction_decides(method):
    later = survey(RING, moved(A=-5, P=-30), seed=1)
    result = compare(later, "AB", method=method)
    assert sets(result) == ["B", "A"]
    assert words(result) == {**dict.fromkeys("ABCDQ", "ambiguous"), "P": "moved"}
    for direction, held in ((Direction.DOWN, "B"), (Direction.UP, "A")):
        result = compare(later, "AB", method=method, direction=direction)
        assert named(result, result.held) == held and not result.ambiguities


@pytest.mark.parametrize("seed", range(1, 7))
def test_half_the_references_moving_as_one_is_a_rival_set(seed):
    pairs = "A-B B-C C-D D-E E-F F-G G-H H-A A-E B-F C-G D-H"
    later = survey(pairs, moved(E=-6, F=-6, G=-6, H=-6), seed=seed, noise=1.0)
    assert sorted(sets(compare(later, "ABCDEFGH", pairs))) == ["ABCD", "EFGH"]


def test_references_that_all_disagree_are_all_ambiguous():
    pairs, moves = "A-B B-C C-D D-E E-F F-G G-H H-A", dict(zip("ABCDEFGH", 20 * np.arange(8)))
    result = compare(survey(pairs, moved(**moves), seed=1), "ABCDEFGH", pairs)
    assert set(words(result).values()) == {"ambiguous"}


def test_a_part_with_no_reference_gets_only_differential_movements():
    pairs = RING + " R-S"
    result = compare(survey(pairs, moved(R=-3, S=-10), seed=1), pairs=pairs, alarm_mm=5)
    assert words(result)["S"] == "not compared" and np.isnan(of(result, result.move_mm, "S"))
    assert np.isnan(of(result, result.series.heights_m, "S")).all()
    assert result.sections.diff_mm[-1] == pytest.approx(-7, abs=0.4)


def test_an_epoch_in_two_parts_gives_no_movement_of_metres():
    result = compare(survey("A-B A-P C-D C-Q", moved(Q=-5), seed=1))
    assert named(result, result.moved) == "Q" and np.abs(result.move_mm).max() < 5.5


def test_a_located_blunder_is_left_out():
    result = compare(with_blunder(survey(RING, HEIGHTS, seed=1), [10], 20))
    assert np.flatnonzero(result.screenings[1].outlier).tolist() == [10]
    assert not result.moved.any()


@pytest.mark.parametrize("line", [4, 5, 6])
def test_a_blunder_that_cannot_be_located_is_never_a_movement(line):
    pairs = "A-B B-C C-A A-D A-P P-Q Q-B D-B D-C"
    earlier, later = (survey(pairs, HEIGHTS, seed, runs=1) for seed in (0, 1))
    result = compare_epochs([earlier, with_blunder(later, [line], 20)], references=list("ABC"))
    assert named(result, result.uncertain) == "PQ" and not result.moved.any()
    assert words(result)["P"] == words(result)["Q"] == "ambiguous"


def test_with_sigma_unknown_the_other_epochs_expose_a_blunder():
    loop = [replace(survey("A-B B-P P-Q Q-A", HEIGHTS, seed, runs=1), sigma_known=False) for seed in range(8)]
    result = compare_epochs([*loop[:-1], with_blunder(loop[-1], [2], 5)], references=list("AB"))
    assert result.screenings[-1].suspect.all() and not result.moved.any()


def test_a_movement_on_a_single_run_is_marked_unchecked():
    pairs = "A-B B-C C-A A-P P-B C-Q"
    networks = [survey(pairs, HEIGHTS, runs=1), survey(pairs, moved(P=-5, Q=-5), seed=1, runs=1)]
    result = compare_epochs(networks, references=list("ABC"))
    assert (named(result, result.moved), named(result, result.unchecked)) == ("PQ", "Q")


def test_epochs_with_no_redundancy_are_compared_with_the_sigma_given():
    networks = [survey("A-B B-P", heights, runs=1, noise=0) for heights in (HEIGHTS, moved(P=-5))]
    result = compare_epochs(networks, references=["A"])
    assert result.dof == 0 and not result.a_posteriori
    assert of(result, result.sd_move_mm, "P") == pytest.approx(0.4)


def test_identical_epochs_move_nothing():
    exact = survey(RING, HEIGHTS, noise=0, sigma_mm=1.0)
    for network in (exact, replace(exact, sigma_known=False)):
        result = compare_epochs([network, network])
        assert result.held.all() and np.abs(result.move_mm).max() < 1e-6


def test_an_alarm_goes_by_size_alone():
    networks = [survey(RING, heights, sigma_mm=8, noise=0) for heights in (HEIGHTS, moved(P=-6))]
    options = {"references": list("ABCD"), "dates": [date(2020, 1, 1), date(2020, 7, 1)]}
    for alarm in ({"alarm_mm": 5}, {"alarm_rate_mm_yr": 10}):
        result = compare_epochs(networks, precision=Precision.A_PRIORI, **options, **alarm)
        assert named(result, result.alarm) == "P" and words(result)["P"] == "not significant"


def test_the_wander_of_marks_is_no_movement():
    later = survey(RING, moved(A=1, B=-1, C=0.5, P=1.5, Q=-9), seed=1)
    assert len(named(compare(later), compare(later).released)) > 1
    result = compare(later, mark_sigma_mm=1.0)
    assert (named(result, result.held), named(result, result.moved)) == ("ABCD", "Q")


def test_epochs_of_different_precision_are_not_pooled():
    def unknown(seed, noise):
        return replace(survey(RING, HEIGHTS, seed, noise=noise), sigma_known=False)

    alike = compare_epochs([unknown(0, 1), unknown(1, 1)]).precisions
    assert not alike.differ and alike.used[0] == alike.used[1]
    unlike = compare_epochs([unknown(0, 1), unknown(1, 6)]).precisions
    assert unlike.differ and unlike.used == pytest.approx(unlike.a_posteriori)


def test_a_sigma_that_is_far_too_small_moves_nothing():
    result = compare_epochs([survey(RING, HEIGHTS, seed, noise=10) for seed in (0, 1)])
    assert result.precisions.estimated and result.held.all()


def test_a_jump_is_told_from_settlement():
    def jumps(*moves):
        networks = [survey(RING, moved(**own), seed) for seed, own in enumerate(({}, *moves))]
        result = compare_epochs(networks, references=list("ABCD"))
        return [
            (result.ids[jump.benchmark], jump.epoch, jump.like >= 0 and result.ids[jump.like])
            for jump in result.jumps
        ]

    assert jumps({"P": -1}, {"P": 90}, {"P": 89}) == [("P", 2, False)]
    assert jumps({"P": 90}, {}) == [("P", 1, False), ("P", 2, False)]
    assert jumps({"P": -60}, {"P": -120}, {"P": -170}) == []
    assert jumps({"P": 1370, "Q": -1370}) == [("P", 1, "Q"), ("Q", 1, "P")]


@pytest.mark.parametrize("layout", ["chain", "spurs"])
@pytest.mark.parametrize("width", [1.5, 8])
def test_a_smooth_trough_has_no_jump_but_a_replaced_mark_beside_it_has(layout, width):
    names = [f"M{number}" for number in range(40)]
    starts = ["A", *names[:-1]] if layout == "chain" else ["A"] * 40
    pairs = " ".join(["A-B B-C C-A", *map("-".join, zip(starts, names))])
    before = {**HEIGHTS, **dict.fromkeys(names, 12.0)}
    after = {**HEIGHTS, **dict(zip(names, 12.0 - 0.9 * np.exp(-(((np.arange(40) - 20) / width) ** 2))))}

    def jumps(heights):
        result = compare_epochs([survey(pairs, before), survey(pairs, heights, 1)], references=list("ABC"))
        return [result.ids[jump.benchmark] for jump in result.jumps]

    assert jumps(after) == [] and jumps({**after, "M3": 12.1}) == ["M3"]


def test_a_renamed_benchmark_is_pointed_out():
    renamed = survey(RING.replace("P", "R"), {**HEIGHTS, "R": HEIGHTS["P"]}, seed=1)
    result = compare(renamed)
    assert [(result.ids[one.old], result.ids[one.new]) for one in result.renamings] == [("P", "R")]
    assert not compare(survey(RING.replace("P", "R"), HEIGHTS, seed=1)).renamings


def test_a_benchmark_that_went_and_came_back_is_noticed():
    networks = [survey(RING, moved(P=move, A=move), seed) for seed, move in enumerate((0, -4, 0))]
    result = compare_epochs(networks, references=list("ABCD"))
    assert (named(result, result.came_back), named(result, result.released)) == ("AP", "A")


def test_many_references_in_many_epochs_find_a_passing_movement():
    network, rng = freed(grid(9, sections=(1, 1)).network), np.random.default_rng(0)
    moves_m = np.zeros((9, 81))
    moves_m[:, :12], moves_m[4, 70] = -0.004 * np.arange(9)[:, None] * rng.uniform(1, 2, 12), 0.02
    result = compare_epochs([relevelled(network, moves, rng) for moves in moves_m])
    assert np.flatnonzero(result.moved).tolist() == [*range(12), 70]


def test_more_references_than_can_be_searched_are_still_all_measured(monkeypatch):
    monkeypatch.setattr("levelnet.levelnet_plugin.solver.epochs.site._MOST_CANDIDATES", 100)
    network, rng = freed(grid(16, sections=(1, 1)).network), np.random.default_rng(0)
    moves_m = -0.03 * (np.arange(256) % 16 == 3)
    result = compare_epochs([relevelled(network, moves, rng) for moves in (0 * moves_m, moves_m)])
    assert result.references_skipped == 156 and np.array_equal(result.moved, moves_m != 0)


def test_it_reports_progress_and_can_be_cancelled():
    def cancel(fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise KeyboardInterrupt

    seen = []
    with pytest.raises(KeyboardInterrupt):
        compare(survey(RING, moved(B=-4), seed=1), progress=cancel)
    assert len(seen) > 5 and max(seen[:-1]) <= 0.5


def test_with_no_reference_in_two_epochs_there_are_still_differential_movements():
    later = survey(RING.replace("A", "E"), moved(P=-5), seed=1)
    result = compare(later, "AE")
    assert set(words(result).values()) == {"not compared"} and result.congruency.dof == 0
    assert np.nanmax(np.abs(result.sections.diff_mm)) == pytest.approx(5, abs=0.3)
