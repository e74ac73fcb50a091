"""The review page loses nothing: the browser's store, undo, and the corrections file."""

import csv
import io

import pytest
from selenium.common import WebDriverException
from selenium.webdriver import Keys

from browser import Page, started
from samples import BIRDS, TEXT, UNKNOWN, saved
from support import ottoman

BOOK = f"گوزلر گلديلر.\n{UNKNOWN} گلدى.\nباخچه لردن\nبو {UNKNOWN}"
CORRECTED = ["Güzler geldiler.", "Prjevalski geldi.", "bahçe XX", "bu Prjevalski"]


def correct(page):
    """One of each kind: here, everywhere, a dictionary entry and a split."""
    page.click(".word")
    page.pick("Güzler")
    page.type("Prjevalski", word=2)
    page.press("d", Keys.ENTER, "e", Keys.DOWN, "s", Keys.LEFT)
    page.type("XX")
    assert page.texts(".text") == CORRECTED


def entries(page):
    return page.download("#save-words", "words.tsv").read_text("utf-8").splitlines()[1:]


def test_correct_reload_undo_save_and_load_into_a_fresh_profile(page):
    page.show(BOOK)
    untouched = page.texts(".text")
    correct(page)
    page.type("a slip", word=1)
    page.reload()
    assert page.texts(".text") == ["Güzler a slip.", *CORRECTED[1:]]
    page.control("z")
    page.reload()
    assert page.texts(".text") == CORRECTED
    page.control("y")
    assert page.texts(".text")[0] == "Güzler a slip."
    page.click("#undo")
    file = page.save().rename(page.folder / "kept.tsv")
    with started() as browser:
        other = Page(browser, page.folder)
        other.open()
        assert other.texts(".text") == untouched
        assert other.load(file) == "Loaded 4 corrections."
        assert other.texts(".text") == CORRECTED
        assert entries(other) == [f"{UNKNOWN}\tPrjevalski"]
        assert other.save().read_bytes() == file.read_bytes()
    assert ottoman("translate", "--corrections", file, stdin=BOOK).out.splitlines() == CORRECTED


def test_it_is_there_after_a_crash(tmp_path):
    with started(tmp_path / "profile") as browser:
        page = Page(browser, tmp_path)
        page.show(BOOK)
        correct(page)
        page.wait_until_stored()
        with pytest.raises(WebDriverException):
            browser.execute_cdp_cmd("Browser.crash", {})
    with started(tmp_path / "profile") as browser:
        page = Page(browser, tmp_path)
        page.open()
        assert page.texts(".text") == CORRECTED


def test_each_text_has_its_own_corrections(page):
    page.show(BIRDS)
    page.type("XX", word=0)
    page.wait_until_stored()
    page.show("قوشلر اوچدى.", name="other.txt")
    assert page.all(".word.checked") == [] and not page.shows("#earlier")
    page.show(BIRDS, name="renamed.txt")
    assert page.texts(".text") == ["XX geldiler."]


@pytest.mark.parametrize(
    "refusal",
    [
        "IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }",
        "IDBTransaction.prototype.commit = IDBTransaction.prototype.abort",
    ],
    ids=["forbidden", "full"],
)
def test_a_browser_that_refuses_to_store_is_told_of(page, refusal):
    script = page.browser.execute_cdp_cmd(
        "Page.addScriptToEvaluateOnNewDocument", {"source": refusal}
    )
    page.show(BIRDS)
    page.browser.execute_cdp_cmd("Page.removeScriptToEvaluateOnNewDocument", script)
    assert not page.warns_on_closing()
    page.type("XX", word=0)
    page.wait(lambda: page.shows("#unkept"))
    page.saved_text()
    assert page.warns_on_closing()
    assert "XX" in page.save().read_text("utf-8")
    assert not page.warns_on_closing()


def test_two_tabs_lose_nothing_of_each_others(page):
    page.show(BIRDS)
    first = page.browser.current_window_handle
    page.browser.switch_to.new_window()
    page.open()
    page.type("XX", word=0)
    page.wait_until_stored()
    page.browser.close()
    page.browser.switch_to.window(first)
    page.type("YY", word=1)
    page.run("dispatchEvent(new Event('focus'))")
    page.wait(lambda: page.texts(".text") == ["XX YY."])


def test_a_page_made_with_corrections_goes_on_from_them(page):
    page.show(BOOK)
    correct(page)
    file = page.save().rename(page.folder / "kept.tsv")
    page.show(f"\n{BOOK}".replace("گلدى", "گلدى ايچون"), "--corrections", file, name="new.txt")
    assert page.texts(".text") == ["", CORRECTED[0], "Prjevalski geldi için.", *CORRECTED[2:]]
    assert entries(page) == [f"{UNKNOWN}\tPrjevalski"]
    page.click(".word")
    page.press(Keys.DELETE)
    page.reload()
    assert page.texts(".text")[1] == "Gözler geldiler."
    assert "newer changes to 1 correction" in page.text("#said")


def test_there_a_correction_informs_its_neighbours_and_takes_the_pages_style(page):
    rows = "line\tstart\tsource\treading\tstyle\n1\t0\tاولدى\töldü\t\n*\t\tحقيقت\thakikat\tmodern\n"
    file = saved(page.folder / "c.tsv", rows)
    page.show("اولدى مى\nحقيقت", "--corrections", file)
    assert page.texts(".text") == ["öldü mü", "hakikat"]
    page.show("حقيقت", "--corrections", file, "--style=scholarly")
    assert page.texts(".text") == ["ḥaḳīḳat"]
    assert "\thakikat\t" in page.save().read_text("utf-8")


def test_a_loaded_row_follows_its_text_or_is_listed_and_kept(page):
    page.show(f"{TEXT}{TEXT}بو كل\n")
    page.type("XX", word=8)
    page.type("YY", word=-1)
    file = page.save().rename(page.folder / "kept.tsv")
    page.show(f"كتاب\n{TEXT}{TEXT}شو كل\n", name="new.txt")
    assert "1 more found no place" in page.load(file)
    assert [n for n, text in enumerate(page.texts(".text"), 1) if "XX" in text or "YY" in text] == [
        5
    ]
    assert "YY" in page.text("#strays li") and "YY" in page.save().read_text("utf-8")


def test_unsaved_work_is_offered_when_the_text_has_changed(page):
    page.show(TEXT)
    page.type("XX", word=3)
    page.wait_until_stored()
    page.show(f"\n{TEXT}")
    page.reload()
    page.click("#bring")
    assert page.texts(".text")[2] == "XX geldiler."
    page.reload()
    assert not page.shows("#earlier")


def test_a_spreadsheets_edit_of_the_tsv_output_loads(page):
    page.show(BOOK)
    out = ottoman("translate", "--format=tsv", stdin=BOOK).out
    rows = list(csv.reader(out.splitlines(), "excel-tab"))
    rows[1][rows[0].index("reading")] = 'a; "b"'
    csv.writer(sheet := io.StringIO(), delimiter=";").writerows([*rows, ["x", "y"]])
    said = page.load(saved(page.folder / "c.csv", sheet.getvalue().encode("utf-16")))
    assert said == f"Loaded 1 correction. Left out 1 bad row: {len(rows) + 1}."
    assert page.texts(".checked [lang=tr]") == ['a; "b"']


def test_another_kind_of_file_is_refused(page):
    page.show(BIRDS)
    for content, message in [
        ("# dilacar-py dictionary, format 1\nكل\tkül\n", "give it to --dictionary"),
        ("line\tsource\treading\n", "header lacks start"),
        ("line\tstart\tsource\treading\tdilacar-py corrections, format 2\n", "upgrade"),
        (b"PK\3\4\xff\xfe\x80", "not Unicode text"),
    ]:
        assert message in page.load(saved(page.folder / "c.tsv", content))


def test_only_a_word_that_we_lack_is_offered_for_the_dictionary_as_a_root(page):
    typed = {
        f"{UNKNOWN}نك": "Prjevalski'nin",
        "ژوپلقسونلردن": "joplaksonlardan",
        "ژاپلوغى": "japluğu",
        "ژوپراى": "joprâ-yı",
        "ژوپلانطه": "joplanta",
    }
    page.show("\n".join(["گوزلر", *typed]))
    page.click(".word")
    page.pick("güzler")
    assert not page.shows("#teach") and not page.shows("#save-words")
    for at, reading in enumerate(typed.values(), 1):
        page.type(reading, word=at)
        page.press("d")
        if reading == "japluğu":
            page.click("#roots button", page.texts("#roots button").index("japluk"))
        page.press(Keys.ENTER)
    assert entries(page) == [
        *(f"{UNKNOWN}\tPrjevalski", "ژوپلقسون\tjoplakson", "ژاپلوق\tjapluk"),
        *("ژوپرا\tjoprâ", "ژوپلانطه\tjoplanta"),
    ]
    words = page.folder / "downloads" / "words.tsv"
    result = ottoman("translate", "--dictionary", words, stdin=f"{UNKNOWN}دن\nژوپلقسونه")
    assert result == (0, "Prjevalski'den\njoplaksona\n", "")
