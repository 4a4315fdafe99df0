"""The interface through which a text shows its epicycles, so that another text can use them."""

from abc import ABC, abstractmethod

import numpy as np

from siddhanta.arrays import Real, as_real
from siddhanta.bodies import LUMINARIES, SEVEN_BODIES, Body
from siddhanta.classical.epicycle_figure import EpicycleVerses, epicycle_figure
from siddhanta.classical.epicycles import Epicycle
from siddhanta.classical.mean_places import mean_and_sighrocca
from siddhanta.constructions import Construction
from siddhanta.derivation import unrecorded
from siddhanta.interfaces import Geometry, MeanMotion


class Epicyclic(MeanMotion, Geometry, ABC):
    """The interface of a text whose planets move on a manda and a śīghra epicycle."""

    capability = "epicycles"

    @abstractmethod
    def manda_epicycle(self, body: Body) -> Epicycle:
        """Return the epicycle of the equation of centre of `body`."""

    @abstractmethod
    def sighra_epicycle(self, body: Body) -> Epicycle:
        """Return the śīghra epicycle of `body`, which is one of the five planets."""

    def anomalies(self, body: Body, jd: Real) -> tuple[Real, Real]:
        """Return the manda and śīghra anomalies of `body` at the instants `jd`, in degrees.

        They are those at which the true place takes its epicycles. The default is the mean ones.
        """
        own, sun = self.mean_longitude(body, jd), self.mean_longitude(Body.SUN, jd)
        mean, sighrocca = mean_and_sighrocca(body, own, sun)
        return self.apogee(body, jd) - mean, sighrocca - mean

    def epicycle_sizes(self, body: Body, jd: Real) -> tuple[Real, Real]:
        """Return the manda and śīghra circumferences of `body` at the instants `jd`, in degrees.

        The Sun and Moon have 0 for the second.
        """
        manda, sighra = (as_real(np.sin(np.radians(each))) for each in self.anomalies(body, jd))
        manda_size = self.manda_epicycle(body).circumference(manda, 1.0)
        if body in LUMINARIES:
            return manda_size, jd * 0.0
        return manda_size, self.sighra_epicycle(body).circumference(sighra, 1.0)

    def figure_verses(self, body: Body) -> EpicycleVerses:
        """Return the verses for the parts of the `construction` of `body`. The default has none."""
        return EpicycleVerses()

    def construction(self, body: Body, jd: Real) -> Construction:
        """Return the deferent and the epicycles of `body` at the instants `jd`."""
        self.require_body(body, SEVEN_BODIES, "circles")
        verses = self.figure_verses(body)  # first, since a text may refuse the body here
        with unrecorded():
            mean = sighrocca = self.mean_longitude(body, jd)
            if body not in LUMINARIES:
                mean, sighrocca = mean_and_sighrocca(body, mean, self.mean_longitude(Body.SUN, jd))
            manda, sighra = self.epicycle_sizes(body, jd)
            return epicycle_figure(
                body,
                verses,
                longitude=mean,
                apogee=self.apogee(body, jd),
                manda_anomaly=self.anomalies(body, jd)[0],
                manda_radius=manda / 360,
                sighrocca=sighrocca,
                sighra_radius=sighra / 360,
            )
