// Setting breakpoints, and the steps that meet them.

import { hint } from "../app/parts.js";
import { counted } from "../own/words.js";
import { button, html, replace } from "../player/dom.js";
import { iconButton } from "../player/icons.js";
import { TYPES } from "./breakpoints.js";
import { caseOptions, slackTag } from "./parts.js";

const MOST_HITS_LISTED = 200;

export function breakpointsView(session) {
  const { player, breakpoints, catalogue } = session;
  const select = (options) => html("select", { class: "field", "aria-label": "Value" }, options);
  const input = (placeholder, value) => html("input", { class: "field", "aria-label": "Value", placeholder, value });
  const values = {
    case: select(caseOptions(session.lemmas)),
    lemma: select(session.lemmas.map(({ id, source, name }) => html("option", { value: id }, `${source}: ${name}`))),
    kind: select(catalogue.kinds.map((kind) => html("option", {}, kind))),
    node: input("Name, or click it"),
    slack: input("1/10", "0"),
  };
  const typeOptions = Object.entries(TYPES).map(([value, { label }]) => html("option", { value }, label));
  const type = html("select", { class: "field", "aria-label": "Break at", onchange: showField }, typeOptions);
  const fault = html("p", { class: "notice error", role: "alert", hidden: true });
  const form = html("form", { class: "row breakpoint-form", onsubmit }, type, Object.values(values), html("button", { class: "button small" }, "Add"));
  const [list, hits] = [html("ul", { class: "breakpoints" }), html("ol", { class: "hits" })];
  const runner = (label, key, direction) => button([label, html("kbd", {}, key)], () => breakpoints.run(direction));
  const runners = html("div", { class: "row runners" }, runner("Run back", "B", -1), runner("Run on", "N", 1));
  const empty = hint("Add a breakpoint, then run to it in either direction. Breakpoints stay when you open another run.");

  function showField() {
    for (const [name, field] of Object.entries(values)) field.hidden = name !== type.value;
    fault.hidden = true;
  }

  function onsubmit(event) {
    event.preventDefault();
    const typed = values[type.value].value;
    const value = type.value === "node" ? typed : typed.trim();
    const message = TYPES[type.value].fault?.(value, player.film);
    Object.assign(fault, { hidden: !message, textContent: message || "" });
    if (message) return;
    draw({ type: type.value, value });
    runners.lastChild.focus(); // out of the field, so that the keys work
  }

  function item(breakpoint) {
    const change = (changed) => {
      breakpoints.set(breakpoints.list.flatMap((each) => (each.type === breakpoint.type && each.value === breakpoint.value ? changed : [each])));
      drawHits();
    };
    const onchange = (event) => change([{ ...breakpoint, on: event.target.checked }]);
    const { type: name, value, on } = breakpoint;
    const text = name === "lemma" ? session.lemmas.find(({ id }) => id === value).source : `${TYPES[name].label} ${value}`;
    const remove = () => {
      row.remove();
      change([]);
    };
    const row = html(
      "li",
      { class: "row" },
      html("label", {}, html("input", { type: "checkbox", checked: on, onchange }), text),
      html("span", { class: "hint" }, counted(breakpoints.hitsOf(breakpoint).length, "step")),
      iconButton("close", `Remove ${text}`, remove),
    );
    return row;
  }

  function drawHits() {
    const hit = (step) => {
      const [{ explanation }, id] = [player.film.frames[step], session.caseAt(step)];
      const content = [html("span", {}, String(step)), html("span", {}, id && html("code", {}, id), explanation.title), slackTag(session.run.steps[step].slack)];
      return html("li", {}, button(content, () => player.goTo(step), { class: "hit", "data-step": step }));
    };
    const all = breakpoints.hits();
    const more = all.length - MOST_HITS_LISTED;
    replace(hits, all.slice(0, MOST_HITS_LISTED).map(hit), more > 0 && html("li", { class: "hint" }, `and ${more} more`));
    empty.hidden = breakpoints.list.length > 0;
    runners.hidden = !empty.hidden;
    stepped();
  }

  function draw(added) {
    if (added) breakpoints.add(added.type, added.value);
    replace(list, breakpoints.list.map(item));
    drawHits();
  }

  function stepped() {
    hits.querySelector("[aria-current]")?.removeAttribute("aria-current");
    hits.querySelector(`[data-step="${player.step}"]`)?.setAttribute("aria-current", "step");
  }

  player.on("tap", (target) => {
    if (form.isConnected && type.value === "node" && target?.node !== undefined) values.node.value = player.film.places[target.node].label;
  });
  showField();
  return { element: html("div", { class: "stack" }, form, fault, empty, list, runners, hits), draw, stepped };
}
