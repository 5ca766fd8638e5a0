// Puts another move in the picture, in place of the one that the step makes. Emits "scene".

import { signed } from "../debug/parts.js";
import { html, replace } from "../player/dom.js";
import { withMarks, withoutWitnesses } from "../player/film.js";

export function previewer(player) {
  const caption = html("p", { id: "preview", hidden: true });
  player.shell.stage.append(caption);
  let own = null; // the step's own scene, while another stands in for it
  let shown = null;

  function put(scene) {
    player.scene = scene;
    player.emit("scene");
  }

  function forget() {
    own = shown = null;
    caption.hidden = true;
  }

  function hide() {
    if (own) put(own);
    forget();
  }

  /** `planned` has the marks that the edges of the step's own move would have without it. */
  function show(option, planned) {
    if (option === shown) return;
    const { marks, slack, made } = (shown = option);
    own ??= player.scene;
    const { styles } = player.film;
    put(made ? own : withMarks(withoutWitnesses(own, styles), { ...planned, ...marks }, styles));
    caption.toggleAttribute("data-other", !made);
    replace(caption, made ? "The choice made" : "Preview", slack && `: slack ${signed(slack)}`).hidden = false;
  }

  // A row that goes with its step may blur on the way out, so this must come before the tabs are drawn again.
  player.on("leave", forget);
  return { show, hide };
}
