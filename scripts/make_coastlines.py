"""Make the coastlines of the eclipse maps from Natural Earth's land at 1:110 million.

npm pack world-atlas@2.0.2 && tar xzf world-atlas-2.0.2.tgz
python scripts/make_coastlines.py package/land-110m.json
"""

import argparse
import json
from pathlib import Path

import numpy as np

TARGET = (
    Path(__file__).parents[1] / "comparisons/siddhanta_compare/analyses/eclipses/coastlines.json"
)
UNIT = 0.02
CREDIT = (
    "Made with Natural Earth 4.1.0 (public domain), from land-110m.json of the npm package "
    "world-atlas 2.0.2."
)


def rings_of(topology):
    """Each ring of the TopoJSON as an array of longitudes and latitudes."""
    scale, origin = topology["transform"]["scale"], topology["transform"]["translate"]
    arcs = [np.cumsum(arc, axis=0) * scale + origin for arc in topology["arcs"]]
    for geometry in topology["objects"]["land"]["geometries"]:
        for polygon in geometry["arcs"]:
            for ring in polygon:
                yield np.vstack([arcs[n] if n >= 0 else arcs[~n][::-1] for n in ring])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("source", type=Path, help="land-110m.json of world-atlas")
    source = parser.parse_args().source
    rings = [
        np.diff(np.rint(ring / UNIT).astype(int), axis=0, prepend=0).ravel().tolist()
        for ring in rings_of(json.loads(source.read_text(encoding="utf-8")))
    ]
    content = {
        "credit": CREDIT,
        "licence": (source.parent / "LICENSE").read_text(encoding="utf-8"),
        "format": "Steps in longitude and latitude by turns, in units of degrees, from 0°, 0°.",
        "unit": UNIT,
        "rings": rings,
    }
    TARGET.write_text(json.dumps(content, separators=(",", ":")) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
