"""Folders and zips as Transkribus and eScriptorium export them."""

import json
import struct

import pytest

from ocr_files import hocr
from samples import BIRDS, BIRDS_READ, CHILDREN, CHILDREN_READ, LEAVES, TEXT_READ, saved
from support import ottoman
from word_files import zipped

IMAGE = b"\xff\xd8\xff\xe0\0\x10JFIF\0"
#: In the book's order, which is not that of the names.
PAGES = {"kapak": LEAVES, "a 10": BIRDS, "a 2": CHILDREN}


def page(text, metadata=""):
    line = f"<TextLine><TextEquiv><Unicode>{text}</Unicode></TextEquiv></TextLine>"
    return f'<?xml version="1.0"?><PcGts>{metadata}<TextRegion>{line}</TextRegion></PcGts>'


def alto(text):
    return f'<alto><TextBlock><TextLine><String CONTENT="{text}"/></TextLine></TextBlock></alto>'


def mets(patterns, division, names=PAGES):
    files = "".join(
        f'<m:file ID="f{kind}_{n}"><m:FLocat x:href="{pattern.format(name)}"/></m:file>'
        for kind, pattern in enumerate(patterns)
        for n, name in enumerate(names)
    )
    pages = "".join(division(n) for n in range(len(names)))
    return (
        '<m:mets xmlns:m="http://www.loc.gov/METS/" xmlns:x="http://www.w3.org/1999/xlink">'
        f"<m:fileSec><m:fileGrp>{files}</m:fileGrp></m:fileSec>"
        f"<m:structMap><m:div>{pages}</m:div></m:structMap></m:mets>"
    )


def areas(n):
    inside = "".join(f'<m:area FILEID="f{kind}_{2 - n}"/>' for kind in range(3))
    return f'<m:div ORDER="{3 - n}"><m:fptr><m:par>{inside}</m:par></m:fptr></m:div>'


def pointers(n):
    return f'<m:div TYPE="page"><m:fptr FILEID="f0_{n}"/><m:fptr FILEID="f1_{n}"/></m:div>'


def each(pattern, make):
    return {pattern.format(name): make(text) for name, text in PAGES.items()}


TRANSKRIBUS = {
    "log.txt": "LOGFILE FOR EXPORT JOB 1",
    "7/Kitap/mets.xml": mets(["{}.jpg", "page/{}.xml", "alto/{}.xml"], areas),
    "7/Kitap/metadata.xml": '<?xml version="1.0"?><trpDocMetadata><title/></trpDocMetadata>',
    **each("7/Kitap/{}.jpg", lambda _: IMAGE),
    **each("7/Kitap/page/{}.xml", page),
    **each("7/Kitap/alto/{}.xml", alto),
    **each("7/Kitap/txt/{}.txt", str),
}
ESCRIPTORIUM = {
    "METS.xml": mets(["{}.png", "{}.xml"], pointers).replace("a 2", "a%202"),
    "__MACOSX/._kapak.xml": b"\0\5\x16\7",
    **each("{}.png", lambda _: IMAGE),
    **each("{}.xml", alto),
}
NUMBERED = {
    f"page/{name}.xml": page(text, f'<TranskribusMetadata pageNr="{number}"/>')
    for number, (name, text) in enumerate(PAGES.items(), 9)
}
BY_NAME = {"1.xml": alto(LEAVES), "2.xml": page(BIRDS), "10.xml": alto(CHILDREN), "0.tif": IMAGE}
SCANS = {"1.txt": LEAVES, "1.jpg": IMAGE, "2.txt": f"{BIRDS}\n{CHILDREN}", "2.jpg": IMAGE}


@pytest.fixture(params=["folder", "zip"])
def export(request, tmp_path):
    def make(files):
        if request.param == "zip":
            return saved(tmp_path / "export.zip", zipped(files))
        for name, content in files.items():
            saved(tmp_path / "export" / name, content)
        return tmp_path / "export"

    return make


@pytest.mark.parametrize(
    "files",
    [TRANSKRIBUS, ESCRIPTORIUM, NUMBERED, BY_NAME],
    ids=["Transkribus", "eScriptorium", "page numbers", "names"],
)
def test_each_page_is_read_once_in_order_and_the_rest_is_passed_over(export, files):
    assert ottoman("translate", export(files)) == (0, TEXT_READ, "")


def test_a_zip_may_come_through_a_pipe():
    assert ottoman("translate", stdin=zipped(TRANSKRIBUS)) == (0, TEXT_READ, "")


def test_scans_beside_their_text_are_passed_over_and_one_alone_is_reported(tmp_path):
    for name, content in SCANS.items():
        saved(tmp_path / name, content)
    assert ottoman("translate", tmp_path) == (0, TEXT_READ, "")
    saved(tmp_path / "3.jpg", IMAGE)
    assert "3.jpg: it is an image" in ottoman("translate", tmp_path).err


@pytest.mark.parametrize("kind", ["page", "alto"])
def test_the_pages_of_the_wanted_format_are_written_back(export, tmp_path, kind):
    out = tmp_path / "out"
    assert ottoman("translate", export(TRANSKRIBUS), "--format", kind, "-o", out) == (0, "", "")
    assert sorted(out.rglob("*.xml")) == sorted(out / f"7/Kitap/{kind}/{n}.xml" for n in PAGES)
    assert BIRDS_READ in (out / f"7/Kitap/{kind}/a 10.xml").read_text("utf-8")


def test_an_export_may_go_into_one_file(export, tmp_path):
    out = tmp_path / "book.jsonl"
    assert ottoman("translate", export(ESCRIPTORIUM), "--format", "jsonl", "-o", out).status == 0
    files = [json.loads(line)["file"] for line in out.read_text("utf-8").splitlines()]
    assert [file.rpartition("/")[2] for file in files] == [f"{name}.xml" for name in PAGES]


def test_what_is_missing_damaged_or_left_out_is_named(export):
    files = ESCRIPTORIUM | {"book.pdf": "%PDF-", "z.xml": alto(BIRDS)[:-3]}
    files["a 2.xml"] = files["a 10.xml"]
    del files["kapak.xml"]
    status, out, err = ottoman("translate", export(files))
    assert (status, out) == (1, f"{BIRDS_READ}\n" * 2)
    assert "missing: 'kapak.xml'" in err and "not read: 'book.pdf'" in err
    assert "z.xml: its XML is malformed" in err


def test_a_mets_file_leads_to_nothing_outside(export, tmp_path):
    saved(tmp_path / "other.xml", alto(LEAVES))
    files = {
        "mets.xml": mets(["{}.png", "{}.xml"], pointers, ["../other", "1"]),
        "1.xml": alto(BIRDS),
    }
    assert ottoman("translate", export(files)).out == f"{BIRDS_READ}\n"


def test_nothing_is_written_outside_the_output_folder(tmp_path):
    names = ["../a.xml", f"{tmp_path}/b.xml", "..\\c.xml", "C:/d.xml", "a.xml"]
    path = saved(tmp_path / "in" / "export.zip", zipped(dict.fromkeys(names, alto(BIRDS))))
    out = tmp_path / "in" / "out"
    assert ottoman("translate", path, "-o", out).status == 0
    written = set(tmp_path.rglob("*.txt"))
    assert len(written) == 5 and written == set(out.rglob("*.txt"))


def test_the_zip_is_not_written_over(tmp_path):
    path = saved(tmp_path / "export.txt", data := zipped(BY_NAME))
    assert ottoman("translate", path, "-o", path).status == 1
    assert path.read_bytes() == data


@pytest.mark.parametrize(("size", "cause"), [(300 << 20, "200 MB"), (2000 << 20, "1000 MB")])
def test_a_page_or_an_export_too_large_is_refused(tmp_path, size, cause):
    data = bytearray(zipped({"1.xml": alto(BIRDS)}))
    struct.pack_into("<I", data, data.rindex(b"PK\1\2") + 24, size)
    status, out, err = ottoman("translate", saved(tmp_path / "export.zip", bytes(data)))
    assert (status, out) == (1, "") and cause in err


def test_a_zip_within_the_zip_is_not_opened(tmp_path):
    data = zipped({"1.xml": alto(BIRDS), "more.zip": zipped(BY_NAME)})
    status, out, err = ottoman("translate", saved(tmp_path / "export.zip", data))
    assert (status, out) == (0, f"{BIRDS_READ}\n") and "more.zip" in err


def test_copies_of_a_page_are_read_once_and_a_corrected_one_is_no_copy(export):
    files = {"1.xml": alto(BIRDS), "1.hocr": hocr(BIRDS), "1.txt": f"{BIRDS}\n\f"}
    files |= {"2.xml": alto(BIRDS), "2.txt": CHILDREN}
    status, out, err = ottoman("translate", export(files))
    assert (status, out.splitlines(), err) == (0, [BIRDS_READ, CHILDREN_READ, BIRDS_READ], "")
