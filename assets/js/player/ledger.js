import { amount } from "./amounts.js";
import { html } from "./dom.js";
import { rich } from "./rich.js";

export function ledger(player) {
  function row({ label, amount: value, target }) {
    const attributes = target ? { class: "pointing", ...player.lights(target) } : {};
    return html("tr", attributes, html("td", {}, rich(label)), html("td", {}, amount(value)));
  }

  function side({ title, rows, total }) {
    return html(
      "table",
      {},
      html("caption", {}, title),
      html("tbody", {}, rows.map(row)),
      html("tfoot", {}, row({ label: ["Total"], amount: total })),
    );
  }

  player.addDetail({
    label: "Ledger",
    order: 20,
    suits: () => player.frame.ledger !== null,
    draw: () => html("div", { class: "ledger" }, player.frame.ledger.map(side)),
  });
}
