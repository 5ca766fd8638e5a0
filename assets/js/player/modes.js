// Predict mode and presenter mode. Each lasts for one tab.

import { button } from "./dom.js";
import { stored } from "./stored.js";

function addMode(player, { name, label, key, help, apply }) {
  const memory = stored("sessionStorage", name);
  const control = button(label, toggle, { class: "button small", title: `${help} (${key.toUpperCase()})` });

  function set(on) {
    control.setAttribute("aria-pressed", String(on));
    document.documentElement.toggleAttribute(`data-${name}`, on);
    memory.set(on);
    apply(on);
  }

  function toggle() {
    set(control.getAttribute("aria-pressed") !== "true");
  }

  player.shell.modes.append(control);
  player.keys.add([key], help, toggle);
  set(memory.get() === true);
}

export function modes(player) {
  addMode(player, {
    name: "predict",
    label: "Predict",
    key: "q",
    help: "Ask before each move",
    apply(on) {
      player.predicting = on;
      if (!on && player.veiled) player.next();
    },
  });
  addMode(player, {
    name: "present",
    label: "Present",
    key: "p",
    help: "Large type, only the essentials",
    apply: (on) => on && player.shell.closeDrawer(),
  });
}
