import struct

import numpy as np
import pytest
from jplephem.daf import DAF
from skyfield.framelib import ecliptic_frame

from siddhanta import Body, InputError, OutOfRange, Unsupported, get_text
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.dates import J2000
from siddhanta_sky.ephemeris import CODES
from support.peer_sky import DE421, apparent, arcseconds, de421, times
from support.spk_files import excerpt

JD = np.random.default_rng(2).uniform(2_415_100, 2_470_000, 100)


def test_a_real_spk_against_skyfield_and_de406():
    sky, t = get_text("sky", ephemeris=DE421), times(JD)
    assert sky.provenance()["ephemeris"] == "de421.bsp"
    for body in CODES:
        longitude = apparent(de421(), body, t).frame_latlon(ecliptic_frame)[1].degrees
        assert arcseconds(sky.longitude(body, JD), longitude) < 0.05
    for body in SEVEN_BODIES:
        assert arcseconds(sky.longitude(body, JD), get_text("sky").longitude(body, JD)) < 0.5
    with pytest.raises(OutOfRange, match=r"de421\.bsp, which covers 1899-07-\d\d.* to 2053-10-"):
        sky.longitude(Body.SUN, 2_400_000.0)


def test_two_segments_a_body(tmp_path):
    sky = get_text("sky", ephemeris=excerpt(tmp_path / "two.bsp", (0, 200), (200, 400)))
    whole, jd = get_text("sky", ephemeris=DE421), J2000 + np.linspace(1, 399, 797)
    for body in CODES:
        assert arcseconds(sky.longitude(body, jd), whole.longitude(body, jd)) < 1e-4
        assert arcseconds(sky.speed(body, jd), whole.speed(body, jd)) < 1e-2
    assert sky.longitude(Body.SUN, np.empty(0)).size == 0


def test_missing_bodies(tmp_path):
    sky = get_text("sky", ephemeris=excerpt(tmp_path / "a.bsp", (0, 50), without=[8]))
    with pytest.raises(Unsupported, match=r"cannot give Neptune: .* NAIF body 8 "):
        sky.longitude(Body.NEPTUNE, J2000 + 9)
    with pytest.raises(InputError, match=r"cannot give the Earth: .* NAIF body 3 "):
        get_text("sky", ephemeris=excerpt(tmp_path / "b.bsp", (0, 50), without=[3]))


@pytest.mark.parametrize("size", [8, 500, 1024, 2100, 5000, -2000])
def test_a_truncated_file(tmp_path, size):
    path = excerpt(tmp_path / "cut.bsp", (0, 50))
    path.write_bytes(path.read_bytes()[:size])
    with pytest.raises(InputError, match="truncated or damaged"):
        get_text("sky", ephemeris=path)


def test_a_download_that_left_zeros(tmp_path):
    path = excerpt(tmp_path / "zeros.bsp", (0, 50))
    content = path.read_bytes()
    path.write_bytes(content[:-4000].ljust(len(content), b"\0"))
    with pytest.raises(InputError, match="truncated or damaged"):
        get_text("sky", ephemeris=path)


def test_summaries_that_run_in_a_circle(tmp_path):
    path = excerpt(tmp_path / "loop.bsp", (0, 50))
    with path.open("r+b") as file:
        record = DAF(file).fward
        file.seek(1024 * (record - 1))
        file.write(struct.pack("<d", record))
    with pytest.raises(InputError, match="truncated or damaged"):
        get_text("sky", ephemeris=path)


@pytest.mark.parametrize("content", [b"", b"<html>Not found</html>", b"DAF/PCK " * 300])
def test_another_kind_of_file(tmp_path, content):
    (path := tmp_path / "page.bsp").write_bytes(content)
    with pytest.raises(InputError, match="not an SPK file"):
        get_text("sky", ephemeris=path)


def test_no_file(tmp_path):
    for path in (tmp_path / "de441.bsp", tmp_path):
        with pytest.raises(InputError, match="no ephemeris file"):
            get_text("sky", ephemeris=path)
