// What the browser keeps. Storage can be full or switched off, and the console must work regardless.

/**
 * @template T
 * @param {Storage} storage
 * @param {string} name
 * @param {T} otherwise
 */
export function stored(storage, name, otherwise) {
  const key = `trackledger.${name}`;
  return {
    /** @returns {T} */
    get() {
      try {
        return JSON.parse(storage.getItem(key) ?? "null") ?? otherwise;
      } catch {
        return otherwise;
      }
    },
    /** @param {T} value */
    set(value) {
      try {
        storage.setItem(key, JSON.stringify(value));
      } catch {
        storage.removeItem(key);
      }
    },
    forget: () => storage.removeItem(key),
  };
}
