"""Fitting the values of a text to a file of longitudes, or to the sky."""

from collections.abc import Iterable
from typing import Unpack

from siddhanta import Equations, InputError, Unsupported
from siddhanta.bodies import SEVEN_BODIES
from siddhanta.canon.contents import texts_with_files
from siddhanta.date_format import When
from siddhanta.files import protecting_inputs
from siddhanta.frames import find_frame
from siddhanta.names import as_list
from siddhanta.registry import TextLike
from siddhanta.wording import argument
from siddhanta_compare.analyses.calendar.almanac import Almanac, CalendarSetting
from siddhanta_compare.analyses.fitting.against.compute import USUALLY_FREE, Refitting
from siddhanta_compare.analyses.fitting.against.table import fit_reference
from siddhanta_compare.analyses.fitting.compute import fit_file
from siddhanta_compare.analyses.fitting.file_table import file_table
from siddhanta_compare.analyses.fitting.freeing import read_words
from siddhanta_compare.analyses.fitting.saving import FitTable, PathName, check_destination
from siddhanta_compare.context import Bodies, Texts, find_bodies
from siddhanta_compare.observations.model import find_rounding
from siddhanta_compare.observations.reader import read_observations


def fit(
    file: PathName | None = None,
    *,
    texts: Texts = None,
    free: str | Iterable[str] | None = None,
    save: PathName | None = None,
    frame: str | None = None,
    hour: str | None = None,
    mean: bool = False,
    rounding: str | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
    against: TextLike | None = None,
    start: When | None = None,
    stop: When | None = None,
    bodies: Bodies = None,
    **setting: Unpack[CalendarSetting],
) -> FitTable:
    """Fit the values of a text to a file of dated longitudes, or to the sky.

    Parameters
    ----------
    file
        A table such as `identify` reads. Give this or `against`.
    texts
        The base: a text that has a canon file, or such a file. `against` takes several, and by
        default the default texts.
    free
        One or more of ``"mean"``, ``"revolutions"``, ``"apogees"``, ``"epicycles"`` and
        ``"meridian"``; one body's part, such as ``"mean.mars"``; or keys of the canon file. The
        default is ``"mean"`` for a file. For `against` it is also the apogees and epicycles.
    save
        A ``.toml`` file to write. It extends the base with the fitted values.
    frame
        ``"own"``, ``"tropical"``, ``"sun"``, ``"lahiri"`` or ``"revati"``. The default is the
        first for a file, and the second for `against`.
    hour, mean, encoding, sheet
        How to read the file, as in `identify`.
    rounding
        ``"rounded"``, ``"cut"`` or ``"exact"``. By default the values are taken as rounded, unless
        they plainly fit better as cut.
    against
        ``"sky"``, or any text with true longitudes, to fit to instead of a file.
    start, stop
        The span for `against`. The default is the two centuries about each text's date.
    bodies
        Those that `against` uses. The default is the Sun, the Moon and the five planets.
    **setting
        place, calendar, clock, ephemeris, delta_t, registry, traceback; and for Indian dates the
        conventions that `convert` takes.

    Returns
    -------
    Table
        For a file, a row for each fitted `parameter`, with its `value` and `base_value` in `unit`.
        `uncertainty` is one standard error, and `low` and `high` are the 95% interval.
        ``meta["outliers"]`` lists the lines of outliers, ``meta["left_alone"]`` what the values do
        not fix, and ``meta["fits"]`` says whether the fitted text gives them.

        For `against`, a row for each text and body, with the `rms` error in minutes of arc, the
        part `rms_parameters` that better values cure, and the part `rms_model` that is left.
        ``meta["parameters"]`` has the best values.

        Its method ``canon_text()`` returns what `save` would write.

    Examples
    --------
    >>> table = fit(texts="suryasiddhanta", against="suryasiddhanta:bija=true", bodies="saturn",
    ...             start=1500, stop=1600, free="revolutions.saturn")
    >>> [row] = table.meta["parameters"]
    >>> row["parameter"], round(row["value"] - row["base_value"])
    ('mean.saturn.revolutions', 12)
    """
    if (file is None) == (against is None):
        raise InputError(f"Give either a file of longitudes or {argument('against', 'sky')}.")
    if file is None:
        _refuse("a file", hour=hour, mean=mean or None, rounding=rounding)
        _refuse("a file", encoding=encoding, sheet=sheet)
    else:
        _refuse(argument("against"), start=start, stop=stop, bodies=bodies or None)
    words = None if free is None else read_words(free)
    with protecting_inputs():
        if save is not None:
            check_destination(save)
        almanac = Almanac(texts, setting)
        if against is not None:
            refitting = Refitting(
                almanac.context.registry.get(against).require(Equations),
                find_frame("tropical" if frame is None else frame),
                find_bodies(bodies, SEVEN_BODIES, SEVEN_BODIES),
                words or USUALLY_FREE,
            )
            return fit_reference(almanac.context, texts, refitting, (start, stop), save)

        assert file is not None
        if not as_list(texts) or len(almanac.texts) != 1:
            raise InputError(
                f"A fit to a file starts from one text: give {argument('texts')} once. "
                "`identify` finds the text that is nearest to the file."
            )
        [text], words = almanac.texts, words or ["mean"]
        counted_in = find_frame("own" if frame is None else frame)
        chosen_rounding = None if rounding is None else find_rounding(rounding)
        if text.canon_file is None:
            raise Unsupported(
                f"{text.about.name} has no canon file, and so no values to fit. "
                f"These have one: {texts_with_files(almanac.context.registry)}."
            )
        observations = read_observations(
            file, almanac, hour=hour, mean=mean, encoding=encoding, sheet=sheet
        )
        result = fit_file(observations, text, words, counted_in, chosen_rounding)
        meta = almanac.context.meta([text], frame=counted_in)
        return file_table(result, observations, meta, ", ".join(words), save)


def _refuse(needed: str, **given: object) -> None:
    names = [argument(name) for name, value in given.items() if value is not None]
    if names:
        raise InputError(f"{', '.join(names)} can be used only with {needed}.")
