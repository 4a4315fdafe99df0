"""The Moon. A sine with the radius 10000, divided by one of these, is minutes unless stated."""

from siddhanta_sarvananda.units import sexagesimal

ANNUAL_SHARE_OF_SUN = 10  # I.2.30 divides the Sun's equation
EVECTION = 125 / (161 / 160)  # I.2.31
CENTRE = 1600 / (121 / 120)  # I.2.32, degrees
SECOND_CENTRE = 13 / (101 / 100)  # I.2.32, seconds
PARALLACTIC = 5000  # I.2.33
VARIATION = 280  # I.2.33
REDUCTION = 1470  # I.2.34

# I.2.35-36, of cosines
SPEED_EVECTION = 634
SPEED_CENTRE = 117
SPEED_SECOND_CENTRE = 1754
SPEED_VARIATION = 680
SPEED_REDUCTION = 3300

LATITUDE = 324 / 10  # I.2.38
SECOND_LATITUDE = 1136  # I.2.39

REDUCED_CENTRE_SHARE = 4 / 5  # II.3.17

# I.5.2-4
ANNUAL = 892
ANNUAL_SHARE_OF_NODE = 3 / 4
ANNUAL_SHARE_OF_ANOMALY = 3
SECOND_EVECTION = 257  # seconds
THIRD_CENTRE = 268  # seconds

# I.5.5-6: the daily motions of the kendras, in degrees.
EVECTION_KENDRA_MOTION = sexagesimal(11, 18, 55)
CENTRE_KENDRA_MOTION = sexagesimal(13, 3, 54)
VARIATION_KENDRA_MOTION = sexagesimal(12, 11, 24)
REDUCTION_KENDRA_MOTION = sexagesimal(26, 27, 32)

SYZYGY_LATITUDE = 100 / 3  # I.5.8
SMALL_LATITUDE_TERMS = (469, 714, 403, 404, 1428, 424)  # I.5.9-11, seconds
