"""The Āryabhaṭīya as Parameśvara computed with it."""

from siddhanta import About, Body
from siddhanta.arrays import Real
from siddhanta.caveats import Caveat, Topic
from siddhanta_aryabhatiya.constants import paramesvara as c
from siddhanta_aryabhatiya.motion.corrections import ayanamsa, corrected_mean_longitude
from siddhanta_aryabhatiya.text import Aryabhatiya


class Paramesvara(Aryabhatiya):
    """The Āryabhaṭīya with the mean motions and the ayanāṃśa that Parameśvara used."""

    about = About(
        name="paramesvara",
        title="Āryabhaṭīya with Parameśvara's corrections",
        author="Parameśvara",
        year=1430,
        edition="Āryabhaṭīya, ed. Shukla and Sarma, 1976; Jyotirmīmāṃsā (JM), ed. Sarma, 1977",
    )
    canon_file = c.CANON.file

    def caveats(self) -> tuple[str, ...]:
        if self.means:
            return ()
        planets = (
            f"{self.about.name} has only its Sun and Moon from him. Its five planets are "
            "corrected as in the older Parahita system: their errors are not his."
        )
        return (Caveat(planets, Topic.PLANETS, Topic.BORROWED),)

    def own_mean(self, body: Body, ahargana: Real) -> Real:
        return corrected_mean_longitude(body, ahargana)

    def own_ayanamsa(self, jd: Real) -> Real:
        return ayanamsa(jd - self.epoch)
