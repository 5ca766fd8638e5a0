// What edited credits come to: the ratio, whether the edges cover the holders, and the moves that no longer pay.

import { button, html } from "../player/dom.js";
import { fractionValue } from "../player/amounts.js";
import { hint, link, plural, signed, slackTag } from "./parts.js";

const verdictLine = (good, ...content) => html("p", { class: `result-line ${good ? "good" : "bad"}` }, content);
const unpaidCases = ({ cases }) => cases.filter(({ unpaid_count }) => unpaid_count > 0);

export function ratioCard(report) {
  const { value, t, b, few, many, gain, paper, caveats } = report.ratio;
  const broken = report.uncovered.length > 0 || report.short_starts.length > 0 || unpaidCases(report).length > 0;
  const comparison = gain === "0" ? "as in the paper" : `${gain.startsWith("-") ? "worse" : "better"} than ${paper}`;
  return html(
    "details",
    { class: `ratio ${broken ? "broken" : ""}` },
    html(
      "summary",
      {},
      html("span", {}, broken ? "Ratio, if all paid " : "Ratio "),
      html("strong", {}, value),
      html("span", {}, ` ≈ ${fractionValue(value).toFixed(4)}, ${comparison}`),
      caveats.map((caveat) => hint(caveat)),
    ),
    hint(`Few triangles (Lemma 9): ${few}`),
    hint(`Many triangles (Lemmas 7, 43): ${many}`),
    hint(`The better of the two is worst at t = ${t}, b = ${b}. It holds only if the initial credits cover the holders and every move pays.`),
  );
}

export function coverage(session, { uncovered, short_starts: starts }, fit) {
  const claim = ({ scheme, holder, needs, edges, brought }) =>
    html("li", {}, `${holder} (${scheme}): needs ${needs}, gets ${brought} from ${plural(edges, "edge")}.`);
  const start = ({ step, scheme, slack }) =>
    html("li", {}, `This run starts ${scheme} triangles with slack ${signed(slack)}, at `, link(`step ${step}`, () => session.open(null, step)), ".");
  const covered = !uncovered.length;
  return html(
    "div",
    { class: "coverage" },
    verdictLine(covered, covered ? "The initial credits cover every holder." : "The initial credits do not cover every holder."),
    html("ul", { class: "hint" }, uncovered.map(claim), starts.map(start), fit && html("li", {}, fit)),
  );
}

/** `unfolded` names the cases whose further moves are to stay in view. */
export function unpaidMoves(session, report, unfolded, hunt) {
  const { run, examples } = report.moves;
  const cases = unpaidCases(report);
  const count = cases.reduce((sum, { unpaid_count }) => sum + unpaid_count, 0);

  function move({ id, title }, { source, step, slack, sum }) {
    const place = source ? "" : ` · this run, step ${step}`;
    const content = [html("span", {}, html("code", {}, id), title), slackTag(slack), html("small", {}, sum + place)];
    const element = button(content, () => session.open(source, step), { class: "move" });
    return Object.assign(element, { move: { source, step } });
  }

  function item(entry) {
    const [first, ...rest] = entry.unpaid.map((each) => move(entry, each));
    const cut = entry.unpaid_count > entry.unpaid.length ? ` of ${entry.unpaid_count - 1}` : "";
    const summary = html("summary", { class: "hint" }, `${rest.length}${cut} more of ${entry.id}`);
    return html("li", {}, first, rest.length > 0 && html("details", { "data-case": entry.id, open: unfolded.includes(entry.id) }, summary, rest));
  }

  const warning = hint("Passing on examples is evidence and no proof. ", hunt);
  const where = run ? "this run and the examples" : "the examples";
  const words = count ? `${count} of ${run + examples} moves in ${where} ${count === 1 ? "does" : "do"} not pay.` : `All ${run + examples} moves in ${where} pay.`;
  return html("div", { class: "unpaid" }, verdictLine(!count, words), warning, html("ul", {}, cases.map(item)));
}
