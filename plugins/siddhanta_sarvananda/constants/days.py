"""The epoch and the count of days."""

EPOCH_SAKA = 1826  # I.1.1: Caitra śukla 1, at mean sunrise under Ujjain's meridian
EPOCH_WEEKDAY = 6  # Friday, where Sunday is 1 and Saturday 0

# I.1.1-2 and, before the epoch, I.1.33-34
YEARS_IN_CAKRA = 11
DAYS_IN_CAKRA = 4016
ADDED_MONTHS = 7
IN_SOLAR_MONTHS = 228
ADDED_MONTH_SHARE_OF_CAKRA = 12
MONTHS_SINCE_ADDED_MONTH = 24
MONTHS_UNTIL_ADDED_MONTH = 4
CAKRAS_TO_A_TITHI = 6
TITHIS_TO_AN_OMITTED_DAY = 64

SIDEREAL_YEAR = 365.256374  # II.2.3, in days
