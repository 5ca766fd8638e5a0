// The sources of the user's latest runs, each under its own name, so that no tab overwrites another's.

const MOST_RUNS = 30;
const STORE = "runs";

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = request.oncomplete = () => resolve(request.result);
    request.onerror = request.onabort = () => reject(request.error);
  });
}

async function withStore(mode, use) {
  const opening = indexedDB.open("twoecss.runs", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settled(opening);
  try {
    const transaction = database.transaction(STORE, mode);
    const [result] = await Promise.all([use(transaction.objectStore(STORE)), settled(transaction)]);
    return result;
  } finally {
    database.close();
  }
}

/** Resolves to the source's name, or to null if the browser refuses to store it. Names sort by age. */
export function shelve(source) {
  const name = Date.now().toString(36) + Math.random().toString(36).slice(2, 5);
  const add = async (store) => {
    store.put(source, name);
    for (const old of (await settled(store.getAllKeys())).slice(0, -MOST_RUNS)) store.delete(old);
    return name;
  };
  return withStore("readwrite", add).catch(() => null);
}

export function shelved(name) {
  return withStore("readonly", (store) => settled(store.get(name))).catch(() => null);
}
