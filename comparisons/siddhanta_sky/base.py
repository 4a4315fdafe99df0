"""What the sky's searches build on."""

from siddhanta_sky.sphere import SkySphere


class SkyBase(SkySphere):
    """Places and the sphere, with these for geometry in three dimensions:

    - `apparent_vector`, `distance_km`, `sidereal_time`, `obliquity` and `delta_t_seconds`;
    - `observe(read, jd)`, which gives `read` a `Snapshot` of a few thousand instants at a time,
      so that several quantities share one frame;
    - `span` and `check_span`, for the ends of the ephemeris.
    """
