// Opens a file or pasted text. A failure leaves the draft, and the text, as they were.

import { button, html } from "../player/dom.js";
import { stored } from "../player/stored.js";
import { rescuingChoices, showAssumptions, switched } from "./assumptions.js";
import { openOwn } from "./runs.js";
import { counted } from "./words.js";

const MEGABYTE = 2 ** 20;
const TRACE_MARK = /"format"\s*:\s*"twoecss-trace"/;
const RESCUING_OPTIONS = ["format", "encoding", "separator"];
const TABLE_OPTIONS = ["first-line", "rows"];
const pastedText = stored("sessionStorage", "pasted");

let lastFile = null; // kept for its switches, also while the editor is closed

async function base64(file) {
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    Object.assign(reader, { onload: resolve, onerror: () => reject(reader.error) });
    reader.readAsDataURL(new Blob([file]));
  });
  return reader.result.split(",")[1] ?? "";
}

export function openPane(editor) {
  const { player, draft, forms, signal } = editor;
  const { limits } = forms;
  const outcome = html("div", { class: "stack", "aria-live": "polite" });

  /** A sound trace is parsed here, which spares it a journey. The server names the line of a broken one. */
  async function parsed(file, options) {
    const isTrace = TRACE_MARK.test(await file.slice(0, 4096).text());
    const limit = isTrace ? limits.trace : limits.file;
    const tooLarge = `larger than ${limit / MEGABYTE} MB, the limit for a ${isTrace ? "trace" : "graph file"}`;
    if (file.size > limit) throw new RangeError(`${file.name || "The text"} is ${tooLarge}.`);
    const trace = isTrace && (await file.text().then(JSON.parse).catch(() => null));
    return trace ? { trace } : editor.work("Reading", "read-upload", { name: file.name, data: await base64(file), options });
  }

  const readFile = (file, options = {}) => editor.expect(openFile(file, options));

  async function openFile(file, options) {
    const title = file.name || "Pasted graph";
    try {
      const result = await parsed(file, options);
      if (!result) return;
      if (result.trace) return await openOwn(player, { trace: result.trace, title });
      const opened = { ...result.reading, heading: `Read as ${result.reading.format}`, options, stamp: Date.now() };
      lastFile = { file, stamp: opened.stamp };
      draft.replace({ title, graph: result.graph, opened });
    } catch (error) {
      const choices = error instanceof RangeError ? [] : rescuingChoices(forms, error.message, options, RESCUING_OPTIONS);
      showAssumptions(outcome, { error: error.message, choices }, (changes) => readFile(file, switched(options, changes)));
    }
  }

  /** Takes a file or text. */
  function read(given) {
    editor.showPane("Open");
    if (given instanceof File) return readFile(given);
    if (given.length <= limits.file) pastedText.set((box.value = given));
    return readFile(new File([given], ""));
  }

  const picker = html("input", { type: "file", hidden: true, "aria-label": "Graph file" });
  picker.onchange = () => {
    const [file] = picker.files;
    picker.value = "";
    if (file) read(file);
  };
  const box = html("textarea", { class: "field", rows: 2, "aria-label": "Text to open", placeholder: "Or paste its text", spellcheck: "false" });
  box.value = pastedText.get() ?? "";
  box.oninput = () => pastedText.set(box.value);

  let shown;
  draft.watch(() => {
    const { opened } = draft.state;
    if (shown === (shown = opened)) return;
    const held = lastFile?.stamp === opened?.stamp && lastFile;
    const isNew = ({ option }) => !opened.choices?.some((each) => each.option === option);
    const others = opened ? rescuingChoices(forms, "", opened.options, [...TABLE_OPTIONS, ...RESCUING_OPTIONS]).filter(isNew) : [];
    showAssumptions(outcome, { ...opened, others }, held && ((changes) => readFile(held.file, switched(opened.options, changes))));
  }, signal);

  const formats = "Edge or adjacency list, CSV, Excel, matrix, GraphML, GML, DOT, graph6, METIS, JSON and more, or a saved graph or trace.";
  const most = `Up to ${limits.file / MEGABYTE} MB, ${counted(limits.nodes, "node")} and ${counted(limits.edges, "edge")}; ${counted(limits.drawn, "node")} are drawn.`;
  const pane = html(
    "div",
    { class: "stack" },
    html("div", { class: "row" }, button("Choose a file", () => picker.click()), html("span", { class: "hint" }, "or drop one anywhere"), picker),
    html("div", { class: "row paste" }, box, button("Read", () => read(box.value))),
    outcome,
    html("p", { class: "hint" }, `${formats} ${most}`),
  );
  return { pane, read };
}
