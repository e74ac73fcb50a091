"""Compile everything into a data folder."""

import json
import pickle
import shutil
from pathlib import Path

from compiler import izafet, loanwords, modern, near, seams
from compiler.common import write_common
from compiler.lemma_costs import web_costs
from compiler.letter_model import write_letter_model
from compiler.period import write_period
from compiler.web import Web
from compiler.words import read_words
from dilacar_py.costs import read_costs
from dilacar_py.lexicon import compiled
from dilacar_py.lexicon.compiled import Table
from dilacar_py.lexicon.stems import Stems
from dilacar_py.morphology.suffixes import Grammar
from dilacar_py.script.letters import Letters
from dilacar_py.script.slips import Slips
from dilacar_py.word.language import GRAMMAR

#: The tables that are compiled, and so not copied as they are.
_PACKED = ("coinages", "izafet", "roots", "weights")


def build(dictionaries: Path, target: Path) -> int:
    """Replace `target`, unless a row is wrong. Returns the number of dictionary rows."""
    sources = compiled.sources_fingerprint(dictionaries)
    costs = read_costs(dictionaries / "ranking" / "costs.tsv")
    letters = Letters(dictionaries / "script" / "letters.tsv", costs.doubling)
    words = read_words(sorted(dictionaries.glob("words/*.tsv")), letters)
    rules = dictionaries / "grammar"
    grammar = Grammar(rules, costs)
    folder = target.with_name(target.name + ".new")
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for path in dictionaries.glob("*/*.tsv"):
        if path.parent.name != "words" and path.stem not in _PACKED:
            shutil.copyfile(path, folder / path.name)
    (folder / GRAMMAR).write_bytes(pickle.dumps(grammar, 4))

    web = Web()
    web.write(folder)
    theirs = modern.modern_entries()
    ours = loanwords.entries_of(words, theirs, letters, web.forms, costs)
    on_web = web_costs((e for e in (*ours, *theirs) if e.pos != "Name"), grammar, web)
    ours = list(loanwords.priced(ours, on_web, costs))
    coinages = modern.read_coinages(dictionaries / "ranking" / "coinages.tsv")
    unlisted = list(modern.priced(theirs, ours, on_web, web, coinages, costs))
    Table.write(folder, "modern", modern.index(unlisted))
    ours += list(loanwords.compound_verbs(ours, theirs, on_web, costs, rules / "auxiliaries.tsv"))
    ours += loanwords.irregular_stems(rules / "irregular.tsv", grammar)
    pairs = izafet.read_pairs(dictionaries / "ranking" / "izafet.tsv")
    Table.write(folder, "izafet", pairs)
    listed = loanwords.index(izafet.flagged([*ours, *seams.parted(ours, costs)], pairs), costs)
    Table.write(folder, "loanwords", listed)
    slips = Slips(dictionaries / "script")
    Table.write(folder, "near-roots", near.roots(listed, slips))
    Table.write(folder, "near-endings", near.endings(grammar, slips))
    # Whoever writes today's Turkish has its coinages too.
    Stems.write(folder, ours, modern.without_dates(unlisted, coinages, costs))
    write_period(dictionaries / "ranking", folder)
    write_letter_model(folder, folder, words)
    write_common(dictionaries / "ranking" / "practice", folder)

    files = {path.name: compiled.fingerprint([path]) for path in sorted(folder.iterdir())}
    sizes = {name: (folder / name).stat().st_size for name in files}
    manifest = compiled.Manifest(format=compiled.FORMAT, sources=sources, files=files, sizes=sizes)
    (folder / compiled.MANIFEST).write_text(json.dumps(manifest, indent=1))
    shutil.rmtree(target, ignore_errors=True)
    folder.rename(target)
    return len(words)
