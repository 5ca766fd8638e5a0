import { html } from "./dom.js";

const KEPT_MILLISECONDS = 60000;

/** Hands a Blob to the browser as a file to save. */
export function download(name, blob) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MILLISECONDS);
}
