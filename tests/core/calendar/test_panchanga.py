"""The Sūryasiddhānta's calendar against the package `panchanga`, a port of Yano and Fushimi's."""

import numpy as np
import panchanga as peer

from siddhanta import Place, get_text
from siddhanta.arrays import wrap
from siddhanta.calendar import Conventions, lunar_dates
from siddhanta.dates import KALI_JDN, day_number

PLACE = Place(23.2, 75.8)
DAYS = np.arange(day_number(300), day_number(2000), 1553)
UNCERTAINTY = 2 / 60  # degrees: their Moon has modern sines and a fixed epicycle


def test_lunar_dates():
    ours = lunar_dates(get_text("suryasiddhanta"), DAYS, PLACE, Conventions(sunrise="mean-noon"))
    close_calls = 0
    for n, jdn in enumerate(DAYS.tolist()):
        days = jdn - KALI_JDN + 0.25
        days -= peer.get_daylight_equation(peer.ahargana_to_kali(days) - 3101, PLACE.latitude, days)
        sun, moon = peer.get_true_solar_longitude(days), peer.get_true_lunar_longitude(days)
        tithi = peer.get_tithi(moon, sun)
        last, following = peer.get_clong(days, tithi), peer.get_nclong(days, tithi)
        month = peer.get_masa_num(sun, last)
        theirs = (
            peer.kali_to_saka(peer.ahargana_to_kali(days + (4 - month) * 30)),
            month + 1,
            "adhika" in peer.get_adhimasa(last, following).lower(),
            int(tithi) + 1,
            int(moon % 360 * 27 / 360) + 1,
        )
        found = (ours.saka[n], ours.month[n], ours.intercalary[n], ours.tithi[n], ours.naksatra[n])
        if found != theirs:
            close_calls += 1
            edges = (wrap(moon - sun, 12), wrap(moon, 40 / 3), wrap(last, 30), wrap(following, 30))
            assert min(map(abs, edges)) < UNCERTAINTY, jdn
    assert close_calls < 0.01 * len(DAYS)
    assert ours.intercalary.any()
