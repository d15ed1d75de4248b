"""Messages in the user's language, from a catalogue found once: gettext.gettext searches the disk at each call."""

import gettext
from importlib import resources

_catalogue = gettext.translation("seatdesk", str(resources.files("seatdesk_resources") / "locale"), fallback=True)
_ = _catalogue.gettext
ngettext = _catalogue.ngettext
