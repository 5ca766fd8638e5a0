// The Plotly chart of |S| and the cost against the promised bound. Its cursor is CSS, so a step never redraws it.

import { html, replace } from "../player/dom.js";
import { fractionValue } from "../player/rich.js";
import { loadPlotly } from "./plotly.js";

const LOAD_DELAY_MILLISECONDS = 200;
const MOST_BANDS = 300;
const PIXELS_PER_LETTER = 0.5;
const PHASE_COLOURS = { cover: "sky", "bridge-covering": "orange", gluing: "purple", merging: "green", finish: "red" };

/** Neighbouring subproblems in one phase share a band. */
function phaseBands(sections) {
  const bands = [];
  for (const section of sections) {
    if (bands.at(-1)?.phase === section.phase) bands.at(-1).last = section.last;
    else bands.push({ ...section });
  }
  return bands.length <= MOST_BANDS ? bands : bands.filter(({ phase }) => phase in PHASE_COLOURS);
}

function figureOf({ frames, timeline }, palette, width) {
  const last = Math.max(1, frames.length - 1);
  const font = { family: getComputedStyle(document.body).fontFamily, color: palette.muted };
  font.size = 0.74 * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const values = (field) => frames.map((frame) => (frame[field] ? fractionValue(String(frame[field])) : null));
  const series = (field, line) => ({ y: values(field), name: field, mode: "lines", line: { shape: "hvh", ...line } });
  const data = [
    series("bound", { color: palette.red, width: 1.5, dash: "dot" }),
    series("size", { color: palette.ink, width: 1.5 }),
    series("cost", { color: palette.orange, width: 2.5 }),
  ];
  const shown = data.flatMap(({ y }) => y).filter(Boolean);
  const high = shown.reduce((a, b) => Math.max(a, b), 1);
  const low = shown.reduce((a, b) => Math.min(a, b), high - 1);
  const bands = phaseBands(timeline.sections);
  const edges = ({ first, last: end }) => [Math.max(0, first - 0.5), Math.min(last, end + 0.5)];
  const fits = (band) => ((edges(band)[1] - edges(band)[0]) / last) * width > band.title.length * PIXELS_PER_LETTER * font.size + 6;
  const axis = { visible: false, fixedrange: true };
  const layout = {
    font,
    showlegend: false,
    margin: { l: 0, r: 0, t: 0, b: 0 },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    xaxis: { ...axis, range: [0, last] },
    yaxis: { ...axis, range: [low - 0.1 * (high - low), high + 0.5 * (high - low)] },
    shapes: bands.map((band) => {
      const [x0, x1] = edges(band);
      const fillcolor = palette[PHASE_COLOURS[band.phase] ?? "faint"];
      return { type: "rect", x0, x1, yref: "paper", y0: 0, y1: 1, fillcolor, opacity: 0.13, layer: "below", line: { width: 0 } };
    }),
    annotations: bands.filter(fits).map((band) => {
      return { text: band.title, x: (edges(band)[0] + edges(band)[1]) / 2, yref: "paper", y: 1, yanchor: "top", showarrow: false };
    }),
  };
  return { data, layout, config: { staticPlot: true } };
}

export function chart(player) {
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
  const frame = html("div", { id: "chart", onclick, onpointermove }, plot, html("div", { id: "cursor" }));
  const readout = html("div", { id: "readout" });
  player.shell.track.prepend(frame);
  player.shell.track.after(readout);
  let timer = null;

  async function draw() {
    const Plotly = player.film && plot.clientWidth && (await loadPlotly());
    if (!Plotly) return;
    const { data, layout, config } = figureOf(player.film, player.palette, plot.clientWidth);
    Plotly.react(plot, data, { ...layout, width: plot.clientWidth, height: plot.clientHeight }, config);
  }

  // Plotly takes seconds to start, and the graph comes first.
  function drawSoon() {
    clearTimeout(timer);
    timer = setTimeout(draw, window.Plotly ? 30 : LOAD_DELAY_MILLISECONDS);
  }

  const reading = (name, label, value) =>
    html("div", { class: name }, html("span", {}, label), html("b", {}, String(value ?? "–")));

  player.on("theme", drawSoon);
  new ResizeObserver(drawSoon).observe(frame);
  player.on("step", () => {
    const { size, cost, bound, index } = player.scene;
    frame.style.setProperty("--known", index / Math.max(1, player.lastStep));
    replace(readout, reading("bound", "promised", bound), reading("cost", "|S| + credits", cost), reading("size", "|S|", size));
  });
}
