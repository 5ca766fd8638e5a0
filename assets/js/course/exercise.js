// An exercise under a page's words. Each kind gives its controls, and the way to show an answer.

import { hint, link } from "../app/parts.js";
import { amountForm, feedback } from "../player/answering.js";
import { button, html, replace } from "../player/dom.js";
import { graphOf, judgeMove, toggled } from "../player/judging.js";
import { priceHint, reckoning } from "../player/pricing-words.js";
import { isNegative, negated, sum } from "../player/rationals.js";
import { phrase } from "../player/rich.js";
import { EDGE_QUESTIONS } from "./edge-questions.js";
import { isSaid, words } from "./prose.js";

const reasonOf = (option) => option && isSaid(option.reason) && html("p", {}, words(option.reason));
const line = (text) => html("p", {}, phrase(text));

function clicked({ player, picker, exercise, conclude, tell, general }) {
  const { judge, marks, isInstant, isWhole } = EDGE_QUESTIONS[exercise.kind];
  const [graph, count] = [graphOf(player.scene), html("span", { class: "hint" })];
  let picked = [];

  function set(edges) {
    picked = edges;
    picker.mark(picked, (edge) => marks[Number(exercise.chosen.includes(edge))]);
    replace(count, `${isWhole ? toggled(exercise.chosen, picked).length : picked.length} ${isWhole ? "chosen" : "picked"}`);
    tell(null);
  }

  function check({ isShown = false } = {}) {
    const { isRight, why, at } = judge(graph, exercise, picked);
    conclude(isRight, [typeof why === "string" ? line(why) : why, reasonOf(general(isRight))], isShown);
    player.highlight(at ? { nodes: [], edges: [], ...at } : null);
  }

  picker.start((edge) => {
    set(isInstant ? [edge] : toggled(picked, [edge]));
    if (isInstant) check();
  });
  set([]);
  const how = isInstant ? "Click an edge to try it." : `Click an edge to ${isWhole ? "drop it or to choose it" : "pick it, and again to take it back"}.`;
  const buttons = [button("Check", () => check(), { class: "button primary" }), button("Reset", () => set([])), count];
  function reveal() {
    set(isWhole ? toggled(exercise.chosen, exercise.edges) : exercise.edges);
    check({ isShown: true });
  }
  return { controls: [hint(how), !isInstant && html("div", { class: "row" }, buttons)], reveal };
}

function number({ exercise: { options }, conclude, tell, general }) {
  const best = options.find(({ is_right, value }) => is_right && value);
  function take(amount) {
    const known = options.find(({ value }) => value === amount);
    const side = line(`Too ${isNegative(sum(amount, negated(best.value))) ? "low" : "high"}.`);
    conclude(Boolean(known?.is_right), known ? reasonOf(known) : [side, reasonOf(general(false))]);
  }
  const reveal = () => conclude(true, [html("p", {}, words(best.answer)), reasonOf(best)], true);
  return { controls: amountForm("Your answer", tell, take), reveal };
}

function slack({ player, page, exercise: { chosen, credits, edges, options }, conclude, tell, general }) {
  const judged = judgeMove(graphOf(player.scene), chosen, credits, edges);
  function explain(isShown) {
    conclude(true, [reckoning(judged), reasonOf(general(true))], isShown);
    if (player.step === page.picture.steps[0] && !isNegative(judged.slack)) player.next();
  }
  const fault = (amount) => reasonOf(options.find(({ value }) => value === amount)) || line(priceHint(judged, amount));
  const take = (amount) => (amount === judged.slack ? explain(false) : conclude(false, fault(amount)));
  return { controls: amountForm("The drop in cost", tell, take), reveal: () => explain(true) };
}

function choice({ exercise: { options }, conclude }) {
  function take(option, isShown) {
    buttons.forEach((each, rank) => (each.ariaPressed = String(options[rank] === option)));
    conclude(option.is_right, reasonOf(option), isShown);
  }
  const buttons = options.map((option) => button(html("span", {}, words(option.answer)), () => take(option, false), { class: "button option" }));
  return { controls: html("div", { class: "stack" }, buttons), reveal: () => take(options.find(({ is_right }) => is_right), true) };
}

function worst({ plot, conclude, general }) {
  function check(isShown) {
    const { isWorst, why } = plot.judge();
    conclude(isWorst, [line(why), reasonOf(general(isWorst))], isShown);
  }
  function reveal() {
    plot.goToWorst();
    check(true);
  }
  const how = hint("Move the sliders. The arrow keys move one by a notch.");
  return { controls: [how, html("div", { class: "row" }, button("Check", () => check(false), { class: "button primary" }))], reveal };
}

const KINDS = { number, slack, choice, worst };

/** An answer that is only shown does not count as solved. */
export function exerciseView({ solve, ...context }) {
  const { exercise } = context.page;
  const { element: judgement, tell } = feedback();
  const general = (isRight) => exercise.options.find(({ is_right, answer }) => is_right === isRight && !isSaid(answer));

  function conclude(isRight, content, isShown = false) {
    const heading = isRight ? (isShown ? "An answer" : "Right.") : "Not yet.";
    tell(isRight && isShown ? null : isRight, html("strong", {}, heading), content);
    if (isRight && !isShown) solve();
  }

  const { controls, reveal } = (KINDS[exercise.kind] ?? clicked)({ ...context, exercise, conclude, tell, general });
  const element = html("div", { class: "exercise stack" }, controls, judgement, html("p", {}, link("Show an answer", reveal)));
  return { element, reveal };
}
