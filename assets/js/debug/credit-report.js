// What edited credits come to: whether they suffice, the ratio, whether the edges cover the holders, and the cases that fail.

import { hint, link } from "../app/parts.js";
import { counted } from "../own/words.js";
import { fractionValue } from "../player/amounts.js";
import { html } from "../player/dom.js";
import { signed, stepLinks } from "./parts.js";
import { sketchCard, worstLines } from "./sketch.js";

const verdictLine = (good, ...content) => html("p", { class: `result-line ${good ? "good" : "bad"}` }, content);
const failing = ({ cases }) => cases.filter(({ slack }) => slack.startsWith("-"));

export function verdict(report) {
  const { length } = failing(report);
  const faults = [length > 0 && `${counted(length, "case")} can fail to pay`, report.uncovered.length > 0 && "the initial credits fall short"];
  const words = report.holds ? "These credits suffice: every move that the cases allow pays, and the initial credits cover every holder." : `Not enough: ${faults.filter(Boolean).join(", and ")}.`;
  return verdictLine(report.holds, words);
}

export function ratioCard(report) {
  const { value, t, b, few, many, gain, paper, caveats } = report.ratio;
  const broken = !report.holds;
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
    html("li", {}, `${holder} (${scheme}): needs ${needs}, gets ${brought} from ${counted(edges, "edge")}.`);
  const start = ({ step, scheme, slack }) =>
    html("li", {}, `This run starts ${scheme} triangles with slack ${signed(slack)}, at `, link(`step ${step}`, () => session.open(null, step)), ".");
  const items = [...uncovered.map(claim), ...starts.map(start), fit && html("li", {}, fit)].filter(Boolean);
  return items.length > 0 && html("ul", { class: "coverage hint" }, items);
}

export function failingCases(session, report) {
  const unpaid = report.run.filter(({ slack }) => slack.startsWith("-")).map(({ step }) => step);
  const open = ({ source, step }) => session.open(source, step);
  const card = (each) => sketchCard(session, each, worstLines(each), { open, slack: each.slack });
  return [
    html("div", { class: "stack failing" }, failing(report).map(card)),
    unpaid.length > 0 && html("p", { class: "links hint" }, "Steps of this run that do not pay:", stepLinks(session.player, unpaid)),
  ];
}
