"""Pages on a phone's screen, in real Chromium."""

import shutil

import pytest

from tests.support import PAIR, run, write

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
WIDTH = 360
SPECS = {
    "built": PAIR
    + "language: de\nfrequency: 145 MHz\npower: 1 kW\ndipole: {diameter: 4 mm}\n"
    + "feed: {lines: solve}\nsheet: {field_table: true}\ndirections: {Hafen: {bearing: [10, 50]}}",
    "lesson": "sections: [{title: A, design: _pair.yaml, vary: {group.spacing: [0.5, 1]},"
    + " show: [construction, derivation, figures, series]}]",
}
OFF_THE_SCREEN = f"""() => [...document.querySelectorAll("td, th, img, .drawing, p, h1")]
    .filter(each => each.getBoundingClientRect().right > {WIDTH})
    .map(each => each.outerHTML.slice(0, 80))"""
# A formula's width is given in em, so this is its size of type in pixels.
SMALLEST_FORMULA = """() => Math.min(...[...document.querySelectorAll("img.maths")]
    .filter(each => each.clientWidth > 20)
    .map(each => each.clientWidth / parseFloat(each.style.width)))"""


@pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
def test_nothing_is_off_the_screen_and_formulas_can_be_read(folder):
    from playwright.sync_api import sync_playwright

    write("_pair.yaml", PAIR)
    run("build", *(write(f"{name}.yaml", spec) for name, spec in SPECS.items()), "-f", "html")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page = browser.new_page(offline=True, viewport={"width": WIDTH, "height": 740})
        for name in SPECS:
            page.goto((folder / f"build/{name}.html").as_uri())
            assert page.evaluate(OFF_THE_SCREEN) == []
            assert 11 <= page.evaluate(SMALLEST_FORMULA) < 30
        browser.close()
