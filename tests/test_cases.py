"""The small inputs of `cases/text.tsv`, each of a kind that is easily misread."""

import csv
import re
import unicodedata

import pytest
from click.testing import CliRunner

from dilacar_py.cli.translate import translate
from dilacar_py.script.latin import plain
from support import CASES

with (CASES / "text.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def unescaped(cell):
    return re.sub(r"\\u([0-9A-F]{4})", lambda m: chr(int(m[1], 16)), cell).replace("\\n", "\n")


def words(text):
    """Without what editors disagree on: case, circumflexes, apostrophes and punctuation."""
    return re.findall(
        r"[\w?]+(?:-\w+)*", plain(unicodedata.normalize("NFC", text)).replace("'", "")
    )


@pytest.mark.parametrize("row", ROWS, ids=[f"{n} {row['kind']}" for n, row in enumerate(ROWS, 2)])
def test_case(row):
    source, rights = unescaped(row["input"]) + "\n", unescaped(row["right"]).split("|")
    result = CliRunner().invoke(translate, row["flags"].split(), source, catch_exceptions=False)
    if row["compare"] == "fails":
        assert result.exit_code == 1
        assert result.stderr
    elif row["compare"] == "exact":
        assert result.stdout.strip() in rights
    else:
        assert words(result.stdout) in [words(right) for right in rights]
