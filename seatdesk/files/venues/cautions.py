"""What to tell the user about a layout: the scale that was assumed, and signs that something is off."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from math import log

from seatdesk.files.tables.sheet import quoted_list
from seatdesk.files.tables.words import plain
from seatdesk.files.venues.imported_venue import ImportedSection, ImportedVenue
from seatdesk.language import _
from seatdesk.model.units import FOOT

_USUAL_PITCH = 0.55


def unit_names() -> dict[float, str]:
    """By their length in metres."""
    return {1.0: _("metres"), 0.01: _("centimetres"), 0.001: _("millimetres"), FOOT: _("feet"), FOOT / 12: _("inches")}


def grid_notes(layout: ImportedVenue, advice: str) -> list[str]:
    doubt = _("x and y were read as metres, but may be the numbers of columns and lines.")
    return [f"{doubt} {advice}"] if layout.looks_like_grid else []


def likeliest_unit(layout: ImportedVenue) -> float | None:
    """The unit in which seats are a usual distance apart, or None if there is none or the file has no scale."""
    pitch = layout.pitch
    if layout.unit is None or layout.unit_stated or pitch is None or 0.4 <= pitch * layout.unit <= 1.3:
        return layout.unit
    best = min(unit_names(), key=lambda unit: abs(log(pitch * unit / _USUAL_PITCH)))
    return best if 0.4 <= pitch * best <= 0.9 else None


def overlap_note(layout: ImportedVenue, pairs: list[tuple[int, int]]) -> str:
    names = (layout.sections[at].name for at in sorted({at for pair in pairs for at in pair}))
    return _("These sections overlap: {0}.").format(quoted_list(names))


def label_notes(layout: ImportedVenue) -> Iterator[str]:
    spellings = defaultdict(list)
    for name in dict.fromkeys(section.name for section in layout.sections):
        spellings[plain(name)].append(name)
    for names in (names for words, names in spellings.items() if words and len(names) > 1):
        yield _("The sections {0} differ only in spelling, and were kept apart.").format(quoted_list(names))
    if layout.labels[0].endswith(".0") or layout.rows[0].label.endswith(".0"):
        yield _("Labels end in .0, as if saved as decimal numbers. They were kept as they are.")
    rows: dict[tuple[ImportedSection, str], list[str]] = defaultdict(list)
    for row in layout.rows:
        rows[layout.sections[row.section], row.label] += [layout.labels[seat] for seat in row.seats]
    repeated = [(key, labels) for key, labels in rows.items() if len(set(labels)) < len(labels)]
    if repeated:
        (section, label), labels = repeated[0]
        message = _("Rows that use a seat label twice: {count:,}. The first is {section}, row {row}, seat {seat}.")
        yield message.format(
            count=len(repeated), section=section.name, row=label, seat=Counter(labels).most_common(1)[0][0]
        )
