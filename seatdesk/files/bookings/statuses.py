"""Whether a status means that a booking needs seats. Patterns are for `plain` words, in six languages."""

import re

from seatdesk.files.tables.dates import moment_in
from seatdesk.files.tables.words import plain, yes_or_no

_UNDONE = (
    r"cancel+ed|refunded|void(ed)?|withdrawn|storniert|(zuruck|ruck)?erstattet|abgesagt|geannuleerd|terugbetaald|afgemeld"
    r"|annul[eé]e?s?|rembours[eé]e?s?|cancelad[oa]s?|anulad[oa]s?|reembolsad[oa]s?|annullat[oaie]|rimborsat[oaie]"
    r"|cancellat[oaie]"
)
_DROPS = re.compile(
    rf"\b({_UNDONE}|cancel|cancell?ations?|canc|cxl|refunds?|expired|declin(ed|es|e)|regret\w*|rejected|denied|deleted"
    r"|removed|failed|abandoned|transferred|returned|released|revoked|reversed|charge ?back|invalid|inactive|no show"
    r"|unable to \w+|wait(ing)? ?list(ed)?|apologies|storno|stornierung|abgelaufen|absage|abgelehnt|ungultig|geloscht"
    r"|warteliste|verlopen|ongeldig|annulering|wachtlijst|afgewezen|mislukt|annulation|remboursement|expiree?"
    r"|refusee?|absente?|liste d attente|caducad[oa]|expirad[oa]|rechazad[oa]|devuelt[oa]|lista de espera"
    r"|scadut[oa]|rifiutat[oa]|stornat[oa]|disdett[oa]|lista d attesa)\b"
)
_COMES = (
    r"attend(s|ing)?|going|coming|come|make it|be there|accept(s|ed)?|valid|active|komm(e|t|en)|teil|dabei|zugesagt"
    r"|zusage|gultig|kom(t|en)?|aanwezig|geldig|presente?s?|vien(s|t|dra|drai)|participe(ra|rai)?|asist(e|o|ir[ea])|partecip(a|o|er[ao])"
)
_STANDS = (
    r"(un)?paid|pending|checked (in|out)|arrived|attended|scanned|redeemed|(un)?used|printed|collected|sent|(un)?seated"
    r"|due|owing|invoiced|bezahlt|ausstehend|offen|eingecheckt|betaald|openstaand|in afwachting|payee?|reglee?"
    r"|en attente|pagad[oa]|pendiente|pagat[oa]|in attesa|in sospeso"
)
_KEEPS = re.compile(
    rf"\b({_COMES}|{_STANDS}|confirmed|booked|reserved|complete|completed|ok|approved|payment|pay at|deposit|free|comp"
    r"|complimentary|issued|sold|registered|processing|processed|success(ful)?|succeeded|settled|captured|live|fulfilled"
    r"|bestatigt|reserviert|gebucht|abgeschlossen|verkauft|angemeldet|bevestigd|voltooid|gereserveerd|aangemeld"
    r"|confirmee?|validee?|reservee?|terminee?|confirmad[oa]|completad[oa]|reservad[oa]|valid[oa]|confermat[oa]"
    r"|completat[oa]|prenotat[oa])\b"
)
_NOT = r"not|no|non|never|won t|can t|cannot|nicht|kein|keine|niet|ne|pas"
_NEGATED = re.compile(rf"\b({_NOT})\b")
_STAYS_AWAY = re.compile(rf"\b({_NOT})\b.*\b({_COMES})\b|\b({_COMES})\b.*\b(nicht|niet|pas)\b")
_NOT_YET = re.compile(rf"({_NOT})( yet| nog| noch| encore)? ({_STANDS})")
_NOT_DROPPED = re.compile(rf"\b(({_NOT}) |un)({_UNDONE})\b")
_UNSETTLED = re.compile(
    r"\b(part|partial(ly)?|partly|request(ed)?|pending|reinstated|rebooked|exchanged|teil\w+|angefragt|beantragt"
    r"|gedeeltelijk|deels|partiel\w*|demandee?|parcial\w*|solicitad[oa]|parzial\w*|richiest[oa])\b"
)
_UNDECIDED = re.compile(
    r"\b(approval|maybe|perhaps|tentative|provisional|might|may|unsure|response|reply|review|disputed|freigabe|vielleicht"
    r"|goedkeuring|misschien|approbation|peut etre|aprobacion|quizas|approvazione|forse)\b"
)
_MENTION = re.compile(rf"\b({_UNDONE}|storno)\b", re.IGNORECASE)
_ASKS_IF_COMING = re.compile(rf"\b({_COMES}|rsvp|join|response|reply|teilnahme|antwort|presence|reponse|asistencia)\b")
_ASKS_IF_PAID = re.compile(r"^(is |has )?(paid|bezahlt|betaald|payee?|pagad[oa]|pagat[oa])$")
_ASKS_IF_FIRM = re.compile(r"^(is )?(confirmed|approved|bestatigt|bevestigd|confirmee?|confirmad[oa]|confermat[oa])$")
_ASKS_IF_BLOCKED = re.compile(r"^(is )?(blocked|gesperrt|test ?mode|test)$")
_MEANS_OF_PAYMENT = re.compile(r"(payment|paid)( (method|type|by))?|zahlungs?(art)?|betaling|paiement|pago|pagamento")
_NOT_ABOUT_THE_BOOKING = re.compile(r"\b(policy|protect\w*|insurance|terms|fee|deadline|link|url|until)\b")


def asks_about_status(heading: str) -> bool:
    """Whether a `plain` heading is a question such as Void or Attending, which yes or no answers."""
    asking = (_DROPS, _ASKS_IF_PAID, _ASKS_IF_FIRM, _ASKS_IF_BLOCKED)
    is_short = len(heading.split()) <= 3 and not _NOT_ABOUT_THE_BOOKING.search(heading)
    return is_short and (
        any(each.search(heading) for each in asking) or bool(re.fullmatch(f"(is )?({_COMES})", heading))
    )


def status_keeps(heading: str, value: str) -> bool | None:
    """Whether a booking with this value under this `plain` heading needs seats, or None if only staff can tell."""
    words = plain(value)
    first = words.partition(" ")[0]
    answer = yes_or_no(value)
    if _DROPS.search(heading) or _ASKS_IF_BLOCKED.search(heading):
        if answer is False or not words.strip("0 "):
            return True
        if re.search(r"\b(amount|total|value|qty|quantity|tickets|count|betrag|montant)\b", heading):
            return None  # perhaps only a part
        if answer or moment_in(value) or moment_in(value, month_first=True):
            return False
    elif _ASKS_IF_COMING.search(heading):
        if not words:
            return None if re.search("attending|rsvp|you|response|reply", heading) else True
        if answer is None and not _UNDECIDED.search(words) and verdict(words) is None and " " in words:
            answer = yes_or_no(first) if first != "no" or not _KEEPS.search(words) else None
        if answer is not None:
            return answer
    elif not words or (answer is not None and _ASKS_IF_PAID.search(heading)):
        return True
    elif answer is not None and re.search("status|statut|estado|stato", heading):
        return answer if words not in ("n", "0", "1") else None  # pretix writes n for "not yet paid"
    elif answer and _ASKS_IF_FIRM.search(heading):
        return True
    is_means = _MEANS_OF_PAYMENT.fullmatch(heading) and not _DROPS.search(words)
    return True if is_means or words == "p" else verdict(words)


def verdict(words: str) -> bool | None:
    """What `plain` words say by themselves."""
    if _UNDECIDED.search(words):
        return None
    if _NOT_DROPPED.fullmatch(words) or _NOT_YET.fullmatch(words):
        return True
    if _DROPS.search(words):
        is_settled = not _UNSETTLED.search(words) or re.match(r"(cancel+ed|storniert|annulee?|geannuleerd) ", words)
        is_reversed = _NOT_DROPPED.search(words) or re.search("reinstated|rebooked|part", words)
        return False if is_settled and not is_reversed else None
    if _STAYS_AWAY.search(words):
        return False
    return True if _KEEPS.search(words) and not _NEGATED.search(words) else None


def mentions_cancellation(text: str) -> bool:
    """For free text, such as a note or a name."""
    return bool(_MENTION.search(text))
