"""Imports run one way, in the order of the pipeline."""

import ast

import pytest

from support import ROOT

LAYERS = ["script", "morphology", "lexicon", "reading", "study", "formats", "cli"]


def imports(layer):
    for path in (ROOT / "dilacar_py" / layer).glob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom):
                yield node.module.split(".")
            elif isinstance(node, ast.Import):
                yield from (alias.name.split(".") for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_a_layer_imports_no_later_one_and_no_terminal_library(layer):
    barred = {*LAYERS[LAYERS.index(layer) + 1 :], "click", "rich"}
    used = {name[1] if name[0] == "dilacar_py" else name[0] for name in imports(layer)}
    assert used
    assert not used & barred
