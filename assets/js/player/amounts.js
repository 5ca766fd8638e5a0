// Exact amounts, written so that they can be compared at a glance.

import { html } from "./dom.js";

export function fractionValue(text) {
  const [top, bottom = 1] = text.split("/");
  return top / bottom;
}

/** "459/10" gives "45" and "9/10". Below 2 it stays one fraction, as the paper writes credits and ratios. */
export function mixedNumber(text) {
  const [, minus, top, bottom] = text.match(/^(-?)(\d+)\/(\d+)$/) ?? [];
  if (!bottom) return [text.replace("-", "−"), null];
  const [sign, above, below] = [minus && "−", BigInt(top), BigInt(bottom)];
  return above < 2n * below ? [sign, `${top}/${bottom}`] : [`${sign}${above / below}`, `${above % below}/${bottom}`];
}

/** On one line, for a table or a readout. */
export function amount(value) {
  const text = String(value);
  const [whole, rest] = mixedNumber(text);
  if (!rest || !/\d/.test(whole)) return whole + (rest ?? "");
  return html("span", { class: "amount", title: text }, `${whole} `, html("small", {}, rest));
}
