import numpy as np
import pytest
from scipy.sparse import csr_array

from seatdesk.budget import Budget
from seatdesk.seating.spots.touches import factored_touches


def sets(rng, count, seats, stretches):
    dense = np.zeros((count, seats), dtype=bool)
    for line in dense:
        for start in rng.integers(seats, size=rng.integers(1, stretches + 1)):
            line[start : start + rng.integers(1, 5)] = True
    return csr_array(dense)


@pytest.mark.parametrize("seed", range(20))
def test_the_two_factors_give_a_one_for_each_touch_and_nothing_else(seed):
    rng = np.random.default_rng(seed)
    spots, cliques = sets(rng, 60, 80, 1 + seed % 2), sets(rng, 1 + seed, 80, 3)
    expected = (spots @ cliques.T).toarray()
    touches = factored_touches(spots, cliques, Budget())
    values = rng.random(60)
    assert ((touches.by_link @ touches.links).toarray() == expected).all()
    assert np.allclose(touches.over_cliques(values), values @ expected)
    assert np.allclose(touches.most_over_cliques(values), (values[:, None] * expected).max(axis=0))
