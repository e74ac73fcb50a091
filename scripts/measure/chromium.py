"""Start headless Chromium, for the review page's tests and benchmark."""

import os
from pathlib import Path

from selenium import webdriver

_FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --window-size=1200,900"
)


def chromium(browser: str, driver: str, profile: Path | None = None) -> webdriver.Chrome:
    """Without a folder for its profile, it has a fresh one."""
    options = webdriver.ChromeOptions()
    options.binary_location = browser
    for flag in _FLAGS.split():
        options.add_argument(flag)
    if profile:
        options.add_argument(f"--user-data-dir={profile}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    return webdriver.Chrome(options, webdriver.ChromeService(driver))
