// Files dropped, and files or text pasted, anywhere on the page.

import { html } from "../player/dom.js";

/** `take` gets a file or text. */
export function intake(take) {
  const veil = html("div", { id: "drop-veil", hidden: true }, html("p", {}, "Drop a graph file or a trace to open it"));
  document.body.append(veil);
  const holdsFiles = (event) => event.dataTransfer?.types.includes("Files");

  addEventListener("dragover", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    veil.hidden = false;
  });
  veil.ondragleave = veil.onpointermove = () => (veil.hidden = true);
  addEventListener("drop", (event) => {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    veil.hidden = true;
    document.querySelector("dialog[open]")?.close();
    take(event.dataTransfer.files[0]);
  });
  addEventListener("paste", (event) => {
    if (event.target.closest?.("input:not([type=range], [type=checkbox]), textarea, dialog")) return;
    // A spreadsheet offers a picture of its cells beside their text.
    const [file, text] = [event.clipboardData.files[0], event.clipboardData.getData("text/plain")];
    const given = file && !file.type.startsWith("image/") ? file : text.trim() && text;
    if (given) take(given);
  });
}
