// The subject under the lens, its history, and the requests that keep the player showing it.

import { runShownJob } from "../app/jobs.js";
import { stored } from "../player/stored.js";

export const memory = stored("sessionStorage", "lens");
export const LENS_ADDRESS = { lens: "mine" };

export class Session {
  /** `onChange` hears of every new answer. `lenses` will be the server's catalogue. */
  constructor(player, onChange) {
    Object.assign(this, { player, onChange, subject: null, lenses: null, history: [], answer: null });
    this.queue = Promise.resolve();
    this.resume();
  }

  resume() {
    this.life = new AbortController();
  }

  /** Cancels the job in hand, and drops the changes that wait. */
  end() {
    this.life.abort();
  }

  /** Null if it was cancelled. */
  work(kind, input) {
    return runShownJob(this.player, "Applying the lens", kind, input, { signal: this.life.signal });
  }

  get picks() {
    return this.subject.lens;
  }

  get view() {
    return this.answer?.views[this.player.step];
  }

  owns(film) {
    return film === this.answer?.film;
  }

  /** Changes wait their turn, so that quick clicks all count. */
  enqueue(task) {
    const report = (error) => this.player.shell.toast(error.message, { error: true });
    this.queue = this.queue.then(() => this.life.signal.aborted || task()).catch(report);
    return this.queue;
  }

  /**
   * `alter` changes a copy of the subject's lens, and may return an edit for the server to make.
   * The player then goes to the first step with the view `view`, or else to the last one before S changes.
   */
  change(alter, { view, undoable = true, sameS = false } = {}) {
    return this.enqueue(async () => {
      const before = this.subject;
      const subject = structuredClone(before);
      const shown = await this.show(subject, alter(subject.lens) || {}, { view: view ?? this.view, sameS });
      if (shown && undoable) this.history.push(before);
      this.onChange();
    });
  }

  /** Goes back `count` changes. */
  undo(count = 1) {
    return this.enqueue(async () => {
      if (!this.history.length) return;
      if (await this.show(this.history.at(-count), {}, { view: this.view, sameS: true })) this.history.splice(-count);
      this.onChange();
    });
  }

  /** Resolves to whether it is shown. With `fresh`, the film in hand is of another graph, so its positions do not count. */
  async show(subject, edit, { view, step, sameS = false, fresh = false, address = LENS_ADDRESS }) {
    const { player } = this;
    const film = player.film;
    const answer = await this.work("lens", { subject, positions: fresh ? {} : player.positions(), ...edit });
    if (!answer || this.life.signal.aborted || player.film !== film) return false;
    Object.assign(this, { answer, subject: answer.subject });
    const source = { lens: answer.subject };
    if (address === LENS_ADDRESS) memory.set(source);
    player.load(answer.film, { source, address, step: step ?? stepFor(answer, view, sameS), keepView: !fresh });
    return true;
  }
}

function stepFor({ views, changed }, view, sameS) {
  const wanted = views.findIndex((each, step) => each === view && !(sameS && changed.includes(step)));
  if (wanted > 0 && view !== "stuck") return wanted;
  return views.at(-1) === "stuck" || !changed.length ? views.length - 1 : Math.max(1, changed[0] - 1);
}
