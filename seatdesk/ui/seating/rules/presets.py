"""Named rules: the ones that ship, and the user's own."""

import msgspec
from msgspec.structs import replace

from seatdesk.language import _
from seatdesk.model import FrontBack, Rules
from seatdesk.model.units import FOOT
from seatdesk.ui.settings import settings

BUILT_IN = {
    _("No distancing"): Rules(),
    _("One seat between parties"): Rules(gap=1),
    _("Chequerboard"): Rules(gap=1, front_back=FrontBack.DIRECT),
    _("1 m"): Rules(distance=1.0),
    _("1.5 m"): Rules(distance=1.5),
    _("6 ft"): Rules(distance=round(6 * FOOT, 4)),
    _("2 m"): Rules(distance=2.0),
}


def own_presets() -> dict[str, Rules]:
    try:
        return msgspec.json.decode(str(settings().value("presets", "{}")), type=dict[str, Rules])
    except msgspec.MsgspecError:
        return {}


def keep_own_presets(presets: dict[str, Rules]) -> None:
    settings().setValue("presets", msgspec.json.encode(presets).decode())


def as_preset(rules: Rules) -> Rules:
    """The rules without what belongs to one venue or evening."""
    return with_preset(Rules(), rules)


def with_preset(rules: Rules, preset: Rules) -> Rules:
    return replace(
        preset, reopened_rows=rules.reopened_rows, release_accessible=rules.release_accessible, bubbles=rules.bubbles
    )
