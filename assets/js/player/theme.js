// Light or dark: the system's choice until the user makes one. Sets `player.palette` and emits "theme".

import { stored } from "./stored.js";

export function theme(player) {
  const preference = stored("localStorage", "theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const page = document.documentElement;
  let chosen = preference.get();

  function apply() {
    page.dataset.theme = (chosen ? chosen === "dark" : system.matches) ? "dark" : "light";
    if (!player.film) return;
    player.palette = player.film.styles.palettes[page.dataset.theme];
    for (const [name, colour] of Object.entries(player.palette)) page.style.setProperty(`--mark-${name}`, colour);
    player.emit("theme");
  }

  function toggle() {
    chosen = page.dataset.theme === "dark" ? "light" : "dark";
    preference.set(chosen);
    apply();
  }

  player.shell.addTool({ label: "Light or dark", icon: "theme", key: "t", order: 90, run: toggle });
  system.addEventListener("change", apply);
  player.on("load", apply);
  apply();
}
