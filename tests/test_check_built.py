import re
from pathlib import Path


def test_the_check_of_a_build_imports_names_that_exist():
    """It keeps them in a text, where no linter sees them, and runs only after a build."""
    text = (Path(__file__).parents[1] / "packaging" / "check_built.py").read_text("utf-8")
    imports = re.findall(r"from seatdesk\S* import .*", text)
    names = {}
    exec("\n".join(imports), names)
    assert {"Help", "Window", "Partner"} <= set(names)
