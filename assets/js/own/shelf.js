// The sources of the user's runs, each under its own name in the library.

import { entryOf, fetched, found, newName, store } from "./library.js";
import { migrated } from "./migration.js";
import { counted } from "./words.js";

/** What tells a run from the others of its graph. */
function outcomeOf({ verdict, seed, chosen }) {
  const result = verdict && [`Keeps ${counted(verdict.size, "edge")}`, verdict.unpolished !== null && "polished"];
  return [result ?? "No solution", seed !== 0 && `seed ${seed}`, chosen.length > 0 && counted(chosen.length, "choice")].flat().filter(Boolean).join(", ");
}

/** Resolves to the source's name, or to null if the browser refuses to store it. The same run is listed once. */
export async function shelve(source, film) {
  try {
    const [entry, text] = [entryOf("run", newName(), source, film.places), JSON.stringify(source)];
    Object.assign(entry, { outcome: !film.lens && outcomeOf(film), note: entry.note ?? film.warning });
    const same = await found("run", entry.digest, (content) => JSON.stringify(content) === text);
    entry.name = same?.entry.name ?? entry.name;
    await store({ entry, content: source }, () => true);
    return entry.name;
  } catch {
    return null;
  }
}

export async function shelved(name) {
  await migrated();
  const kept = await fetched(name).catch(() => null);
  return kept?.entry.kind === "run" ? kept.content : null;
}
