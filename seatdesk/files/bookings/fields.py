"""What a column of a booking list can hold, and the headings that say so."""

from enum import StrEnum

from seatdesk.files.tables.headers import Vocabulary
from seatdesk.language import _


class BookingField(StrEnum):
    """The values are what `--column` takes. Several columns may hold one field."""

    REF = "booking"
    SIZE = "size"
    WHOLE_SIZE = "whole-size"
    COMPANIONS = "companions"
    NAME = "name"
    FIRST_NAME = "first-name"
    LAST_NAME = "last-name"
    GUEST = "guest"
    CONTACT = "contact"
    PHONE = "phone"
    NOTES = "notes"
    STATUS = "status"
    PRODUCT = "ticket-type"
    ADD_ON = "add-on"
    PERFORMANCE = "performance"
    ORDER_DATE = "order-date"
    WHEELCHAIRS = "wheelchairs"
    ACCESS = "access"
    SECTION = "section"
    CATEGORY = "category"
    AISLE = "aisle"
    WISH = "wish"
    NEAR = "near"
    MUST_SEAT = "must-seat"
    ROWS = "max-rows"
    WIDTH = "seats-per-row"
    SEAT_SECTION = "seat-section"
    ROW = "row"
    SEAT = "seat"
    SEAT_ID = "seat-id"


SIZE_FIELDS = (BookingField.SIZE, BookingField.WHOLE_SIZE, BookingField.COMPANIONS)
NAME_FIELDS = (BookingField.NAME, BookingField.FIRST_NAME, BookingField.LAST_NAME, BookingField.GUEST)
SEAT_FIELDS = (BookingField.SEAT_SECTION, BookingField.ROW, BookingField.SEAT, BookingField.SEAT_ID)
SINGLE_FIELDS = (BookingField.REF, BookingField.SECTION, BookingField.CATEGORY, BookingField.ROW, BookingField.SEAT_ID)
"""Only one column can hold each of these."""


def field_titles() -> dict[BookingField, str]:
    return {
        BookingField.NOTES: _("Kept as a note"),
        BookingField.REF: _("Reference"),
        BookingField.SIZE: _("People, added up"),
        BookingField.WHOLE_SIZE: _("People, counted once"),
        BookingField.COMPANIONS: _("People besides the guest"),
        BookingField.NAME: _("Name"),
        BookingField.FIRST_NAME: _("First name"),
        BookingField.LAST_NAME: _("Last name"),
        BookingField.GUEST: _("Guest's name"),
        BookingField.CONTACT: _("Contact"),
        BookingField.PHONE: _("Phone"),
        BookingField.STATUS: _("Status"),
        BookingField.PRODUCT: _("Ticket type"),
        BookingField.ADD_ON: _("Add-on"),
        BookingField.PERFORMANCE: _("Performance"),
        BookingField.ORDER_DATE: _("When booked"),
        BookingField.WHEELCHAIRS: _("Wheelchairs"),
        BookingField.ACCESS: _("Access needs"),
        BookingField.SECTION: _("Section allowed"),
        BookingField.CATEGORY: _("Category"),
        BookingField.AISLE: _("Aisle seat"),
        BookingField.WISH: _("Seating wish"),
        BookingField.NEAR: _("Sit near"),
        BookingField.MUST_SEAT: _("Must be seated"),
        BookingField.ROWS: _("Rows, at most"),
        BookingField.WIDTH: _("Seats a row"),
        BookingField.SEAT_SECTION: _("Seat's section"),
        BookingField.ROW: _("Seat's row"),
        BookingField.SEAT: _("Seats"),
        BookingField.SEAT_ID: _("Seat's id"),
    }


QUANTITIES = "quantity, qty, ticket quantity, anzahl, menge, aantal, antal, quantité, cantidad, quantità"
_ORDER = (
    "order|booking|reservation|purchase|sale|transaction|txn|basket|cart|confirmation|bestell(ung)?s?|buchungs?|auftrags?"
    "|vorgangs?|commande|bestel(ling)?|boekings?|reserverings?|pedido|reserva|compra|ordine|prenotazione"
)
_NUMBER = "id|no|nr|n|n o|num|number|nummer|numero|ref|reference|referencia|code|codigo|codice"
_OF = "(de |du |de la |del |di |dell |della |d )?"
_EVENT = (
    "events?|show|performance|screening|session|service|concert|mass|slot|timeslot|sitting|occurrence|instance|production"
    "|vorstellung|veranstaltung|gottesdienst|termin|voorstelling|evenement|dienst|seance|spectacle|representation"
    "|funcion|sesion|evento|spettacolo|replica"
)
HEADINGS = Vocabulary(
    {
        BookingField.REF: "booking ref, booking reference, booking id, booking no, booking number, booking code, "
        "booking, order code, order no, order number, order id, order ref, order reference, order, reference, ref, "
        "ref no, reference no, reference number, reservation id, reservation no, reservation number, reservation, "
        "confirmation no, confirmation number, confirmation code, confirmation, transaction id, bestellnummer, "
        "bestellnr, bestellung, buchungsnummer, buchungsnr, buchung, referenz, reservierung, bestelnummer, boeking, "
        "bestelling, reservering, numéro de commande, commande, reserva, pedido, referencia, prenotazione, ordine, "
        "party id, group id, id, code",
        BookingField.SIZE: "size, party size, group size, party of, people, "
        "persons, guests, pax, headcount, number of people, "
        "no of people, number of guests, number of seats, number of tickets, total guests, total tickets, seats, "
        f"places, tickets, covers, attendees, {QUANTITIES}, positions, positionen, personen, personenzahl, plätze, "
        "karten, gruppengröße, größe, gäste, plaatsen, kaarten, personnes, nombre de places, billets, personas, "
        "plazas, entradas, persone, posti, biglietti, count",
        BookingField.COMPANIONS: "plus one, plus ones, plus 1, additional guests, extra guests, other guests, "
        "accompanying persons, accompanying guests, begleitpersonen, accompagnants, acompañantes, introducés",
        BookingField.NAME: "name, full name, party name, group name, booking name, customer name, buyer name, "
        "contact name, lead name, your name, billing name, invoice address name, rechnungsadresse name, customer, "
        "buyer, booker, booked by, purchaser, patron, guest name, guest, party, household, family, kunde, kundenname, "
        "besteller, käufer, gast, naam, klant, nom, acheteur, nombre, nome, nominativo, client, cliente, comprador, "
        "company, firma, organisation, organization, group, gruppe",
        BookingField.FIRST_NAME: "buyer first name, first name, given name, forename, first, vorname, voornaam, prénom",
        BookingField.LAST_NAME: "buyer last name, last name, surname, family name, last, nachname, familienname, "
        "achternaam, nom de famille, apellido, apellidos, cognome",
        BookingField.GUEST: "attendee name, name teilnehmer*in, attendee, ticket holder, ticket holder name, "
        "name on ticket, participant, participant name, guest names, teilnehmer, deelnemer, asistente, partecipante",
        BookingField.CONTACT: "contact, contact details, buyer email, customer email, email, email address, mail, "
        "kontakt, e-mail-adresse, courriel, correo",
        BookingField.PHONE: "phone, phone number, phone no, telephone, tel, mobile, cell phone, telefon, "
        "telefonnummer, telefoon, teléfono",
        BookingField.NOTES: "notes, note, comment, comments, remarks, order comment, special requests, requests, "
        "bestellkommentar, kommentar, bemerkung, bemerkungen, notiz, anmerkungen, opmerkingen, remarques, notas",
        BookingField.STATUS: "attendee status, ticket status, booking status, order status, status, "
        "reservation status, payment status, bestellstatus, statut, état, estado, stato, rsvp, response, reply, "
        "attending, cancelled, canceled, refunded, void, voided, storniert",
        BookingField.PRODUCT: "product, ticket type, ticket name, ticket class, item, item name, lineitem name, "
        "product name, price type, ticket, produkt, artikel, ticketart, kartenart, ticketsoort, produit, tarif, "
        "tarief, tarifa, tariffa, type de billet, tipo de entrada, tipo di biglietto",
        BookingField.ADD_ON: "add-on to position id, add-on to position, add-on to, add-on, is add-on, "
        "zusatzprodukt zu position, zusatzprodukt",
        BookingField.PERFORMANCE: "performance, performance date, performance time, show date, show time, event date, "
        "start date, start time, subevent, showing, screening, session, service, show, event name, event, termin, "
        "beginn, startdatum, vorstellung, aufführung, veranstaltung, veranstaltungstitel, voorstelling, "
        "aanvang, séance, función",
        BookingField.ORDER_DATE: "order date, order time, booking date, purchase date, timestamp, bestelldatum, "
        "bestelluhrzeit, zeitstempel, horodateur, tijdstempel, marca temporal, informazioni cronologiche",
        BookingField.WHEELCHAIRS: "wheelchairs, wheelchair, wheelchair places, rollstuhl, rollstühle, rollstuhlplätze, "
        "rolstoel, fauteuil roulant",
        BookingField.ACCESS: "access needs, access, accessibility, access requirements, special needs, mobility",
        BookingField.SECTION: "allowed section, only section, section, zone, area, block, bereich, vak, zona, settore",
        BookingField.CATEGORY: "allowed category, category, seat category, price category, price band, price level, "
        "price zone, price tier, band, kategorie, preiskategorie, preisgruppe, rang, catégorie, categoría",
        BookingField.AISLE: "aisle, aisle seat, wants aisle, gangplatz",
        BookingField.WISH: "wish, wishes, preference, preferences, preferred seats, preferred seating, wunsch, "
        "platzwunsch, sitzwunsch, sitzplatzwunsch, souhait, wens, voorkeur, zitvoorkeur, plaatsvoorkeur, preferencia, "
        "preferenza",
        BookingField.NEAR: "near, next to, close to, near booking, near party, neben, in der nähe von, près de, "
        "à côté de, naast, in de buurt van, cerca de, junto a, vicino a, accanto a",
        BookingField.MUST_SEAT: "must be seated, must seat, must, guaranteed",
        BookingField.ROWS: "max rows, rows at most, maximum rows, split over rows",
        BookingField.WIDTH: "seats per row, seats a row, block width",
        BookingField.SEAT_SECTION: "seat zone, seat section, seat area, seat block, seating area, sitzbereich, level, "
        "seat level, floor, ebene",
        BookingField.ROW: "seat row, row, row name, row no, row number, sitzreihe, reihe, rij, rangée, fila",
        BookingField.SEAT: "seat number, seat no, seat, seat numbers, seat name, seat label, seat location, "
        "assigned seats, seat assignment, reserved seat, seating, sitzplatz-nummer, sitzplatz, platz, sitz, "
        "sitzbezeichnung, stoel, stoelnummer, siège, place, asiento, butaca, posto",
        BookingField.SEAT_ID: "seat id, seat guid, seat ids, sitzplatz-id",
    },
    {
        BookingField.WHEELCHAIRS: r"wheelchair|rollstuhl|rolstoel|fauteuil roulant|silla de ruedas|sedia a rotelle",
        BookingField.ACCESS: r"\baccess(ibility)? (need|require|request)|accessib|accesib|disabilit|barrierefrei"
        r"|toegankelijk|special (assistance|needs)|mobility|\bpmr\b",
        BookingField.NEAR: r"\b(sit|sitting|seat|seated) (near|with|next to|close to|beside)\b|sitzen (neben|bei|mit)"
        r"|(neben|bei) wem|zitten (naast|bij)|(naast|bij) wie|(asseoir|assis|placer) (pres|a cote|avec)"
        r"|sentarse (con|cerca|junto)|seder[es]i? (con|vicino|accanto)",
        BookingField.WISH: r"\bseat(ing|s)? (preference|wish|request)|where (would|do) you .*\bsit\b"
        r"|(preference|souhait|preferencia|preferenza)s? d[ei] (place|siege|asiento|ubicacion|post)",
        BookingField.COMPANIONS: r"\b(additional|extra|other) (guests?|people|persons?)|plus one|\bbring(ing)? a guest"
        r"|(excluding|not including|besides|in addition to) (you|yourself)|guests (will|are) you (be )?bring",
        BookingField.SIZE: r"^(how many|number of|number in|no of|no in|num|total|wie viele|anzahl( der)?|combien de"
        r"|n(om)?b(re)?( de)?|aantal|n(umero|o)?( d[ei])?|cuant[oa]s|quant[ei]) ?"
        r"(people|persons|guests|seats|tickets|places|attendees|of you|party|group|your|are|will|personen|karten"
        r"|platze|personnes|billets|plaatsen|kaarten|personas|entradas|plazas|persone|posti|biglietti)"
        r"|(party|group) size|size of (your |the )?(party|group)|\b(quantity|qty)\b"
        r"|^(seats|tickets|places|guests?|seat|ticket) "
        r"(booked|required|needed|wanted|requested|reserved|count|purchased|bought|sold|ordered)",
        BookingField.ORDER_DATE: rf"\b({_ORDER}|registration|submission|kauf|anmelde) ?(date|time|datum|zeit|uhrzeit)"
        rf"|^(date|time|heure|fecha|hora|data|ora|datum) (of |van |der )?{_OF}({_ORDER}|achat|acquisto|inscription)"
        r"|\b(booked|ordered|purchased|created|submitted|registered|placed|sold|received|erstellt|gebucht)\b",
        BookingField.REF: rf"^(\w+ )?({_ORDER}) ?({_NUMBER})$|^({_NUMBER}) {_OF}({_ORDER})$",
        BookingField.FIRST_NAME: r"first ?name\b|given name|vorname|voornaam|^prenom|middle name|tussenvoegsel",
        BookingField.LAST_NAME: r"last ?name\b|family name|surname|nachname|achternaam|^apellido|^cognome",
        BookingField.GUEST: r"^(name|nom|nombre|nome|naam)s? .*(attendee|guest|participant|asistente|partecipante)"
        r"|^(attendee|participant|holder) .*names?$|^(guest|attendee) \d+( name)?$",
        BookingField.NAME: r"\byour (full )?name\b|^(lead|main|primary|purchaser|booker|patron|client|payer|account)"
        rf"( \w+)? name$|^(name|nom|nombre|nome|naam) {_OF}(l )?"
        r"(payeur|acheteur|client|comprador|klant|koper|complet|e cog|rechnungsadresse)",
        BookingField.CONTACT: r"\be ?mail",
        BookingField.PHONE: r"phone|telefo|mobile|handy",
        BookingField.STATUS: r"^(will|are|can) you (be )?(attend|com|join)|status\b|^(statut|etat|estado|stato)\b",
        BookingField.PERFORMANCE: rf"\b({_EVENT})(s?(datum|beginn|zeit|name))?\b|^which (day|night|date|time)",
        BookingField.PRODUCT: r"^(ticket|item|product|produkt) ?(title|description|category|naam|name|typ|type)$",
        BookingField.SEAT: r"^(seat|platz|sitzplatz|stoel) ?(\d{1,2}|s|nos|nr|nummer)$(?<!seats)",
        BookingField.AISLE: r"\baisle\b",
    },
)
