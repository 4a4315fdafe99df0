"""The ways in which a verse can be read. The first of each is the default."""

from typing import Literal, TypeAlias

SpeedRule: TypeAlias = Literal["text", "commentary"]
ValanaNata: TypeAlias = Literal["literal", "scaled"]
Drkksepa: TypeAlias = Literal["exact", "rough"]
LambanaFrom: TypeAlias = Literal["madhyalagna", "nonagesimal"]
NatiRule: TypeAlias = Literal["speeds", "seventieth", "forty-nine"]
LatitudesAbout: TypeAlias = Literal["middle", "conjunction"]
HornsHypotenuse: TypeAlias = Literal["noon", "actual"]
SyzygySteps: TypeAlias = Literal["repeated", "one"]
HornsDrkkarma: TypeAlias = Literal["both", "ayana", "none"]
StarDrkkarma: TypeAlias = Literal["aksa", "both"]
