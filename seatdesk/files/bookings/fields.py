"""What a column of a booking list can hold, and the headings and values that ticket shops, forms and people use."""

import re
from enum import StrEnum, auto

from seatdesk.files.tables.headers import Vocabulary
from seatdesk.files.tables.words import phrases, plain, yes_or_no
from seatdesk.language import _


class BookingField(StrEnum):
    REF = auto()
    SIZE = auto()
    CHILDREN = auto()
    NAME = auto()
    FIRST_NAME = auto()
    LAST_NAME = auto()
    CONTACT = auto()
    PHONE = auto()
    NOTES = auto()
    STATUS = auto()
    PRODUCT = auto()
    ADD_ON = auto()
    PERFORMANCE = auto()
    WHEELCHAIRS = auto()
    SECTION = auto()
    CATEGORY = auto()
    AISLE = auto()
    MUST_SEAT = auto()
    ROWS = auto()
    WIDTH = auto()


def field_titles() -> dict[BookingField, str]:
    return {
        BookingField.REF: _("Reference"),
        BookingField.SIZE: _("Party size"),
        BookingField.CHILDREN: _("Plus children"),
        BookingField.NAME: _("Name"),
        BookingField.FIRST_NAME: _("First name"),
        BookingField.LAST_NAME: _("Last name"),
        BookingField.CONTACT: _("Contact"),
        BookingField.PHONE: _("Phone"),
        BookingField.NOTES: _("Notes"),
        BookingField.STATUS: _("Status"),
        BookingField.PRODUCT: _("Ticket type"),
        BookingField.ADD_ON: _("Add-on"),
        BookingField.PERFORMANCE: _("Performance"),
        BookingField.WHEELCHAIRS: _("Wheelchairs"),
        BookingField.SECTION: _("Section"),
        BookingField.CATEGORY: _("Category"),
        BookingField.AISLE: _("Aisle seat"),
        BookingField.MUST_SEAT: _("Must be seated"),
        BookingField.ROWS: _("Rows, at most"),
        BookingField.WIDTH: _("Seats a row"),
    }


ADULTS = "adults, adult, erwachsene, adultes, volwassenen, adultos"
QUANTITIES = "quantity, qty, ticket quantity, anzahl, menge, aantal, antal, quantité, cantidad, quantità"
HEADINGS = Vocabulary(
    {
        BookingField.REF: "booking ref, booking reference, booking id, booking no, booking number, booking code, "
        "booking, order code, order no, order number, order id, order ref, order reference, order, reference, ref, "
        "ref no, reference no, reference number, reservation id, reservation no, reservation number, reservation, "
        "confirmation no, confirmation number, confirmation code, confirmation, transaction id, bestellnummer, "
        "bestellnr, bestellung, buchungsnummer, buchungsnr, buchung, referenz, reservierung, bestelnummer, boeking, "
        "reservering, numéro de commande, commande, reserva, pedido, referencia, prenotazione, party id, group id, "
        "id, code",
        BookingField.SIZE: "size, party size, group size, party of, people, "
        "persons, guests, pax, headcount, number of people, "
        "no of people, number of guests, number of seats, number of tickets, total guests, total tickets, seats, "
        f"places, tickets, covers, attendees, {QUANTITIES}, positions, positionen, personen, personenzahl, plätze, "
        "karten, gruppengröße, größe, gäste, plaatsen, kaarten, personnes, nombre de places, billets, personas, "
        f"plazas, entradas, persone, posti, count, {ADULTS}",
        BookingField.CHILDREN: "children, child, kids, kinder, enfants, kinderen, niños",
        BookingField.NAME: "name, full name, party name, group name, booking name, customer name, buyer name, "
        "guest name, contact name, lead name, your name, attendee name, name teilnehmer*in, invoice address name, "
        "rechnungsadresse name, customer, buyer, booker, booked by, purchaser, patron, guest, attendee, party, "
        "household, family, kunde, kundenname, gast, naam, nom, nombre, nome, client, cliente, company, firma, "
        "organisation, organization, group, gruppe",
        BookingField.FIRST_NAME: "first name, buyer first name, given name, forename, first, vorname, voornaam, prénom",
        BookingField.LAST_NAME: "last name, buyer last name, surname, family name, last, nachname, familienname, "
        "achternaam, nom de famille, apellido, apellidos, cognome",
        BookingField.CONTACT: "contact, contact details, email, email address, buyer email, customer email, mail, "
        "kontakt, e-mail-adresse, courriel, correo",
        BookingField.PHONE: "phone, phone number, phone no, telephone, tel, mobile, cell phone, telefon, "
        "telefonnummer, telefoon, teléfono",
        BookingField.NOTES: "notes, note, comment, comments, remarks, order comment, special requests, requests, "
        "bestellkommentar, kommentar, bemerkung, bemerkungen, notiz, anmerkungen, opmerkingen, remarques, notas",
        BookingField.STATUS: "attendee status, ticket status, booking status, order status, status, "
        "reservation status, payment status, bestellstatus, statut, estado, stato, rsvp, attending, cancelled, "
        "canceled, refunded, storniert",
        BookingField.PRODUCT: "product, ticket type, ticket name, ticket class, item, item name, produkt, artikel, "
        "produit",
        BookingField.ADD_ON: "add-on to position id, add-on to position, add-on to, add-on, is add-on, "
        "zusatzprodukt zu position, zusatzprodukt",
        BookingField.PERFORMANCE: "performance, performance date, performance time, show date, show time, event date, "
        "start date, subevent, showing, screening, session, show, event name, event, event slug, termin, vorstellung, "
        "aufführung, veranstaltung, veranstaltungstitel, voorstelling, séance, función",
        BookingField.WHEELCHAIRS: "wheelchairs, wheelchair, wheelchair places, rollstuhl, rollstühle, rollstuhlplätze, "
        "rolstoel, fauteuil roulant",
        BookingField.SECTION: "section, allowed section, only section, zone, area, block, bereich",
        BookingField.CATEGORY: "category, allowed category, seat category, price category, kategorie, preiskategorie",
        BookingField.AISLE: "aisle, aisle seat, wants aisle, gangplatz",
        BookingField.MUST_SEAT: "must be seated, must seat, must, guaranteed",
        BookingField.ROWS: "max rows, rows at most, maximum rows, split over rows",
        BookingField.WIDTH: "seats per row, seats a row, block width",
    },
    {
        BookingField.WHEELCHAIRS: r"wheelchair|rollstuhl",
        BookingField.CHILDREN: r"^(how many|number of|no of) (children|kids)",
        BookingField.SIZE: r"^(how many|number of|number in|no of|no in|num|total|wie viele|anzahl( der)?|combien de) ?"
        r"(people|persons|guests|seats|tickets|places|attendees|adults|of you|party|group|your|are|will|personen|karten"
        r"|platze|personnes)|(party|group) size|size of (your |the )?(party|group)"
        r"|^(seats|tickets|places|guests?|seat|ticket) (booked|required|needed|wanted|requested|reserved|count)",
        BookingField.FIRST_NAME: r"first name$|given name$|vorname$",
        BookingField.LAST_NAME: r"last name$|family name$|surname$|nachname$",
        BookingField.NAME: r"\byour (full )?name\b",
        BookingField.CONTACT: r"\byour e ?mail\b",
        BookingField.STATUS: r"^(will|are) you (be )?(attend|com)",
        BookingField.AISLE: r"\baisle\b",
    },
)

_KEPT = phrases(
    "paid, pending, confirmed, attending, checked in, booked, reserved, complete, completed, valid, active, ok, "
    "approved, accepted, unpaid, not paid, awaiting payment, payment pending, pending payment, partially paid, "
    "deposit paid, pay at door, free, free order, comp, complimentary, issued, sold, going, registered, processing, "
    "not checked in, seated, not seated, unseated, p, "
    "bezahlt, ausstehend, offen, bestätigt, reserviert, gebucht, gültig, betaald, bevestigd, payé, "
    "confirmé, en attente, pagado, confirmado, pendiente, pagato, confermato"
)
_DROPPED = re.compile(
    r"(order |fully )?(cancel+ed|cancel|refunded|expired|not attending|not going|not coming|declined|rejected|deleted"
    r"|void(ed)?|failed|abandoned|transferred|no show|wait(ing)? ?list(ed)?|storniert|storno|abgelaufen|abgesagt"
    r"|erstattet|warteliste|geannuleerd|verlopen|annulee?|remboursee?|expiree?|cancelad[oa]|annullat[oa])"
    r"( by \w+| paid fee)?"
)
_NO_SEAT = re.compile(
    r"(car )?(parking|programmes?|program|programm(heft)?|donations?|spende|merchandise|t shirt|gift (card|voucher)"
    r"|gutschein|(booking|service) fee|drinks? (voucher|token)|parkplatz|parkticket|cloakroom|garderobe|add on)"
    r"( pass| permit| ticket| space)?"
)


def status_keeps(heading: str, value: str) -> bool | None:
    """Whether a booking with this status needs seats, or None if only the user can tell."""
    words = plain(value)
    if _DROPPED.fullmatch(words):
        return False
    if not words or words in _KEPT:
        return True
    answer, question = yes_or_no(words.partition(" ")[0] if words.startswith("yes ") else words), plain(heading)
    if answer is None or (words == "n" and question == "status"):  # pretix writes n for "not yet paid"
        return None
    return answer != bool(_DROPPED.fullmatch(question))


def product_needs_seat(value: str) -> bool:
    return not _NO_SEAT.fullmatch(plain(value))
