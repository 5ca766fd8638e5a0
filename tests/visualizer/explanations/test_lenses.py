import re
from dataclasses import replace
from fractions import Fraction
from random import Random

from tests.core.lenses.support import FIGURES, random_subject
from tests.visualizer.explanations.departing import under
from tests.visualizer.explanations.test_arithmetic import relations
from twoecss.algorithm.rules import Rules
from twoecss.examples import example
from twoecss.lenses import LENSES, Subject, lens_trace, recomputed
from twoecss.lenses.editing import subject_at
from twoecss.trace.replay import Replay
from twoecss_visualizer.explanations import GLOSSARY, Explainer, plain_text
from twoecss_visualizer.explanations.lenses import VIEWS


def test_every_view_has_words_that_keep_labels_in_node_spans():
    subjects = [random_subject(Random(seed), lens) for lens in LENSES for seed in range(45)]
    seen = set()
    for trace in map(lens_trace, [*(entry.figure for entry in FIGURES), *subjects]):
        replay, explainer = Replay(trace), Explainer(trace)
        for step in replay:
            seen.add(step.get("facts", {}).get("view"))
            told = explainer.explain(replay)
            assert told["title"] and plain_text(told["body"]).endswith(".")
            for span in (span for text in (told["body"], *told["inequality"]) for span in text):
                if isinstance(span, str):
                    assert not re.search(r"[@$\[\]]|  ", span), span
                elif "term" in span:
                    assert span["term"] in GLOSSARY
    # It takes a side of more than ten nodes on which two types tie.
    assert seen - {None} >= VIEWS.keys() - {"no-cheaper"}


OTHER_CREDITS = Rules(
    credits={"few.bridge": "1/5", "few.block": "9/10", "many.light": "2/5", "many.heavy": "19/10"}
)


def test_your_move_is_priced_as_the_run_under_changed_credits_prices_it():
    schemes = set()
    for name in ("tour", "case-L10.cheap", "case-L8.cheap"):
        trace = under(example(name).document, OTHER_CREDITS)
        for step in (step for step in trace["steps"] if step["kind"] == "credit-change"):
            subject = subject_at(trace, step["of"], {})
            [move] = subject.next_move.values()
            shown = lens_trace(replace(subject, lens="move", edges={"move": move}))
            assert shown["steps"][-1]["ledger"]["slack"] == step["ledger"]["slack"]
            assert recomputed(shown) == shown
            schemes.add(step["scheme"])
    assert schemes == {"few", "many"}


def test_the_sums_of_a_lens_use_the_changed_credits():
    sums = {}
    for entry in FIGURES:
        trace = lens_trace(replace(entry.figure, document=replace(entry.document, rules=OTHER_CREDITS)))
        replay, explainer = Replay(trace), Explainer(trace)
        for index, step in enumerate(replay):
            view = step.get("facts", {}).get("view")
            if view in ("one-path", "two-paths", "merging-cycle"):
                line = explainer.explain(replay)["inequality"][0]
                assert all(relations(line)), plain_text(line)
                sums[view] = plain_text(line)
            if view == "merging-cycle":
                assert Fraction(sums[view].split()[-1].replace("−", "-")) == Fraction(
                    trace["steps"][index + 1]["ledger"]["slack"]
                )
    assert all("1/5×" in sums[view] and "9/10×" in sums[view] for view in ("one-path", "two-paths"))
    assert "2/5×" in sums["merging-cycle"]


def test_the_gluing_lens_stands_at_the_gluing_path_even_where_it_does_not_apply():
    trace = lens_trace(Subject(replace(example("tour").document, cover=None), "gluing"))
    last = Replay(trace).seek(len(trace["steps"]) - 1)
    told = Explainer(trace).explain(last)
    assert (told["title"], told["line"]) == ("This lens does not apply here", "path")
