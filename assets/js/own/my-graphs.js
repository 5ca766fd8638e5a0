// The gallery's list of the user's graphs and runs, to open, rename and delete.

import { link } from "../app/parts.js";
import { button, html, replace, svg } from "../player/dom.js";
import { discard, fetched, listed, retitle, store } from "./library.js";
import { reopenOwn } from "./runs.js";
import { counted } from "./words.js";

const HEADINGS = { graph: "Graphs", run: "Runs" };
const WHEN = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

function sketchView({ points, edges }) {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => -y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const margin = 0.06 * Math.max(width, height) || 1;
  const at = (node) => `${xs[node]} ${ys[node]}`;
  return svg(
    "svg",
    { class: "sketch", viewBox: [left - margin, top - margin, width + 2 * margin, height + 2 * margin].join(" "), "aria-hidden": "true" },
    svg("path", { d: edges.map(([u, v]) => `M${at(u)}L${at(v)}`).join("") }),
    svg("path", { class: "dots", d: points.map((_, node) => `M${at(node)}h0.001`).join("") }),
  );
}

/** `edit` opens the editor on a graph, by its name. `leave` closes the gallery. Resolves to what to show. */
export async function myGraphs(player, { draft, edit, leave }) {
  const isInEditor = ({ name }) => name === draft.name;
  const isPlaying = ({ name }) => name === player.address?.own;

  async function rename(entry, title) {
    await retitle(entry.name, title);
    entry.title = title;
    if (isInEditor(entry)) draft.change({ title });
    if (!isPlaying(entry)) return;
    const { film, source, address, step } = player;
    player.load(Object.assign(film, { title }), { source: { ...source, title }, address, step, keepView: true });
  }

  function card(entry) {
    const element = html("div", { class: "card kept", role: "group" });
    const failed = () => show(html("p", { class: "notice error" }, "The browser refused this change."));
    const focus = (label) => [...element.querySelectorAll("button")].find((each) => each.textContent === label)?.focus();

    function open() {
      leave();
      if (entry.kind === "graph") edit(entry.name);
      else reopenOwn(player, entry.name);
    }

    function askTitle() {
      const field = html("input", { class: "field", "aria-label": "New name", value: entry.title, maxlength: 120 });
      let done = false;
      const finish = (title) => {
        if (done) return Promise.resolve();
        done = true;
        return Promise.resolve(title && title !== entry.title && rename(entry, title)).then(() => show(), failed);
      };
      field.addEventListener("blur", () => finish(field.value.trim()));
      field.addEventListener("keydown", (event) => {
        if (event.isComposing || !["Enter", "Escape"].includes(event.key)) return;
        event.preventDefault();
        finish(event.key === "Enter" && field.value.trim()).then(() => focus("Rename"));
      });
      replace(element.querySelector(".row"), field);
      field.select();
    }

    async function remove() {
      const kept = await fetched(entry.name);
      await discard(entry.name);
      const undo = () => store(kept).then(() => show(), failed);
      element.removeAttribute("aria-current");
      replace(element, html("p", { class: "summary" }, `“${entry.title}” is deleted. `, kept && link("Undo", undo)));
      focus("Undo");
    }

    function show(notice) {
      const { title, sketch, nodes, edges, outcome, note, time } = entry;
      const face = [
        html("span", { class: "thumbnail" }, sketch?.points.length ? sketchView(sketch) : "No picture"),
        html("strong", {}, title),
        html("span", { class: "summary" }, `${counted(nodes, "node")}, ${counted(edges, "edge")}`),
        outcome && html("span", { class: "summary" }, outcome),
        html("span", { class: "summary" }, WHEN.format(time)),
        typeof note === "string" && html("span", { class: "summary line", title: note }, note),
      ];
      element.ariaLabel = title;
      element.ariaCurrent = (player.drawing() ? isInEditor(entry) : isPlaying(entry)) ? "true" : null;
      const actions = html("div", { class: "row" }, link("Rename", askTitle), link("Delete", () => remove().catch(failed)));
      replace(element, button(face, open, { class: "face" }), actions, notice);
    }

    show();
    return element;
  }

  await draft.ready;
  await draft.keeper.queue;
  const entries = await listed().catch(() => null);
  if (!entries) return html("p", { class: "notice error" }, "This browser does not let the page keep anything. Save your graphs as files.");
  const section = ([kind, heading]) => {
    const cards = entries.filter((entry) => entry.kind === kind).map(card);
    return cards.length > 0 && html("section", { "aria-label": heading }, html("h3", {}, heading), html("div", { class: "cards" }, cards));
  };
  const where = entries.length ? "These are kept" : "What you draw, open or solve under Graph is listed here. It is kept";
  return [Object.entries(HEADINGS).map(section), html("p", { class: "hint" }, `${where} in this browser, for the address ${location.host}.`)];
}
