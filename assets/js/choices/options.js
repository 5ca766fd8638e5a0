// The Choices tab: the moves allowed at this step. Pointing at one previews it, and a click goes on from it.

import { portable, runJob } from "../app/jobs.js";
import { hint, link } from "../app/parts.js";
import { slackTag } from "../debug/parts.js";
import { button, html, replace } from "../player/dom.js";
import { plainText } from "../player/rich.js";
import { previewer } from "./preview.js";
import { openVariant } from "./variants.js";

export function options(player) {
  const element = html("div", { class: "choices" });
  const preview = previewer(player);
  let [answers, asking] = [new Map(), false]; // by step
  const suits = () => player.film.timeline.decisions.includes(player.step);

  /** Options of one case that follow each other share a heading. */
  function row(option, before, { step, planned }) {
    const { case: id, title, words, add, remove, link: growth, slack, made } = option;
    // Only a pointer that moves counts: after a click, the next list appears under one that rests.
    const [on, off] = [() => preview.show(option, planned), preview.hide];
    const choose = () => (made ? player.next() : openVariant(player, { move: { step, add, remove, link: growth } }));
    const head = before?.case !== id && html("h3", {}, title, id && html("code", {}, id));
    const content = [html("span", {}, plainText(words), made && html("em", {}, "made")), slackTag(slack)];
    return html("li", {}, head, button(content, choose, { class: "move", onpointermove: on, onpointerleave: off, onfocus: on, onblur: off }));
  }

  function listing(answer) {
    const { options: all, is_cut, error } = answer;
    if (error) return html("p", { class: "notice error" }, error, " ", link("Try again", retry));
    const count = is_cut ? `The first ${all.length}` : `${all.length} choices`;
    const words = all.length > 1 ? `${count}. Point to preview, click to take.` : "No other choice was found here.";
    const heads = html("div", { class: "heads" }, hint(words), all.some(({ slack }) => slack) && hint("Slack"));
    const risk = all.length > 1 && player.film.warning && hint("This run has left the paper, so another choice may not reach a verdict.");
    return [heads, risk, html("ul", {}, all.map((option, rank) => row(option, all[rank - 1], answer)))];
  }

  function retry() {
    answers.delete(player.step);
    draw();
  }

  /** One question at a time: cancelling a job at every key press would end its warm worker. */
  async function ask() {
    const [{ source, step }, kept] = [player, answers];
    asking = true;
    try {
      kept.set(step, await runJob("options", { source: await portable(source), step }));
    } catch (error) {
      kept.set(step, { error: error.message });
    }
    asking = false;
    if (element.isConnected) draw();
  }

  function draw() {
    const answer = answers.get(player.step);
    if (!answer && !asking) ask();
    return replace(element, answer ? listing(answer) : hint("Looking for the moves allowed here…"));
  }

  const view = { label: "Choices", order: 70, chosenOnly: true, suits, draw };

  function open() {
    const next = player.film?.timeline.decisions.find((step) => step >= player.step);
    if (next === undefined) return player.shell.toast("No move is left to choose from this step on.");
    player.shell.closeDrawer();
    player.goTo(next);
    return view.tab.click();
  }

  player.addDetail(view);
  player.on("load", () => (answers = new Map()));
  player.keys.add(["o"], "The other choices at this move, or the next", open);
}
