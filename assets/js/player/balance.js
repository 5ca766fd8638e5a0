// Pointing at a component lights it, and a card shows what it held at each change of this branch.

import { amount, fractionValue } from "./amounts.js";
import { html, replace } from "./dom.js";
import { members } from "./film.js";
import { paint } from "./marks.js";

const MOST_COLUMNS = 7;
const TALLEST_EM = 2.6;

/** `{step, credit, tint}` for each change in what the component of a node holds, under the credits in force at `index`. */
function balanceHistory({ frames }, node, index) {
  let [history, look] = [[], null];
  for (const [step, { changes, balances, kind, cost }] of frames.entries()) {
    if (kind === "credit-grant" || cost === null) {
      if (step > index) break;
      history = [];
    }
    look = changes.nodes?.[node] ?? look;
    const credit = balances[look?.component];
    if (credit !== undefined) history.push({ step, credit, tint: look.tint });
    else if (history.length > 0 && look.tint) history.at(-1).tint = look.tint;
  }
  return history;
}

function columns(history, index) {
  const now = history.findLastIndex(({ step }) => step <= index);
  const first = Math.max(0, Math.min(now - (MOST_COLUMNS >> 1), history.length - MOST_COLUMNS));
  const most = Math.max(...history.map(({ credit }) => fractionValue(credit))) || 1;
  return history.slice(first, first + MOST_COLUMNS).map(({ step, credit, tint }, rank) => {
    const bar = html("i", { style: `height: ${(TALLEST_EM * fractionValue(credit)) / most}em; background: ${paint(tint)}` });
    return html("li", { "aria-current": first + rank === now && "step" }, amount(credit), bar, html("small", {}, `step ${step}`));
  });
}

export function balance(player) {
  const card = html("div", { id: "balance", hidden: true });
  player.shell.stage.append(card);

  /** A node of the component that the pointer is on. An edge outside S belongs to none. */
  function pointedNode({ node, edge }) {
    const { nodes, edges } = player.scene;
    const isInS = edges[edge]?.halo || edges[edge]?.mark === "bridge";
    const id = isInS ? edges[edge].u : node;
    return nodes[id]?.component === undefined ? null : id;
  }

  function show(node) {
    const { scene, film } = player;
    const { nodes, edges } = members(scene, { component: node });
    player.highlight({ nodes, edges: edges.filter((id) => scene.edges[id].halo || scene.edges[id].mark === "bridge") });
    const isKnown = ({ step }) => !player.predicting || step <= scene.index;
    const history = scene.cost === null ? [] : balanceHistory(film, node, scene.index).filter(isKnown);
    const title = html("p", {}, "Credits of the component of ", html("bdi", { class: "node-name" }, film.places[node].text));
    replace(card, title, html("ol", {}, columns(history, scene.index))).hidden = history.length === 0;
    // The card keeps out of the way of what it is about.
    card.classList.toggle("far-side", player.positionOf(node).x < (film.bounds[0] + film.bounds[2]) / 2);
  }

  player.on("hover", (target) => {
    const node = target && player.scene ? pointedNode(target) : null;
    card.hidden = true;
    if (node === null) player.highlight(target);
    else show(node);
  });
  player.on("leave", () => (card.hidden = true));
}
