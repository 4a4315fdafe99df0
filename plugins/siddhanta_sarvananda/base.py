"""All of the book but its eclipses and phenomena, which are built on this."""

from siddhanta.text import About
from siddhanta_sarvananda.sphere import SarvanandaSphere


class SarvanandaBase(SarvanandaSphere):
    about = About(
        name="sarvananda",
        title="Sarvānanda-karaṇa",
        author="Govinda Sadāśiva Āpṭe",
        year=1931,
        edition="Ujjain 1931, with the author's commentary",
        aliases=("Sarvānanda-karaṇa", "Sarvānanda"),
    )

    def caveats(self) -> tuple[str, ...]:
        caveats = list(super().caveats())
        if self.almanac != "own":
            caveats.append(
                f"{self.label} takes the longitudes of the Sun and the Moon from the almanac. "
                "Its planets, the Moon's latitude and the Moon's disc are the book's own."
            )
        if self.borrowed is not None and not self.borrowed.heliocentric:
            caveats.append(
                f"{self.borrowed.label} has no aphelia for Mercury and Venus, "
                f"so {self.about.name} keeps its own."
            )
        return tuple(caveats)
