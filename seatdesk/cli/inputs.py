"""The files that a command reads."""

from argparse import Namespace
from pathlib import Path

from seatdesk.files.project_file import SUFFIX, load_project
from seatdesk.files.samples import sample_path
from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.project import Project
from seatdesk.model.series import performance_named, performance_names, switched

_SAMPLE = "sample:"


def path_of(name: str) -> Path:
    return sample_path(name.removeprefix(_SAMPLE)) if name.startswith(_SAMPLE) else Path(name)


def files_read(arguments: Namespace) -> list[Path]:
    return [path for path in (path_of(arguments.file), arguments.bookings) if path]


def project_to_solve(arguments: Namespace) -> tuple[Project, list[str]]:
    """A project or a venue, with the bookings given, and what the importers had to say."""
    from seatdesk.files.bookings.fields import BookingField
    from seatdesk.files.bookings.reading import with_list  # the importers are slow to load, and the window can wait
    from seatdesk.files.tables.answers import IGNORE, Answers, flag
    from seatdesk.files.venues.reading import read_venue
    from seatdesk.files.venues.terms import SeatField

    path = path_of(arguments.file)
    given = vars(arguments)
    answers = Answers(
        sheet=given.get("sheet", ""),
        columns=given.get("column", ()),
        keep=given.get("keep", ()),
        drop=given.get("drop", ()),
        performance=given.get("performance", ""),
        ignore_seats=given.get("ignore_seats", False),
    )
    if answers.ignore_seats and not arguments.bookings:
        raise InputError(_("--ignore-seats is for a list that is given with --bookings."))
    notes: list[str] = []
    if path.suffix.lower() == SUFFIX:
        if arguments.scale is not None:
            raise InputError(_("{0}: a project is in metres already, so it takes no --scale.").format(path))
        if "row_spacing" in given:
            raise InputError(_("{0}: a project is in metres already, so it takes no --row-spacing.").format(path))
        project = load_project(path)
    else:
        venue = read_venue(path, arguments.scale, answers, given.get("row_spacing"))
        project = Project(venue=venue.venue)
        notes += venue.notes
    if answers.performance and (shown := performance_named(project, answers.performance)):
        project = switched(project, shown)
        answers.taken.add(flag("performance", answers.performance))
    if arguments.bookings:
        project, remarks = with_list(project, arguments.bookings, answers)
        notes += remarks
    if project.others and not answers.performance and arguments.command != "solve":
        name = performance_names(project)[project.performance_id]
        notes.append(_('Only the performance "{0}" is used. Give --performance for another.').format(name))
    if unused := answers.unused():
        message = _("{0} matches nothing in the files that were read. Check the spelling; the fields are: {1}.")
        if not unused[0].startswith("--column"):
            message = _("{0} matches nothing in the files that were read, or more than one performance.")
        raise InputError(message.format(unused[0], ", ".join(dict.fromkeys([*BookingField, *SeatField, IGNORE]))))
    return project, notes
