"""Print our own sentences, let Tesseract read the picture, and read what it gives."""

import json
import os
import subprocess
from difflib import SequenceMatcher
from pathlib import Path

import pytest

from dilacar_py import Translator
from measure.gold import practice
from measure.metrics import running_accuracy
from measure.printing import Press
from measure_ocr import as_printed
from samples import saved
from schemas import schema_errors
from support import ottoman, program, unavailable

PRINTED = {
    "چوجقلر بو صباح مكتبه كيتدى": "çocuklar bu sabah mektebe gitti",
    "بو شهرده بيوك بر مكتب واردر": "bu şehirde büyük bir mektep vardır",
    "قوشلر صباح اولنجه اوچدى": "kuşlar sabah olunca uçtu",
    "حكومت بو قانونى قبول ايتدى": "hükümet bu kanunu kabul etti",
    "بن سزه اوزون بر مكتوب يازدم": "ben size uzun bir mektup yazdım",
    "فقط هنوز جواب آلمدم": "fakat henüz cevap almadım",
}


def output_of(name, *arguments):
    env = os.environ | {"OMP_THREAD_LIMIT": "1"}
    return subprocess.run(
        [program(name), *arguments], capture_output=True, check=True, env=env
    ).stdout


@pytest.fixture(scope="module")
def scan(tmp_path_factory):
    if b"Arabic" not in output_of("tesseract", "--list-langs").split():
        unavailable("Tesseract's data for the Arabic script")
    font = output_of("fc-list", "--format=%{file}\n", "Amiri").decode() or unavailable("Amiri")
    folder = tmp_path_factory.mktemp("scan")
    output_of(
        "text2image",
        f"--text={saved(folder / 'page.txt', ''.join(f'{line}{os.linesep}' for line in PRINTED))}",
        f"--outputbase={folder / 'page'}",
        f"--fonts_dir={Path(font.splitlines()[0]).parent}",
        f"--fontconfig_tmpdir={folder}",
        *("--font=Amiri", "--ptsize=14", "--leading=30", "--xsize=1400", "--ysize=1400"),
        *("--degrade_image=false", "--rotate_image=false"),
    )
    return folder / "page.tif"


def recognised(scan, *formats):
    return output_of("tesseract", scan, "-", "-l", "Arabic", *formats)


def lines_read(data, *options):
    status, out, _ = ottoman("translate", *options, stdin=data)
    assert status == 0
    return [line.split() for line in out.splitlines() if line.strip()]


def test_the_pipe_gives_most_words_in_order(scan):
    """Tesseract has no Ottoman model, and may miss a whole line."""
    found = [word for line in lines_read(recognised(scan), "--ocr", "--flow") for word in line]
    printed = " ".join(PRINTED.values()).split()
    right = sum(block.size for block in SequenceMatcher(a=printed, b=found).get_matching_blocks())
    assert right >= 2 / 3 * len(printed), found


@pytest.mark.usefixtures("scan")
def test_repair_wins_back_a_third_of_what_tesseract_loses():
    clean = as_printed(practice()[::36])
    lines, latin = zip(*clean, strict=True)
    read = list(zip(Press("Amiri", "Arabic").read(list(lines)), latin, strict=True))
    best, worst = (running_accuracy(Translator(flow=True), gold) for gold in (clean, read))
    mended = running_accuracy(Translator(flow=True, ocr=True), read)
    assert mended - worst > (best - worst) / 3 > 1


@pytest.mark.parametrize("name", ["alto", "hocr"])
def test_a_layout_reads_as_the_plain_text_and_is_written_back(scan, name):
    page = recognised(scan, name)
    expected = lines_read(recognised(scan), "--ocr")
    assert lines_read(page, "--ocr") == expected
    latin = ottoman("translate", "--ocr", "--format", name, stdin=page).out
    assert lines_read(latin) == expected

    def places(data):
        out = ottoman("translate", "--format", "jsonl", stdin=data).out
        return [(line["id"], line["box"]) for line in map(json.loads, out.splitlines())]

    before = places(page)
    assert places(latin) == before
    assert len(before) == len(expected) > 0 and all(name and box for name, box in before)


@pytest.mark.parametrize(("choices", "boxes"), [(1, 0), (2, 0), (0, 1), (2, 1)])
def test_the_letters_that_tesseract_weighed_are_not_read(scan, choices, boxes):
    options = ("-c", f"lstm_choice_mode={choices}", "-c", f"hocr_char_boxes={boxes}")
    page = recognised(scan, *options, "hocr")
    assert b"ocrx_cinfo" in page
    plain, detailed = (
        ottoman("translate", stdin=data) for data in (recognised(scan, "hocr"), page)
    )
    assert detailed == plain
    assert "x_conf" not in ottoman("translate", "--format", "hocr", stdin=page).out


def test_tesseracts_alto_stays_valid(scan):
    latin = ottoman("translate", "--format", "alto", stdin=recognised(scan, "alto")).out
    assert schema_errors(latin.encode()) == []
