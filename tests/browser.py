"""Headless Chromium for tests: import the `browser` and `page` fixtures."""

import functools
import shutil

import pytest

_PROGRAMS = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")


def launch(playwright, **options):
    program = next(filter(None, map(shutil.which, _PROGRAMS)), None)
    if program is None:
        pytest.skip("there is no Chromium on PATH")
    return playwright.chromium.launch(
        executable_path=program, args=["--disable-background-networking"], **options
    )


# Each module that imports a fixture gets its own copy, and a thread can run only one Playwright.
@functools.cache
def _playwright(session):
    playwright = pytest.importorskip("playwright.sync_api").sync_playwright().start()
    session.addfinalizer(playwright.stop)
    return playwright


@functools.cache
def _browser(session):
    browser = launch(_playwright(session))
    session.addfinalizer(browser.close)
    return browser


@pytest.fixture(scope="session")
def playwright(request):
    return _playwright(request.session)


@pytest.fixture(scope="session")
def browser(request):
    return _browser(request.session)


@pytest.fixture
def page(request):
    """A fresh page, with its own storage."""
    with _browser(request.session).new_context() as context:
        yield context.new_page()
