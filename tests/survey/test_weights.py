"""Weights, and the units of sigmas and lengths."""

import pytest

from levelnet.levelnet_plugin.survey import Weighting

from support.tables import doubts, read, refused

ALL = "from,to,dh,sigma,length_km,setups,weight\nA,B,1,7,4,9,0.04\n"


@pytest.mark.parametrize(
    ("settings", "sigma_mm"),
    [
        ({}, 7),
        ({"sigma_unit": "m"}, 7000),
        ({"sigma_unit": "mm/km"}, 14),
        ({"sigma_unit": "mm/setup"}, 21),
        ({"weighting": Weighting.WEIGHT, "sigma0_mm": 2}, 10),
        ({"WEIGHT_FIELD": "weight"}, 5),
        ({"WEIGHT_FIELD": "weight", "weighting": Weighting.LENGTH}, 2),
    ],
)
def test_settings(settings, sigma_mm):
    assert read(ALL, **settings).network.sigma_mm[0] == pytest.approx(sigma_mm)


def test_mra_weight_is_never_the_weight():
    assert read("from,to,dh,mra_weight\nA,B,1,4\n").network.sigma_mm[0] == 1
    assert "WEIGHT_FIELD" in refused("from,to,dh,mra_weight\nA,B,1,4\n", weighting=Weighting.WEIGHT)


@pytest.mark.parametrize(("of_lines", "of_control"), [("sigma_mm", "sigma"), ("sigma", "sigma_mm")])
def test_the_unit_of_sigmas_is_for_the_field_that_names_none(of_lines, of_control):
    value = {"sigma": 0.03, "sigma_mm": 30}
    network = read(
        f"from,to,dh,{of_lines}\nA,B,1,{value[of_lines]}\n",
        f"id,height,role,{of_control}\nA,1,weighted,{value[of_control]}\n",
        sigma_unit="m",
    ).network
    assert (network.sigma_mm[0], network.height_sigma_mm[0]) == pytest.approx((30, 30))


def test_lengths_that_cannot_be_kilometres_are_metres():
    for text in ("length\nA,B,1,850\nB,C,1,420", "length,setups\nA,B,1,42,2\nB,C,1,8,1"):
        survey = read("from,to,dh," + text)
        assert survey.network.length_km.max() < 1 and survey.lines.schema.unit_of("length") == "m"
    assert read("from,to,dh,length\nA,B,1,850", length_unit="km").network.length_km[0] == 850


def test_a_chainage_is_no_length():
    rows = "".join(f"P{n},P{n + 1},1,{0.4 * n + 0.3:.1f}\n" for n in range(7))
    rows += "P7,P0,-7.005,3.3\n"
    assert "as a chainage does" in doubts(read("from,to,dh,distance\n" + rows, None))
    assert not doubts(read("from,to,dh,length_km\n" + rows, None))


def test_units_in_cells():
    survey = read('from,to,dh (mm),length\nA,B,1.5 m,"1,200 m"\nB,C,250,0.75km\n')
    assert survey.network.dh_m == pytest.approx([1.5, 0.25])
    assert survey.network.length_km == pytest.approx([1.2, 0.75])
    assert "“2”, which has no unit" in refused("from,to,dh,length\nA,B,1,900 m\nB,C,1,2\n")
