import { ignoreSecondClick } from "../own/second-click.js";
import { button, html, replace, svg } from "../player/dom.js";
import { UNIT, edgePath, toPoint } from "../player/geometry.js";
import { lineMark, nodeMark } from "../player/marks.js";
import { openSource, request } from "./api.js";

const SECTIONS = { course: "Worked runs", figures: "The paper's figures", cases: "Every case", mine: "My graphs" };

let entries = null;

/** Every example, as `{name, title, summary, section}`. */
export async function galleryEntries() {
  return (entries ??= await request("gallery"));
}

/** Worked runs start at the beginning; the others at the step they were chosen for. */
function openExample(player, { name, section }) {
  return openSource(player, { example: name }, section === "course" ? {} : { step: "focus" });
}

function thumbnail({ marks }, { places, bounds: [left, bottom, right, top], nodes, edges }) {
  const pointOf = (id) => toPoint(places[id]);
  const lines = (field) =>
    Object.values(edges).map((edge) => edge[field] && lineMark(marks[edge[field]], edgePath(edge, pointOf)));
  const viewBox = [left, -top, right - left, top - bottom].map((length) => length * UNIT).join(" ");
  const dot = ([id, { mark }]) => nodeMark({ ...marks[mark], radius: 0.6 * marks[mark].radius }, pointOf(id));
  return svg("svg", { viewBox, "aria-hidden": "true" }, lines("halo"), lines("mark"), Object.entries(nodes).map(dot));
}

export function gallery(player) {
  async function open() {
    let all;
    try {
      all = await galleryEntries();
    } catch (error) {
      player.shell.toast(error.message, { error: true });
      return;
    }
    if (document.querySelector("dialog[open]")) return;

    // Each picture costs the server a run, so only cards in view ask for theirs.
    const watcher = new IntersectionObserver((sightings) => {
      for (const { target } of sightings.filter(({ isIntersecting }) => isIntersecting)) {
        watcher.unobserve(target);
        request(`gallery/${encodeURIComponent(target.dataset.name)}/thumbnail`).then(
          (scene) => replace(target, thumbnail(player.film.styles, scene)),
          () => replace(target, "No picture"),
        );
      }
    });

    function leave() {
      close();
      ignoreSecondClick();
    }

    function card(entry, rank) {
      const picture = html("span", { class: "thumbnail", "data-name": entry.name });
      watcher.observe(picture);
      const number = entry.section === "course" && rank > 0 && html("small", {}, String(rank));
      const choose = () => {
        leave();
        openExample(player, entry);
      };
      const id = entry.section === "cases" && html("code", { class: "summary" }, entry.name.replace("case-", ""));
      const content = [picture, id, html("strong", {}, number, entry.title), html("span", { class: "summary" }, entry.summary)];
      return button(content, choose, { class: "card", "aria-current": entry.name === player.source?.example && "true" });
    }

    const page = html("div");
    const tabs = Object.entries(SECTIONS)
      .filter(([section]) => section === "mine" || all.some((entry) => entry.section === section))
      .map(([section, label]) => button(label, () => show(section), { class: "tab-button", "data-section": section }));

    function show(section) {
      for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.dataset.section === section));
      const list = html("div", { class: section === "mine" ? "my-graphs" : "cards" }, all.filter((entry) => entry.section === section).map(card));
      replace(page, list);
      if (section === "mine") player.myGraphs(leave).then((parts) => replace(list, parts));
    }

    const isOnOwnWork = player.address?.own || player.drawing()?.borrowed === false;
    show(isOnOwnWork ? "mine" : (all.find(({ name }) => name === player.source?.example)?.section ?? "course"));
    const content = [html("div", { class: "tabs" }, tabs), page];
    const close = player.shell.openDialog({ title: "Gallery", content, wide: true, onClose: () => watcher.disconnect() });
  }
  player.shell.addTool({ label: "Gallery", key: "g", order: 10, run: open });
}
