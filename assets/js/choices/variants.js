// Opens the run in hand with one thing changed, in the same picture, and remembers the run that it came from.

import { runOpeningJob } from "../app/jobs.js";
import { shelve } from "../own/shelf.js";

const origins = new WeakMap(); // by film

/** Places as the server takes them. */
export const pairsOf = (places) => Object.fromEntries(Object.entries(places).map(([id, { x, y }]) => [id, [x, y]]));

/** The film in hand, with all that it takes to show it again. */
export function snapshot({ film, source, address, step, dragged }) {
  return { film, source, address, step, dragged };
}

export function restore(player, run) {
  player.load(run.film, run);
  for (const [id, position] of Object.entries(run.dragged)) player.moveNode(id, position);
}

/** The snapshot of the run that a film was made from in this tab, if any. */
export function originOf(film) {
  return origins.get(film);
}

/**
 * Asks for the run that `change` makes of `run`; app/variants.py lists the changes.
 * Resolves to null if it is cancelled, or if another film was opened meanwhile. Throws an Error that can be shown.
 */
export function askVariant(player, { source, film }, change) {
  return runOpeningJob(player, "Solving", "variant", { source, change, laid_out: pairsOf(film.places) });
}

/** Shows an answer of `askVariant`. `origin` is the run to offer the way back to. */
export async function showVariant(player, { film, source, step }, origin, { keepView = true } = {}) {
  const own = await shelve(source, film);
  if (origin) origins.set(film, origin);
  player.shell.toasts.replaceChildren();
  player.load(film, { source, address: own && { own }, step, keepView });
}

/** Resolves to whether the run changed. If it cannot, the run in hand stays and a toast says why. */
export async function openVariant(player, change, { isWayBack = false } = {}) {
  const run = snapshot(player);
  try {
    const answer = await askVariant(player, run, change);
    if (!answer) return false;
    if (answer.film) await showVariant(player, answer, isWayBack ? null : run);
    else player.shell.toast("That is this very run, so nothing changes.");
    return Boolean(answer.film);
  } catch (error) {
    player.shell.toast(error.message, { error: true });
    return false;
  }
}
