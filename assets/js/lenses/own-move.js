// The mode for the user's own move, and its ledger beside that of the algorithm's.

import { link } from "../app/parts.js";
import { amount } from "../player/amounts.js";
import { button, html } from "../player/dom.js";
import { rich } from "../player/rich.js";
import { toggledId } from "./picking.js";

const SCHEMES = { few: "Credits: few triangles", many: "Credits: many triangles", "": "No credits" };
const AT_THE_MOVE = { view: "own-move" };

export function moveMode(session, carryOn) {
  const move = () => session.picks.edges.move ?? [];

  // The other picks described the old S.
  const apply = () =>
    session.change((lens) => {
      const toggle = lens.edges.move ?? [];
      Object.assign(lens, { edges: {}, named_edges: {} });
      return { toggle };
    }, AT_THE_MOVE);

  function chooseScheme({ target }) {
    const scheme = target.value || null;
    target.blur();
    session.change((lens) => void Object.assign(lens, { scheme, next_move: {} }), AT_THE_MOVE);
  }

  const finish = () => session.enqueue(() => carryOn({ apply, move: move() }));

  const setMove = (edges) => session.change((lens) => void (lens.edges.move = edges(lens.edges.move)), AT_THE_MOVE);

  return {
    label: "Your move",
    lens: () => "move",
    picked: () => ({}),
    hint: () => "Click edges to add or remove",
    controls() {
      const chosen = session.picks.scheme ?? "";
      const options = Object.entries(SCHEMES).map(([value, text]) => html("option", { value, selected: value === chosen }, text));
      const own = session.answer.comparison["The algorithm's"].target?.edges;
      return [
        html("select", { class: "field", "aria-label": "Credits", onchange: chooseScheme }, options),
        button("Apply", apply, { class: "button small primary", disabled: !move().length }),
        button("Continue", finish, { class: "button small", title: "Make your move, and let the algorithm go on from there" }),
        move().length > 0
          ? link("Clear", () => setMove(() => []))
          : own && link("Copy the move beside yours", () => setMove(() => own)),
      ];
    },
    tap: (target) => target?.edge === undefined || setMove((edges) => toggledId(edges, target.edge)),
  };
}

export function comparisonView(player, comparison) {
  const row = (sign) => ({ label, amount: value, target }) =>
    html("tr", target ? { class: "pointing", ...player.lights(target) } : {}, html("td", {}, rich(label)), html("td", {}, sign, amount(value)));

  function column([heading, { title, good, note, target, gains, losses, slack }]) {
    const total = () => html("tr", {}, html("td", {}, "Drop in cost"), html("td", {}, amount(slack)));
    return html(
      "section",
      { "aria-label": heading, "data-good": good === null ? null : String(good) },
      html("header", target ? { class: "pointing", tabindex: 0, ...player.lights(target) } : {}, html("span", {}, heading), html("strong", {}, title)),
      gains
        ? html("table", {}, html("tbody", {}, gains.map(row("+")), losses.map(row("−")), html("tr", { class: "filler" })), html("tfoot", {}, total()))
        : html("p", { class: "hint" }, rich(note)),
    );
  }

  return html("div", { class: "ledger comparison" }, Object.entries(comparison).map(column));
}
