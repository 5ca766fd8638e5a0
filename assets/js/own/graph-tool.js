// The Graph tool: opens the editor on the user's work, or on a copy of the graph in the player.

import { OPENERS } from "../app/address.js";
import { request } from "../app/api.js";
import { button, html } from "../player/dom.js";
import { stored } from "../player/stored.js";
import { Draft } from "./draft.js";
import { Editor } from "./editor.js";
import { shapeOf } from "./edits.js";
import { intake } from "./intake.js";
import { reductionsNote, showReport } from "./report.js";
import { reopenOwn } from "./runs.js";

const wasOpen = stored("sessionStorage", "editing");

export function graphTool(player) {
  const { shell } = player;
  const draft = new Draft();
  const complain = (error) => shell.toast(error.message, { error: true });
  let [editor, forms] = [null, null];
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

  /** The user's own work is never replaced unasked. Returns the offer to do so, if there is one to make. */
  async function borrow() {
    const copy = await copyOfRun();
    const { borrowed, graph, typed } = draft.state;
    if (borrowed || !(graph.nodes.length || typed?.text)) return draft.borrow(copy);
    if (shapeOf(copy.graph) === shapeOf(graph)) return null;
    const take = () => draft.replace(copy);
    const offer = html("p", { class: "notice" }, "This is your own work. ", button(`Edit “${copy.title}” instead`, take, { class: "button link" }));
    draft.addEventListener("change", () => offer.remove(), { once: true });
    return offer;
  }

  async function open({ asItIs = false } = {}) {
    if (editor || !player.film) return editor;
    const onClose = () => {
      editor = null;
      wasOpen.set(false);
    };
    try {
      const [offer] = await Promise.all([asItIs || !player.source ? null : borrow(), loadForms()]);
      editor ??= new Editor({ player, draft, forms, tool, offer, onClose });
      wasOpen.set(true);
    } catch (error) {
      complain(error);
    }
    return editor;
  }

  /** The server was started on a file too large to draw. */
  function offerReport(name, atOnce) {
    const show = () => request("opening/report").then((report) => showReport(player, report), complain);
    shell.beside.append(button(`Result for ${name}`, show, { class: "button link" }));
    if (atOnce) show();
  }

  const tool = shell.addTool({ label: "Graph", key: "e", order: 20, run: () => (editor ? editor.close() : open()) });
  tool.title = "Open, draw or generate a graph (E)";
  OPENERS.set("own", reopenOwn);
  player.drawing = () => editor && { ...draft.state, complain: editor.complain, reopen: () => open({ asItIs: true }) };
  intake(async (given) => (await open())?.read(given));
  reductionsNote(player, async () => (await open())?.showPane("Generate"));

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
