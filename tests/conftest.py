import os
import shutil
from pathlib import Path

import pytest
from hypothesis import settings

# Tests run side by side, so threads of their own would only wait for each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

ROOT = Path(__file__).resolve().parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Each test in these runs the real workflow, or an earlier release.
SLOW_FOLDERS = ("workflow", "releases")
# A browser is slow to start, and the publishers' files are large.
SLOW_FIXTURES = {"browser", "publishers"}


def pytest_addoption(parser):
    parser.addoption(
        "--whole-releases",
        action="store_true",
        help="in tests/releases, build every study and place of each release, and not one of each",
    )
    parser.addoption(
        "--meddling-seeds",
        type=int,
        default=1,
        help="in tests/workflow, how many random histories of a working folder to try",
    )


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        folder = item.path.relative_to(ROOT / "tests").parts[0]
        if folder in SLOW_FOLDERS or SLOW_FIXTURES & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def root():
    """The checkout."""
    return ROOT


@pytest.fixture(scope="session")
def publishers():
    """The folder of the publishers' own files, which the project does not ship."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the publishers' files are not in ../shared/data")
    return folder


@pytest.fixture(scope="module")
def browser():
    sync_api = pytest.importorskip("playwright.sync_api")
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.skip("no Chromium on PATH")
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
    with sync_api.sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path, args=quiet)
        yield launched
        launched.close()


@pytest.fixture
def open_page(browser):
    """Opens a file offline. The test fails on a console error or a request that leaves the disk."""
    context, faults = browser.new_context(offline=True), []

    def open_file(path, width=1400, height=900):
        page = context.new_page()
        page.set_viewport_size({"width": width, "height": height})
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("dialog", lambda dialog: (faults.append("a script ran"), dialog.dismiss()))
        page.goto(path.as_uri())
        return page

    yield open_file
    context.close()
    assert faults == []
