import importlib.util
from pathlib import Path

import pytest

spec = importlib.util.spec_from_file_location("bootstrap", Path(__file__).parents[1] / "packaging" / "bootstrap.py")
bootstrap = importlib.util.module_from_spec(spec)
spec.loader.exec_module(bootstrap)


@pytest.mark.parametrize(
    ("library", "package"),
    [
        ("libxcb-cursor.so.0", "libxcb-cursor0"),
        ("libX11.so.6", "libx11-6"),
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
        ("libEGL.so.1", "libegl1"),
        ("libdbus-1.so.3", "libdbus-1-3"),
        ("libglib-2.0.so.0", "libglib2.0-0"),
    ],
)
def test_a_library_names_its_debian_package(library, package):
    assert bootstrap.debian_package(library) == package


def test_libraries_that_may_not_be_installed_get_the_exact_command(monkeypatch):
    monkeypatch.setattr(bootstrap, "missing_libraries", lambda parts: ["libxcb-cursor.so.0", "libxcb-icccm.so.4"])
    monkeypatch.setattr(bootstrap, "install_system_packages", lambda packages: False)
    monkeypatch.setattr(bootstrap.shutil, "which", lambda name: name == "apt-get")
    with pytest.raises(SystemExit, match="sudo apt-get install libxcb-cursor0 libxcb-icccm4"):
        bootstrap.provide_libraries(bootstrap.WINDOW_PARTS)
