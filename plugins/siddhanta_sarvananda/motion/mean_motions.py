"""Mean longitudes (I.1) and the ayanāṃśa. Longitudes are tropical."""

from siddhanta import Body, Unit, note, rule
from siddhanta.arrays import Real, bhuja, normalize, sign
from siddhanta.line_marks import LineMark, emended
from siddhanta_sarvananda.constants import mean_motions as c
from siddhanta_sarvananda.marks import UNMARKED
from siddhanta_sarvananda.motion.days import Count, count_verses
from siddhanta_sarvananda.units import MINUTE, SECOND

_DHRUVA_MARKS = {Body.VENUS: emended("24″, as in the book's table, for the e-text's 34″")}
_MOTION_MARKS = {
    Body.MARS: LineMark(remark="10 as in the digits; the e-text's word for it means 2")
}


@rule("I.1.14-23")
def motion_in_days(body: Body, days: Real) -> Real:
    """The mean motion in an ahargaṇa.

    The result is in degrees, without whole circles.
    """
    label, motion = f"{body.label}: motion in the ahargaṇa", normalize(c.RATES[body] * days)
    verse, mark = c.VERSES[body].motion, _MOTION_MARKS.get(body, UNMARKED)
    return note(label, motion, Unit.LONGITUDE, verse, term="dinagaṇa-bhava", **mark)


@rule("I.1.3-12, I.1.35")
def uniform_longitude(body: Body, cakras: Real, days: Real) -> Real:
    """The kṣepa, minus the dhruvas of the cakras, plus the motion in the ahargaṇa.

    The result is in degrees. Cakras and days are negative before the epoch.
    """
    name, verses, mark = body.label, c.VERSES[body], _DHRUVA_MARKS.get(body, UNMARKED)
    ksepa, dhruva = c.KSEPAS[body], c.DHRUVAS[body] + c.DHRUVA_BIJAS.get(body, 0) / 1000 * SECOND
    note(f"{name}: place at the epoch", ksepa, Unit.LONGITUDE, verses.ksepa, term="kṣepa")
    note(f"{name}: loss in a cakra", dhruva, Unit.LONGITUDE, verses.dhruva, term="dhruva", **mark)
    start, verse = normalize(ksepa - cakras * dhruva), count_verses(cakras + days).mean_place
    note(f"{name}: kṣepa minus the dhruvas", start, Unit.LONGITUDE, verse)
    return normalize(start + motion_in_days(body, days))


@rule("I.1.27-29")
def secular_bija(body: Body, years: Real) -> Real:
    """The correction that grows with the square of the time, for the Sun and the Moon's orbit.

    The result is in minutes. The years count from Śaka 1826. For a planet the result is 0.
    """
    if body is Body.SUN:
        seconds = years * (years + c.SUN_BIJA_YEARS) / c.SUN_BIJA_DIVISOR + c.SUN_BIJA_SECONDS
        return note("Sun: secular bīja", seconds / 60, Unit.ARCMINUTES, "I.1.27", term="bīja")
    if body not in c.MOON_BIJA_SHARES:
        return years * 0.0
    verse = "I.1.28" if body is Body.MOON else "I.1.29"
    centuries = years / 100
    minutes = centuries * (centuries + c.MOON_BIJA_CENTURIES) / c.MOON_BIJA_DIVISOR
    bija = c.MOON_BIJA_SHARES[body] * minutes
    return note(f"{body.label}: secular bīja", bija, Unit.ARCMINUTES, verse, term="bīja")


@rule("I.1.30-32")
def great_inequality(body: Body, years: Real) -> Real:
    """The correction of Jupiter and Saturn that has a period of 918 years.

    The result is in minutes. The years count from Śaka 1826. For other bodies the result is 0.
    """
    if body not in c.INEQUALITY_DIVISORS:
        return years * 0.0
    kendra = normalize(c.INEQUALITY_KENDRA + c.INEQUALITY_KENDRA_A_YEAR * years)
    note("kendra of the great inequality", kendra, Unit.LONGITUDE, "I.1.31", term="kendra")
    acute = bhuja(kendra)
    size = (c.INEQUALITY_BASE - acute / c.INEQUALITY_BHUJA_DIVISOR) * acute * sign(180 - kendra)
    inequality = size / c.INEQUALITY_DIVISORS[body]
    return note("great inequality", inequality, Unit.ARCMINUTES, "I.1.31-32", term="bīja")


@rule("I.1.12")
def mean_longitude(body: Body, count: Count, secular: bool = True) -> Real:
    """The mean longitude with its bījas.

    The result is in degrees from the equinox. A planet's mean longitude is heliocentric.
    """
    longitude = uniform_longitude(body, count.cakras, count.days)
    bija = great_inequality(body, count.years)
    if secular:
        bija = bija + secular_bija(body, count.years)
    longitude, verse = normalize(longitude + bija * MINUTE), count_verses(count.years).mean_place
    return note(f"{body.label}: mean longitude", longitude, Unit.LONGITUDE, verse, term="madhyama")


@rule("I.1.24-26")
def daily_motion(body: Body) -> float:
    """The rounded mean motion, for short intervals.

    The result is in minutes a day.
    """
    motion, verse = c.DAILY_MOTIONS[body], c.VERSES[body].rounded_motion
    return note(f"{body.label}: mean motion", motion, Unit.ARCMINUTES_A_DAY, verse, term="bhukti")


@rule("I.1.12-13")
def desantara(degrees_east: Real) -> Real:
    """What is added to the Moon for mean sunrise at a place east of Ujjain.

    The result is in minutes. The book corrects no other body.
    """
    minutes = -c.DESANTARA_A_DEGREE * degrees_east
    return note("deśāntara", minutes, Unit.ARCMINUTES, "I.1.13", term="rekhāntara")


@rule("I.1.13")
def desantara_from_yojanas(yojanas_east: Real) -> Real:
    """The Moon's deśāntara from a distance east of Ujjain's meridian.

    The result is in minutes. A yojana is five miles.
    """
    minutes = -yojanas_east / c.YOJANAS_TO_A_MINUTE
    return note("deśāntara", minutes, Unit.ARCMINUTES, "I.1.12-13", term="rekhāntara")


@rule("I.2.41")
def ayanamsa(years: Real) -> Real:
    """The longitude of the star Revatī, from which the book's sidereal zodiac is counted.

    The result is in degrees. The years are whole, and count from Śaka 1826.
    """
    return note("ayanāṃśa", c.AYANAMSA + c.PRECESSION * years, Unit.DEGREES, term="ayanāṃśa")
