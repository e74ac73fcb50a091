"""Imports run one way, in the order of the pipeline; and the sources of parses are alike."""

import ast
import inspect

import pytest

from dilacar_py.word import parser
from support import ROOT, ottoman

PACKAGE = ROOT / "dilacar_py"
LAYERS = [
    *("errors", "files", "tables", "costs", "settings", "results"),
    *("script", "morphology", "lexicon", "word", "passage", "styles", "translator"),
    *("study", "formats", "review", "cli"),
]


def imports(layer):
    for path in [*PACKAGE.glob(f"{layer}.py"), *(PACKAGE / layer).rglob("*.py")]:
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                assert not node.level
                yield from (f"{node.module}.{alias.name}".split(".") for alias in node.names)
            elif isinstance(node, ast.Import):
                yield from (alias.name.split(".") for alias in node.names)


def test_every_module_is_in_a_layer():
    tops = {path.relative_to(PACKAGE).parts[0] for path in PACKAGE.rglob("*.py")}
    assert {name.removesuffix(".py") for name in tops} == {*LAYERS, "__init__", "__main__"}


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_layer_imports_no_later_one_and_no_terminal_library(layer):
    used = list(imports(layer))
    assert {name[1] for name in used if name[0] == "dilacar_py"} <= {
        *LAYERS[: LAYERS.index(layer) + 1]
    }
    assert not {name[0] for name in used} & {"click", "rich"}


def test_every_source_of_parses_is_declared_and_has_the_one_signature():
    sources = {*parser.SOURCES, *parser.AFTER_HOST}
    files = {path.stem for path in (PACKAGE / "word" / "sources").glob("[!_]*.py")}
    assert {source.__module__.rpartition(".")[2] for source in sources} == files
    assert len({inspect.signature(source) for source in sources}) == 1


def test_plain_text_is_read_without_the_libraries_of_other_formats():
    status, _, err = ottoman("translate", stdin="كتاب", env={"PYTHONPROFILEIMPORTTIME": "1"})
    loaded = {line.rpartition("|")[2].strip() for line in err.partition("| site\n")[2].splitlines()}
    assert status == 0 and "click" in loaded
    assert not loaded & {"lxml", "zipfile", "rich", "email", "concurrent", "filelock"}
