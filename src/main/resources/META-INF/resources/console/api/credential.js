/** @file The key, kept for as long as the tab lives. */

const NAME = "mms-gateway-key";

/** Sends "refused" when the gateway asks for a credential. */
export const credentialEvents = new EventTarget();

/** @type {string | null} */
let key = withStorage((storage) => storage.getItem(NAME));

/** @param {string | null} next */
export function setKey(next) {
  key = next;
  withStorage((storage) => (next === null ? storage.removeItem(NAME) : storage.setItem(NAME, next)));
}

/** @returns {boolean} */
export function hasKey() {
  return key !== null;
}

/** @returns {Record<string, string>} */
export function authorization() {
  return key === null ? {} : { Authorization: `Bearer ${key}` };
}

/**
 * Where the browser forbids storage, the key lasts until the page is loaded again.
 * @param {(storage: Storage) => string | null | void} use
 * @returns {string | null}
 */
function withStorage(use) {
  try {
    return use(sessionStorage) ?? null;
  } catch {
    return null;
  }
}
