// The parts of a question: a field for a number, and the place where an answer is judged.

import { html, replace } from "./dom.js";
import { typedAmount } from "./rationals.js";

/** `tell(isRight, ...content)` shows a judgement; `isRight` null is a plain remark, and no content clears it. */
export function feedback() {
  const element = html("div", { class: "feedback", role: "status" });
  function tell(isRight, ...content) {
    element.dataset.right = isRight;
    replace(element, content.map((part) => (typeof part === "string" ? html("p", {}, part) : part)));
    if (content.length) element.scrollIntoView({ block: "nearest" });
  }
  return { element, tell };
}

/** Calls `take` with each amount that is submitted. */
export function amountForm(label, tell, take) {
  const field = html("input", { class: "field", "aria-label": label, placeholder: "such as 2 or 3/4", autocomplete: "off", maxlength: 40, onkeydown });
  // Not a form: a notebook's frame may not submit one.
  function onkeydown(event) {
    if (event.key !== "Enter" && !event.key.startsWith("Page")) return;
    event.preventDefault(); // or else the same Enter presses the button that a right answer focuses
    if (event.key === "Enter") return check();
    // Keys that are typed here stay here, but a clicker must still turn the page.
    field.blur();
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key: event.key, bubbles: true }));
  }
  function check() {
    const amount = typedAmount(field.value);
    if (amount === null) tell(null, "Type a whole number, a fraction such as 3/4, or a decimal.");
    else take(amount);
  }
  return html("div", { class: "row amount-form" }, field, html("button", { type: "button", class: "button primary", onclick: check }, "Check"));
}
