"""Install, use, upgrade and uninstall silently, as the present user. It refuses where seatdesk is installed.

    .venv\\Scripts\\python packaging\\windows\\check_setup.py SETUP [EARLIER_SETUP]

SETUP is installed over EARLIER_SETUP, or else over itself.
"""

import os
import subprocess
import sys
import time
import winreg
from pathlib import Path

PACKAGING = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(PACKAGING))
import check_built  # noqa: E402
from check_built import require  # noqa: E402

from seatdesk.partner import PARTNER_FLAG  # noqa: E402

FOLDER = Path(os.environ["LOCALAPPDATA"], "Programs", "seatdesk")
UNINSTALLER = FOLDER / "uninstall-seatdesk.exe"
SHORTCUT = Path(os.environ["APPDATA"], "Microsoft", "Windows", "Start Menu", "Programs", "seatdesk.lnk")
ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\seatdesk"
FILE_TYPE = r"Software\Classes\.seatdesk"
OPENING = r"Software\Classes\seatdesk.project\shell\open\command"
SETTINGS = r"Software\seatdesk\seatdesk\check"
IS_RUNNING = 3


def registered(key: str, name: str = "") -> str | None:
    try:
        with winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except FileNotFoundError:
        return None


def files_in(folder: Path) -> set[Path]:
    return {path.relative_to(folder) for path in folder.rglob("*")}


def silently(program: Path, more: str = "") -> subprocess.CompletedProcess[bytes]:
    """NSIS wants its last argument without quotes."""
    return subprocess.run(f'"{program}" /S {more}'.strip(), stdin=subprocess.DEVNULL, capture_output=True)


def main(setup: Path, earlier: Path) -> None:
    if FOLDER.exists() or registered(ENTRY, "InstallLocation"):
        sys.exit("seatdesk is installed for this user, and this check would remove it.")
    require(silently(earlier).returncode == 0, "it installs")
    project = FOLDER / "_internal" / "Friday.seatdesk"
    project.write_text("a project, saved in the worst place")
    winreg.SetValue(winreg.HKEY_CURRENT_USER, SETTINGS, winreg.REG_SZ, "kept")

    require(silently(setup).returncode == 0, "it upgrades")
    own = {project.relative_to(FOLDER), UNINSTALLER.relative_to(FOLDER)}
    installed = files_in(FOLDER)
    require(installed == files_in(PACKAGING.parent / "dist" / "seatdesk") | own, "only this version's files are there")
    require(SHORTCUT.exists(), "it is in the Start menu")
    require(registered(ENTRY, "InstallLocation") == str(FOLDER), "it is among the installed programs")
    opens = f'"{FOLDER / "seatdesk.exe"}" "%1"'
    require((registered(FILE_TYPE), registered(OPENING)) == ("seatdesk.project", opens), "it opens .seatdesk files")
    check_built.main(FOLDER)

    pipe = subprocess.PIPE
    with subprocess.Popen([FOLDER / "seatdesk.exe", PARTNER_FLAG], stdin=pipe, stdout=pipe, stderr=pipe):
        for refusal in (silently(setup), silently(UNINSTALLER, f"_?={FOLDER}")):
            is_refused = refusal.returncode == IS_RUNNING and b"seatdesk is running" in refusal.stderr
            require(is_refused and files_in(FOLDER) == installed, "while seatdesk runs, nothing is changed")

    silently(UNINSTALLER)  # it goes on in a copy of itself, and removes its entry last
    deadline = time.monotonic() + 120
    while registered(ENTRY, "InstallLocation") and time.monotonic() < deadline:
        time.sleep(0.5)
    require(set(FOLDER.rglob("*")) == {project.parent, project}, "uninstalling leaves the project alone")
    require(registered(SETTINGS) == "kept", "it leaves the settings")
    entries = (SHORTCUT.exists(), registered(ENTRY, "InstallLocation"), registered(FILE_TYPE), registered(OPENING))
    require(not any(entries), "it removes its entries")
    winreg.DeleteKey(winreg.HKEY_CURRENT_USER, SETTINGS)
    project.unlink()
    project.parent.rmdir()
    FOLDER.rmdir()


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[-1]).resolve())
