import { button, svg } from "./dom.js";

const ICON_PATHS = {
  play: "M8 5l11 7-11 7z",
  pause: "M8.5 6v12M15.5 6v12",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  previousMove: "M12 6l-6 6 6 6M18.5 6l-6 6 6 6",
  nextMove: "M12 6l6 6-6 6M5.5 6l6 6-6 6",
  previousPhase: "M17 6l-6 6 6 6M7 6v12",
  nextPhase: "M7 6l6 6-6 6M17 6v12",
  close: "M6 6l12 12M18 6L6 18",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  closer: "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13M15.5 15.5L20 20M8 10.5h5M10.5 8v5",
  chart: "M4 4v16h16M8 15l4-5 3 3 4-6",
  layout: "M12 4l7 4v8l-7 4-7-4V8zM12 12v.1",
  theme: "M20 14.5A8.5 8.5 0 0 1 9.5 4 8.5 8.5 0 1 0 20 14.5z",
  help: "M8.5 9a3.5 3.5 0 1 1 5.2 3.1C12.6 12.7 12 13.4 12 14.7M12 18.5v.1",
};

export function icon(name) {
  return svg("svg", { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICON_PATHS[name] }));
}

export function iconButton(name, label, onclick) {
  return button(icon(name), onclick, { class: "button quiet square", "aria-label": label, title: label });
}
