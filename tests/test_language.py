import ctypes
import importlib.util
import plistlib
import struct
import sys
from importlib import resources
from pathlib import Path
from types import SimpleNamespace

import pytest

from seatdesk import language

SAVE = {"de": "Speichern", "fr": "Enregistrer", "pt_BR": "Salvar", "zh_TW": "Chucun"}


def catalogue(message, translation):
    """A .mo file of one message."""
    header = struct.pack("<7I", 0x950412DE, 0, 1, 28, 36, 0, 0)
    places = struct.pack("<4I", len(message), 44, len(translation), 45 + len(message))
    return header + places + f"{message}\0{translation}\0".encode()


@pytest.fixture
def started_on(tmp_path, monkeypatch):
    """Loads the module afresh, as on a system that prefers these languages."""
    for name, word in SAVE.items():
        (folder := tmp_path / "locale" / name / "LC_MESSAGES").mkdir(parents=True)
        (folder / "seatdesk.mo").write_bytes(catalogue("Save", word))
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)

    def start(platform, tags):
        def preferred(_how, _count, buffer, _length):
            text = "\0".join(tags)
            buffer[: len(text)] = text

        (folder := tmp_path / "Library/Preferences").mkdir(parents=True)
        if tags:
            (folder / ".GlobalPreferences.plist").write_bytes(plistlib.dumps({"AppleLanguages": tags}))
        spec = importlib.util.spec_from_file_location("fresh", language.__file__)
        module = importlib.util.module_from_spec(spec)
        with monkeypatch.context() as patch:
            kernel = SimpleNamespace(GetUserPreferredUILanguages=preferred)
            patch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
            patch.setattr(resources, "files", lambda _package: tmp_path)
            patch.setattr(Path, "home", lambda: tmp_path)
            patch.setattr(sys, "platform", platform)
            spec.loader.exec_module(module)
        return module

    return start


@pytest.mark.parametrize("platform", ["win32", "darwin"])
@pytest.mark.parametrize(
    ("tags", "chosen"),
    [
        (["de-CH", "fr-CH"], "de"),
        (["sv-SE", "fr-FR"], "fr"),
        (["en-GB", "de-DE"], ""),
        (["pt-BR"], "pt_BR"),
        (["zh-Hant-HK"], "zh_TW"),
        ([], ""),
    ],
)
def test_messages_are_in_the_systems_first_language_that_seatdesk_has(started_on, platform, tags, chosen):
    module = started_on(platform, tags)
    assert (module._("Save"), module.translated_into()) == (SAVE.get(chosen, "Save"), chosen)


@pytest.mark.parametrize(("name", "value", "word"), [("LANGUAGE", "fr", "Enregistrer"), ("LANG", "C", "Save")])
def test_the_environment_wins(started_on, monkeypatch, name, value, word):
    monkeypatch.setenv(name, value)
    assert started_on("win32", ["de-DE"])._("Save") == word


@pytest.mark.skipif(sys.platform != "win32", reason="asks Windows itself")
def test_windows_names_a_language():
    assert "-" in language._system_languages()[0]
