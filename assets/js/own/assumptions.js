// What a reader assumed, and switches for what it could have read another way.

import { html, replace } from "../player/dom.js";
import { capitalised } from "./words.js";

function choiceView({ option, label, value, alternatives }, onSwitch) {
  const options = [value, ...alternatives].map((each) => html("option", { value: each }, each.replaceAll("-", " ") || "as guessed"));
  const field = html("select", { class: "field", name: option, onchange: () => onSwitch(option, field.value) }, options);
  return html("label", { class: "choice" }, html("span", {}, label), field);
}

/** Fills `place`. `onSwitch(option, value)` is to read again; without it, there are no switches. */
export function showAssumptions(place, { error, heading, notices = [], choices = [] }, onSwitch) {
  const focused = place.contains(document.activeElement) && document.activeElement.name;
  replace(
    place,
    error && html("p", { class: "notice error", role: "alert" }, error),
    (heading || notices.length > 0) &&
      html("div", { class: "notice" }, heading && html("strong", {}, heading), html("ul", {}, notices.map((each) => html("li", {}, `${capitalised(each)}.`)))),
    onSwitch && choices.map((choice) => choiceView(choice, onSwitch)),
  );
  if (focused) place.querySelector(`[name="${focused}"]`)?.focus();
}

/** `options` with one switched. An empty value goes back to the guess. */
export function switched(options, option, value) {
  return Object.fromEntries(Object.entries({ ...options, [option]: value }).filter(([, each]) => each));
}
