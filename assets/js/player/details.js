// The tabs under the explanation. The first view that suits the step opens by itself, unless the user chose one.

import { button, html, replace, update } from "./dom.js";

/** A view is `{label, order, suits(), draw(), chosenOnly?}`. Sets `player.addDetail(view)`. */
export function details(player) {
  const tabs = html("div", { class: "tabs", role: "group", "aria-label": "Details" });
  const pane = html("div", { id: "detail", tabindex: 0, role: "region" });
  player.shell.side.append(html("section", { id: "details" }, tabs, pane));
  const views = [];
  let chosen = null;

  const suiting = () => views.filter((view) => view.suits());
  const automatic = () => suiting().find((view) => !view.chosenOnly);

  function draw() {
    const shown = suiting().includes(chosen) ? chosen : automatic();
    for (const view of views) {
      update(view.tab, { "aria-pressed": String(view === shown) }).toggleAttribute("hidden", !view.suits());
    }
    pane.setAttribute("aria-label", shown.label);
    const isOther = pane.dataset.view !== shown.label.toLowerCase();
    if (isOther) pane.dataset.view = shown.label.toLowerCase();
    const content = shown.draw();
    // A view that updates itself in place keeps its scroll position and its focus.
    if (content !== pane.firstChild) replace(pane, content);
    // Scrolling lays the page out, so it waits until the rest of the step is drawn.
    queueMicrotask(() => {
      if (isOther) pane.scrollTop = 0;
      shown.shown?.();
    });
  }

  player.addDetail = (view) => {
    const choose = () => {
      chosen = view === automatic() ? null : view;
      draw();
    };
    view.tab = button(view.label, choose, { class: "tab-button" });
    views.push(view);
    views.sort((a, b) => a.order - b.order);
    replace(tabs, views.map(({ tab }) => tab));
  };
  player.on("step", draw);
}
