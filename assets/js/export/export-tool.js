// The Export tool: one dialog for every file and link.

import { hint } from "../app/parts.js";
import { button, html, replace } from "../player/dom.js";
import { saveFile } from "./files.js";
import { followLink, linkTo } from "./links.js";

const row = (...children) => html("div", { class: "row" }, children);
const group = (title, ...children) => [html("h3", {}, title), html("div", { class: "stack" }, children)];

function open(player) {
  // The editor's board hides the run that is about to be exported. Closing it keeps the draft.
  if (document.getElementById("board")) player.shell.closeDrawer();
  const { step, lastStep, film } = player;
  const status = html("p", { role: "status" });
  const say = (className, ...words) => replace(Object.assign(status, { className }), words);

  /** `task` resolves to what to say. `offer` follows the reason if it fails. */
  function action(label, task, offer) {
    return button(label, async ({ currentTarget }) => {
      if (currentTarget.ariaDisabled) return;
      currentTarget.ariaDisabled = "true";
      say("notice", "Preparing…");
      try {
        say("notice", await task());
      } catch (error) {
        say("notice error", error.message, " ", offer);
        if (!status.isConnected) player.shell.toast(error.message, { error: true });
      }
      currentTarget.ariaDisabled = null;
    });
  }

  const details = html("input", { type: "checkbox" });
  const save = async (ending, steps) => `Saved ${await saveFile(player, ending, steps, details.checked)}`;
  const file = (label, ending, steps) => action(label, () => save(ending, steps));
  const picture = (label, suffix) => file(label, `-step-${step}${suffix}`, step);

  const phase = film.timeline.sections.findLast(({ first }) => first <= step);
  const stepField = (label, value) => html("input", { class: "field", type: "number", min: 0, max: lastStep, value, "aria-label": label });
  const ends = film.lens || !phase || step === 0 || step === lastStep ? [0, lastStep] : [phase.first, phase.last];
  const [from, to] = [stepField("First slide", ends[0]), stepField("Last slide", ends[1])];
  const deck = () => save(`-steps-${from.value}-${to.value}.tex`, [from.valueAsNumber, to.valueAsNumber]);

  const address = html("input", { class: "field", type: "text", "aria-label": "Link", placeholder: "or paste one here", onpaste });
  async function copy() {
    address.value = await linkTo(player);
    address.select();
    const copied = await navigator.clipboard?.writeText(address.value).then(() => true, () => false);
    return `${copied ? "Copied." : "Copy the selected link."} It opens on any computer where twoecss is running.`;
  }

  function onpaste({ clipboardData }) {
    if (followLink(player, clipboardData.getData("text/plain"))) close();
  }

  function follow(event) {
    event.preventDefault();
    if (followLink(player, address.value)) close();
    else say("notice error", "This is not a twoecss link, which has “#link=” and a version in it.");
  }

  const solution = (label, suffix) => file(label, `.solution${suffix}`);
  const stopped = film.frames.at(-1).kind === "stop";
  const content = html(
    "div",
    { class: "export" },
    group(`Step ${step}`, row(picture("SVG", ".svg"), picture("PNG", ".png"), picture("TikZ", ".tex"))),
    group("Slides", row(action("Beamer", deck), "steps", from, "to", to)),
    group("Add to these", html("label", { class: "row" }, details, "the ledger and the auxiliary graph")),
    group("Replay", row(file("One HTML file", ".html"), hint("Plays offline, also on a phone."))),
    group("Link", html("form", { class: "row", onsubmit: follow }, action("Copy link", copy, file("Save the trace", ".trace.json")), address)),
    !stopped && group("Solution", row(solution("Edge list", ".txt"), solution("GraphML", ".graphml"))),
    group("Data", row(file("Ledger as CSV", ".ledger.csv"), file("Trace", ".trace.json"))),
    status,
  );
  say("hint", "Nodes stay where you dragged them.");
  const close = player.shell.openDialog({ title: "Export", content });
}

export function exportTool(player) {
  player.shell.addTool({ label: "Export", key: "x", order: 50, run: () => player.source && open(player) });
}
