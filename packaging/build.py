"""Build dist/seatdesk, an application that needs no Python, and the one file that installs it.

Run it as `python3 packaging/bootstrap.py build`.
"""

import re
import shutil
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import setups
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
APPLICATION = ROOT / "dist" / "seatdesk"
LICENCES = ROOT / "build" / "licences"
ICON = ROOT / "resources" / "seatdesk.svg"
_LICENCE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def draw_icons() -> None:
    image = QImage(256, 256, QImage.Format.Format_ARGB32)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    (ROOT / "build").mkdir(exist_ok=True)
    for suffix in ("ico", "icns"):
        if not image.save(str(ROOT / "build" / f"seatdesk.{suffix}")):
            sys.exit(f"Qt could not write the icon as .{suffix}.")


def dependencies() -> list[metadata.Distribution]:
    """Everything installed that seatdesk needs, directly or not."""
    found: dict[str, metadata.Distribution] = {}
    waiting = list(metadata.requires("seatdesk") or ())
    while waiting:
        requirement = waiting.pop()
        installed = metadata.distributions(name=re.split(r"[^\w.-]", requirement)[0])
        for each in () if "extra" in requirement else installed:
            if found.setdefault(each.name, each) is each:
                waiting += each.requires or ()
    return list(found.values())


def copy_licences(folder: Path) -> None:
    shutil.copytree(HERE / "licences", folder / "Qt")
    shutil.copy(ROOT / "LICENSE", folder / "seatdesk.txt")
    shutil.copy(ROOT / "NOTICES.md", folder)
    shutil.copy(ROOT / "resources" / "fonts" / "OFL.txt", folder / "Noto Sans.txt")
    for python in (*Path(sys.base_prefix).glob("LICENSE*"), Path(shutil.__file__).with_name("LICENSE.txt")):
        if python.is_file():
            shutil.copy(python, folder / "Python.txt")
    for distribution in dependencies():
        for file in distribution.files or ():
            if _LICENCE.search(str(file)) and file.suffix not in (".py", ".pyc"):
                target = folder / distribution.name / Path(*file.parts[1:])
                target.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(str(file.locate()), target)


def finish_for_linux() -> None:
    for name in ("install.sh", "seatdesk.desktop", "seatdesk-mime.xml"):
        shutil.copy(HERE / "linux" / name, APPLICATION)
    shutil.copy(ICON, APPLICATION)
    # Only Python's own libraries lose their debugging tables: strip can break those that a wheel has patched.
    python = [*APPLICATION.glob("_internal/libpython*"), *APPLICATION.glob("_internal/python*/lib-dynload/*.so")]
    if python and shutil.which("strip"):
        subprocess.check_call(["strip", "--strip-debug", *python])


def main() -> None:
    draw_icons()
    shutil.rmtree(LICENCES, ignore_errors=True)
    copy_licences(LICENCES)
    command = [sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", str(HERE / "seatdesk.spec")]
    if subprocess.call(command, cwd=ROOT):
        sys.exit("PyInstaller could not build seatdesk; its message is above.")
    shutil.copytree(LICENCES, APPLICATION / "licences")
    if sys.platform == "linux":
        finish_for_linux()
    print(f"Built {APPLICATION}", flush=True)
    setups.main(sys.platform)


if __name__ == "__main__":
    main()
