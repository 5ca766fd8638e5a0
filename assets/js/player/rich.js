// Rich text as DOM. Spans carry data attributes; pointers.js makes them react.

import { mixedNumber } from "./amounts.js";
import { html } from "./dom.js";

const HELD_TO_NEXT = new Set([..."+−×=≠<>≤≥→∪∩∖", "at"]);
const LONGEST_HELD = 24; // letters

/** "C'_l-1" gives "C′" and "ℓ−1". */
export function splitSymbol(name) {
  const [base, ...low] = name.replace(/'''|''|'/g, (primes) => "′″‴"[primes.length - 1]).split("_");
  return [base, low.join("_").replace(/^l(?![a-z])/, "ℓ").replace("ℓ′", "ℓ\u200a\u200a′").replaceAll("-", "−")];
}

export function symbol(name) {
  const [base, subscript] = splitSymbol(name);
  return html("var", { "data-symbol": name }, base, subscript ? html("sub", {}, subscript) : null);
}

function fraction(text) {
  const [whole, rest] = mixedNumber(text);
  if (!rest) return whole;
  const [top, bottom] = rest.split("/");
  const parts = [html("span", {}, top), html("span", { class: "unseen" }, "/"), html("span", {}, bottom)];
  return [whole, /\d/.test(whole) && html("span", { class: "unseen" }, " "), html("span", { class: "fraction", title: text }, parts)];
}

export function plainText(spans) {
  return spans.map((span) => (typeof span === "string" ? span : Object.values(span).at(-1))).join("");
}

function spanElement(span) {
  if (typeof span === "string") return span;
  if ("fraction" in span) return fraction(span.fraction);
  if ("symbol" in span) return symbol(span.symbol);
  if ("term" in span) return html("span", { class: "term", tabindex: 0, "data-term": span.term }, span.text);
  return html("bdi", { class: "node-name", "data-node": span.node }, span.text);
}

/** The spans, cut at each space where a line may break. A sign stays with what follows it. */
function words(spans) {
  const found = [[]];
  for (const piece of spans.flatMap((span) => (typeof span === "string" ? span.split(/( )/).filter(Boolean) : [span]))) {
    if (piece === " " && !HELD_TO_NEXT.has(found.at(-1).at(-1))) found.push([piece], []);
    else found.at(-1).push(piece);
  }
  return found;
}

/** A browser would break a word beside a stacked fraction, and after the dash of an edge or a "5-cycle". Long names must still wrap. */
function needsHolding(word) {
  if (word.some((piece) => piece.fraction)) return true;
  const text = plainText(word);
  return text.length <= LONGEST_HELD && (word.indexOf(" ") > 0 || /.–.|\d-./.test(text));
}

export function rich(spans) {
  const parts = [];
  for (const word of words(spans)) {
    const elements = word.map(spanElement);
    for (const part of needsHolding(word) ? [html("span", { class: "unbroken" }, elements)] : elements) {
      // Text stays in one piece, in which a lemma's name can be found.
      if (typeof part === "string" && typeof parts.at(-1) === "string") parts.push(parts.pop() + part);
      else parts.push(part);
    }
  }
  return parts;
}

/** One of the page's own sentences, in which 3/10 is a fraction and $C_1$ a symbol. */
export function phrase(text) {
  const span = (part, rank) => (rank % 2 === 0 ? part : part.startsWith("$") ? { symbol: part.slice(1, -1) } : { fraction: part });
  return rich(text.split(/(\$.+?\$|\d+\/\d+)/).map(span));
}
