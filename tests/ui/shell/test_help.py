from PySide6.QtTest import QTest

from seatdesk.ui.shell.help import Help
from tests.ui.driving import LEFT, choose


def test_the_manual_opens_offline_and_follows_its_links(window):
    choose(window, "Manual")
    manual = window.findChild(Help)
    assert manual.page.toPlainText().startswith("Seating an event")
    manual.page.setSource("rules.md")
    assert manual.contents.currentItem().text() == "The rules"
    last = manual.contents.item(manual.contents.count() - 1)
    QTest.mouseClick(manual.contents.viewport(), LEFT, pos=manual.contents.visualItemRect(last).center())
    assert manual.page.toPlainText().startswith("Commands")
