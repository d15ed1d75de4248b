"""Pack a built application as the one file that installs it.

build.py does this for its own system. It needs only Python, so Linux can also pack a Windows build:

    python3 packaging/setups.py win32
"""

import io
import os
import platform
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path, PureWindowsPath

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
NO_NSIS = """The setup program was not made, because NSIS is not installed. The folder works without it.
Get NSIS with `winget install NSIS.NSIS` or from https://nsis.sourceforge.io, then build again."""


def contents(folder: Path) -> list[str]:
    """Each file and folder in it. A folder ends with a slash, and comes after all that it holds."""
    return [
        path.relative_to(folder).as_posix() + ("/" if path.is_dir() and not path.is_symlink() else "")
        for path in sorted(folder.rglob("*"), reverse=True)
    ]


def pack_for_linux(folder: Path, version: str, output: Path) -> None:
    script = (HERE / "linux" / "setup.sh").read_text("utf-8").replace("@VERSION@", version)
    script = script.replace("@ARCHIVE_LINE@", str(script.count("\n") + 1))
    listing = os.fsencode("".join(f"{name}\n" for name in ["uninstall.sh", *contents(folder)]))
    listed = tarfile.TarInfo("installed-files")
    listed.size = len(listing)
    with output.open("wb") as file:
        file.write(script.encode())
        with tarfile.open("seatdesk.tar", "w:gz", file, compresslevel=6) as archive:
            archive.add(folder, ".")
            archive.add(HERE / "linux" / "uninstall.sh", "uninstall.sh")
            archive.addfile(listed, io.BytesIO(listing))
    output.chmod(0o755)


def find_nsis() -> str | None:
    """Its own installer does not put it on the path."""
    usual = [
        str(Path(os.environ[name], "NSIS")) for name in ("PROGRAMFILES(X86)", "PROGRAMFILES") if name in os.environ
    ]
    return shutil.which("makensis", path=os.pathsep.join([*os.get_exec_path(), *usual]))


def removals(folder: Path) -> str:
    """NSIS commands that remove these files, and no others."""
    commands = []
    for name in contents(folder):
        path = PureWindowsPath("$INSTDIR", name.replace("$", "$$"))
        commands.append(f'RMDir "{path}"\n' if name.endswith("/") else f'Delete "{path}"\n')
    return "".join(commands)


def pack_for_windows(nsis: str, folder: Path, version: str, output: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        commands = Path(scratch, "removals.nsh")
        commands.write_text(removals(folder), "utf-8")
        definitions = {
            "VERSION": version,
            "KILOBYTES": sum(path.stat().st_size for path in folder.rglob("*") if path.is_file()) // 1024,
            "ICON": ROOT / "build" / "seatdesk.ico",
            "OUTPUT": output.resolve(),
            "FOLDER": folder.resolve(),
            "REMOVALS": commands,
        }
        flags = [f"-D{name}={value}" for name, value in definitions.items()]
        if subprocess.call([nsis, "-V2", "-WX", *flags, HERE / "windows" / "setup.nsi"]):
            sys.exit("NSIS could not make the setup program; its message is above.")


def main(system: str) -> None:
    """Packs dist/seatdesk, which was built for this `sys.platform`."""
    (version,) = re.findall(r'__version__ = "(.*)"', (ROOT / "seatdesk" / "__init__.py").read_text("utf-8"))
    dist = ROOT / "dist"
    if system == "linux":
        output = dist / f"seatdesk-{version}-linux-{platform.machine()}.run"
        pack_for_linux(dist / "seatdesk", version, output)
    elif system == "darwin":
        output = dist / f"seatdesk-{version}-macos-{platform.machine()}.zip"
        subprocess.check_call(["ditto", "-c", "-k", "--keepParent", dist / "seatdesk.app", output])
    elif nsis := find_nsis():
        output = dist / f"seatdesk-{version}-setup.exe"
        pack_for_windows(nsis, dist / "seatdesk", version, output)
    else:
        print(NO_NSIS, file=sys.stderr)
        return
    print(f"Built {output}")


if __name__ == "__main__":
    if sys.argv[1:] not in (["linux"], ["win32"], ["darwin"]):
        sys.exit(__doc__)
    main(sys.argv[1])
