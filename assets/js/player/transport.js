// The buttons, keys and slider that move through a run. Sets `shell.modes` and `shell.track`.

import { button, html } from "./dom.js";
import { iconButton } from "./icons.js";
import { playbackControls } from "./playback.js";

const BRANCHES = [
  ["few", "Few triangles", "1"],
  ["many", "Many triangles", "2"],
];

export function transport(player) {
  const bind = (keys, label, run) => player.keys.add(keys, label, () => player.film && run());
  const moves = () => player.film.timeline.moves;
  const phases = () => player.film.timeline.sections.map(({ first }) => first);
  const after = (stops) => stops.find((step) => step > player.span.last) ?? player.lastStep;
  const before = (stops) => stops.findLast((step) => step < player.span.first) ?? 0;

  function control(name, label, keys, run) {
    bind(keys, label, run);
    return iconButton(name, label, () => player.film && run());
  }

  const forwards = [
    control("next", "Next step", ["ArrowRight", "PageDown"], () => player.next()),
    control("nextMove", "Next move", ["Shift+ArrowRight"], () =>
      player.veiled ? player.next() : player.stepTo(after(moves()), { veiled: player.predicting }),
    ),
    control("nextPhase", "Next phase", ["]"], () => player.stepTo(after(phases()))),
  ];
  const backwards = [
    control("previous", "Previous step", ["ArrowLeft", "PageUp"], () => player.previous()),
    control("previousMove", "Previous move", ["Shift+ArrowLeft"], () => player.stepTo(before(moves()))),
    control("previousPhase", "Previous phase", ["["], () => player.stepTo(before(phases()))),
  ].reverse();
  bind(["Home"], "First step", () => player.goTo(0));
  bind(["End"], "Last step", () => player.goTo(player.lastStep));
  const { play, speed } = playbackControls(player);

  function branchStart(scheme) {
    const { branches } = player.film.timeline;
    return (branches.findLast(({ first }) => first <= player.step) ?? branches[0])?.[scheme];
  }

  const branchButtons = BRANCHES.map(([scheme, label, key]) => {
    const jump = () => {
      const start = branchStart(scheme);
      if (start !== undefined) player.goTo(start, { arrived: true });
    };
    bind([key], `${label}, from H`, jump);
    return button(label, jump, { class: "button small", title: `Start this branch from H (${key})` });
  });

  const counter = html("span", { id: "counter" });
  const slider = html("input", { id: "slider", type: "range", min: 0, "aria-label": "Step" });
  slider.addEventListener("input", () => player.film && player.goTo(slider.valueAsNumber));
  player.shell.modes = html("div", { id: "modes" });
  player.shell.track = html("div", { id: "track" }, slider);
  player.shell.footer.append(
    html(
      "div",
      { id: "transport" },
      html("div", { class: "row" }, backwards, play, forwards),
      html("div", { class: "row" }, counter, speed),
    ),
    player.shell.track,
    html("div", { id: "switches" }, html("div", { id: "branches" }, branchButtons), player.shell.modes),
  );

  player.on("load", () => (slider.max = player.lastStep));
  player.on("step", () => {
    slider.value = player.step;
    const steps = player.fold ? `Steps ${player.fold.first}–${player.fold.last}` : `Step ${player.step}`;
    slider.ariaValueText = `${steps}${player.veiled ? "" : `: ${player.frame.explanation.title}`}`;
    counter.textContent = `${steps} of ${player.lastStep}`;
    slider.style.setProperty("--progress", player.step / Math.max(1, player.lastStep));
    for (const each of backwards) each.ariaDisabled = String(player.step === 0);
    for (const each of forwards) each.ariaDisabled = String(player.span.last === player.lastStep && !player.veiled);
    BRANCHES.forEach(([scheme], rank) => (branchButtons[rank].disabled = branchStart(scheme) === undefined));
  });
}
