import gc
import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(200_000, 20, 100)  # as the command line does: linking makes many objects that stay


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Tests start from an empty cache and leave the user's alone. Parallel workers share it.

    `TEST_CACHE` names a folder to keep between runs, which saves linking while one works on a few tests.
    """
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        fresh = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"
        patch.setenv("NORMWERK_CACHE", os.environ.get("TEST_CACHE", str(fresh)))
        yield
