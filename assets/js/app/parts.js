// Small pieces that several tools use.

import { button, html } from "../player/dom.js";

export const link = (label, run, attributes = {}) => button(label, run, { class: "button link", ...attributes });
export const hint = (...content) => html("p", { class: "hint" }, content);
