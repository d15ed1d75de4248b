"""Users' text, cut to fit in a message."""


def shortened(text: str, length: int = 60) -> str:
    """On one line, and with an ellipsis if it was too long."""
    text = " ".join(text[: 2 * length].split())
    return text if len(text) <= length else text[: length - 1] + "…"
