"""From bytes to clean text."""

import codecs
import locale
import os
import re
import unicodedata
from typing import NamedTuple

from seatdesk.language import _

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN = ("cp1252", "cp1250", "mac_roman", "cp850")
_RARER_LATIN = ("cp1254", "cp1257")
"""Nearly every word in these reads as a Western one too, so only a computer that uses them is a sign of them."""
_LANGUAGES = {
    "cp1250": "pl|cs|sk|hu|sl|hr|bs|ro|sq",
    "cp1251": "ru|uk|bg|be|mk|sr",
    "cp1253": "el",
    "cp1254": "tr|az",
    "cp1255": "he",
    "cp1256": "ar|fa|ur",
    "cp1257": "et|lv|lt",
    "cp932": "ja",
    "cp949": "ko",
    "cp950": "zh_tw|zh_hk",
    "gbk": "zh",
}
_ALPHABETS = ("cp1251", "cp1253", "cp1255", "cp1256")
_EVERYDAY_CHARACTERS = {  # the part of each code page that names are written in; the narrowest comes first
    "cp949": rb"(?:[\xb0-\xc8][\xa1-\xfe])+",
    "gbk": rb"(?:[\xa1\xa3\xa8\xb0-\xd7][\xa1-\xfe])+",
    "cp932": rb"(?:[\x81-\x83\x88-\x98][\x40-\xfc])+",
    "cp950": rb"(?:[\xa1\xa4-\xc6][\x40-\xfe])+",
}
_WORD = re.compile(rb"(?<![A-Za-z])[A-Za-z]{0,40}[\x80-\xff][\x40-\x7e\x80-\xff]{0,80}")
_SAMPLE_BYTES = 200_000
_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u200b\u2060\ufeff\ufffe\uffff]")
_ODD_SPACE = re.compile("[\xa0\u2007\u202f\u2028\u2029]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")


class Decoded(NamedTuple):
    text: str
    guess: str = ""
    """The code page assumed, if the file does not show its encoding."""


def code_pages() -> dict[str, str]:
    """The encodings that a file cannot announce, with what to call them."""
    return {
        "cp1252": _("Western European (Windows)"),
        "cp1250": _("Central European (Windows)"),
        "mac_roman": _("Western European (Mac)"),
        "cp850": _("Western European (DOS)"),
        "cp1257": _("Baltic"),
        "cp1254": _("Turkish"),
        "cp1251": _("Cyrillic"),
        "cp1253": _("Greek"),
        "cp1255": _("Hebrew"),
        "cp1256": _("Arabic"),
        "gbk": _("Chinese, simplified"),
        "cp950": _("Chinese, traditional"),
        "cp932": _("Japanese"),
        "cp949": _("Korean"),
    }


def code_page_notes(guess: str) -> list[str]:
    message = _("The file does not name its encoding and was read as {0}. If names look wrong, save it as UTF-8.")
    return [message.format(code_pages()[guess])] if guess else []


def decode(data: bytes, code_page: str = "") -> Decoded:
    """`code_page` replaces the guess for a file that is not Unicode."""
    if wide := _wide_encoding(data):
        return Decoded(data.decode(wide, errors="replace"))
    text = data.decode("utf-8-sig", errors="surrogateescape")
    if text.isascii() or not _STRAY_BYTE.search(text):
        return Decoded(text)
    beyond_ascii = re.sub("[\x00-\x7f]+", "", text)[:_SAMPLE_BYTES]
    if data.startswith(codecs.BOM_UTF8) or len(_STRAY_BYTE.findall(beyond_ascii)) <= len(beyond_ascii) / 3:
        page = code_page or _LATIN[0]  # UTF-8 with a few letters typed in an older program
        return Decoded(_STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode(page, "replace"), text), page)
    page = code_page or _likeliest_code_page(data)
    return Decoded(data.decode(page, errors="replace"), page)


def cleaned(text: str) -> str:
    """Text without what a reader cannot see: control codes, odd spaces, accents stored apart from their letters."""
    text = _INVISIBLE.sub("", text)
    return text if text.isascii() else unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text))


def _wide_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 3 and min(even, odd) < len(start) / 20:
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _likeliest_code_page(data: bytes) -> str:
    """The page in which the fewest words look wrong. A list's few names are too little for letter statistics."""
    start = max(0, next(re.finditer(rb"[\x80-\xff]", data)).start() - 40)
    words = _WORD.findall(data[start : start + _SAMPLE_BYTES])[:500]
    wrong = {page: sum(not _is_latin_word(word.decode(page, "replace")) for word in words) for page in _LATIN}
    own = _own_code_pages()
    for page in (page for page in own if page in _RARER_LATIN):
        wrong[page] = sum(not _is_latin_word(word.decode(page, "replace")) for word in words)
    for page in (page for page in own if page in _ALPHABETS[2:]):
        wrong[page] = sum(not re.fullmatch(r"[^\W\da-zA-Z]+", word.decode(page, "replace")) for word in words)
    for page in _ALPHABETS[:2]:  # those with capitals
        wrong[page] = sum(not _is_other_word(word.decode(page, "replace")) for word in words)
    for page, pattern in _EVERYDAY_CHARACTERS.items():
        wrong[page] = sum(not re.sub(pattern, b"", word).isascii() for word in words)
    best = min(wrong, key=lambda page: (wrong[page], own.index(page) if page in own else len(own)))
    if best in own and not wrong[best]:
        return best
    if wrong[best] > len(words) / 2 or (best in _ALPHABETS and len(words) >= 20):
        return _by_letter_statistics(b" ".join(words), _ALPHABETS if best in _ALPHABETS else tuple(wrong)) or best
    return best


def _own_code_pages() -> list[str]:
    """The page that this computer saves in, if it runs Windows, and the one for its language."""
    pages = [locale.getencoding().lower().replace("cp936", "gbk").replace("windows-", "cp")]
    names = (os.environ.get(name, "") for name in ("LANGUAGE", "LC_ALL", "LC_CTYPE", "LANG"))
    language = next(filter(None, names), "").lower()
    pages += [page for page, languages in _LANGUAGES.items() if re.match(rf"({languages})(?![a-z])", language)]
    return pages


def _is_latin_word(word: str) -> bool:
    if len(word) == 1 or (word[0] in "€£‘“«" and word[1:].isascii()):
        return word[0] in "€£‘’“”«»–—…°§·×" or word in "àÀéÉèÈåÅöÖäÄüÜøØíóúñ"
    word = re.sub("(?<=[A-Za-z])[’”»´…®™]", "", word)
    return (
        _is_word(word)
        and not re.search("[^\x00-\x7f]{4}|[ß-ÿ][A-Z`].?[^\x00-\x7f]|[ƒﬁﬂ]", word)
        and bool(re.search("[A-Za-z]", word))
    )


def _is_other_word(word: str) -> bool:
    return _is_word(word) and not re.search("[A-Za-z]", word) and (len(word) == 1 or not word.isupper())


def _is_word(word: str) -> bool:
    tail = word[1:].replace("ß", "")
    letters = all(each.isascii() or unicodedata.category(each) in ("Ll", "Lu") for each in word)
    return letters and (word.replace("ß", "").isupper() or all(each.isascii() or each.islower() for each in tail))


def _by_letter_statistics(sample: bytes, pages: tuple[str, ...]) -> str:
    from charset_normalizer import from_bytes  # slow to load, and seldom needed

    best = from_bytes(sample, cp_isolation=list(pages)).best()
    return best.encoding if best and best.encoding in pages else ""
