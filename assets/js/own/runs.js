// Solves the user's own graph, or checks their trace, in a worker, and plays it.

import { runOpeningJob } from "../app/jobs.js";
import { showReport } from "./report.js";
import { shelve, shelved } from "./shelf.js";

/**
 * As `openSource`, for a source that may take long, with progress and cancel. The address gets a name for the run,
 * so that a reload shows it again. Resolves to whether a film was loaded.
 */
export async function openOwn(player, source, { step, name, complain = (message) => player.shell.toast(message, { error: true }) } = {}) {
  const solved = await runOpeningJob(player, "Solving", "solve", { source }).catch((error) => void complain(error.message));
  if (solved?.report) showReport(player, solved.report);
  if (!solved?.film) return false;
  const own = name ?? (await shelve(source, solved.film));
  player.shell.toasts.replaceChildren();
  player.load(solved.film, { source, address: own && { own }, step });
  if (!own) player.shell.toast("This browser did not store the run, so a reload will close it.");
  return true;
}

export async function reopenOwn(player, name, step) {
  const source = await shelved(name);
  if (source) return openOwn(player, source, { step, name });
  player.shell.toast("This address names a run that this browser does not hold. Open its saved file instead.", { error: true });
  return false;
}
