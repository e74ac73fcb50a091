"""Time the review page of a whole book, in headless Chromium: `python scripts/benchmark_review.py`

The book has 100,000 words: the practice sentences, and a quarter of words that come only once.
Each time ends when the next frame has been drawn. It takes about two minutes. With a PAGE
as its argument, it times that page, and first makes it if it is not there.
"""

import os
import random
import shutil
import subprocess
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from selenium.webdriver import Chrome

from benchmark import new_words
from measure.chromium import chromium
from measure.gold import practice

WORDS, CORRECTIONS = 100_000, 5_000
#: What is timed: keys, each pressed in turn. 1 corrects a word, and E extends that.
KEYS = {"N": "n", "←": "ArrowLeft", "1": "1", "E": "e", "Ctrl+Z": "z", "V": "v"}
_AFTER_FRAME = """
const done = arguments[arguments.length - 1];
const finish = (start) =>
  requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
"""
_LOADED = (
    "const wait = () => 'ready' in document.body.dataset ? finish(0) : setTimeout(wait); wait();"
)
_PRESSED = """
const [key] = arguments, start = performance.now();
const event = new KeyboardEvent('keydown', {key, ctrlKey: key == 'z', bubbles: true});
document.activeElement.dispatchEvent(event);
finish(start);
"""
#: Each is a step of its own, as a reader's are, but they are stored together.
_CORRECT = """
const transaction = journal.database.transaction('events', 'readwrite');
journal.add = (event) => transaction.objectStore('events').add({...event, identity: data.identity});
steps.onChange = () => {};
for (const {words} of lines.slice(-arguments[0])) choose(words[0], 'x');
transaction.oncomplete = () => finish(0);
"""


def book() -> str:
    chance = random.Random(0)
    sentences = [ottoman for ottoman, _ in practice()]
    lines, size = new_words(WORDS // 4).splitlines(), WORDS // 4
    while size < 1.05 * WORDS:  # some words have a space inside
        lines.append(chance.choice(sentences))
        size += len(lines[-1].split())
    chance.shuffle(lines)
    return "".join(f"{line}\n" for line in lines)


def timed(browser: Chrome, action: Callable[[], float]) -> tuple[float, float]:
    """Seconds by the clock, and seconds of CPU in the page's own thread."""

    def used() -> float:
        metrics = browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
        return float(next(each["value"] for each in metrics if each["name"] == "ThreadTime"))

    before = used()
    return action() / 1000, used() - before


def run(browser: Chrome, script: str, *arguments: object) -> float:
    return float(browser.execute_async_script(_AFTER_FRAME + script, *arguments))


def load(browser: Chrome, page: Path) -> float:
    browser.get(page.as_uri())
    return run(browser, _LOADED)


def show(name: str, times: list[tuple[float, float]]) -> None:
    clock, cpu = zip(*times, strict=True)
    print(
        f"  {name}: {median(clock):.3f} s, at most {max(clock):.3f}; "
        f"CPU {median(cpu):.3f} s, at most {max(cpu):.3f}"
    )


def measure(browser: Chrome, page: Path) -> None:
    loads = []
    for _ in range(5):
        browser.switch_to.new_window()
        tabs = browser.window_handles
        browser.switch_to.window(tabs[0])
        browser.close()
        browser.switch_to.window(tabs[1])
        browser.execute_cdp_cmd("Performance.enable", {})
        loads.append(timed(browser, partial(load, browser, page)))
    print(browser.find_element("id", "count").text)
    show("load", loads)
    times: dict[str, list[tuple[float, float]]] = {name: [] for name in KEYS}
    for turn in range(60):
        for name, key in KEYS.items():
            if key != "v" or turn % 10 == 9:
                times[name].append(timed(browser, partial(run, browser, _PRESSED, key)))
    for name, some in times.items():
        show(name, some)


def main(folder: Path) -> None:
    programs = [
        shutil.which(name) or sys.exit(f"needs {name}") for name in ("chromium", "chromedriver")
    ]
    page = Path(sys.argv[1]).resolve() if sys.argv[1:] else folder / "review.html"
    if not page.exists():
        subprocess.run(
            [sys.executable, "-m", "dilacar_py", "translate", "-o", str(page)],
            input=book().encode(),
            check=True,
        )
    print(f"the page: {page.stat().st_size / 1e6:.1f} MB")
    with chromium(programs[0], programs[1]) as browser:
        browser.set_script_timeout(300)
        measure(browser, page)
        run(browser, _CORRECT, CORRECTIONS)
        measure(browser, page)


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        os.environ["OTTOMAN_HOME"] = home  # no personal dictionary
        main(Path(home))
