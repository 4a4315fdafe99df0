import numpy as np
import pytest

from siddhanta import About, Body, Equations, Flag, Zodiac, rule
from siddhanta.registry import default_registry
from siddhanta_compare import verify
from support.cases import ROOT
from support.command import siddhanta

CANON = (ROOT / "plugins" / "siddhanta_canons" / "ardharatrika.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", [text.label for text in default_registry().all()])
def test_every_bundled_text_passes(name):
    table = verify(name)
    table.require_passed()
    assert table.doubts == []
    assert not any("nothing was found under" in each for each in table.notes)


@pytest.mark.parametrize(
    ("right", "typo", "parameter"),
    [
        ("2_296_824", "2_296_842", "mean.mars"),
        ("57_753_336", "57_753_366", "mean.moon"),
        ("-232_226", "-232_262", "mean.moon_node"),
        ("sun = 80", "sun = 60", "apogee.sun"),
        ("moon = 31", "moon = 13", "manda.moon"),
        ("jupiter = 72", "jupiter = 27", "sighra.jupiter"),
    ],
)
def test_a_planted_typo_is_caught_and_named(tmp_path, right, typo, parameter):
    assert CANON.count(right) == 1
    path = tmp_path / "typo.toml"
    path.write_text(CANON.replace(right, typo), encoding="utf-8")
    outcome = siddhanta(["verify", path])
    assert outcome.code == 1
    first = next(p for p in " ".join(outcome.out.split()).split("Failed, ")[1:])
    assert f"({parameter})" in first


@rule("1.1")
def mean_sun(jd: float) -> float:
    """A uniform Sun."""
    return (280.46 + 0.98564736 * (jd - 2451545.0)) % 360


class Sound(Equations):
    about = About(name="sound", title="Sound")
    zodiac = Zodiac.TROPICAL
    bodies = (Body.SUN,)

    def longitude(self, body, jd):
        if body is not Body.SUN:
            raise self.no_rule_for(body)
        return self.spoil(mean_sun(jd), jd)

    def spoil(self, longitude, jd):
        return longitude


@pytest.mark.parametrize(
    ("members", "cause"),
    [
        ({"spoil": lambda self, x, jd: float(x)}, "TypeError"),
        (
            {"spoil": lambda self, x, jd: (x + np.mean(jd) % 1 / 100) % 360},
            "single instants differ",
        ),
        ({"spoil": lambda self, x, jd: x - 180}, "it runs from"),
        ({"spoil": lambda self, x, jd: (x + 2 * (jd > 2452000)) % 360}, "jumps by 2.00°"),
        ({"bodies": (Body.SUN, Body.MOON)}, "moon is in `bodies`"),
        (
            {
                "odd": Flag(False, "Fails."),
                "spoil": lambda self, x, jd: x * (np.nan if self.odd else 1),
            },
            "odd=true gives NaN",
        ),
        (
            {"rules": lambda self: (), "about": About(name="s", title="S", year=2000)},
            "no function is marked",
        ),
    ],
)
def test_each_breach_of_the_contract_is_found(members, cause):
    verify(Sound()).require_passed()
    with pytest.raises(AssertionError, match=cause):
        verify(type("Spoilt", (Sound,), members)()).require_passed()
