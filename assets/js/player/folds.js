// Which stretches of steps take one press. scenes/routine.py finds them.

import { withMarks, withoutWitnesses } from "./film.js";
import { stored } from "./stored.js";

export class Folds {
  constructor(player) {
    this.player = player;
    this.preference = stored("localStorage", "fold");
    this.enabled = this.preference.get() !== false;
    this.opened = new WeakSet();
  }

  enable(on) {
    this.enabled = on;
    this.opened = new WeakSet();
    this.preference.set(on);
  }

  /** A replay of some steps only has the folds that lie within them. */
  around(step) {
    const { film, lastStep, first: firstStep = 0 } = this.player;
    const fold = film.timeline.folds.find(({ first, last }) => first <= step && step <= last);
    return fold && firstStep <= fold.first && fold.last <= lastStep ? fold : null;
  }

  closedAt(step) {
    const fold = this.enabled ? this.around(step) : null;
    return fold && !this.opened.has(fold) ? fold : null;
  }
}

/** A row of dropped edges shows all of them at once, without the names that only its first step gives. */
export function foldedScene(scene, { dropped }, styles) {
  if (!dropped.length) return scene;
  return withMarks(withoutWitnesses(scene, styles), Object.fromEntries(dropped.map((id) => [id, "remove"])), styles);
}
