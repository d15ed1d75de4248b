from importlib import resources
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument
from PySide6.QtTest import QTest

from seatdesk.ui.shell.help import Help
from tests.ui.driving import LEFT, choose

DOCS = Path(str(resources.files("seatdesk_docs"))).resolve()


def title_of(page):
    return page.read_text("utf-8").partition("\n")[0].removeprefix("# ").replace("`", "")


def formats_in(document):
    """Each stretch of like text: its middle and its format."""
    block = document.begin()
    while block.isValid():
        yield from ((block.position() + each.start + each.length // 2, each.format) for each in block.textFormats())
        block = block.next()


def click_at(browser, position):
    browser.document().size()  # finishes the layout, which Qt does lazily
    cursor = QTextCursor(browser.document())
    cursor.setPosition(position)
    browser.setTextCursor(cursor)
    QTest.mouseClick(browser.viewport(), LEFT, pos=browser.cursorRect().center())


def test_the_manual_opens_offline_and_follows_its_links(window):
    choose(window, "Manual")
    manual = window.findChild(Help)
    assert manual.page.toPlainText().startswith("Seating an event")
    manual.page.setSource("rules.md")
    assert manual.contents.currentItem().text() == "The rules"
    manual.page.setSource("../reference/commands.md")
    assert manual.page.toPlainText().startswith("Commands")
    assert manual.contents.currentItem() is None
    last = manual.contents.item(manual.contents.count() - 1)
    QTest.mouseClick(manual.contents.viewport(), LEFT, pos=manual.contents.visualItemRect(last).center())
    assert manual.page.toPlainText().startswith("Keeping your work safe")


def test_the_contents_are_the_pages_of_the_manual(window):
    contents = Help(window).contents
    listed = [contents.item(line).text() for line in range(contents.count())]
    assert sorted(listed) == sorted(map(title_of, (DOCS / "manual").glob("*.md")))


def test_every_link_and_picture_that_the_help_can_reach_resolves(window):
    """Only docs/ is installed, so no link may leave it."""
    manual = Help(window)
    manual.show()
    browser, pages, pictures = manual.page, list((DOCS / "manual").glob("*.md")), 0
    for page in pages:
        browser.setSource(QUrl.fromLocalFile(page))
        links = {}
        for position, look in formats_in(browser.document()):
            if look.anchorHref():
                links[look.anchorHref()] = position
            if look.isImageFormat():
                name = QUrl(look.toImageFormat().name())
                picture = browser.loadResource(QTextDocument.ResourceType.ImageResource.value, name)
                assert isinstance(picture, QImage) and not picture.isNull(), (page.name, name)
                pictures += 1
        for link, position in links.items():
            target = (page.parent / (link.partition("#")[0] or page.name)).resolve()
            assert target.is_relative_to(DOCS) and target.is_file(), (page.name, link)
            browser.setSource(QUrl.fromLocalFile(page))
            click_at(browser, position)
            assert browser.toPlainText().startswith(title_of(target)), (page.name, link)
            assert (manual.contents.currentRow() >= 0) == (target.parent.name == "manual"), (page.name, link)
            if target not in pages:
                pages.append(target)
    assert pictures
    assert {page.parent.name for page in pages} == {"manual", "reference", "development"}
