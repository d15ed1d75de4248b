"""What the words for tickets and people say: who needs a seat, how many, and who needs a bay."""

import re
from functools import lru_cache

from seatdesk.files.tables.counts import whole_count
from seatdesk.files.tables.words import plain

_PEOPLE = (
    r"adults?|child(ren)?|kids?|seniors?|students?|concessions?|concs?|oaps?|pensioners?|teens?|teenagers?|youths?"
    r"|juniors?|under \d+s?|over \d+s?|carers?|companions?|pupils?|teachers?|staff|erwachsener?|erw|kind(er|eren)?"
    r"|senioren|rentner|studenten|schuler|jugendliche|ermassigte?|vollzahler|volwassenen?|jongeren|adultes?|enfants?"
    r"|etudiants?|reduits?|adult[oi]s?|nin[oa]s?|jubilados|estudiantes|bambin[oi]|ragazzi|anziani|studenti|ridott[oi]"
    r"|inter[oi]"
)
_ANYONE = r"people|persons?|guests?|seats?|tickets?|places?|personen|karten|platze|personnes|personas|persone|posti"
_RATES = (
    r"standard|full( price)?|regular|general( admission)?|reduced|members|vip|premium|comps?|early bird|plein|normal"
)
_KIND_OF_PERSON = re.compile(rf"\b({_PEOPLE})\b")
_KIND_OF_TICKET = re.compile(
    rf"\b({_RATES})\b|.\b(tickets|seats|karten|billets|entradas|biglietti)\b|(tickets|karten)$"
)
_ADMISSION = re.compile(r"\b(tickets?|seats?|admission|entry|karte|eintritt|billet|entree|entrada|biglietto)\b")
_EXTRA = re.compile(
    r"\b(parking|car park|programmes?|programs?|programm(heft|a)?|programmaboekje|donations?|gift aid|merch(andise)?"
    r"|t ?shirts?|tote|posters?|cd|dvd|gift (card|voucher|certificate)|fees?|levy|postage|shipping|delivery|insurance"
    r"|protection|membership|raffle|drinks?|wine|beer|prosecco|champagne|coffee|ice creams?|popcorn|snacks?|meals?"
    r"|cloakroom|add ?on|live ?stream|spende|gutschein|park(platz|ticket|schein)|garderobe|\w*gebuhr|versand|getrank\w*"
    r"|sekt|wein|donatie|parkeer\w*|consumptie\w*|don|vestiaire|boisson|frais|donativo|donacion|aparcamiento|bebida"
    r"|donazione|parcheggio)\b"
)
_WITH = re.compile(r"\b(with|incl?|including|plus|and|no|without|mit|inkl|ohne|met|avec|con)\b")
_BUNDLE = re.compile(r"\b(famil\w+|famiglia|gezins?\w*|couples?|pair|duo|paar\w*|pareja|coppia|table|tisch|tafel)\b")
_BUNDLE_SIZE = re.compile(
    rf"\b(?:(?:table|family|group|party|box|ticket|tisch|admission) (?:of|for|fur)|admits?) (\w+)\b"
    rf"|\b(\d+) (?:{_ANYONE})\b"
)
_WHEELCHAIR = re.compile(
    r"(?:\b(\d+|two|three) (?:x )?)?\b(?:wheel ?chair|power ?chair|mobility scooter|rollstuhl|rolli\b|rolstoel"
    r"|fauteuils? roulant|sillas? de ruedas|sedi[ae] a rotelle|carrozzin)"
)
_NO_BAY = re.compile(
    r"\b(no|not|non|kein\w*|geen|pas de|sans|sin|senza|companion|carer|assistant|begleit\w*|\w*begleit\w*|accompagn\w*"
    r"|transfers?)\b"
)


def names_people(heading: str) -> bool:
    """Whether a column of counts under this `plain` heading is of one kind of people or tickets."""
    return bool(_KIND_OF_PERSON.search(heading) or _KIND_OF_TICKET.search(heading)) and needs_seat(heading)


def is_admission(ticket_type: str) -> bool:
    """Whether it says that it is a ticket."""
    return bool(_ADMISSION.search(plain(ticket_type))) and needs_seat(ticket_type)


def needs_seat(ticket_type: str) -> bool:
    """False for parking, a programme or a drink, but not for a ticket that comes with one."""
    words = plain(ticket_type.replace("+", " plus ").replace("&", " and "))
    extra = _EXTRA.search(words)
    if not extra or _KIND_OF_PERSON.search(words[: extra.start()]):
        return True
    admission = _ADMISSION.search(words)
    is_event = admission and admission.start() > extra.end() + 1  # "Wine tasting ticket", but not "Parking ticket"
    return bool(is_event or (_WITH.search(words) and (admission or _WITH.search(words[: extra.start()]))))


@lru_cache(maxsize=1024)
def people_per_ticket(ticket_type: str) -> int | None:
    """None if it is for several, such as a family ticket, and does not say how many."""
    words = plain(ticket_type)
    parts = [found[1] for found in re.finditer(rf"\b(\d) (?:x )?(?:{_PEOPLE})\b", words)]
    if len(parts) > 1 or (parts and _BUNDLE.search(words)):
        return sum(map(int, parts))
    if (found := _BUNDLE_SIZE.search(words)) and (count := whole_count(found[1] or found[2])):
        return count
    is_single = _KIND_OF_PERSON.search(words) or re.search(r"\b(seat|circle|friends?|per person|table \d+)\b", words)
    return None if _BUNDLE.search(words) and not is_single else 1


@lru_cache(maxsize=1024)
def people_count(cell: str) -> int | None:
    """Reads what `whole_count` does, and "2 adults, 1 child" or "3 (2 Erw. + 1 Kind)". None if it is not certain."""
    if (count := whole_count(cell)) is not None:
        return count
    if stated := re.fullmatch(r"([^()]{1,20})\((.*)\)", cell[:200]):
        total = whole_count(stated[1].strip())
        return total if total == people_count(stated[2]) else None
    if re.search(r"\d ?(-|–|/|to|or) ?\d|\d[.,]\d|[?<>~]|\+ ?(\D|$)(?<!\d)(?!\s*\d)|^-", cell[:200]):
        return None
    parts = re.split(r"[,;+&/\n]|\b(?:and|und|et|en|y|e)\b|(?<=[a-zA-Z]) (?=\d+ ?[a-zA-Z])", cell[:200])
    if len(parts) == 1 and re.fullmatch(r"\d+ ?[aAcC]", cell):
        return None  # a seat or a code, though "2A 1C" are adults and children
    counts = [_part_count(plain(part)) for part in parts if part.strip()]
    return sum(filter(None, counts)) if counts and None not in counts else None


def _part_count(words: str) -> int | None:
    found = re.fullmatch(r"(\d+|[a-z]+(?= ))(?: ?x\b)? ?(.*)", words)
    turned = re.fullmatch(r"(\D+?)(?: x)? ?(\d+)", words)
    number, kind = found.groups() if found and whole_count(found[1]) is not None else ("", "")
    if not number and turned:
        kind, number = turned.groups()
    if not number or (count := whole_count(number)) is None:
        return None
    if kind in ("", "a", "c") or re.fullmatch(rf"({_PEOPLE}|{_RATES}|{_ANYONE})( (tickets?|seats?))?", kind):
        return count
    if " x " in words and re.fullmatch("wheelchair (user|space|ticket)", kind):
        return count
    return None if needs_seat(kind) else 0


@lru_cache(maxsize=1024)
def wheelchairs_in(text: str) -> int:
    """How many wheelchair places some words ask for. A companion or someone who transfers to a seat needs none."""
    for clause in re.split(r"[,;.+&\n]|\b(?:and|with|plus|und|mit)\b", text[:200]):
        words = plain(clause)
        if (found := _WHEELCHAIR.search(words)) and not _NO_BAY.search(words) and "transfer" not in text.lower():
            return (whole_count(found[1]) or 0) if found[1] else 1
    return 0
