"""Fixtures for all tests."""

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """The folder of the personal dictionary, so that no test reads or writes the user's own."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("OTTOMAN_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def browser():
    from browser import started

    with started() as driver:
        yield driver


@pytest.fixture
def page(browser, tmp_path):
    """A review page in a browser that has stored nothing. An error in its script fails the test."""
    from browser import Page

    browser.get("about:blank")
    browser.execute_cdp_cmd(
        "Storage.clearDataForOrigin", {"origin": "file://", "storageTypes": "indexeddb"}
    )
    yield Page(browser, tmp_path)
    assert browser.get_log("browser") == []
