"""The scan on the review page: finding it, and showing the right piece of it."""

import io
import json
import random
import zipfile
from base64 import b64decode

import pytest
import regex
from PIL import Image
from selenium.webdriver import ActionChains

from samples import saved
from support import ottoman

RED, BLUE = (255, 0, 0), (0, 0, 255)


def hocr(*images):
    """A page of 400 by 200 for each image, with one line of two words."""
    pages = [
        f"""<div class="ocr_page" title='image "{image}"; bbox 0 0 400 200'>
        <span class="ocr_line" title="bbox 20 100 380 140">
        <span class="ocrx_word" title="bbox 220 100 380 140">قوشلر</span>
        <span class="ocrx_word" title="bbox 20 100 180 140">گلديلر</span></span></div>"""
        for image in images
    ]
    return f"<html><body>{''.join(pages)}</body></html>"


def scan(first=RED, second=BLUE):
    """Twice the size that the boxes are measured in, with a colour for each word."""
    image = Image.new("RGB", (800, 400), "white")
    image.paste(first, (440, 200, 760, 280))
    image.paste(second, (40, 200, 360, 280))
    return image


def encoded(image, kind="PNG", **options):
    image.save(data := io.BytesIO(), kind, **options)
    return data.getvalue()


def pictures(*arguments, **options):
    status, out, err = ottoman("translate", *arguments, "--format=html", **options)
    assert status == 0
    data = json.loads(regex.search(r'id="data">(.*)</script>', out)[1])
    jpegs = [b64decode(address.partition(",")[2]) for address, *_ in data["pictures"]]
    return [Image.open(io.BytesIO(jpeg)).convert("RGB") for jpeg in jpegs], err


def near(image, x, y, colour):
    pixel = image.getpixel((int(x * image.width), int(y * image.height)))
    return all(abs(a - b) < 60 for a, b in zip(pixel, colour, strict=False))


def seen(page, selector, index=0):
    return Image.open(io.BytesIO(page.all(selector)[index].screenshot_as_png))


def test_each_line_has_its_strip_and_the_word_its_box(page):
    saved(page.folder / "book" / "1.tif", encoded(scan(), "TIFF"))
    saved(page.folder / "book" / "2.png", encoded(scan(BLUE, RED)))
    for name in ("1.tif", "2.png"):
        saved(page.folder / "book" / f"{name[0]}.hocr", hocr(name))
    page.make(page.folder / "book")
    assert len(page.all("h2")) == 2
    page.wait(lambda: near(seen(page, ".strip svg"), 0.75, 0.5, RED))
    page.wait(lambda: near(seen(page, ".strip svg", 1), 0.75, 0.5, BLUE))
    strip = page.all(".strip svg")[1]
    assert strip.rect["y"] < page.all(".word")[2].rect["y"]
    ActionChains(page.browser).move_to_element_with_offset(strip, -100, 0).click().perform()
    assert page.selected() == 3
    page.wait(lambda: near(seen(page, "#written svg"), 0.5, 0.5, RED))
    (box,) = page.all("rect")
    assert [box.get_dom_attribute(side) for side in ("x", "width")] == ["20", "160"]
    page.type("XX")
    page.click("main summary")
    page.wait(lambda: page.all("details rect") and near(seen(page, "details svg"), 0.75, 0.6, RED))
    out = ottoman("translate", page.folder / "book", "--corrections", page.save()).out
    assert out.splitlines() == ["kuşlar geldiler", "kuşlar XX"]


def test_large_scans_go_in_a_folder_beside_the_page(page):
    image = scan().resize((2000, 1000))
    for number in range(10):
        noise = Image.frombytes("L", (2000, 1000), random.Random(number).randbytes(2_000_000))
        noise = noise.convert("RGB")
        noise.paste(image.crop((0, 500, 2000, 700)), (0, 500))
        saved(page.folder / f"{number}.bmp", encoded(noise, "BMP"))
    page.path = page.folder / "a #1.html"
    page.make(saved(page.folder / "book.hocr", hocr(*[f"{n}.bmp" for n in range(10)])))
    assert len(list((page.folder / "a #1-scans").iterdir())) == 10
    assert page.path.stat().st_size < 500_000
    page.wait(lambda: near(seen(page, ".strip svg"), 0.75, 0.5, RED))


@pytest.mark.parametrize(
    ("named", "lies"),
    [
        ("a.png", "a.png"),
        ("C:\\scans\\a.png", "page/a.png"),
        ("https://example.org/iiif/a.png", "images/a.png"),
        ("a.tif", "page/a.png"),
        ("unknown", "page/1.png"),
    ],
)
def test_the_image_is_found_near_its_page(tmp_path, named, lies):
    saved(tmp_path / lies, encoded(scan()))
    saved(tmp_path / "page" / "1.hocr", hocr(named))
    (picture,), err = pictures("1.hocr", cwd=tmp_path / "page")
    assert near(picture, 0.75, 0.6, RED) and err == ""


def test_it_is_found_in_a_zip(tmp_path):
    with zipfile.ZipFile(tmp_path / "export.zip", "w") as archive:
        archive.writestr("book/page/1.hocr", hocr("1.jpg"))
        archive.writestr("book/1.jpg", encoded(scan(), "JPEG"))
    (picture,), _ = pictures(tmp_path / "export.zip")
    assert near(picture, 0.75, 0.6, RED)


def test_each_page_has_its_own_frame_of_a_tiff(tmp_path):
    frames = encoded(scan(), "TIFF", save_all=True, append_images=[scan(BLUE, RED)])
    saved(tmp_path / "a.tif", frames)
    (first, second), err = pictures(saved(tmp_path / "a.hocr", hocr(*["a.tif"] * 3)))
    assert near(first, 0.75, 0.6, RED) and near(second, 0.75, 0.6, BLUE)
    assert "lacks 1 scan" in err


@pytest.mark.parametrize("kind", ["16 bits", "transparent", "turned"])
def test_other_kinds_of_image_come_out_dark_on_light(tmp_path, kind):
    image, options = scan((40, 40, 40)).convert("L"), {}
    if kind == "16 bits":
        image = image.convert("I").point(lambda value: value * 256).convert("I;16")
    elif kind == "transparent":
        image = Image.merge(
            "LA", [image.point(lambda _: 40), image.point(lambda v: 255 * (v < 99))]
        )
    else:
        options["exif"] = Image.Exif()
        options["exif"][0x0112] = 6
        image = image.rotate(90, expand=True)
    saved(tmp_path / "a.png", encoded(image, **options))
    (picture,), _ = pictures(saved(tmp_path / "a.hocr", hocr("a.png")))
    assert near(picture, 0.75, 0.6, (40, 40, 40)) and near(picture, 0.5, 0.1, (255, 255, 255))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "a.png was not found"),
        (b"a letter", "it is no PNG"),
        (encoded(scan())[:200], "truncated"),
        (encoded(scan().resize((400, 400))), "not the shape of the page"),
    ],
    ids=["missing", "text", "damaged", "another"],
)
def test_a_scan_that_cannot_be_shown_is_reported_and_the_page_is_made(tmp_path, content, cause):
    if content:
        saved(tmp_path / "a.png", content)
    found, err = pictures(saved(tmp_path / "1.hocr", hocr("a.png")))
    assert found == [] and cause in err
