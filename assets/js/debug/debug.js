// The Debug tool: a panel beside the picture, so that the step's explanation and ledger stay in view.

import { OPENERS } from "../app/address.js";
import { link } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { iconButton } from "../player/icons.js";
import { stored } from "../player/stored.js";
import { assumptionsView } from "./assumptions.js";
import { Breakpoints } from "./breakpoints.js";
import { breakpointsView } from "./breakpoints-view.js";
import { caseMapView } from "./case-map.js";
import { creditLabView } from "./credit-lab.js";
import { failureNote } from "./failure.js";
import { huntView } from "./hunt.js";
import { Session } from "./session.js";
import { whyView } from "./why.js";

// Each makes `{element, draw(), stepped?()}`. `draw` is called when the view is shown or the run is another.
const VIEWS = {
  Cases: caseMapView,
  Why: whyView,
  Breakpoints: breakpointsView,
  Credits: creditLabView,
  Assumptions: assumptionsView,
  Hunt: huntView,
};
const openTab = stored("sessionStorage", "debug");

export function debug(player) {
  const session = new Session(player, show);
  session.breakpoints = new Breakpoints(session);
  const views = {};
  let current = Object.hasOwn(VIEWS, openTab.get()) ? openTab.get() : "Cases";

  const tabs = Object.keys(VIEWS).map((label) => button(label, () => show(label), { class: "tab-button" }));
  const back = link("", () => session.goHome(), { hidden: true });
  const body = html("div", { class: "drawer-body" });
  const panel = html(
    "aside",
    { id: "debug", "aria-label": "Debug", tabindex: -1 },
    html("div", { class: "title-bar" }, html("h2", {}, "Debug"), back, iconButton("close", "Close Debug", close)),
    html("div", { class: "tabs" }, tabs),
    body,
  );
  const tool = player.shell.addTool({ label: "Debug", key: "d", order: 40, run: toggle });

  /** Opens the panel at a tab. `wish` goes to that view's `draw`. */
  async function show(label, wish) {
    if (!player.film) return;
    openTab.set((current = label));
    if (!panel.isConnected) player.shell.stage.before(panel);
    tool.setAttribute("aria-pressed", "true");
    for (const tab of tabs) tab.setAttribute("aria-pressed", String(tab.textContent === label));
    back.hidden = !session.home;
    back.textContent = session.home ? `Back to ${session.home.film.title}` : "";
    const film = player.film;
    body.ariaBusy = "true";
    const failure = await session.ready().then(() => null, (error) => error);
    if (current !== label || player.film !== film) return;
    body.ariaBusy = "false";
    if (failure) {
      replace(body, html("p", { class: "notice error" }, failure.message, " ", link("Try again", () => show(label))));
      return;
    }
    const view = (views[label] ??= VIEWS[label](session));
    if (body.firstChild !== view.element) replace(body, view.element).scrollTop = 0;
    view.draw(wish);
  }

  function toggle() {
    if (panel.checkVisibility()) return close();
    player.shell.closeDrawer();
    return show(current).then(() => panel.focus());
  }

  function close() {
    if (panel.contains(document.activeElement)) tool.focus();
    panel.remove();
    tool.removeAttribute("aria-pressed");
    openTab.set(null);
  }

  player.on("load", () => (panel.isConnected || openTab.get()) && show(current));
  player.on("step", () => panel.isConnected && session.run && views[current]?.stepped?.());
  player.keys.add(["n"], "Run to the next breakpoint", () => session.breakpoints.run(1));
  player.keys.add(["b"], "Run back to the last breakpoint", () => session.breakpoints.run(-1));
  failureNote(player);
  OPENERS.set("sample", (_player, sample, step) => session.open({ sample }, step));
}
