"""Open review pages in headless Chromium, and use them as a reader does."""

from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait

from measure.chromium import chromium
from samples import saved
from support import ottoman, program


def started(profile=None):
    return chromium(program("chromium"), program("chromedriver"), profile)


class Page:
    def __init__(self, browser, folder):
        self.browser, self.folder = browser, folder
        self.path = folder / "review.html"
        behaviour = {"behavior": "allow", "downloadPath": str(folder / "downloads")}
        browser.execute_cdp_cmd("Browser.setDownloadBehavior", behaviour)

    def show(self, text, *options, name="in.txt"):
        self.make(saved(self.folder / name, text), *options)

    def make(self, *arguments):
        result = ottoman("translate", *arguments, "-o", self.path)
        assert result.status == 0, result.err
        self.open()
        return result

    def open(self):
        self.browser.get(self.path.as_uri())
        self.wait(lambda: self.all("body[data-ready]"))

    def reload(self):
        self.wait_until_stored()
        self.open()

    def wait_until_stored(self):
        self.wait(lambda: not self.warns_on_closing())

    def warns_on_closing(self):
        return self.run("return !dispatchEvent(new Event('beforeunload', {cancelable: true}))")

    def wait(self, condition):
        return WebDriverWait(self.browser, 60, 0.02).until(lambda _: condition())

    def run(self, script, *arguments):
        return self.browser.execute_script(script, *arguments)

    def all(self, selector):
        return self.browser.find_elements("css selector", selector)

    def texts(self, selector):
        script = "return [...document.querySelectorAll(arguments[0])].map((e) => e.textContent)"
        return self.run(script, selector)

    def text(self, selector):
        (text,) = self.texts(selector)
        return text

    def shows(self, selector):
        return any(element.is_displayed() for element in self.all(selector))

    def click(self, selector, index=0):
        self.all(selector)[index].click()

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def control(self, key):
        ActionChains(self.browser).key_down(Keys.CONTROL).send_keys(key).key_up(
            Keys.CONTROL
        ).perform()

    def type(self, reading, word=None):
        if word is not None:
            self.click(".word", word)
        self.press(Keys.ENTER, reading, Keys.ENTER)

    def pick(self, reading):
        self.click("#options button", self.texts("#options bdi").index(reading))

    def selected(self):
        return self.all(".word").index(self.browser.switch_to.active_element)

    def download(self, button, name):
        path = self.folder / "downloads" / name
        path.unlink(missing_ok=True)
        self.click(button)
        self.wait(lambda: path.exists() and path.stat().st_size)
        return path

    def saved_text(self):
        return self.download("#save-text", "text.txt").read_bytes().decode()

    def save(self):
        return self.download("#save", "corrections.tsv")

    def load(self, path):
        self.run("document.getElementById('said').textContent = ''")
        self.all("#file")[0].send_keys(str(path))
        return self.wait(lambda: self.text("#said"))
