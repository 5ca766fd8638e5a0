// Small pieces that several views of the debugger use.

import { link } from "../app/parts.js";
import { html } from "../player/dom.js";

const MOST_STEP_LINKS = 12;

export const labelled = (label, control) => html("label", { class: "labelled" }, html("span", {}, label), control);
export const NO_LEAST = "-inf";
export const signed = (fraction) => fraction.replace("-", "−").replace("inf", "∞");
export const slackState = (slack) => (slack?.startsWith("-") ? "short" : slack === "0" ? "tight" : "");

export function slackTag(slack) {
  return html("span", { class: `slack ${slackState(slack)}` }, slack && signed(slack));
}

export function stepLinks(player, steps) {
  const stepLink = (step) => link(String(step), () => player.goTo(step), { "aria-label": `Step ${step}` });
  return [steps.slice(0, MOST_STEP_LINKS).map(stepLink), steps.length > MOST_STEP_LINKS && `and ${steps.length - MOST_STEP_LINKS} more`];
}

/** The options of a select of cases, grouped by lemma. */
export function caseOptions(lemmas, suits = () => true) {
  const option = ({ id, title }) => html("option", { value: id }, `${id}: ${title}`);
  return lemmas.map(({ source, cases }) => html("optgroup", { label: source }, cases.filter(suits).map(option)));
}
