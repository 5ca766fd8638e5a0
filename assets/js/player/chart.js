// What the chart shows, and the frame that makes it a control. The app plots it with Plotly, a replay in SVG.

import { fractionValue } from "./amounts.js";
import { chartAxes } from "./chart-axes.js";
import { html, replace, update } from "./dom.js";
import { iconButton } from "./icons.js";

const MOST_BANDS = 300;
const LETTER_WIDTH = 0.5;
const PHASE_COLOURS = { cover: "sky", "bridge-covering": "orange", gluing: "purple", merging: "green", finish: "red", polish: "blue" };
const CHART_LINES = [
  { field: "bound", colour: "red", width: 1.5, dotted: true },
  { field: "size", colour: "ink", width: 1.5 },
  { field: "cost", colour: "orange", width: 2.5 },
];
export const BAND_OPACITY = 0.13;
export const AREA_OPACITY = 0.22;

/** Neighbouring subproblems in one phase share a band. */
function phaseBands(sections) {
  const bands = [];
  for (const section of sections) {
    if (section.empty && section.phase !== "reduction") continue;
    if (bands.at(-1)?.phase === section.phase && bands.at(-1).last + 1 === section.first) bands.at(-1).last = section.last;
    else if (!section.empty) bands.push({ ...section });
  }
  return bands.length <= MOST_BANDS ? bands : bands.filter(({ phase }) => phase in PHASE_COLOURS);
}

/**
 * Lines, areas and bands over the steps 0 to `last`, for a plot element. A band has a title if it fits.
 * The areas, which are the edges and nodes of the graph in hand, have a range of their own.
 */
export function chartData({ film, lastStep }, plot) {
  const width = plot.clientWidth;
  const last = Math.max(1, lastStep);
  const fontSize = parseFloat(getComputedStyle(plot).fontSize);
  const values = (field) => film.frames.slice(0, last + 1).map((frame) => (frame[field] ? fractionValue(String(frame[field])) : null));
  const lines = CHART_LINES.map((line) => ({ ...line, values: values(line.field) }));
  const shown = lines.flatMap((line) => line.values).filter(Boolean);
  const high = shown.reduce((a, b) => Math.max(a, b), 1);
  const low = shown.reduce((a, b) => Math.min(a, b), high - 1);
  const bands = phaseBands(film.timeline.sections.filter(({ first }) => first <= last)).map((band) => {
    const [from, to] = [Math.max(0, band.first - 0.5), Math.min(last, band.last + 0.5)];
    const fits = ((to - from) / last) * width > band.title.length * LETTER_WIDTH * fontSize + 6;
    return { from, to, colour: PHASE_COLOURS[band.phase] ?? "faint", title: fits ? band.title : null };
  });
  const sizes = film.timeline.graph_sizes.slice(0, last + 1);
  const areas = sizes.length ? [1, 0].map((rank) => sizes.map((pair) => pair?.[rank] ?? 0)) : [];
  // The titles of the bands stand above the highest value.
  const headroom = (1.7 * fontSize) / Math.max(fontSize, plot.clientHeight - 1.7 * fontSize);
  const floor = low - 0.1 * (high - low);
  const areaRange = [0, (sizes[0]?.[1] ?? 1) * (1 + headroom)];
  return { last, fontSize, lines, areas, bands, range: [floor, high + headroom * (high - floor)], areaRange };
}

/** Returns the element to plot in. The cursor is CSS, so a step never redraws the plot. */
export function chartFrame(player) {
  const plot = html("div", { id: "plot" });
  const stepAt = (event) => {
    const box = plot.getBoundingClientRect();
    return Math.max(0, Math.min(player.lastStep, Math.round(((event.clientX - box.left) / box.width) * player.lastStep)));
  };
  const onclick = (event) => player.film && player.goTo(stepAt(event));
  const onpointermove = (event) => {
    if (!player.film) return;
    const step = stepAt(event);
    frame.title = `Step ${step}${player.predicting ? "" : `: ${player.film.frames[step].explanation.title}`}`;
  };
  const [cursor, toCome] = ["cursor", "to-come"].map((id) => html("div", { id }));
  const frame = html("div", { id: "chart", onclick, onpointermove }, plot, cursor, toCome);
  const axes = html("div", { id: "axes", "aria-hidden": "true" });
  const box = html("div", { id: "chart-box" }, frame, axes);
  const { track, stage } = player.shell;
  track.prepend(box);

  const isLarge = () => box.parentNode === stage;
  const drawAxes = () => replace(axes, player.film && isLarge() && chartAxes(chartData(player, plot), plot));
  function toggle() {
    if (isLarge()) track.prepend(box);
    else stage.append(box);
    enlarge.setAttribute("aria-pressed", String(isLarge()));
  }

  const label = "Enlarge the chart";
  const enlarge = update(iconButton("chart", label, toggle), { id: "enlarge", "aria-pressed": "false", title: `${label} (A)` });
  track.after(enlarge);
  player.keys.add(["a"], `${label}, with its axes`, toggle);
  player.on("load", drawAxes);
  new ResizeObserver(drawAxes).observe(plot);
  player.on("step", () => {
    const share = (step) => step / Math.max(1, player.lastStep);
    toCome.style.setProperty("--known", share(player.fold?.last ?? player.scene.index));
    cursor.style.setProperty("--from", share(player.span.first));
    cursor.style.setProperty("--to", share(player.span.last));
  });
  return plot;
}
