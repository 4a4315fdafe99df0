"""The pages Compare and Eclipses, through Flask's client."""

import pytest

from support.workbench import assert_command_python_and_download_agree


@pytest.mark.parametrize(
    "address",
    [
        "/compare?start=-300&stop=15+June+200+BCE&bodies=mars&texts=almagest&frame=tropical",
        "/compare?start=1400&stop=1600&quantities=sunrise&place=10.8,75.9&by=yes&clock=local"
        "&texts=suryasiddhanta:bija=true&against=aryabhatiya",
        "/explain?date=-762-06-15&subject=moon&delta_t=espenak-meeus",
        "/eclipses?start=1430&stop=1433&place=Ālattūr&texts=paramesvara&below_horizon=yes",
        "/eclipse?date=1398-11-09&place=Ālattūr&texts=paramesvara&at=06:30&visible=yes",
    ],
)
def test_the_command_and_the_python_give_the_download(client, address):
    assert_command_python_and_download_agree(client, address)
