"""The review page, in headless Chromium."""

import os

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from samples import BIRDS, BIRDS_READ, TEXT, UNKNOWN, saved
from support import ottoman, program

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1000,800"
)


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    for flag in FLAGS.split():
        options.add_argument(flag)
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(program("chromedriver"))) as driver:
        yield driver


class Page:
    def __init__(self, browser, folder):
        self.browser, self.folder = browser, folder

    def show(self, text, *options, name="in.txt"):
        source, page = saved(self.folder / name, text), self.folder / "review.html"
        assert ottoman("translate", source, "--format", "html", "-o", page, *options).status == 0
        self.browser.get(page.as_uri())

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def texts(self, selector):
        return [element.get_attribute("textContent") for element in self.all(selector)]

    def click(self, selector, index=0):
        self.all(selector)[index].click()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def focused(self):
        return self.all(".word").index(self.browser.switch_to.active_element)

    def download(self, button, name):
        self.click(button)
        path = self.folder / name
        WebDriverWait(self.browser, 60, 0.05).until(lambda _: path.exists() and path.stat().st_size)
        return path


@pytest.fixture
def page(browser, tmp_path):
    behaviour = {"behavior": "allow", "downloadPath": str(tmp_path)}
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", behaviour)
    yield Page(browser, tmp_path)
    assert browser.get_log("browser") == []


def test_each_word_stands_over_its_reading_from_right_to_left(page):
    page.show(BIRDS)
    assert page.texts(".word bdi") == ["قوشلر", "Kuşlar", "گلديلر", "geldiler"]
    assert page.texts(".text") == [BIRDS_READ]
    first, reading, second, _ = (element.rect for element in page.all(".word bdi"))
    assert second["x"] < first["x"] and first["y"] < reading["y"]
    assert page.all("[src], [href]") == []


def test_guesses_and_doubtful_words_stand_out(page):
    page.show(f"ايچون، {UNKNOWN}، مكثبه", "--ocr")
    assert [w.get_attribute("class") for w in page.all(".word")] == [
        "word",
        "word guess",
        "word doubtful",
    ]
    assert len({word.value_of_css_property("background-color") for word in page.all(".word")}) == 3
    assert page.texts("#count") == ["2 of 3 words to check"]


def test_a_click_picks_another_reading(page):
    page.show("گوزلر")
    page.click(".word")
    page.click("#options button", page.texts("#options span").index("güzler"))
    assert page.texts(".text") == page.texts(".word.checked [lang=tr]") == ["güzler"]
    assert page.all("dialog[open]") == []


def test_the_picker_leaves_its_word_in_sight_and_closes_at_a_click_outside(page):
    page.show("گوزلر")
    page.click(".word")
    word, picker = page.all(".word")[0].rect, page.all("dialog[open]")[0].rect
    assert picker["y"] >= word["y"] + word["height"]
    ActionChains(page.browser).move_to_element(page.all("h1")[0]).click().perform()
    assert page.all("dialog[open], .word.checked") == []


def test_the_keyboard_alone_does_it_all(page):
    page.show(f"ايچون، {UNKNOWN}، گوزلر، {UNKNOWN}")
    page.press("n")
    assert page.focused() == 1
    page.press(Keys.LEFT, Keys.ENTER)
    number = page.texts("#options span").index("güzler") + 1
    page.press(Keys.ESCAPE)
    assert page.focused() == 2
    page.press(str(number), "n", Keys.ENTER, "Prjevalski", Keys.ENTER, "p")
    assert page.texts(".checked [lang=tr]") == ["güzler", "Prjevalski"]
    assert page.focused() == 1
    page.press(Keys.ENTER, Keys.DOWN, Keys.UP, Keys.ENTER)
    assert page.all(".word.guess") == []
    assert "[?]" not in page.texts(".text")[0]


@pytest.mark.parametrize("options", [[], ["--no-marks"]])
def test_the_untouched_download_is_the_text_output(page, options):
    text = f"{TEXT}\n  ١٢ «قوشلر»،\tLatin {UNKNOWN}؟\n\f\n"
    page.show(text, *options)
    expected = ottoman("translate", *options, stdin=text).out
    assert page.download("#save-text", "text.txt").read_bytes().decode() == expected


def test_corrections_come_back_as_text_and_as_a_dictionary(page):
    text = f"گوزلر گلديلر.\n{UNKNOWN} گلدى.\n"
    corrected = "Güzler geldiler.\nPrjevalski geldi.\n"
    page.show(text)
    page.click(".word")
    page.click("#options button", page.texts("#options span").index("Güzler"))
    page.click(".word.guess")
    page.all("#typed")[0].send_keys("Prjevalski", Keys.ENTER)
    assert page.download("#save-text", "text.txt").read_text("utf-8") == corrected
    words = page.download("#save-words", "corrections.tsv")
    assert words.read_text("utf-8").splitlines()[1:] == ["گوزلر\tgüzler", f"{UNKNOWN}\tPrjevalski"]
    assert ottoman("translate", "--dictionary", words, stdin=text) == (0, corrected, "")


def test_a_correction_is_saved_without_its_izafet(page):
    page.show("درياى سفيد")
    page.click(".word")
    page.all("#typed")[0].send_keys("deryâ-yı", Keys.ENTER)
    words = page.download("#save-words", "corrections.tsv")
    assert words.read_text("utf-8").splitlines()[1:] == ["دريا\tderyâ"]


def test_markup_stays_text(page):
    markup = "</main><script>document.title='x'</script><i a=\"b\">&amp;"
    page.show(f"قوشلر {markup}", name="<i>{x}.txt")
    page.click(".word")
    page.all("#typed")[0].send_keys("<i>kuş</i>", Keys.ENTER)
    assert page.texts(".text") == [f"<i>kuş</i> {markup}"]
    assert page.browser.title == "<i>{x}.txt"
    assert page.all("i") == [] and len(page.all("script")) == 1
