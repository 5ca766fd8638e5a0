import gc

import pytest

from twoecss.structures.collector import rare_collections


def test_the_collector_is_left_as_it_was_found():
    usual = gc.get_threshold()
    with pytest.raises(KeyError), rare_collections():
        with rare_collections():
            pass
        assert gc.get_threshold()[0] > usual[0]
        raise KeyError
    assert gc.get_threshold() == usual
