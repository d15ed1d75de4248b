# The PyInstaller recipe. packaging/build.py runs it, after putting the icons and licences into build/.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_dynamic_libs, collect_submodules

import seatdesk

HERE = Path(SPECPATH)
ROOT = HERE.parent
sys.path.insert(0, str(HERE))
import contents

ICON = {"win32": ROOT / "build/seatdesk.ico", "darwin": ROOT / "build/seatdesk.icns"}.get(sys.platform)

analysis = Analysis(
    [str(ROOT / "seatdesk/__main__.py")],
    pathex=[str(ROOT)],
    binaries=collect_dynamic_libs("ortools"),
    datas=[(str(ROOT / "resources"), "seatdesk_resources"), (str(ROOT / "docs"), "seatdesk_docs")],
    hiddenimports=collect_submodules("seatdesk") + ["PySide6.QtSvg"],
    excludes=contents.UNUSED_MODULES,
)
if sys.platform == "darwin":  # PyInstaller signs the .app, so nothing may be added to it afterwards
    analysis.datas += Tree(str(ROOT / "build/licences"), prefix="licences")
else:
    analysis.binaries, analysis.datas = contents.trimmed(analysis.binaries, analysis.datas)
archive = PYZ(analysis.pure)


def program(name, *, console):
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=ICON and str(ICON))


# Windows and macOS tell programs with a window from those for a terminal.
programs = [program("seatdesk", console=sys.platform == "linux")]
if sys.platform != "linux":
    programs.append(program("seatdesk-cli", console=True))
folder = COLLECT(*programs, analysis.binaries, analysis.datas, name="seatdesk")

if sys.platform == "darwin":
    document = {"CFBundleTypeName": "seatdesk project", "CFBundleTypeExtensions": ["seatdesk"], "CFBundleTypeRole": "Editor"}
    BUNDLE(
        folder,
        name="seatdesk.app",
        icon=str(ICON),
        bundle_identifier="app.seatdesk",
        version=seatdesk.__version__,
        info_plist={
            "CFBundleDocumentTypes": [document],
            "CFBundleExecutable": "seatdesk",
            "CFBundleVersion": seatdesk.__version__,
            "LSBackgroundOnly": False,
            "LSMinimumSystemVersion": "14.0",  # that of the pinned Qt
            "NSHighResolutionCapable": True,
            "NSPrincipalClass": "NSApplication",
        },
    )
