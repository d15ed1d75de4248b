"""Amounts as this computer writes them."""

import re
from decimal import Decimal

from PySide6.QtCore import QLocale

from seatdesk.language import _
from seatdesk.model.errors import InputError
from seatdesk.model.sale import MAX_AMOUNT

_AMOUNT = re.compile(r"[0-9]{1,15}([.,][0-9]{0,2})?|[.,][0-9]{1,2}")


def parse_money(text: str) -> Decimal:
    """With a point or a comma before the cents. "1,200" could mean two things, and is refused."""
    bare = text.replace(QLocale().currencySymbol(), "").strip()
    if not _AMOUNT.fullmatch(bare):
        raise InputError(_('"{0}" is no amount. Type one such as 1200 or 12.50, or 0 for no charge.').format(text[:20]))
    if (amount := Decimal(bare.replace(",", "."))) > MAX_AMOUNT:
        raise InputError(_("An amount must be 0 to {0:,}.").format(MAX_AMOUNT))
    return amount


def format_money(amount: Decimal) -> str:
    """A system that names no currency gets the bare number."""
    locale = QLocale()
    if locale.currencySymbol():
        return locale.toCurrencyString(float(amount))
    return locale.toString(float(amount), "f", 2)
