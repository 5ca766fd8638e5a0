// The least slack of each case, under the edited values and under the paper's. A click opens that move.

import { loadPlotly } from "../app/plotly.js";
import { html } from "../player/dom.js";
import { fractionValue } from "../player/amounts.js";
import { hint, signed } from "./parts.js";

const ROW_PIXELS = 16;
const MARGIN = { l: 4, r: 8, t: 24, b: 6 };

function figureOf(cases, palette, width) {
  const y = cases.map(({ id }) => id);
  const x = cases.map(({ tightest }) => fractionValue(tightest.slack));
  const color = x.map((slack) => (slack < 0 ? palette.red : palette.green));
  const text = cases.map(({ id, tightest, recorded }) => `${id}: ${signed(tightest.slack)} (paper: ${recorded})`);
  const ring = { symbol: "circle-open", size: 10, color: palette.muted };
  const data = [
    { type: "bar", orientation: "h", x, y, width: 0.15, marker: { color }, hoverinfo: "skip" },
    { mode: "markers", x: cases.map(({ recorded }) => fractionValue(recorded)), y, marker: ring, hoverinfo: "skip" },
    { mode: "markers", x, y, text, marker: { size: 7, color }, hoverinfo: "text" },
  ];
  const layout = {
    width,
    height: cases.length * ROW_PIXELS + MARGIN.t + MARGIN.b,
    margin: MARGIN,
    font: { family: getComputedStyle(document.body).fontFamily, size: 11, color: palette.muted },
    showlegend: false,
    hovermode: "y",
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    xaxis: { side: "top", fixedrange: true, gridcolor: "rgba(128,128,128,0.18)", zerolinecolor: palette.muted },
    yaxis: { type: "category", range: [cases.length - 0.5, -0.5], dtick: 1, automargin: true, fixedrange: true, showgrid: false },
  };
  return { data, layout, config: { displayModeBar: false } };
}

export function slackPlot(session) {
  const { player } = session;
  const plot = html("div", { id: "slack-plot", role: "img", "aria-label": "Least slack by case" });
  const element = html("figure", {}, html("h3", {}, "Least slack by case"), hint("Dots: these values. Rings: the paper's. Click one to see its move."), plot);
  let cases = null;

  async function draw(shown = cases) {
    cases = shown;
    const Plotly = cases && (await loadPlotly());
    if (!Plotly || !plot.clientWidth) return;
    const isNew = !plot.on;
    const { data, layout, config } = figureOf(cases, player.palette, plot.clientWidth);
    Plotly.react(plot, data, layout, config);
    if (!isNew) return;
    plot.on("plotly_click", ({ points }) => {
      const { source, step } = cases[points[0].pointIndex].tightest;
      session.open(source, step);
    });
  }

  player.on("theme", () => draw());
  addEventListener("resize", () => draw());
  return { element, draw };
}
