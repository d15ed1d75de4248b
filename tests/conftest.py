import os
import sys
from pathlib import Path

import pytest
from hypothesis import Phase, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
if sys.platform == "win32":  # where Qt finds no font without a screen, and measures text as wide boxes
    os.environ.setdefault("QT_QPA_FONTDIR", str(Path(__file__).parents[1] / "resources" / "fonts"))
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=60, database=None, phases=(Phase.explicit, Phase.generate)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_settings(tmp_path_factory, monkeypatch):
    """Keep each test's preferences apart from the user's and from other tests'."""
    monkeypatch.setenv("SEATDESK_SETTINGS", str(tmp_path_factory.mktemp("settings") / "seatdesk.ini"))
