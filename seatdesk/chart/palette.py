"""The chart's colours."""

from dataclasses import dataclass

from PySide6.QtGui import QColor, qGray


@dataclass(frozen=True, eq=False)
class Palette:
    background: QColor
    ink: QColor
    faint: QColor
    accent: QColor
    good: QColor
    bad: QColor
    muted: QColor
    """Text of second rank, such as seat numbers."""
    wash: QColor
    """A fill barely off the background."""
    booked: QColor
    booked_edge: QColor
    on_booked: QColor
    breached: QColor
    held: QColor
    accessible: QColor
    shades: tuple[tuple[QColor, QColor], ...]
    """The fills of parties, each with the colour of what is written on it. They differ in lightness, not only hue."""
    coloured: bool = True
    """False leaves out the colours that a venue gives its categories and landmarks."""

    def tint(self, colour: QColor, strength: float) -> QColor:
        """An opaque colour between the background, at 0, and `colour`, at 1."""
        back = self.background
        pairs = ((back.red(), colour.red()), (back.green(), colour.green()), (back.blue(), colour.blue()))
        red, green, blue = (round(start + (end - start) * strength) for start, end in pairs)
        return QColor(red, green, blue)


_COLOURS = {  # light, dark, black and white
    "background": ("#ffffff", "#171b21", "#ffffff"),
    "ink": ("#1f2933", "#e6eaef", "#000000"),
    "faint": ("#9aa5b1", "#66707d", "#707070"),
    "accent": ("#2563eb", "#6ea8fe", "#000000"),
    "good": ("#15803d", "#4ade80", "#000000"),
    "bad": ("#d1242f", "#ff6b6b", "#000000"),
    "muted": ("#566270", "#a3adba", "#303030"),
    "wash": ("#edf0f4", "#2d3440", "#f2f2f2"),
    "booked": ("#1a7a99", "#4db8d6", "#b8b8b8"),
    "booked_edge": ("#082f3f", "#dff5fb", "#000000"),
    "on_booked": ("#ffffff", "#08202a", "#000000"),
    "breached": ("#d1242f", "#ff7b7b", "#ffffff"),
    "held": ("#b4690e", "#f0b24a", "#000000"),
    "accessible": ("#5b3cc4", "#b9a5ff", "#000000"),
}
_FURTHER_SHADES = (  # after "booked"; likewise
    ("#8fd6e2", "#1f6485", "#606060"),
    ("#56ad6f", "#cdeec0", "#e0e0e0"),
    ("#fbe88f", "#3f9468", "#8c8c8c"),
    ("#33477f", "#312e66", "#383838"),
)
SHADE_COUNT = 1 + len(_FURTHER_SHADES)
_DARK_FILL = 125


def _palette(which: int) -> Palette:
    named = {name: QColor(colours[which]) for name, colours in _COLOURS.items()}
    fills = (named["booked"], *(QColor(colours[which]) for colours in _FURTHER_SHADES))
    dark = QColor("#000000" if which == 2 else "#08202a")
    shades = tuple((fill, QColor("#ffffff") if qGray(fill.rgb()) < _DARK_FILL else dark) for fill in fills)
    return Palette(**named, shades=shades, coloured=which != 2)


LIGHT, DARK, BLACK_AND_WHITE = map(_palette, range(3))
