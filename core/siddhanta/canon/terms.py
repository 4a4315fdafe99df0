"""The usual Sanskrit word for each line of a derivation. A canon's own text may have another."""

from siddhanta.rules import Line

TERMS = {
    "days since the epoch": Line(term="ahargaṇa"),
    "cycles elapsed": Line(term="cakra"),
    "manda anomaly": Line(term="mandakendra"),
    "manda epicycle": Line(term="mandaparidhi"),
    "manda equation": Line(term="mandaphala"),
    "śīghra anomaly": Line(term="śīghrakendra"),
    "śīghra epicycle": Line(term="śīghraparidhi"),
    "hypotenuse": Line(term="karṇa"),
    "śīghra equation": Line(term="śīghraphala"),
    "place after manda": Line(term="mandasphuṭa"),
    "true longitude": Line(term="sphuṭa"),
    "divisor": Line(term="karṇa or trijyā"),
    "latitude": Line(term="vikṣepa"),
}
