// What a reader assumed, and switches for what it could have read another way.

import { html, replace } from "../player/dom.js";
import { readingsView } from "./readings.js";
import { capitalised } from "./words.js";

function choiceView({ option, label, value, alternatives }, onSwitch) {
  const options = [value, ...alternatives].map((each) => html("option", { value: each }, each.replaceAll("-", " ") || "as guessed"));
  const field = html("select", { class: "field", name: option, onchange: () => onSwitch({ [option]: field.value }) }, options);
  return html("label", { class: "choice" }, html("span", {}, label), field);
}

/** The switches for what the reader had no doubt about. */
function othersView(others, focused, onSwitch) {
  const open = others.some(({ option, value }) => value || option === focused);
  const switches = html("div", { class: "stack" }, others.map((choice) => choiceView(choice, onSwitch)));
  return html("details", { open }, html("summary", { class: "hint" }, "Read it another way"), switches);
}

/** Fills `place`. `onSwitch(changes)` is to read again with those options changed; without it, there are no switches. */
export function showAssumptions(place, { error, heading, notices = [], choices = [], others = [], readings = [] }, onSwitch) {
  const focused = place.contains(document.activeElement) && document.activeElement.name;
  replace(
    place,
    error && html("p", { class: "notice error", role: "alert" }, error),
    onSwitch && readings.length > 0 && readingsView(readings, onSwitch),
    (heading || notices.length > 0) &&
      html("div", { class: "notice" }, heading && html("strong", {}, heading), html("ul", {}, notices.map((each) => html("li", {}, `${capitalised(each)}.`)))),
    onSwitch && choices.map((choice) => choiceView(choice, onSwitch)),
    onSwitch && others.length > 0 && othersView(others, focused, onSwitch),
  );
  if (focused) place.querySelector(`[name="${focused}"]`)?.focus();
}

/** Switches for the options that a refusal's message names, the `usual` ones, and those that are set. */
export function rescuingChoices(forms, message, options = {}, usual = []) {
  const named = message.match(/(?<=give the option )[\w-]+(?==)/g) ?? [];
  return [...new Set([...named, ...usual, ...Object.keys(options)])].filter((option) => option in forms.options).map((option) => {
    const [[label, values], value = ""] = [forms.options[option], options[option]];
    return { option, label, value, alternatives: ["", ...values].filter((each) => each !== value) };
  });
}

/** `options` with some switched. An empty value goes back to the guess. */
export function switched(options, changes) {
  return Object.fromEntries(Object.entries({ ...options, ...changes }).filter(([, each]) => each));
}
