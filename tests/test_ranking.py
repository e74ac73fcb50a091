"""What the fitted ranking does with a passage, and that fitting finds what its examples teach."""

from math import exp

import numpy as np
import pytest
from scipy.sparse import csr_array

from compiler.period import Document, count_forms, documents
from dilacar_py import Translator, translate
from dilacar_py.passage.context import Context
from dilacar_py.passage.lattice import Lattice
from dilacar_py.passage.situation import Surroundings
from dilacar_py.passage.spans import Spans
from dilacar_py.passage.stored import Stored
from dilacar_py.script.normalize import display
from dilacar_py.word.language import language
from dilacar_py.word.parser import Parser
from fitting.graph import Graph
from fitting.labels import labelled
from fitting.optimise import fitted
from support import ROOT


def lattice():
    context = Context(language())
    return Lattice(Spans(Parser(language(), {}), context), context)


@pytest.mark.parametrize(
    ("ottoman", "latin"), [("لكلك", "leylek"), ("كرپى", "kirpi"), ("چورك", "çörek")]
)
def test_no_coinage_or_far_fetched_spelling_wins(ottoman, latin):
    assert translate(ottoman) == latin


def test_an_attached_vav_may_be_the_persian_and():
    assert translate("ليل ونهار چاليشدى") == "leyl ü nehar çalıştı"
    assert translate("كتاب وقلم آلدم") == "kitap ve kalem aldım"


def test_a_word_by_itself_need_not_be_a_sentence():
    assert translate("آيت") == "ayet"
    assert translate("دعا ايت.") == "Dua et."


def test_a_foreign_name_takes_no_izafet():
    assert "-" not in translate("پاريس فوق العاده گوزل بر شهردر.")


def test_the_style_of_a_passage_follows_its_words():
    def style(text):
        tokens = list((reader := lattice()).tokens(text))
        return reader.columns(text, tokens, Surroundings(language().costs))[0][1].style

    assert style("چوجوقلر صباح ايركن قالقوب باخچه‌ده اويناديلر و صوكره اوه دونديلر") == "in plainest"
    assert "ornate" in style("تهاجم امواج مصائب و تراكم سحائب نوائب ايله مضمحل و متلاشى")


def test_a_word_that_reads_badly_is_less_sure():
    words = Translator().read("كتابلرمزى ژوپلقلر")[0].words
    assert words[0].readings[0].probability > 0.9 > 0.6 > words[1].readings[0].probability


def test_stored_words_are_what_reading_them_afresh_gives():
    known = language()
    stored, parser, context = Stored(known), Parser(known, {}), Context(known)
    for letters in ("كتاب", "اولديغي", "وكتاب", "دولت", "ايدوب", "گلدي", "كلدي", "استانبول"):
        fresh = context.options(parser.of_word(display(letters)))
        if letters == "وكتاب":
            assert stored.get(letters) is None
        else:
            found = stored.get(letters)
            assert (found.cost, found.parses) == (fresh.cost, fresh.parses)
            assert found.weights == pytest.approx(fresh.weights)
            assert [t[1:] for t in found.traits] == [t[1:] for t in fresh.traits]
            assert [t.kind.made_of for t in found.traits] == [t.kind.made_of for t in fresh.traits]


def test_a_users_entry_outranks_a_stored_word(tmp_path):
    (path := tmp_path / "own.tsv").write_text("كتاب\tküttap\n", "utf-8")
    assert Translator(dictionaries=[path]).translate("كتاب") == "küttap"


def test_labels_allow_only_the_options_that_spell_the_reading():
    text = "دولت عليه"
    tokens = list((reader := lattice()).tokens(text))
    columns = reader.columns(text, tokens, Surroundings(language().costs))
    _, matched = labelled(tokens, columns, "devlet-i aliyye")
    texts = {
        columns[index][0][place].options.parses[option].text.lower()
        for (index, place), options in matched.items()
        for option in options
    }
    assert "devlet-i" in texts and "devlet" not in texts


def test_fitting_finds_the_odds_of_its_examples():
    """Lines of one word with two options, of which the first is right three times in four."""
    lines = 400
    starts = 4 * np.arange(lines)[:, None]
    right = [[True, line % 4 > 0, line % 4 == 0, True] for line in range(lines)]
    graph = Graph(
        features=[("=first", "anywhere")],
        levels=np.tile([0, 1, 1, 2], lines),
        allowed=np.ravel(right),
        state_costs=np.zeros(4 * lines),
        state_features=csr_array(np.tile([0.0, 1, 0, 0], lines)[:, None]),
        sources=np.ravel(starts + np.array([0, 0, 1, 2])),
        targets=np.ravel(starts + np.array([1, 2, 3, 3])),
        edge_costs=np.zeros(4 * lines),
        edge_features=csr_array((4 * lines, 1)),
        lasts=np.repeat(starts + 3, 4),
    )
    assert exp(-fitted(graph, np.array([1e-3]))[0]) == pytest.approx(3, rel=0.01)
    assert exp(-fitted(graph, np.array([100.0]))[0]) < 2


def test_forms_are_counted_with_what_follows_them():
    counts = count_forms([Document("a", ["Devlet-i aliyye geldi.", "Devlet geldi."], [])])
    assert counts["devleti-"] == {"": 1, "aliyy": 1}
    assert counts["devlet"] == {"": 1, "geldi": 1}


def test_about_a_tenth_of_the_practice_text_is_kept_aside():
    found = list(documents(ROOT / "dictionaries" / "ranking" / "practice"))
    sizes = [(d.aside, sum(len(line.split()) for line in d.latin)) for d in found]
    words = sum(size for _, size in sizes)
    assert words > 150_000
    assert 0.07 < sum(size for aside, size in sizes if aside) / words < 0.13
    assert len({document.title for document in found}) == len(found)
