import { html, keyedChildren, svg } from "./dom.js";
import { ORIGIN, UNIT, signPath } from "./geometry.js";
import { badgeMark, lineMark, nodeMark, ringMark, signMark } from "./marks.js";

const SAMPLE_WIDTH = 56;
const SWATCH_PITCH = 26;
const LEGEND_SCALES = [1, 0.92, 0.84, 0.76];

function sample(styles, name) {
  const mark = styles.marks[name];
  if (mark.role === "node") return nodeMark(mark, ORIGIN);
  if (mark.role === "badge") return badgeMark(styles, { mark: name, text: mark.sample ?? "1", width: 0.5 });
  if (mark.role === "halo") return svg("circle", { r: 0.18 * UNIT, fill: `var(--mark-${mark.colour})` });
  if (mark.ring) return ringMark({ ...mark, width: 0.08 }, ORIGIN, 0.15);
  const sign = mark.sign && signMark(styles, mark, signPath(mark.sign, { u: -1, v: 1 }, (x) => ({ x, y: 0 })));
  return [lineMark(mark, mark.role === "edge" ? "M-24 0H24" : "M-20 0H20"), sign];
}

function legendEntry(styles, { text, alike }) {
  const isRound = (name) => styles.marks[name].role === "halo" || styles.marks[name].ring;
  const pitch = alike.every(isRound) ? SWATCH_PITCH : SAMPLE_WIDTH;
  const width = SAMPLE_WIDTH + pitch * (alike.length - 1);
  const samples = alike.map((name, rank) => svg("g", { transform: `translate(${rank * pitch} 0)` }, sample(styles, name)));
  const frame = { viewBox: `-28 -21 ${width} 42`, style: `width: ${width / 28}em`, "aria-hidden": "true" };
  return html("li", {}, svg("svg", frame, samples), text);
}

/** Returns `draw(styles, names, meanings)`, which gives the list one entry for each legend text. `meanings` rewords some. */
export function legendIn(list) {
  const drawEntries = keyedChildren(list);
  return (styles, names, meanings = {}) => {
    const textOf = (name) => meanings[name] ?? styles.marks[name].legend;
    const entries = [...new Set(names.map(textOf).filter(Boolean))].map((text) => ({ text, alike: names.filter((name) => textOf(name) === text) }));
    drawEntries(entries, ({ text, alike }) => `${alike} ${text}`, (entry) => legendEntry(styles, entry));
  };
}

export function legend(player) {
  const list = html("ul", { id: "legend", class: "legend", "aria-label": "Legend" });
  player.shell.stage.append(list);
  const drawEntries = legendIn(list);

  function fit() {
    LEGEND_SCALES.some((scale) => {
      list.style.setProperty("--legend-fit", scale);
      return list.scrollHeight <= list.clientHeight + 1;
    });
  }

  function draw() {
    const before = [...list.children];
    drawEntries(player.film.styles, player.scene.legend, player.scene.meanings);
    if (before.length === list.children.length && before.every((entry) => entry.isConnected)) return;
    // By then the rest of the step is drawn, so the page is laid out only once.
    queueMicrotask(fit);
  }

  for (const event of ["step", "scene"]) player.on(event, draw);
  player.on("load", () => drawEntries(player.film.styles, []));
  player.on("resize", fit);
}
