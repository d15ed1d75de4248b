"""Seat as many people as a distancing rule allows, with every party together."""

import sys

__version__ = "0.2.0"

if sys.platform == "win32":  # here, since every way to OR-Tools passes through
    from seatdesk.system_libraries import offer_cpp_runtime

    offer_cpp_runtime()
