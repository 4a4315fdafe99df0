"""Records made from one text's calendar, and how often the attribution then goes wrong."""

import random
from collections import Counter

from siddhanta import Body, get_text
from siddhanta.calendar import lunar_dates
from siddhanta.dates import Calendar, day_number, weekday
from siddhanta_compare.analyses.attribution.compute import Standing, attribute
from siddhanta_compare.analyses.calendar.almanac import Almanac
from siddhanta_compare.analyses.records.compute import check_records
from siddhanta_compare.analyses.records.headings import read_file

HEADER = "era,year,month,tithi,intercalary,weekday,naksatra,place"


def made_lines(text, count, years=(1000, 1600), place="Ujjain", slips=0.0, seed=0):
    """Lines for random days.

    A share `slips` of them have a wrong weekday, tithi or star, and as many have the tithi of noon.
    """
    dice = random.Random(seed)
    days = dice.sample(range(*(day_number(year, 1, 1) for year in years)), count)
    text = get_text(text)
    dates, lines = lunar_dates(text, days, place), []
    noon = dates.sunrise + 0.25
    at_noon = (text.longitude(Body.MOON, noon) - text.longitude(Body.SUN, noon)) % 360 // 12 + 1
    for n, day in enumerate(days):
        off = [0, 0, 0]
        if dice.random() < slips:
            off[dice.randrange(3)] = dice.choice([-1, 1])
        tithi = int(at_noon[n]) if dice.random() < slips else dates.tithi[n]
        tithi = (tithi - 1 + off[0]) % 30 + 1
        star = (dates.naksatra[n] - 1 + off[1]) % 27 + 1
        date = f"{dates.saka[n]},{dates.month[n]},{tithi},{dates.intercalary[n]}"
        lines.append(f"saka,{date},{weekday(day + off[2])},{star},{place}")
    return lines


def write(path, lines):
    path.write_text("\n".join([HEADER, *lines]), encoding="utf-8")
    return path


def checked_by(path, texts):
    return check_records(Almanac(texts, {}), read_file(path, None, None).records)


def tally(pool, texts, right, size, seeds):
    """Count, over files of `size` records drawn from a pool, what is said of the `right` text."""
    counts = Counter()
    for seed in range(seeds):
        drawn = random.Random(seed).sample(pool, size)
        overall = attribute(drawn, texts, Calendar.JULIAN).overall
        named = overall.texts(Standing.SUPPORTED)
        counts["named"] += named == [right]
        counts["another named"] += named not in ([], [right])
        counts["ruled out"] += right in overall.texts(Standing.RULED_OUT)
    return counts
