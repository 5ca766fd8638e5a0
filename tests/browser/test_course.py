"""The course as one offline file, and Be the algorithm in the app."""

from random import Random

import pytest
from playwright.sync_api import expect

from tests.browser.harness import show, step_of
from tests.visualizer.course.lessons import course, fixture
from twoecss.algorithm.branching import branched, options_at
from twoecss.algorithm.progress import appraise
from twoecss.examples import example
from twoecss.trace.replay import Replay
from twoecss_visualizer import export
from twoecss_visualizer.app import course_page
from twoecss_visualizer.course.page import page_text


@pytest.fixture(scope="module")
def files(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    for name, book in (("course", course()), ("fixture", fixture())):
        (folder / f"{name}.html").write_text(page_text(book), encoding="utf-8")
    return folder


def opened(context, path, place=""):
    page = context.new_page()
    page.goto(f"{path.as_uri()}{place}")
    page.wait_for_selector("article h2")
    return page


def click_edges(page, *names, press="click"):
    """With the pointer, at the middle of each edge."""
    for name in names:
        u, v = name.split("-")
        edge = page.locator(f'[aria-label="Edge {u}–{v}"], [aria-label="Edge {v}–{u}"]')
        x, y = edge.evaluate(
            "(e) => { const b = e.getBoundingClientRect(); return [b.x + b.width / 2, b.y + b.height / 2] }"
        )
        (page.mouse.click if press == "click" else page.touchscreen.tap)(x, y)


def check(page, typed=None):
    if typed is not None:
        page.get_by_placeholder("such as").fill(typed)
    page.get_by_role("button", name="Check", exact=True).click()
    return page.locator(".feedback")


def test_a_clicker_reaches_every_page_and_each_answer_shown_is_judged_right(context, files):
    page = opened(context, files / "course.html")
    seen = page.evaluate(
        """() => {
            const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
            const seen = {};
            for (let presses = 0; presses < 200; presses++) {
                press("a");
                seen[document.querySelector("h2").textContent] = document.querySelector(".feedback")?.textContent;
                press("PageDown");
            }
            return seen;
        }"""
    )
    assert list(seen) == [leaf.title for leaf in course().leaves]
    assert all(seen[leaf.title].startswith("An answer") for leaf in course().leaves if leaf.exercise)


def test_a_wrong_move_is_told_why_and_progress_is_remembered(context, files):
    page = opened(context, files / "course.html", "#3.9")
    click_edges(page, "b-u")
    expect(check(page)).to_contain_text("It leaves this bridge")
    click_edges(page, "g-w")
    expect(check(page)).to_contain_text("short by 1/5")
    click_edges(page, "b-u", "a-v", "v-w")  # not the lesson's own answer
    expect(check(page)).to_contain_text("Right.")
    page.close()
    page = opened(context, files / "course.html")
    expect(page.locator("h2")).to_have_text("Find a move that pays")
    expect(page.locator('.dot[data-state="solved"]')).to_have_count(1)


def test_each_kind_of_question_tells_right_from_wrong(context, files):
    page = opened(context, files / "fixture.html", "#2.1")
    told = page.locator(".feedback")
    for wrong, why, then in [
        (["a-b"], "still reach each other", ["c-d"]),
        (["a-b", "b-c", "c-d"], "these bridges", ["d-a"]),
        (["a-b", "b-c", "c-d"], "fewer than two edges", ["d-a"]),
        (["a-x", "b-y"], "takes three", ["c-z"]),
    ]:
        for edges, verdict in ((wrong, why), (then, "Right.")):
            for name in edges:
                u, v = name.split("-")
                page.get_by_role("button", name=f"Edge {u}–{v}").press("Enter")
            expect(told if why.startswith("still") else check(page)).to_contain_text(verdict)
        page.keyboard.press("PageDown")
    for typed, verdict in [
        ("x", "Type a whole"),
        ("0", "Not quite"),
        ("1/5", "other sign"),
        ("−0,2", "Right."),
    ]:
        expect(check(page, typed)).to_contain_text(verdict)
    page.get_by_placeholder("such as").press("PageDown")
    expect(check(page, "1")).to_contain_text("Too high")
    expect(check(page, "2/8")).to_contain_text("A quarter")
    page.keyboard.press("PageDown")
    page.get_by_role("button", name="</script><i>No</i>").click()
    expect(told).to_contain_text("Not this")
    page.keyboard.press("PageDown")
    expect(page.locator(".plot .scatterlayer .trace")).to_have_count(4, timeout=30_000)
    expect(check(page)).to_contain_text("higher t")
    page.get_by_label("b, the share").fill("2")
    page.get_by_label("t, the share in").fill("140")
    expect(check(page)).to_contain_text("exactly 118/89")


def test_a_lessons_text_stays_text_and_its_lemmas_open(context, files):
    page = opened(context, files / "fixture.html")
    expect(page.locator("article")).to_contain_text("<img src=x onerror=alert(1)>")
    page.keyboard.press("PageDown")
    page.get_by_role("link", name="27").click()
    expect(page.get_by_role("dialog")).to_contain_text("Lemma 27: a triangle joins a neighbour")


def test_a_finger_answers_on_a_phone(browser, files):
    phone = browser.new_context(viewport={"width": 375, "height": 667}, has_touch=True, is_mobile=True)
    page = opened(phone, files / "course.html")
    click_edges(page, "c-d", press="tap")
    expect(page.locator(".feedback")).to_contain_text("Right.")
    expect(page.get_by_role("button", name="Next")).to_be_in_viewport(ratio=1)
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    phone.close()


def test_the_app_leads_to_the_course_and_back_to_a_run(page, monkeypatch):
    monkeypatch.setattr(course_page, "read_book", lambda _: course())  # drawn once for all tests
    page.get_by_text("Take the course").click()
    expect(page.locator("h2")).to_have_text("One failure", timeout=30_000)
    page.goto(page.url.replace("#1.1", "#8.4"))
    page.get_by_text("Open this run in the player").click()
    page.wait_for_function("() => window.player?.step === 3 && player.film.title === 'From the lesson'")


def test_the_page_judges_moves_as_the_algorithm_does(shared_page):
    random, verdicts = Random(0), set()
    for name in ("tour", "canonical-cover", "bridge-covering", "merging-cycles", "case-L10.3.b.lonely"):
        trace, trials, expected = example(name).trace(), [], []
        for index, step in enumerate(trace["steps"]):
            if "plan" not in step or step["phase"] == "finish":
                continue
            state, options = Replay(trace).seek(index), options_at(trace, index)
            for trial in range(60):
                option = random.choice(options)
                picked = {*option.add, *option.remove} if trial % 4 else set()
                picked ^= set(random.sample(list(state.graph.ends), trial % 3 if picked else 2))
                picked -= {random.choice([*option.remove, None, None])}
                if picked:
                    add, remove = list(picked - state.solution.keys()), list(picked & state.solution.keys())
                    fault, slack = appraise(state.anatomy, state.pricing, step["phase"], add, remove)
                    trials.append([index, list(picked)])
                    expected.append("invalid" if fault else str(slack))
        show(shared_page, name)
        judged = shared_page.evaluate(
            """async (trials) => {
                const { graphOf, judgeMove } = await import("/assets/js/player/judging.js");
                return trials.map(([step, picked]) => {
                    const scene = player.reel.veiledSceneAt(step);
                    const isHeld = (id) => scene.veil.held.includes(scene.edges[id].mark);
                    const chosen = Object.keys(scene.edges).filter(isHeld);
                    const { fault, slack } = judgeMove(graphOf(scene), chosen.map(Number), scene.veil.credits, picked);
                    return fault ? "invalid" : (slack ?? "None");
                });
            }""",
            trials,
        )
        assert judged == expected
        verdicts |= set(expected)
    assert {"invalid", "None", "0"} < verdicts and any(each.startswith("-") for each in verdicts)


def test_a_student_makes_a_move_of_their_own_and_compares_at_the_end(page):
    trace, labels = example("tour").trace(), example("tour").document.labels
    other = options_at(trace, 4)[1]
    show(page, "tour", 3)
    page.keyboard.press("q")
    page.keyboard.press("PageDown")
    expect(page.locator("#explanation")).to_contain_text("Cover some bridges")
    expect(page.locator("#legend")).not_to_contain_text("to add")
    for edge in other.add + other.remove:
        name = "–".join(labels[end] for end in trace["graph"]["edges"][edge])
        page.get_by_role("button", name=f"Edge {name}", exact=True).press("Enter")
    check(page)
    expect(check(page, "17")).to_contain_text("Too high")
    expect(check(page, str(other.slack))).to_contain_text("Right.")
    page.keyboard.press("PageDown")
    page.wait_for_function("() => player.film.chosen.includes(4) && !player.veiled")
    for _ in range(2):
        page.keyboard.press("PageDown")
    assert page.evaluate("player.veiled") and step_of(page) > 5  # the search for the next move is passed over
    page.keyboard.press("End")
    size = len(branched(trace, 4, other.add, other.remove)["result"]["edges"])
    expect(page.locator(".turn")).to_contain_text(f"With your move: {size} edges")
    expect(page.locator(".turn")).to_contain_text("The algorithm alone: 40 edges")


def test_a_replay_keeps_its_introduction_in_presenter_mode_and_opens_lemmas(context, tmp_path):
    export(example("t-join").run(), tmp_path / "replay.html")
    page = context.new_page()
    page.goto((tmp_path / "replay.html").as_uri())
    page.wait_for_function("() => window.player?.scene")
    page.keyboard.press("p")
    expect(page.get_by_text(example("t-join").summary)).to_be_visible()
    page.evaluate("player.goTo(4)")
    page.get_by_role("link", name="Lemma 27").click()
    expect(page.get_by_role("dialog")).to_contain_text("Idea of the proof")
