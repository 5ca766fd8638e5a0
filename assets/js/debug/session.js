// What the views of the debugger share: the catalogue, what the open run did with it, and the way back.

import { openSource, request } from "../app/api.js";
import { restore, snapshot } from "../choices/variants.js";
import { openOwn } from "../own/runs.js";

export class Session {
  /** `show(tab, wish)` opens the panel at a tab. */
  constructor(player, show) {
    Object.assign(this, { player, show });
    this.catalogue = this.run = this.loading = null;
    this.home = null; // the run that the user left for one that the debugger opened
    this.leaving = null;
    player.on("load", () => {
      this.run = this.loading = null;
      this.home = this.leaving;
    });
  }

  /** Resolves once `catalogue` and `run` are those of the film in hand. */
  async ready() {
    while (!this.run) {
      const loading = (this.loading ??= Promise.all([
        this.catalogue ?? request("debug/catalogue"),
        request("debug/run", { source: this.player.source }),
      ]));
      try {
        const [catalogue, run] = await loading;
        if (loading === this.loading) Object.assign(this, { catalogue, run });
      } catch (error) {
        if (loading !== this.loading) continue;
        this.loading = null;
        throw error;
      }
    }
  }

  get lemmas() {
    return this.run.phases.flatMap(({ lemmas }) => lemmas);
  }

  get cases() {
    return this.lemmas.flatMap(({ cases }) => cases);
  }

  /** The case that a step chooses or carries out, or null. */
  caseAt(step) {
    return this.player.film.frames[this.run.steps[step].of ?? step].case;
  }

  /** Shows a step of a source; null is the run in hand. Resolves to whether it is shown. */
  async open(source, step) {
    const { player } = this;
    if (source === null || (this.isOpen(source) && Number.isInteger(step))) {
      player.goTo(step);
      return true;
    }
    this.leaving = this.home ?? (player.film && snapshot(player));
    try {
      return await ("graph" in source ? openOwn(player, source, { step }) : openSource(player, source, { address: source, step }));
    } finally {
      this.leaving = null;
    }
  }

  isOpen(source) {
    return source === null || ["example", "sample"].some((key) => key in source && source[key] === this.player.source?.[key]);
  }

  goHome() {
    restore(this.player, this.home);
  }
}
