from tests.core.flow.invariants import EVERYTHING, check_seed


def test_the_invariants_hold_on_random_networks():
    assert set().union(*map(check_seed, range(250))) == EVERYTHING
