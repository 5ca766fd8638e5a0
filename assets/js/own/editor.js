// One opening of the editor: the board over the stage, the panes in the drawer and the tools in the footer.

import { runShownJob } from "../app/jobs.js";
import { button, html } from "../player/dom.js";
import { Board } from "./board.js";
import { carried } from "./carried.js";
import { generatePane } from "./generate-pane.js";
import { keyboard } from "./keyboard.js";
import { openPane } from "./open-pane.js";
import { pointer } from "./pointer.js";
import { runBar } from "./run-bar.js";
import { ignoreSecondClick } from "./second-click.js";
import { status } from "./status.js";
import { textPane } from "./text-pane.js";
import { toolBar } from "./tool-bar.js";
import { sentence } from "./words.js";

export class Editor {
  /** `forms` is the server's description of families, options and limits. `offer` stands above the panes. */
  constructor({ player, draft, forms, tool, offer, onClose }) {
    const controller = new AbortController();
    Object.assign(this, { player, draft, forms, signal: controller.signal, mode: "draw", typing: null, job: null, arriving: null });
    const { shell } = player;
    const board = (this.board = new Board(player.film.styles, forms.limits.drawn));
    const covered = [...shell.stage.children].filter((part) => part !== shell.toasts && !part.matches(".job"));
    player.goTo(player.step, { veiled: player.veiled }); // pauses the run
    shell.closeDrawer();
    shell.stage.append(board.element);
    for (const part of covered) part.inert = true;
    draft.watch((change) => this.redraw(change), this.signal);

    const opener = openPane(this);
    this.read = opener.read;
    this.panes = { Edit: textPane(this), Open: opener.pane, Generate: generatePane(this) };
    this.tabs = Object.keys(this.panes).map((name) => button(name, () => this.showPane(name), { class: "tab-button" }));
    const panes = html("div", { class: "panes" }, Object.values(this.panes));
    const content = html("div", { id: "editor" }, offer, html("div", { class: "tabs" }, this.tabs), panes, carried(this), status(this));
    const [name, bar] = [this.nameField(), html("div", { id: "editor-bar" }, toolBar(this), runBar(this))];
    shell.title.after(name);
    shell.footer.append(bar);
    const closed = () => {
      controller.abort();
      this.job?.abort();
      for (const part of covered) part.inert = false;
      for (const part of [board.element, bar, name]) part.remove();
      ignoreSecondClick();
      onClose();
    };
    this.close = shell.openDrawer({ title: "Graph", content, tool, onClose: closed });
    this.showPane("Edit");
    board.fit(); // the stage has its final width only now, if the debugger was beside it
    pointer(this);
    keyboard(this);
    addEventListener("resize", () => board.fitIfHidden(), { signal: this.signal });
  }

  showPane(wanted) {
    for (const [name, pane] of Object.entries(this.panes)) pane.hidden = name !== wanted;
    for (const tab of this.tabs) tab.setAttribute("aria-pressed", String(tab.textContent === wanted));
  }

  nameField() {
    const { draft } = this;
    const field = html("input", { id: "draft-title", class: "field", "aria-label": "Title of the graph", maxlength: 120 });
    field.onchange = () => draft.change({ title: field.value.trim() || draft.state.title });
    draft.watch(() => (field.value = draft.state.title), this.signal);
    return field;
  }

  redraw({ refit }) {
    const { board, draft } = this;
    if (draft.graph === this.drawn) return;
    this.drawn = draft.graph;
    board.show(draft.graph);
    board.select(null);
    for (const name of ["hovered", "pointed", "around"]) board.glow(name, null);
    if (refit) board.fit();
  }

  /** Runs the job that gives the next graph, in place of any earlier one. Null if it was cancelled. */
  work(label, kind, input) {
    this.job?.abort();
    this.job = new AbortController();
    return this.expect(runShownJob(this.player, label, kind, input, { signal: this.job.signal }));
  }

  /** Notes that the draft is about to change, once `task` ends. Returns `task`. */
  expect(task) {
    // Whoever awaits the task changes the draft before the timer fires.
    const arriving = Promise.allSettled([this.arriving, task]).then(() => new Promise((resolve) => setTimeout(resolve)));
    this.arriving = arriving;
    arriving.then(() => this.arriving === arriving && (this.arriving = null));
    return task;
  }

  /** Resolves to whether the draft is now what the user last asked for, and the editor still open. */
  async settled() {
    const [awaited, before] = [this.arriving, this.draft.state];
    while (this.arriving) await this.arriving;
    await this.typing;
    return !this.signal.aborted && (!awaited || this.draft.state !== before);
  }

  /** Hands the graph to a job, and takes its answer unless the graph has changed meanwhile. */
  async rework(label, kind, options) {
    const { draft } = this;
    const { graph } = draft;
    try {
      const result = await this.work(label, kind, { graph });
      if (result && draft.graph === graph) draft.edit(result.graph, options);
    } catch (error) {
      this.complain(error.message);
    }
  }

  /** An error that is withdrawn when the draft changes or the editor closes, since it then speaks of the past. */
  complain = (message) => {
    const dismiss = this.player.shell.toast(sentence(message), { error: true });
    this.draft.addEventListener("change", dismiss, { once: true });
    this.signal.addEventListener("abort", dismiss);
  };
}
