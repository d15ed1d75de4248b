import shutil
import subprocess
import sys

import pytest

from seatdesk import system_libraries
from seatdesk.cli import main
from seatdesk.cli.qt_libraries import require_libraries, window_platforms

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux leaves Qt's libraries to the system")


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
    assert system_libraries.debian_package(library) == package


@pytest.mark.parametrize(
    ("manager", "command"),
    [
        ("apt-get", "sudo apt-get update && sudo apt-get install libxcb-cursor0"),
        ("dnf", "sudo dnf install 'libxcb-cursor.so.0()(64bit)'"),
        ("pacman", None),
    ],
)
def test_the_command_suits_the_package_manager(monkeypatch, manager, command):
    monkeypatch.setattr(shutil, "which", lambda name: name == manager)
    assert system_libraries.install_command(["libxcb-cursor.so.0"]) == command


@pytest.fixture
def lacking(tmp_path, monkeypatch):
    """A Qt whose plugins for X11 and for painting need libabsent.so.6, and whose plugin for Wayland loads."""
    pyside = system_libraries.package_folder("PySide6")
    plugins = tmp_path / "Qt" / "plugins" / "platforms"
    plugins.mkdir(parents=True)
    (tmp_path / "Qt" / "lib").symlink_to(pyside / "Qt" / "lib")
    (real,) = system_libraries.platform_plugins(pyside, "offscreen")
    (plugins / "libqwayland.so").symlink_to(real)
    for name in ("libqxcb.so", "libqoffscreen.so"):
        (plugins / name).write_bytes(real.read_bytes().replace(b"libstdc++.so.6", b"libabsent.so.6"))
    monkeypatch.setattr(system_libraries, "package_folder", lambda package: tmp_path)
    monkeypatch.setattr(shutil, "which", lambda name: name in ("ldd", "apt-get"))
    for variable in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr("seatdesk.ui.shell.app.run", lambda path: pytest.fail("Qt was started"))


@on_linux
def test_the_window_names_missing_libraries_and_their_packages(lacking, capsys):
    assert main([]) == 2
    message = capsys.readouterr().err
    assert "missing: libabsent.so.6." in message
    assert "sudo apt-get install libabsent6" in message


@on_linux
def test_one_platform_that_loads_is_enough(lacking, monkeypatch):
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert window_platforms() == ["xcb", "wayland"]
    require_libraries(window_platforms())


@on_linux
def test_only_a_command_that_paints_is_refused(lacking, tmp_path, capsys):
    assert main(["solve", "sample:small-hall", "-o", str(tmp_path / "chart.pdf")]) == 2
    assert "libabsent.so.6" in capsys.readouterr().err
    assert main(["export", "sample:small-hall", "-o", str(tmp_path / "list.csv")]) == 0


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows has the Visual C++ runtime")
def test_the_solver_gets_shibokens_cpp_runtime_without_loading_qt():
    script = (
        "import seatdesk, ortools, ctypes, _winapi;"
        "print(_winapi.GetModuleFileName(ctypes.WinDLL('msvcp140.dll')._handle).split('site-packages')[-1])"
    )
    done = subprocess.run([sys.executable, "-c", script], stdin=subprocess.DEVNULL, capture_output=True, text=True)
    assert done.stdout.strip().lower() == r"\shiboken6\msvcp140.dll"
