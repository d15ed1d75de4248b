"""Naming those whom a change of the venue would cost their seats, in every performance."""

from collections.abc import Callable
from typing import NamedTuple

from seatdesk.language import _, ngettext
from seatdesk.model import Booking, Project
from seatdesk.model.series import each_performance, performance_titles
from seatdesk.ui.naming import name_some

_MOST_PERFORMANCES = 5
_MOST_NAMES_EACH = 4


class Affected(NamedTuple):
    parties: dict[str, list[Booking]]
    """By the title of the performance, which is "" if there is only one. No list is empty."""

    @property
    def total(self) -> int:
        return sum(map(len, self.parties.values()))

    def in_brief(self, most_names: int) -> str:
        """A paragraph for each of the first few performances."""
        most = most_names if len(self.parties) == 1 else min(most_names, _MOST_NAMES_EACH)
        lines = self._lines(most)[:_MOST_PERFORMANCES]
        if more := len(self.parties) - len(lines):
            rest = ngettext("And parties in {0:,} more performance.", "And parties in {0:,} more performances.", more)
            lines.append(rest.format(more))
        return "\n\n".join(lines)

    def in_full(self, most_names: int) -> str:
        """Everyone; "" if `in_brief` names them all."""
        text = "\n\n".join(self._lines(self.total))
        return "" if text == self.in_brief(most_names) else text

    def _lines(self, most: int) -> list[str]:
        return [
            (_("{title}: {names}.") if title else "{names}.").format(title=title, names=name_some(parties, most))
            for title, parties in self.parties.items()
        ]


def affected(before: Project, after: Project, find: Callable[[Project, Project], list[Booking]]) -> Affected:
    """`find` is asked of each performance, as it is before and after an edit of the venue."""
    titles = performance_titles(before) if before.others else {before.performance_id: ""}
    pairs = zip(each_performance(before), each_performance(after), strict=True)
    return Affected({titles[old.performance_id]: found for old, new in pairs if (found := find(old, new))})
