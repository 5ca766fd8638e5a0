// The least slack that each case allows, under the edited values and under the paper's. A click opens that move.

import { hint } from "../app/parts.js";
import { loadPlotly } from "../app/plotly.js";
import { fractionValue } from "../player/amounts.js";
import { html } from "../player/dom.js";
import { NO_LEAST, signed } from "./parts.js";

const MARGIN = { l: 4, r: 8, t: 24, b: 6 };

function figureOf(cases, palette, width) {
  const y = cases.map(({ id }) => id);
  const x = cases.map(({ slack }) => (slack === NO_LEAST ? -1 : fractionValue(slack)));
  const color = x.map((slack) => (slack < 0 ? palette.red : palette.green));
  const text = cases.map(({ id, slack, paper }) => `${id}: ${signed(slack)} (paper: ${paper})`);
  const symbol = cases.map(({ slack }) => (slack === NO_LEAST ? "triangle-left" : "circle"));
  const ring = { symbol: "circle-open", size: 10, color: palette.muted };
  const data = [
    { type: "bar", orientation: "h", x, y, width: 0.15, marker: { color }, hoverinfo: "skip" },
    { mode: "markers", x: cases.map(({ paper }) => fractionValue(paper)), y, marker: ring, hoverinfo: "skip" },
    { mode: "markers", x, y, text, marker: { size: 7, color, symbol }, hoverinfo: "text" },
  ];
  const size = document.documentElement.hasAttribute("data-present") ? 14 : 11;
  const layout = {
    width,
    height: cases.length * (size + 5) + MARGIN.t + MARGIN.b,
    margin: MARGIN,
    font: { family: getComputedStyle(document.body).fontFamily, size, color: palette.muted },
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
  const element = html("figure", {}, html("h3", {}, "Least slack by case"), hint("Dots: these values. Rings: the paper's. Click one to see its worst shape."), plot);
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
      const { id, play } = cases[points[0].pointIndex];
      if (play) session.open(play.source, play.step);
      else player.shell.toast(`The worst shape of ${id} is not known to occur.`);
    });
  }

  player.on("theme", () => draw());
  player.on("resize", () => draw());
  return { element, draw };
}
