// Runs a job in one of the server's worker processes.

import { button, html } from "../player/dom.js";
import { appUrl, request } from "./api.js";

const PATIENCE_MILLISECONDS = 350;

let opening = null;

/**
 * Resolves to the job's result, or to null once `signal` aborts. Throws an Error that can be shown as it is.
 * `onProgress` gets `{text, ...}`, as the job reported it.
 */
export async function runJob(kind, input, { signal, onProgress } = {}) {
  const { name } = await request(`jobs/${kind}`, input);
  // If this request is lost, the server cancels the job when the polls stop.
  const cancel = () => fetch(appUrl(`api/jobs/${name}`), { method: "DELETE", keepalive: true }).catch(() => {});
  addEventListener("pagehide", cancel);
  try {
    for (;;) {
      // The server holds each poll for a moment. A timer here would be slowed in a background tab.
      const state = await request(`jobs/${name}`, undefined, { signal });
      if ("error" in state) throw new Error(state.error);
      if ("result" in state) return state.result;
      if (state.progress) onProgress?.(state.progress);
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
    cancel();
    return null;
  } finally {
    removeEventListener("pagehide", cancel);
  }
}

/** The source as a worker can read it. */
export async function portable(source) {
  return "file" in source ? request("trace", { source }) : source;
}

/** `runJob`, with its progress and a Cancel button over the picture if it takes a while. */
export async function runShownJob(player, label, kind, input, { signal } = {}) {
  const controller = new AbortController();
  const [text, clock] = [html("span", {}, label), html("span", { class: "hint", "aria-hidden": "true" })];
  const cancel = button("Cancel", () => controller.abort(), { class: "button small" });
  const bar = html("div", { class: "toast job", role: "group", "aria-label": label }, html("progress", { "aria-label": label }), text, clock, cancel);
  const started = performance.now();
  const timer = setInterval(() => {
    clock.textContent = `${Math.round((performance.now() - started) / 1000)} s`;
    if (!bar.isConnected) player.shell.stage.append(bar);
  }, PATIENCE_MILLISECONDS);
  signal?.addEventListener("abort", () => controller.abort());
  try {
    return await runJob(kind, input, { signal: controller.signal, onProgress: (progress) => (text.textContent = progress.text) });
  } finally {
    clearInterval(timer);
    bar.remove();
  }
}

/** `runShownJob` for the film in hand, so loading another cancels it. `input.source` need not be portable. */
export async function runJobOnFilm(player, label, kind, input, { controller = new AbortController() } = {}) {
  const { signal } = controller;
  const stopListening = player.on("load", () => controller.abort());
  try {
    const source = input.source && (await portable(input.source));
    const result = signal.aborted ? null : await runShownJob(player, label, kind, { ...input, source }, { signal });
    return signal.aborted ? null : result;
  } finally {
    stopListening();
  }
}

/** The same for a job that gives the next film. It takes the place of any other such job. */
export function runOpeningJob(player, label, kind, input, { signal } = {}) {
  opening?.abort();
  const controller = (opening = new AbortController());
  signal?.addEventListener("abort", () => controller.abort());
  return runJobOnFilm(player, label, kind, input, { controller });
}
