"""The Linux file is run for real, around a small stand-in. packaging/wine/run does as much for Windows."""

import runpy
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

PACKAGING = Path(__file__).parents[1] / "packaging"
setups, contents = (SimpleNamespace(**runpy.run_path(str(PACKAGING / f"{name}.py"))) for name in ("setups", "contents"))
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="the file is for Linux")


@pytest.fixture
def home(tmp_path, monkeypatch):
    folder = tmp_path / "Zoë's $5 home"
    folder.mkdir()
    monkeypatch.setenv("HOME", str(folder))
    monkeypatch.delenv("XDG_DATA_HOME", raising=False)
    return folder


def packed(home, version, program="cat"):
    folder = home.parent / version
    shutil.copytree(PACKAGING / "linux", folder, ignore=shutil.ignore_patterns("setup.sh", "uninstall.sh"))
    shutil.copy(PACKAGING.parent / "resources" / "seatdesk.svg", folder)
    shutil.copy(shutil.which(program), folder / "seatdesk")
    (folder / "_internal" / version).mkdir(parents=True)
    (folder / "_internal" / version / "a library.so").write_text(version)
    (folder / "_internal" / "link").symlink_to(version)
    setups.pack_for_linux(folder, version, home.parent / f"{version}.run")
    return home.parent / f"{version}.run"


def run(script):
    return subprocess.run(["sh", script], capture_output=True, text=True)


def installed(home):
    return home / ".local" / "lib" / "seatdesk"


@on_linux
def test_it_installs_upgrades_and_removes_only_its_own_files(home):
    assert run(packed(home, "1")).returncode == 0
    project = installed(home) / "_internal" / "Friday.seatdesk"
    project.write_text("sales")
    assert run(packed(home, "2")).returncode == 0
    assert sorted(path.name for path in project.parent.iterdir()) == ["2", "Friday.seatdesk", "link"]
    assert (home / ".local/bin/seatdesk").resolve() == installed(home) / "seatdesk"
    entry = (home / ".local/share/applications/seatdesk.desktop").read_text()
    assert f'Exec="{installed(home)}/seatdesk" %f'.replace("$", r"\\$") in entry
    assert "*.seatdesk" in (home / ".local/share/mime/packages/seatdesk.xml").read_text()

    autosave = home / ".local/share/seatdesk/autosave"
    autosave.parent.mkdir()
    autosave.write_text("sales")
    assert run(installed(home) / "uninstall.sh").returncode == 0
    assert set(installed(home).rglob("*")) == {project.parent, project}
    assert set(home.rglob("*seatdesk*")) == {installed(home), project, autosave.parent}
    assert autosave.exists()


@on_linux
def test_nothing_changes_while_it_runs(home):
    run(packed(home, "1"))
    before = set(home.rglob("*"))
    with subprocess.Popen([installed(home) / "seatdesk"], stdin=subprocess.PIPE):
        for refusal in (run(packed(home, "2")), run(installed(home) / "uninstall.sh")):
            assert (refusal.returncode, "seatdesk is running" in refusal.stderr) == (3, True)
    assert set(home.rglob("*")) == before


@on_linux
def test_a_damaged_file_or_a_build_that_does_not_start_leaves_the_installed_one(home):
    run(packed(home, "1"))
    before = set(home.rglob("*"))
    cut_short = packed(home, "2")
    cut_short.write_bytes(cut_short.read_bytes()[:-3000])
    assert "damaged" in run(cut_short).stderr
    assert "does not start" in run(packed(home, "3", program="false")).stderr
    assert set(home.rglob("*")) == before


@on_linux
def test_the_command_of_a_pip_installation_is_left(home):
    command = home / ".local/bin/seatdesk"
    command.parent.mkdir(parents=True)
    command.write_text("pip's")
    assert "was left" in run(packed(home, "1")).stdout
    run(installed(home) / "uninstall.sh")
    assert command.read_text() == "pip's"
    assert not installed(home).exists()


def test_the_windows_uninstaller_names_each_file_before_its_folder(tmp_path):
    (tmp_path / "_internal").mkdir()
    (tmp_path / "_internal" / "a $b.dll").touch()
    assert setups.removals(tmp_path).splitlines() == [
        r'Delete "$INSTDIR\_internal\a $$b.dll"',
        r'RMDir "$INSTDIR\_internal"',
    ]


def test_without_nsis_the_build_says_how_to_get_it(monkeypatch, capsys):
    monkeypatch.setattr(shutil, "which", lambda name, path: None)
    setups.main("win32")
    assert "winget install NSIS.NSIS" in capsys.readouterr().err


def test_a_library_goes_only_if_nothing_that_stays_needs_it():
    needs = {"vnc": {"network", "core"}, "network": {"kerberos", "core"}, "xcb": {"core"}, "pdfium": set()}
    assert contents.needed_only_by({"vnc"}, needs) == {"vnc", "network", "kerberos"}
