// Preferences. A browser may refuse storage, as some do for a file opened from disk; they then last until reload.

/** `area` is "localStorage", for every later tab, or "sessionStorage", for this one. */
export function stored(area, name) {
  const attempt = (use) => {
    try {
      return use(window[area], `twoecss.${name}`);
    } catch {
      return null;
    }
  };
  return {
    get: () => attempt((storage, key) => JSON.parse(storage.getItem(key))),
    set: (value) => attempt((storage, key) => storage.setItem(key, JSON.stringify(value))),
  };
}
