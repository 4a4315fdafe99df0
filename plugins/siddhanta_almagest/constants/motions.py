"""The mean motions. Each is a pair: degrees at the epoch, and degrees a day."""

from siddhanta import Body
from siddhanta_almagest.units import sexagesimal as s

EPOCH_DAY_NUMBER = 1448638  # Nabonassar 1, Thoth 1
ALEXANDRIA_LONGITUDE = s("29;55")  # east of Greenwich: a modern value

LONGITUDES = {
    Body.SUN: (s("330;45"), s("0;59,8,17,13,12,31")),
    Body.MOON: (s("41;22"), s("13;10,34,58,33,30,30")),
    Body.SATURN: (s("296;43"), s("0;2,0,33,31,28,51")),  # Heiberg emends to 296;44
    Body.JUPITER: (s("184;41"), s("0;4,59,14,26,46,31")),
    Body.MARS: (s("3;32"), s("0;31,26,36,53,51,33")),
}
ANOMALIES = {
    Body.MOON: (s("268;49"), s("13;3,53,56,17,51,59")),
    Body.SATURN: (s("34;2"), s("0;57,7,43,41,43,40")),
    Body.JUPITER: (s("146;4"), s("0;54,9,2,46,26,0")),
    Body.MARS: (s("327;13"), s("0;27,41,40,19,20,58")),
    Body.VENUS: (s("71;7"), s("0;36,59,25,53,11,28")),
    Body.MERCURY: (s("21;55"), s("3;6,24,6,59,35,50")),
}
ELONGATION = (s("70;37"), s("12;11,26,41,20,17,59"))
ARGUMENT_OF_LATITUDE = (s("354;15"), s("13;13,45,39,48,56,37"))  # from the northern limit

# At the epoch. The Sun's is fixed to the equinox, and the others move with the stars.
APOGEES = {
    Body.SUN: s("65;30"),
    Body.SATURN: s("224;10"),
    Body.JUPITER: s("152;9"),
    Body.MARS: s("106;40"),
    Body.VENUS: s("46;10"),
    Body.MERCURY: s("181;10"),
}
DAYS_FOR_A_DEGREE = 36500  # of precession: 100 Egyptian years
CATALOGUE_DAY = 322_660  # Antoninus 1, Thoth 1
SPICA = s("176;40")  # from memory, and unconfirmed
