"""Rows that hold two runs, and what earlier steps leave in a table."""

import numpy as np
import pytest

from support.tables import doubts, heights, read, refused, told

RUNS = "from,to,dh,dh_back,excluded,excl_run\nA,B,1.000,-1.004,,\nB,C,2.000,-1.998,,\nC,A,-3.003,2.999,,\n"


def test_a_row_is_two_lines_whatever_the_convention():
    opposite = read(RUNS)
    same = read("from,to,dh,dh_back\nA,B,1.000,1.004\nB,C,2.000,1.998\nC,A,-3.003,-2.999\n")
    for survey in (opposite, same):
        assert survey.network.dh_m.tolist() == [1.0, -1.004, 2.0, -1.998, -3.003, 2.999]
        assert survey.row_of_line.tolist() == [0, 0, 1, 1, 2, 2]
        assert str(survey.place_of_line(1)) == "row 1, file line 2, back run (B → A)"
    assert (same.written_sign * same.network.dh_m)[:2].tolist() == [1.0, 1.004]


def test_a_row_may_lack_either_run_but_not_both():
    survey = read(RUNS.replace("1.000,-1.004", ",-1.004").replace("-1.998", "-"))
    assert survey.run_of_line.tolist() == [2, 1, 1, 2]
    assert "row 1, file line 2 (A → B): the field “dh” is empty" in refused(RUNS.replace("1.000,-1.004", ","))
    assert "“dh_back” holds “-1.00x”" in refused(RUNS.replace("-1.004", "-1.00x"))


def test_one_run_can_be_excluded_and_may_then_hold_anything():
    survey = read(RUNS.replace("-1.998,,", "-7.5,,back").replace("1.000,-1.004,,", "1.0,-1.004,0,Ida"))
    assert survey.network.excluded.tolist() == [True, False, False, True, False, False] and not doubts(survey)
    assert "names no run" in refused(RUNS.replace("-1.998,,", "-1.998,,both"))


def test_a_named_field_gets_nothing_added():
    survey = read(RUNS, DH_FIELD="dh")
    assert survey.network.dh_m.tolist() == [
        1.0,
        2.0,
        -3.003,
    ] and "“dh_back” looks like the back run" in doubts(survey)
    with_mean = "from,to,Forward,Back,Mean\nA,B,1.000,-1.004,1.002\nB,A,-1.001,1.003,-1.002\n"
    assert not doubts(read(with_mean, DH_FIELD="Mean"))
    named = read(RUNS.replace("dh,dh_back", "u,v"), DH_FIELD="u", BACK_FIELD="v")
    assert heights(named) == heights(read(RUNS)) and not doubts(named)
    assert "cannot be both" in refused(RUNS, DH_FIELD="dh", BACK_FIELD="dh")


def test_the_mean_checks_the_runs_and_stands_in_for_them():
    rows = "A,B,1.000,-1.004,1.002\nB,C,2.000,-1.998,1.999\nC,D,1.0,-1.0,1.010\nD,A,,,-4.001\n"
    survey = read("from,to,Forward,Back,Mean\n" + rows)
    assert "not the mean of the runs in row 3" in doubts(survey) and survey.network.dh_m[-1] == -4.001


def test_each_run_may_have_its_own_length():
    survey = read("from,to,dh_fwd,dh_back,dist_fwd,dist_back\nA,B,1,-1.002,1,4\nB,A,-1,1.001,9,\n")
    assert survey.network.sigma_mm.tolist() == [1, 2, 3, 3]


def test_one_reversed_sign_is_named_and_mixed_conventions_are_refused():
    assert "wrong sign in row 2" in doubts(read(RUNS.replace("-1.998", "1.998")))
    assert "Set BACK_SIGN" in refused(RUNS.replace("-1.998", "1.998") + "A,C,3.0,3.001,,\n")


def test_on_level_ground_the_convention_is_right_or_asked_for():
    rng, outcomes = np.random.default_rng(1), []
    for relief_mm in np.repeat([0, 0.5, 2, 10], 40):
        count, sign = rng.integers(2, 30), rng.choice([-1, 1])
        runs = (rng.normal(0, relief_mm, count) + rng.normal(0, 0.5, (2, count))) / 1000
        text = "from,to,dh,dh_back\n" + "".join(
            f"A,P{n},{f:.4f},{sign * b:.4f}\n" for n, (f, b) in enumerate(runs.T)
        )
        try:
            outcomes.append(read(text).lines.differences.back_sign == sign)
        except ValueError as error:
            assert (
                "BACK_SIGN" in str(error) and read(text, back_sign=sign).lines.differences.back_sign == sign
            )
    assert all(outcomes) and len(outcomes) > 45


TESTED = "from,to,dh_m,excluded,outlier,out_status,cause\n"
TESTED += "A,B,1,0,0,passed,\nA,B,2,1,1,outlier,metre\nA,B,9,1,0,excluded,\n"


def test_a_retest_takes_back_the_rejected_and_not_the_users_exclusions():
    assert read(TESTED).network.excluded.tolist() == [False, True, True]
    again = read(TESTED, retest=True)
    assert again.network.excluded.tolist() == [False, False, True]
    assert again.earlier.rejected_before.tolist() == [False, True, False]
    assert again.earlier.cause.tolist() == ["", "metre", ""]
    emptied = read(TESTED.replace("A,B,2", "A,B,"), retest=True)
    assert emptied.network.excluded[1] and "not tested again" in doubts(emptied)


@pytest.mark.parametrize(
    ("cells", "excluded"),
    [
        ("0,back,1,back", [False, False]),
        ("1,,1,back", [True, False]),
        ("1,back,1,back", [True, True]),
        ("1,,1,", [False, False]),
        ("0,forward,0,", [True, False]),
    ],
)
def test_a_retest_of_two_runs(cells, excluded):
    header = "from,to,dh,dh_back,excluded,excl_run,outlier,out_run,out_status\n"
    survey = read(f"{header}A,B,1,-1.001,{cells},outlier\nB,A,-1,1.002,0,,0,,passed\n", retest=True)
    assert survey.network.excluded[:2].tolist() == excluded


def test_released_control_is_new_and_keeps_its_height():
    tables = "from,to,dh_m\nA,B,1\n", "id,height_m,released,out_status\nA,100,0,ok\nB,101.08,1,bad control\n"
    survey = read(*tables)
    assert survey.network.roles.tolist() == [1, 0] and survey.network.height_m[1] == 101.08
    assert survey.earlier.former_role.tolist() == [1, 1] and survey.earlier.released.tolist() == [False, True]
    assert read(*tables, retest=True).network.roles.tolist() == [1, 1]


def test_a_free_datum_is_asked_for_or_merely_happens():
    lines = "from,to,dh_m\nA,B,1\n"
    surveys = read(lines, None), read(lines, free_datum=True), read(lines, "id,height,role\nA,1,reference")
    assert [(survey.is_free, survey.free_datum_asked) for survey in surveys] == [(1, 0), (1, 1), (1, 1)]


def test_notes_are_those_of_an_import_only():
    assert read("from,to,dh_m,file,file_line,note\nA,B,1,a.gsi,3,lost setup\n").earlier.note.tolist() == [
        "lost setup"
    ]
    assert read("from,to,dh_m,note\nA,B,1,sunny\n").earlier.note.tolist() == [""]


def test_corrections_are_added_in_each_runs_direction():
    text = "from,to,dh_ft,back_ft,dh_corr_mm,corr_type\nA,B,10,-10,2,normal\nB,C,10,-10,,\n"
    survey = read(text, "id,height_ft\nA,0")
    assert survey.network.dh_m == pytest.approx([3.05, -3.05, 3.048, -3.048])
    assert "are added" in told(survey, "note") and "no correction for row 2" in doubts(survey)
    assert read(text, None, corrected=False).network.dh_m[0] == pytest.approx(3.048)
    assert read(text.replace("corr_type", "kind"), None).network.dh_m[0] == pytest.approx(3.048)
    assert "different height systems" in refused(text.replace(",,\n", ",1,helmert\n"))


def test_estimated_sigmas_come_with_their_shared_part_and_their_back_run():
    text = "from,to,dh,dh_back,length_km,vc_sigma,vc_sig_b,vc_shared\nA,B,1,-1.001,4,0.01,0.012,0.5\n"
    network = read(text, SIGMA_FIELD="vc_sigma").network
    assert network.sigma_mm.tolist() == [0.01, 0.012] and network.shared_mm.tolist() == [0.5, 0.5]
    assert read(text).network.shared_mm is None and not doubts(read(text))


def test_under_mra_weights_the_usual_ones_are_kept_too():
    survey = read(
        "from,to,dh,km,mra_sigma,mra_weight\nA,B,1,4,7,0.02\n", SIGMA_FIELD="mra_sigma", sigma0_mm=3
    )
    assert survey.sigma_is_mra and (survey.network.sigma_mm[0], survey.a_priori_network.sigma_mm[0]) == (7, 6)


def test_further_fields():
    lines = "from,to,dh,dh_back,Época,temp_c\nA,B,1,-1.001,2019,12.5\nB,C,1,-1.001,2020,warm\n"
    survey = read(
        lines,
        "id,height,g\nB,1,9.8\n",
        EPOCH_FIELD="",
        TEMPERATURE_FIELD="",
        GRAVITY_FIELD="g",
        GROUP_FIELD="",
    )
    assert survey.field("EPOCH_FIELD").texts() == ["2019", "2019", "2020", "2020"]
    assert survey.field("GRAVITY_FIELD").numbers() == pytest.approx([9.8, np.nan, np.nan], nan_ok=True)
    assert survey.field("GROUP_FIELD") is None
    with pytest.raises(ValueError, match=r"row 2, file line 3 \(B → C\): the field “temp_c” holds “warm”"):
        survey.field("TEMPERATURE_FIELD").numbers()
