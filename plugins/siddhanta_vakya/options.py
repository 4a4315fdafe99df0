"""The values of the text's options."""

from typing import Literal, TypeAlias

Profile: TypeAlias = Literal["text", "almanac"]
SunTable: TypeAlias = Literal["bhupajnadi", "yogyadi"]
