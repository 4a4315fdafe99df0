"""Figures are legible, show in a notebook, and leave matplotlib as they found it."""

import io
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import matplotlib
import pytest
from matplotlib.text import Text

from siddhanta import InputError
from siddhanta_compare import Table
from siddhanta_compare.output.style import colours, legend_below, styled_figure

LONG = (
    "sarvananda:moon=simple,planet_sines=exact,perturbations=true,ascendant_rule=exact,secular=no"
)


def bars(label):
    with styled_figure(8, 4, {"version": "0", "canon": label}) as figure:
        for axes in figure.subplots(1, 2):
            axes.barh([label, "sky"], [1, 2])
            axes.set_title(label)
        legend_below(figure, colours([label, "sky"]))
    return figure


def table_of(label):
    return Table(rows=[], meta={"version": "0"}, sheets=list, figure=partial(bars, label))


@pytest.mark.filterwarnings("error")  # matplotlib warns of each character that it draws as a box
def test_a_script_that_the_font_lacks_is_written_in_latin_letters(tmp_path):
    figure = table_of("सूर्य漢.toml").plot(tmp_path / "a.pdf")
    shown = [text.get_text() for text in figure.findobj(Text) if text.get_visible()]
    shown = [each for each in shown if ".toml" in each]
    assert len(shown) == 6  # two ticks, two titles, the legend and the caption
    assert all("sūrya[U+6F22].toml" in each for each in shown)


@pytest.mark.filterwarnings("error")  # and of a layout that has no room
def test_long_labels_stay_apart():
    figure = table_of(LONG).plot()
    figure.savefig(io.BytesIO(), dpi=figure.dpi)
    left, right = (axes.get_tightbbox() for axes in figure.axes)
    assert 0 <= left.x0 < left.x1 <= right.x0
    assert figure.axes[0].get_title("left").replace("\n", "") == LONG


def test_the_figure_shows_in_a_notebook():
    assert table_of("a").plot()._repr_png_().startswith(b"\x89PNG")


def test_a_table_made_with_drawing_still_draws(tmp_path):
    drawn = []
    table = Table(rows=[], meta={}, sheets=list, drawing=drawn.append)
    table.plot(tmp_path / "a.svg")
    assert drawn == [tmp_path / "a.svg"]
    with pytest.raises(InputError, match="Give a path"):
        table.plot()


def test_threads_draw_the_same_and_leave_the_settings(tmp_path):
    paths = [tmp_path / f"{n}.svg" for n in range(6)]
    interval = sys.getswitchinterval()
    with matplotlib.rc_context({"font.size": 21, "svg.hashsalt": "mine"}):
        sys.setswitchinterval(1e-4)
        try:
            with ThreadPoolExecutor(3) as pool:
                list(pool.map(table_of("a").plot, paths))
        finally:
            sys.setswitchinterval(interval)
        assert (matplotlib.rcParams["font.size"], matplotlib.rcParams["svg.hashsalt"]) == (
            21,
            "mine",
        )
    assert len({path.read_bytes() for path in paths}) == 1
