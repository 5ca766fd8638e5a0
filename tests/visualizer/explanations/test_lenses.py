import re
from random import Random

from tests.core.lenses.support import FIGURES, random_subject
from twoecss.lenses import LENSES, lens_trace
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
