"""Draws the shipped samples with the editor's own functions: `python -m tests.make_samples`."""

import random
from pathlib import Path

import msgspec
from msgspec.structs import replace

from seatdesk.files import save_project
from seatdesk.model import Booking, FrontBack, Project, Rules, SeatKind
from seatdesk.model.drafting import organising, reshape, shapes, templates
from seatdesk.model.drafting.adding import add
from seatdesk.model.drafting.aisles import cut_aisle, split_at_aisles
from seatdesk.model.drafting.changes import change_venue
from seatdesk.model.drafting.motion import Motion, move_part
from seatdesk.model.drafting.outlines import turn
from seatdesk.model.drafting.seats import change_seats, delete, renumber
from seatdesk.model.drafting.selection import VenueSelection, everything, of_rows
from seatdesk.model.numbering import Numbering, SeatOrder
from seatdesk.model.plan import edits
from seatdesk.model.venue import LandmarkKind

FOLDER = Path(__file__).parent.parent / "resources" / "samples"
PLACES = "Riverside Hilltop Harbour Northgate Orchard Meadow Westfield Canal Old-town Lakeside Market Station Abbey"
PASTIMES = (
    "chess club, choir, book group, rowers, quiz team, gardeners, cyclists, bakery, library, walkers, film club, "
    "brass band, potters, runners, drama class, allotments, swimmers, quilters, bell ringers, tennis club"
)
SURNAMES = (
    "Abbott Adeyemi Baker Banerjee Bell Brennan Campbell Chen Clarke Costa Dalton Davies Diaz Doyle Ellis Evans Farah "
    "Fischer Fraser Garcia Gill Grant Haddad Hughes Ibrahim Ito Jensen Jones Kaur Kelly Khan Kim Kowalski Larsen Lewis "
    "Mensah Moreau Murphy Nair Nguyen Novak Okafor Owen Patel Petrov Quinn Reid Rossi Sato Shah Silva Taylor Turner "
    "Usman Vega Walsh Weber Wright Yilmaz Young"
)
FIRST_NAMES = (
    "Ada Alan Amir Anna Ben Carla Chloe Dan Dev Elena Emma Finn Grace Hana Hugo Ian Iris Jack Joy Kofi Lena Leo Lucy "
    "Maya Mei Nina Noah Omar Paul Priya Rosa Ruth Sam Sara Theo Tom Una Vera Will Zoe"
)


def put(project, part, at, level="", angle=0):
    return add(project, move_part(part, Motion(at, turn(angle))), level)


def put_block(project, name, part, at, level="", **numbering):
    before = everything(project.venue)
    project = put(project, part, at, level)
    added = everything(project.venue) - before
    project = organising.put_in_section(project, added, name)
    return renumber(project, added, lambda _old: Numbering(**numbering)), added


def rows(project, section):
    (found,) = (each for each in project.venue.sections if each.name == section)
    return found.rows


def seats(row, *positions):
    return VenueSelection(frozenset(row.seats[at].id for at in positions))


def with_bays(project, row, *pairs):
    """Each pair is the positions of a bay and of its companion seat."""
    for bay, companion in pairs:
        project = change_seats(project, seats(row, bay), kind=SeatKind.WHEELCHAIR)
        project = change_seats(project, seats(row, companion), kind=SeatKind.COMPANION)
    return project


def with_doors(project, *doors, level=""):
    for at, angle in doors:
        project = put(project, shapes.landmark(LandmarkKind.DOOR, 1.4, 0.3, "Exit"), at, level, angle)
    return project


def booked(project, people, wheelchair_parties, must_seat, seed):
    """Mostly couples, until `people` are booked."""
    chance = random.Random(seed)
    names = [f"{place.replace('-', ' ')} {pastime}" for place in PLACES.split() for pastime in PASTIMES.split(", ")]
    chance.shuffle(names)
    bookings = []
    while sum(each.size for each in bookings) < people:
        size = chance.choices(range(1, 7), (10, 46, 15, 19, 6, 4))[0]
        bookings.append(Booking(ref=f"B{len(bookings) + 1}", name=names[len(bookings)], size=size))
    special = chance.sample(range(len(bookings)), wheelchair_parties + must_seat)
    for at in special[:wheelchair_parties]:
        bookings[at] = replace(bookings[at], size=2, wheelchairs=1, must_seat=True, notes="Step-free entrance")
    for at in special[wheelchair_parties:]:
        bookings[at] = replace(bookings[at], must_seat=True, notes="Season ticket")
    return edits.with_bookings(project, bookings)


def small_hall():
    project = change_venue(Project(event="Spring concert", rules=Rules(gap=1)), name="Village hall")
    project = put(project, shapes.outline(12, 14), 5j)
    project = put(project, shapes.landmark(LandmarkKind.STAGE, 8, 2.4, "Stage"), -0.4j)
    project, _hall = put_block(project, "Hall", shapes.block(9, 14), 6.4j, skipped_rows=("I",))
    project = cut_aisle(project, "", 2j, 11j)
    project = delete(project, seats(rows(project, "Hall")[0], 0, -1))
    project = with_bays(project, rows(project, "Hall")[0], (0, 1), (-1, -2))
    project = with_doors(project, (12j, 0), (6 + 1.6j, 90))
    return booked(project, 106, wheelchair_parties=2, must_seat=2, seed=1)


def cinema():
    rules = Rules(gap=1, front_back=FrontBack.DIRECT)
    project = change_venue(Project(event="Saturday matinee", rules=rules), name="Picture house, screen 1")
    project = put(project, shapes.outline(19, 20.5), 9.2j)
    project = put(project, shapes.landmark(LandmarkKind.STAGE, 13, 0.8, "Screen"), 0j)
    block = shapes.block(14, 22, pitch=0.6, spacing=1.0)
    project, house = put_block(project, "Auditorium", block, 10j, first_row="1")
    for start, end in ((-3.6 + 3j, -3.6 + 17j), (3.6 + 3j, 3.6 + 17j), (-5 + 9j, 5 + 9j)):
        project = cut_aisle(project, "", start, end, 1.2)
    project = organising.put_in_category(project, house, "Standard")
    project = organising.put_in_category(project, of_rows(rows(project, "Auditorium")[9:12]), "Premium")
    project = delete(project, seats(rows(project, "Auditorium")[6], 0, -1))
    project = with_bays(project, rows(project, "Auditorium")[6], (0, 1), (-1, -2))
    project = with_doors(project, (-9.5 + 9.6j, 90), (9.5 + 9.6j, 90))
    return booked(project, 166, wheelchair_parties=2, must_seat=3, seed=2)


def theatre():
    project = change_venue(Project(event="Opening night", rules=Rules(distance=1.5)), name="Crescent theatre")
    project = organising.add_level(organising.rename_level(project, "", "Stalls"), "Balcony")
    project = put(project, shapes.landmark(LandmarkKind.STAGE, 13, 4, "Stage"), -1.5j, "Stalls")
    project = _balcony(_stalls(project))
    project = with_doors(project, (-12.2 + 7j, -62), (12.2 + 7j, 62), (23.6j, 0), level="Stalls")
    project = edits.hold(project, seats(rows(project, "Centre")[5], 0, 1).seats, "House seats")
    return booked(project, 398, wheelchair_parties=4, must_seat=5, seed=3)


def _stalls(project):
    block = shapes.block(20, 24, bend=48, pitch=0.55, spacing=0.95)
    project, house = put_block(project, "Centre", block, 12.8j, "Stalls", skipped_rows=("I", "O"))
    project = reshape.reshape(project, house, lambda block: reshape.fanned(block, 52))
    for side in (-1, 1):
        project = cut_aisle(project, "Stalls", side * 3.1 + 2j, side * 6.3 + 23j)
    project = split_at_aisles(project, house)
    for old, name in (("Centre left", "Left"), ("Centre right", "Right")):
        project = organising.put_in_section(project, of_rows(rows(project, old)), name)
    project = organising.put_in_category(project, of_rows(rows(project, "Centre")[:10]), "Premium")
    standard = [*rows(project, "Centre")[10:], *rows(project, "Left"), *rows(project, "Right")]
    project = organising.put_in_category(project, of_rows(standard), "Standard")
    for name, end, inward in (("Left", 0, 1), ("Right", -1, -1)):
        for at in (0, 9, 19):
            project = with_bays(project, rows(project, name)[at], (end, end + inward))
        for row in rows(project, name)[1:4]:
            project = change_seats(project, seats(row, end), kind=SeatKind.RESTRICTED)
    return project


def _balcony(project):
    block = shapes.block(6, 40, bend=42, pitch=0.55, spacing=0.95)
    project, house = put_block(project, "Balcony", block, 17j, "Balcony", seat_order=SeatOrder.CENTRE_ODD_LEFT)
    project = cut_aisle(project, "Balcony", 13j, 21j)
    project = organising.put_in_category(project, house, "Balcony")
    return change_seats(project, seats(rows(project, "Balcony")[-1], 0, -1), blocked=True)


def church():
    rules = Rules(distance=1.0)
    project = change_venue(
        replace(templates.church(12, 4.0, 0.5, 4), event="Carol service", rules=rules), name="Parish church"
    )
    chance = random.Random(5)
    sizes = chance.choices(range(1, 7), (22, 38, 14, 16, 7, 3), k=36)
    surnames = chance.sample(SURNAMES.split(), len(sizes))
    bookings = [
        Booking(ref=f"H{at}", name=f"{surname} household", surname=surname, size=size)
        for at, (size, surname) in enumerate(zip(sizes, surnames, strict=True), 1)
    ]
    for at in (3, 17):
        bookings[at] = replace(bookings[at], size=2, wheelchairs=1, must_seat=True, notes="Step-free entrance")
    for at in (8, 21):
        bookings[at] = replace(bookings[at], section="Side chapel", notes="With a pram")
    return edits.with_bookings(project, bookings)


def gala():
    """Each table's worth of parties adds up to its chairs, so that a solve can fill every one."""
    project = replace(templates.gala(24, 10, 8), event="Harvest gala", rules=Rules())
    project = change_venue(project, name="Assembly rooms")
    chance = random.Random(4)
    tables = [(10,)] * 4 + [(6, 4)] * 5 + [(4, 4, 2)] * 5 + [(8, 2)] * 3 + [(5, 3, 2)] * 3 + [(6, 2, 2)] * 2
    sizes = [14, 3, 3, *(size for table in tables for size in table)]
    chance.shuffle(sizes)
    surnames = chance.sample(SURNAMES.split(), len(sizes) + 1)
    bookings = []
    for at, (size, surname) in enumerate(zip([8, *sizes], surnames, strict=True), 1):
        guests = tuple(f"{first} {surname}" for first in chance.sample(FIRST_NAMES.split(), size))
        bookings.append(
            Booking(ref=f"G{at}", name=guests[0], surname=surname, size=size, guests=guests, rows=1 + size // 11)
        )
    of_size = {size: [at for at, each in enumerate(bookings) if each.size == size] for size in (2, 4, 6)}
    for wish, one, other in (
        ("same_table", of_size[6][0], of_size[4][0]),
        ("same_table", of_size[4][1], of_size[2][0]),
        ("other_table", of_size[4][2], of_size[4][3]),
        ("other_table", of_size[6][1], of_size[2][1]),
    ):
        bookings[one] = replace(bookings[one], **{wish: (bookings[other].ref,)})
    bookings[0] = replace(bookings[0], must_seat=True, category="Top table", notes="Hosts")
    project = organising.put_in_category(project, of_rows(rows(project, "Tables")[-1:]), "Top table")
    return edits.with_bookings(project, bookings)


def priced(project, **prices):
    categories = tuple(replace(each, price=prices[each.name]) for each in project.venue.categories)
    return replace(project, venue=replace(project.venue, categories=categories))


def rounded(project):
    """To a tenth of a millimetre, so that the files are short and the same on every machine."""
    decoder = msgspec.json.Decoder(float_hook=lambda text: round(float(text), 4) + 0.0)
    return msgspec.convert(decoder.decode(msgspec.json.encode(project)), Project)


SAMPLES = {
    "small-hall": small_hall,
    "cinema": cinema,
    "theatre": lambda: priced(theatre(), Premium=45, Standard=30, Balcony=20),
    "church": church,
    "gala": gala,
}

if __name__ == "__main__":
    for name, draw in SAMPLES.items():
        save_project(rounded(draw()), FOLDER / f"{name}.seatdesk")
