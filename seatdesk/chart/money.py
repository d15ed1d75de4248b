"""Amounts as this computer writes them."""

from decimal import Decimal

from PySide6.QtCore import QLocale


def format_money(amount: Decimal) -> str:
    """A system that names no currency gets the bare number."""
    locale = QLocale()
    if locale.currencySymbol():
        return locale.toCurrencyString(float(amount))
    return locale.toString(float(amount), "f", 2)
