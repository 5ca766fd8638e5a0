import { html } from "./dom.js";

const KEY_CAPS = { ArrowLeft: "←", ArrowRight: "→", Escape: "Esc", "-": "−" };

function caps(key) {
  const parts = key.length > 1 ? key.split("+") : [key];
  return html("kbd", {}, parts.map((part) => KEY_CAPS[part] ?? (part.length > 1 ? part : part.toUpperCase())).join(" "));
}

export function help(player) {
  function open() {
    const keys = player.keys.awake.map(({ keys, label }) => html("li", {}, html("span", {}, label), keys.map(caps)));
    const terms = Object.values(player.film?.glossary ?? {}).map(({ term, meaning }) =>
      html("div", {}, html("dt", {}, term), html("dd", {}, meaning)),
    );
    const content = [
      html("ul", { class: "key-list" }, keys),
      html("p", { class: "hint" }, "Drag a node to move it, or the background to pan; scroll to zoom. Point at a name in the text to find it in the picture."),
      html("h3", {}, "Terms"),
      html("dl", { class: "glossary" }, terms),
    ];
    player.shell.openDialog({ title: "Help", content, wide: true });
  }
  player.shell.addTool({ label: "Help", icon: "help", key: "?", order: 99, run: open });
}
