"""The review page, in headless Chromium: reading, moving and correcting."""

import pytest
from selenium.webdriver import Keys

from samples import BIRDS, BIRDS_READ, TEXT, UNKNOWN
from support import ottoman


def applied(page, *options):
    """What the command makes of the saved corrections, which must be what the page shows."""
    status, out, err = ottoman(
        "translate", page.folder / "in.txt", "--corrections", page.save(), *options
    )
    assert status == 0 and "not applied" not in err
    assert page.saved_text() == out
    return out


def test_each_word_stands_over_its_reading_from_right_to_left(page):
    page.show(BIRDS)
    assert page.texts(".word bdi") == ["قوشلر", "Kuşlar", "گلديلر", "geldiler"]
    assert page.texts(".text") == [BIRDS_READ]
    first, reading, second, _ = (element.rect for element in page.all(".word bdi"))
    assert second["x"] < first["x"] and first["y"] < reading["y"]
    assert page.all("[src], [href]") == []


def test_guesses_and_doubtful_words_stand_out(page):
    page.show(f"ايچون، {UNKNOWN}، مكثبه", "--ocr")
    words = page.all(".word")
    assert [w.get_attribute("class") for w in words] == ["word", "word guess", "word doubtful"]
    assert len({word.value_of_css_property("background-color") for word in words}) == 3
    assert page.text("#count").startswith("2 of 3 words marked")


def test_a_click_picks_another_reading_for_that_place_alone(page):
    page.show("گوزلر\nگوزلر")
    page.click(".word")
    page.pick("güzler")
    assert page.texts(".word.checked [lang=tr]") == ["güzler"]
    assert applied(page) == "güzler\ngözler\n"
    page.click("#restore")
    assert page.texts(".text") == ["gözler", "gözler"]


def test_the_keyboard_alone_does_it_all(page):
    page.show(f"ايچون، {UNKNOWN}، گوزلر، {UNKNOWN}\nقوشلر")
    page.press("n")
    assert page.selected() == 1
    page.press(Keys.LEFT, Keys.ENTER, "nothing", Keys.ESCAPE)
    assert page.selected() == 2
    page.press(str(page.texts("#options bdi").index("güzler") + 1), "n")
    page.type("Prjevalski")
    page.press("p")
    assert page.texts(".checked [lang=tr]") == ["güzler", "Prjevalski"]
    assert page.selected() == 1
    page.press(Keys.ENTER, Keys.ENTER, Keys.DOWN)
    assert page.selected() == 4
    assert page.all(".word.guess") == [] and "[?]" not in page.texts(".text")[0]


def test_n_goes_on_from_where_the_reader_has_scrolled_to(page):
    page.show(f"{UNKNOWN}\n" * 400)
    page.press("n", "n")
    assert page.text("section:has(.current) .number") == "2"
    page.run("const main = document.querySelector('main'); main.scrollTop = main.scrollHeight / 2")
    page.press("n")
    assert 180 < int(page.text("section:has(.current) .number")) < 220
    assert len(page.all("section")) < 60


def test_the_text_does_not_jump_as_it_is_drawn(page):
    page.show((TEXT + "قوشلر " * 40 + "\n") * 100)
    page.run("document.querySelector('main').scrollTop = 20000")
    page.press(Keys.LEFT)
    script = """
        const [step, done] = arguments, main = document.querySelector('main');
        const line = document.elementFromPoint(300, 450).closest('section');
        const before = line.getBoundingClientRect().top;
        main.scrollBy(0, step);
        const measure = () => done(before - line.getBoundingClientRect().top);
        requestAnimationFrame(() => requestAnimationFrame(measure));
    """
    for step in [-350] * 8 + [350] * 16:
        assert page.browser.execute_async_script(script, step) == pytest.approx(step, abs=2)


def test_one_key_extends_a_correction_to_every_word_so_spelt(page):
    page.show("گوزلر گلديلر.\nبو کوزلر\nبو گوزلـر\nگوزلرى\nگوزلر\nگوزلر وار.".replace("ک", "گ"))
    page.type("XX", word=7)
    page.click(".word")
    page.pick("Güzler")
    assert page.text("#everywhere span") == "Everywhere: 4 places"
    page.press("e")
    assert applied(page).splitlines() == [
        *("Güzler geldiler.", "bu güzler", "bu güzler", "gözleri", "XX", "Güzler var."),
    ]
    page.click(".word")
    page.press(Keys.DELETE)
    assert page.all(".ruled.word") == []


def test_the_view_by_spelling_has_the_commonest_first_in_its_contexts(page):
    page.show("ژوپلقسون\n" + f"قوشلر {UNKNOWN} ايچون\n" * 7)
    page.press("v")
    assert page.texts("h2 bdi")[0] == UNKNOWN and "ژوپلقسون" in page.texts("h2 bdi")
    assert page.texts("h2 small")[0] == " 7 places, 7 marked"
    assert page.texts(".context .side .other:first-child [lang=tr]")[:2] == ["kuşlar", "için"]
    page.click(".turn", 1)
    assert page.texts("section:has(.current) .context .note") == ["7", "8"]
    page.type("Prjevalski")
    page.press("e")
    assert page.texts("h2 small")[0] == " 7 places, 0 marked"
    page.press("v")
    assert page.text("section:has(.current) .number") == "7"
    assert applied(page).count("Prjevalski") == 7


@pytest.mark.parametrize("sought", ["BAHÇE", "باخچه"])
def test_any_word_is_found_in_either_script(page, sought):
    page.show(TEXT)
    page.press("/", sought)
    page.wait(lambda: page.texts(".word [lang=tr]") == ["bahçelerden"])


def test_words_are_joined_and_split(page):
    page.show("قوشلر گلديلر\nباخچه لردن ايچون\nقوشلر گلديلر")
    page.click(".word")
    page.press("j")
    assert page.texts(".word [lang=tr]")[0] == "kuşlargeldiler"
    page.type("XX")
    page.press("e", Keys.LEFT, "s", Keys.LEFT)
    page.type("YY")
    assert applied(page) == "XX\nbahçe YY için\nXX\n"
    page.click(".word")
    page.press("s")
    assert applied(page) == "kuşlar geldiler\nbahçe YY için\nXX\n"


@pytest.mark.parametrize("flow", ["--flow", "--no-flow"])
def test_words_are_joined_across_the_end_of_a_line(page, flow):
    page.show("بو قوشلر *\nگلديلر ايچون", flow)
    page.click(".word", 1)
    page.press("j")
    page.type("XX")
    assert page.texts(".carried") == ["گلديلر"]
    assert applied(page, flow) == "bu XX\niçin\n"


@pytest.mark.parametrize("hyphen", ["", "-"])
def test_a_divided_word_is_corrected_and_split(page, hyphen):
    page.show(f"بو باخچه{hyphen}\nلردن، ايچون", "--flow")
    page.type("XX", word=1)
    assert applied(page, "--flow") == "bu XX,\niçin\n"
    page.click("#everywhere")
    assert applied(page, "--flow") == "bu XX,\niçin\n"
    page.press("s", Keys.LEFT)
    page.type("YY")
    assert applied(page, "--flow") == f"bu bahçe{hyphen}\nYY, için\n"


@pytest.mark.parametrize("options", [[], ["--no-marks"], ["--flow"], ["--style=scholarly"]])
def test_the_untouched_text_is_the_text_output(page, options):
    text = f"{TEXT}\n  ١٢ «قوشلر»،\tLatin 😀 {UNKNOWN}؟ ١٢ نجى باخچه-\n٣\nلردن .\n\f\n"
    page.show(text + "قوشلر، " * 300, *options)
    assert page.saved_text() == ottoman("translate", page.folder / "in.txt", *options).out


def test_places_count_code_points(page):
    page.show("😀😀 قوشلر قوشلر")
    page.type("XX", word=1)
    assert applied(page) == "😀😀 kuşlar XX\n"


def test_markup_stays_text(page):
    markup = "</script><!--<script>document.title='x'</script><i a=\"b\">&amp;"
    page.show(f"قوشلر {markup}", name="<i>{x}.txt")
    shown = page.text(".text").removeprefix("kuşlar")
    page.type("<i>kuş</i>", word=0)
    assert page.text(".text") == f"<i>kuş</i>{shown}" and "<script>" in shown
    assert page.browser.title == "<i>{x}.txt"
    assert page.all("i") == [] and len(page.all("script")) == 2


@pytest.mark.parametrize("reading", ["=1+1", "@x", "-i", '"a" b', "'=x", "+a,b;c"])
def test_no_cell_is_a_formula(page, reading):
    page.show("=SUM(A1) قوشلر -1")
    page.type(reading, word=0)
    path = page.save()
    cells = path.read_text("utf-8-sig").splitlines()[1].split("\t")
    assert not any(cell.startswith(tuple('=+-@"')) for cell in cells)
    assert reading in applied(page)
    page.click("#undo")
    page.load(path)
    assert page.texts(".checked [lang=tr]") == [reading]
