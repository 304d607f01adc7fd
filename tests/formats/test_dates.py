"""Dates as people write them."""

from datetime import date, datetime

import pytest
from hypothesis import given, strategies
from qgis.PyQt.QtCore import QDate, QDateTime

from levelnet.levelnet_plugin.formats.dates import DateOrder, as_text, read_dates, split_date
from levelnet.levelnet_plugin.solver import InputError


def days(*texts, order=DateOrder.AUTOMATIC):
    meaning = read_dates(texts, order, "date")
    return [meaning[text] and str(meaning[text].date()) for text in texts]


@pytest.mark.parametrize(
    "text",
    [
        *(
            "2019-02-25",
            "2019/2/25",
            "2019.02.25",
            "20190225",
            "25022019",
            "2019年2月25日",
            "43521",
            "2019.152",
        ),
        *("25/02/2019", "25.2.19", "2/25/2019", "02-25-2019", "2019-02-25T14:30:00.000Z", "2/25/19 2:30 PM"),
        *("25 Feb 2019", "25-FEB-19", "February 25th, 2019", "Mon, 25 Feb 2019", "2019-Feb-25"),
        *("25 de fevereiro de 2019", "25 févr. 2019", "25. Februar 2019", "25 февраля 2019 г."),
    ],
)
def test_one_day_in_many_spellings(text):
    assert days(text) == ["2019-02-25"]


def test_a_month_or_a_year_stands_for_its_middle():
    assert days("2019-03", "03/2019", "März 2019", "2019.03", "2019") == ["2019-03-15"] * 4 + ["2019-07-02"]
    assert days("2019.10", "2019.50") == ["2019-02-06", "2019-07-02"]


@pytest.mark.parametrize(
    "text", ["", "soon", "31/02/2019", "13/13/2019", "7", "1/2", "25 jui 2019", "2019-02-25 77:00", "١٢٣٤٥"]
)
def test_what_is_no_date_is_none(text):
    assert days(text) == [None]


def test_the_column_decides_the_order_or_the_user_is_asked():
    assert days("03/04/2020", "25/04/2020")[0] == "2020-04-03"
    assert days("03/04/2020", "04/25/2020")[0] == "2020-03-04"
    assert days("03/03/2020", "04/04/2020") == ["2020-03-03", "2020-04-04"]
    assert days("25/04/2020", "26/04/2020", "04/27/2020")[2] is None
    for texts in (["03/04/2020", "05/06/2020"], ["19-02-25"], ["03/04/2020", "2020-04-25"]):
        with pytest.raises(InputError, match=r"could be .* DATE_ORDER"):
            days(*texts)
    assert days("03/04/20", order=DateOrder.MONTH_FIRST) == ["2020-03-04"]
    assert days("03/04/20", order=DateOrder.YEAR_FIRST) == ["2003-04-20"]


@given(
    strategies.lists(strategies.dates(date(1970, 1, 1), date(2060, 1, 1)), min_size=1, max_size=4),
    strategies.sampled_from(
        ["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%m/%d/%y", "%y-%m-%d", "%Y%m%d", "%d %b %y"]
    ),
)
def test_a_column_is_read_right_or_asked_about(truth, pattern):
    try:
        assert days(*(day.strftime(pattern) for day in truth)) == [str(day) for day in truth]
    except InputError as error:
        assert "DATE_ORDER" in str(error) and pattern not in ("%Y%m%d", "%d %b %y")


def test_cells_of_every_type():
    cells = [QDate(2019, 2, 25), QDateTime(2019, 2, 25, 8, 0), datetime(2019, 2, 25), 20190225, 43521.0]
    assert days(*map(as_text, cells)) == ["2019-02-25"] * 5
    assert as_text(QDate()) == as_text(None) == ""


def test_a_month_with_a_short_year_is_read_where_its_column_shows_that_it_is_one():
    assert days("Nov-22", "Jan-23", "fev/23") == ["2022-11-15", "2023-01-15", "2023-02-15"]
    # These may as well be days of one year.
    for texts in (["Jan-23"], ["Jan-05", "Jan-19", "Feb-02"], ["Jan-15", "Feb-14", "Mar-16"]):
        assert days(*texts) == [None] * len(texts)


def test_a_heading_may_be_such_a_month_but_not_the_end_of_a_wrong_date():
    assert split_date("RL Jan-23") == ("Jan-23", "RL")
    assert split_date("15-Jan-23") == ("15-Jan-23", "")
    assert [split_date(name)[0] for name in ("31-Feb-23", "Set 12", "Run-12")] == [""] * 3
