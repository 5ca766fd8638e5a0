export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** The server's messages start in lower case and have no full stop. One that starts with a file's name keeps it. */
export const sentence = (text) => text.replace(/^(the|this|an?|there|no) /, capitalised).replace(/[^.?]$/, "$&.");

/** A title as the beginning of a file's name. */
export function fileStem(title) {
  return title.replace(/(\.[a-z]\w{1,6})+$/i, "").replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 60) || "graph";
}
