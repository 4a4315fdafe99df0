"""Many rows at once, as columns, which are written far faster than one row after another."""

from collections.abc import Callable, Iterator, Mapping
from itertools import repeat

import numpy as np
from attrs import frozen

from siddhanta.arrays import Floats
from siddhanta_compare.output.display import Row

Block = Mapping[str, Floats | str | None]
"""By key: an array with a number for each row, or one value for all. At least one is an array."""


@frozen
class Blocks:
    """Produces the rows of a `Stream`. A writer that can use the blocks themselves takes them."""

    produce: Callable[[], Iterator[Block]]

    def __call__(self) -> Iterator[Row]:
        for block in self.produce():
            columns = [
                _plain_numbers(each) if isinstance(each, np.ndarray) else repeat(each)
                for each in block.values()
            ]
            for cells in zip(*columns, strict=False):
                yield dict(zip(block, cells, strict=True))


def _plain_numbers(numbers: Floats) -> list[float | None]:
    return list(np.where(np.isfinite(numbers), numbers, np.array(None)).tolist())
