import pkgutil
from importlib import import_module, resources
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QImage, QTextCursor, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QLabel

import seatdesk.ui
from seatdesk.ui.shell.help import topics
from seatdesk.ui.shell.help.dialog import Help
from seatdesk.ui.shell.help.manual import anchor_of, pages
from tests.halls import project_of, rows_of
from tests.test_docs import headings_of
from tests.ui.driving import LEFT, answering, choose, field, keys, press, type_into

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


def shown(owner):
    """The title of the page in the help that is open over this window."""
    (manual,) = (each for each in owner.findChildren(Help) if each.isVisible())
    return manual.page.toPlainText().partition("\n")[0]


def top_line(manual):
    return manual.page.cursorForPosition(QPoint(30, 20)).block().text()


@pytest.fixture
def manual(window, qtbot):
    choose(window, "Your first ten minutes")
    found = window.findChild(Help)
    qtbot.waitUntil(found.search.hasFocus)
    return found


def test_the_manual_opens_offline_and_follows_its_links(window, manual):
    assert shown(window) == manual.contents.currentItem().text() == "Your first ten minutes"
    manual.page.setSource("rules.md")
    assert manual.contents.currentItem().text() == "Setting the rules"
    manual.page.setSource("../development/glossary.md")
    assert manual.contents.currentItem() is None
    QTest.mouseClick(field(manual, "Back"), LEFT)
    assert shown(window) == manual.contents.currentItem().text() == "Setting the rules"
    third = manual.contents.item(3)
    QTest.mouseClick(manual.contents.viewport(), LEFT, pos=manual.contents.visualItemRect(third).center())
    assert shown(window) == third.text()


def test_the_help_is_not_held_in_front_of_the_window(manual):
    assert manual.windowHandle().transientParent() is None


def test_a_link_to_a_heading_scrolls_to_it(manual):
    second = headings_of(DOCS / "manual" / "selling.md")[2]
    manual.page.setSource(f"selling.md#{second}")
    assert anchor_of(top_line(manual)) == second


def test_the_contents_have_every_page_of_the_manual_under_its_title():
    assert {page.path for page in pages()} >= set((DOCS / "manual").glob("*.md")) - {DOCS / "manual/README.md"}
    assert [page.title for page in pages()] == [title_of(page.path) for page in pages()]


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("how do I forget customers?", "Forgetting the customers"),
        ("NO-SHOWS", "On the night"),
        ("fresh seat", "A run of performances"),
    ],
)
def test_a_search_shows_the_best_passage_with_its_words_marked(window, manual, typed, title):
    keys(typed)
    assert shown(window) == title
    assert manual.found.isVisible() and not manual.contents.isVisible()
    marked = [each.cursor.selectedText().lower() for each in manual.page.extraSelections()]
    assert marked and all(word[:4] in typed.lower() or word.startswith("no") for word in marked)


def test_enter_goes_to_the_next_passage_and_a_search_in_vain_says_so(window, manual):
    keys("wheelchair", Qt.Key.Key_Return)
    assert manual.isVisible() and manual.found.currentRow() == 1
    keys(" (zeppelin*")
    assert manual.contents.isVisible() and not manual.page.extraSelections()
    assert any("No page has" in each.text() for each in manual.findChildren(QLabel) if each.isVisible())


@pytest.mark.parametrize(
    ("mode", "title"),
    [
        ("Venue", "Drawing a venue"),
        ("Seating", "Seating the bookings"),
        ("Sell", "Selling at the window"),
        ("Planner", "Planning before the sale"),
        ("Door", "On the night"),
    ],
)
def test_f1_opens_the_page_of_the_mode(window, mode, title):
    window.document.open(project_of(rows_of(6), [2]))
    press(window, mode)
    keys(Qt.Key.Key_F1)
    assert shown(window) == title


def test_f1_opens_the_page_of_the_panel_in_use(window):
    window.document.open(project_of(rows_of(6), [2]))
    field(window, "Empty seats between").setFocus()
    keys(Qt.Key.Key_F1)
    assert shown(window) == "Setting the rules"


def test_f1_explains_reseating_while_that_is_offered(window):
    window.document.open(project_of(rows_of(8), [2, 2], {"B1": [1, 2], "B2": [3, 4]}))
    type_into(field(window, "Empty seats between"), 1)
    window.canvas.setFocus()
    QApplication.processEvents()
    keys(Qt.Key.Key_F1)
    assert shown(window) == "Reseating a sold house"


def test_f1_works_in_a_dialog_and_the_help_can_be_used_beside_it(window, qtbot):
    def ask(dialog):
        qtbot.waitUntil(dialog.isActiveWindow)
        keys(Qt.Key.Key_F1)
        assert shown(dialog) == "Printing and exporting"
        dialog.reject()

    window.document.open(project_of(rows_of(6), [2]))
    with answering(ask):
        choose(window, "Export PDF…")


def test_the_start_page_leads_a_newcomer_to_the_first_job(window):
    window.show_start()
    press(window, "Read about your first ten minutes")
    assert shown(window) == "Your first ten minutes"


def test_every_dialog_has_a_page_and_every_page_named_exists():
    modules = [import_module(each.name) for each in pkgutil.walk_packages(seatdesk.ui.__path__, "seatdesk.ui.")]
    names = {module.__name__.removeprefix("seatdesk.ui.") for module in modules}
    assert set(topics.TOPICS) <= names
    assert {DOCS / "manual" / page for page in topics.TOPICS.values()} <= {page.path for page in pages()}
    kinds = {each for module in modules for each in vars(module).values() if isinstance(each, type)}
    dialogs = [each for each in kinds if issubclass(each, QDialog) and each.__module__.startswith("seatdesk")]
    assert {each.__name__ for each in dialogs if not topics.topic_of(each)} == {"Help", "PreviewDialog", "_Progress"}


def test_every_link_and_picture_that_the_help_can_reach_resolves(window):
    """Only docs/ is installed, so no link may leave it."""
    manual = Help(window)
    manual.show()
    browser, reached, pictures = manual.page, list((DOCS / "manual").glob("*.md")), 0
    followed = set()
    for page in reached:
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
            if (page.parent, target) in followed:
                continue
            followed.add((page.parent, target))
            browser.setSource(QUrl.fromLocalFile(page))
            click_at(browser, position)
            assert browser.toPlainText().startswith(title_of(target)), (page.name, link)
            assert (manual.contents.currentRow() >= 0) == (target in [each.path for each in pages()]), (page.name, link)
            if target not in reached:
                reached.append(target)
    assert pictures
    assert {page.parent.name for page in reached} == {"manual", "reference", "development"}
