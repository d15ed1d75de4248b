"""Small pretix plans."""

import json


def position(x, y):
    return {"x": x, "y": y}


def zone(name, x=0, y=0, areas=()):
    """Two rows of four seats, 30 pixels apart. Seat ids repeat from zone to zone."""
    rows = [
        {
            "row_number": str(row),
            "position": position(10, 60 * row),
            "seats": [
                {
                    "seat_guid": f"{row}-{seat}",
                    "seat_number": str(seat),
                    "position": position(30 * seat, 0),
                    "category": "Dear",
                }
                for seat in range(1, 5)
            ],
        }
        for row in (1, 2)
    ]
    return {"name": name, "position": position(x, y), "rows": rows, "areas": list(areas)}


def plan(*zones):
    categories = [{"name": "Dear", "color": "#F80"}]
    return json.dumps({"name": "Hall", "categories": categories, "zones": zones, "editor": {"grid": 5}}, indent=1)
