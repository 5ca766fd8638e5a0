// The Graph tool: opens the editor on the graph in the player.

import { OPENERS } from "../app/address.js";
import { request } from "../app/api.js";
import { link } from "../app/parts.js";
import { html } from "../player/dom.js";
import { stored } from "../player/stored.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { runOf, shapeOf } from "./edits.js";
import { intake } from "./intake.js";
import { isOwnWork } from "./keeper.js";
import { digest, found, listed } from "./library.js";
import { myGraphs } from "./my-graphs.js";
import { movesNote, showReport } from "./report.js";
import { reopenOwn } from "./runs.js";

const wasOpen = stored("sessionStorage", "editing");

function settingsOf({ graph, start }) {
  const cover = start === "graph" ? undefined : graph.cover;
  return runOf({ graph: { ...graph, cover }, start }) + JSON.stringify(graph.choices);
}

export function graphTool(player) {
  const { shell } = player;
  const draft = new Draft();
  const complain = (error) => shell.toast(error.message, { error: true });
  let [editor, opening, forms] = [null, null, null];
  const loadForms = async () => (forms ??= await request("editor"));

  /** The graph in the player, as it is drawn there. */
  async function copyOfRun() {
    const { source, film } = player;
    const positions = player.positions();
    const graph = source.graph ?? (await request("editor/graph", { source }));
    const nodes = graph.nodes.map(({ label }, node) => ({ label, position: positions[node] }));
    const start = source.make_canonical === false ? "cover-as-is" : "cover";
    return { title: film.title, original: film.title, graph: { ...graph, nodes }, start, borrowed: true };
  }

  /** Turns the draft to the graph on screen: the user's own, if the run came from it, and otherwise a copy. */
  async function takeWhatIsShown() {
    const { film, dragged } = player;
    const copy = await copyOfRun();
    const shape = shapeOf(copy.graph);
    const isShown = (state) => isOwnWork(state) && state.title === copy.title && shapeOf(state.graph) === shape && (film.note || settingsOf(state) === settingsOf(copy));
    if (!isShown(draft.state)) {
      const kept = await found("graph", digest(shape), isShown).catch(() => null);
      if (!kept) return draft.borrow(copy);
      await draft.open(kept.entry.name);
    }
    if (Object.keys(dragged).length) draft.edit({ ...draft.graph, nodes: copy.graph.nodes }, { refit: true });
  }

  /** On a copy, the way back to the user's latest graph. */
  async function offerLatest() {
    await draft.keeper.queue;
    const latest = draft.state.borrowed && (await listed().catch(() => [])).find(({ kind }) => kind === "graph");
    if (!latest) return null;
    const back = link(`Edit “${latest.title}” instead`, () => draft.open(latest.name).catch(complain));
    const offer = html("p", { class: "notice" }, "Your own work is in the gallery, under My graphs. ", back);
    draft.addEventListener("change", () => offer.remove(), { once: true });
    return offer;
  }

  async function openOnce(asItIs) {
    const onClose = () => {
      editor = null;
      wasOpen.set(false);
    };
    await draft.ready;
    await Promise.all([asItIs || !player.source || takeWhatIsShown(), loadForms()]);
    editor = new Editor({ player, draft, forms, tool, offer: await offerLatest(), onClose });
    wasOpen.set(true);
  }

  async function open({ asItIs = false } = {}) {
    if (!editor && player.film) await (opening ??= openOnce(asItIs).catch(complain).finally(() => (opening = null)));
    return editor;
  }

  async function edit(name) {
    editor?.close();
    await draft.open(name).then(() => open({ asItIs: true }), complain);
  }

  /** The server was started on a file too large to draw. */
  function offerReport(name, atOnce) {
    const show = () => request("opening/report").then((report) => showReport(player, report), complain);
    shell.beside.append(link(`Result for ${name}`, show));
    if (atOnce) show();
  }

  const tool = shell.addTool({ label: "Graph", key: "e", order: 20, run: () => (editor ? editor.close() : open()) });
  tool.title = "Open, draw or generate a graph (E)";
  OPENERS.set("own", reopenOwn);
  player.drawing = () => editor && { ...draft.state, complain: editor.complain, settled: () => editor.settled(), reopen: () => open({ asItIs: true }) };
  intake(async (given) => (await open())?.read(given));
  player.myGraphs = (leave) => myGraphs(player, { draft, edit, leave });
  movesNote(player);

  const fresh = !location.search;
  const resuming = wasOpen.get() && performance.getEntriesByType("navigation")[0]?.type === "reload";
  player.on("load", () => editor?.close());
  const stopWaiting = player.on("load", async () => {
    stopWaiting();
    await loadForms().catch(complain);
    if (forms?.undrawn_file) offerReport(forms.undrawn_file, fresh);
    if (resuming) open({ asItIs: true });
  });
}
