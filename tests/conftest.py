import pytest
from hypothesis import settings
from sites import ROOT, mkdocs

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The real site. Building it runs every block of every page."""
    folder = tmp_path_factory.mktemp("hosted") / "papers" / "ballot"
    result = mkdocs(ROOT, "--site-dir", folder, env={"SITE_URL": "http://localhost/papers/ballot/"})
    assert result.returncode == 0, result.stdout
    return folder
