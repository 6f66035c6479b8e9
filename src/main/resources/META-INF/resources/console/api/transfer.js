/** @file Content in both directions, by XMLHttpRequest: fetch tells no progress of what it sends. */
import { PATIENCE_MILLIS, url } from "./client.js";
import { authorization } from "./credential.js";
import { Problem, refusal } from "./problem.js";

/** The browser holds all of it until it is saved. */
const MAX_BYTES = 1 << 30;

/** @typedef {{signal: AbortSignal, onProgress: (bytes: number) => void}} Watch */

/**
 * @param {string} path
 * @param {Watch} watch
 * @returns {Promise<XMLHttpRequest>} whose response is the whole content, never a part
 */
export function fetchContent(path, watch) {
  return exchange("GET", path, {}, null, watch);
}

/**
 * @param {string} path
 * @param {Blob} content
 * @param {Record<string, string>} headers
 * @param {Watch & {key: string}} attempt
 * @returns {Promise<XMLHttpRequest>}
 */
export function sendContent(path, content, headers, attempt) {
  const all = { ...headers, "Content-Type": "application/octet-stream", "Idempotency-Key": attempt.key };
  return exchange("PUT", path, all, content, attempt);
}

/**
 * @param {string} method
 * @param {string} path
 * @param {Record<string, string>} headers
 * @param {Blob | null} content
 * @param {Watch} watch
 * @returns {Promise<XMLHttpRequest>}
 */
function exchange(method, path, headers, content, { signal, onProgress }) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    let timer = 0;
    /** @param {string} why */
    const giveUp = (why) => {
      reject(new Problem(why, "no-answer", true));
      request.abort();
    };
    /** @param {number} bytes */
    const progress = (bytes) => {
      clearTimeout(timer);
      // Buffers take megabytes at once, which a slow device then works through unseen.
      const patience = content ? 30 * PATIENCE_MILLIS : PATIENCE_MILLIS;
      timer = setTimeout(() => giveUp("The transfer has stalled"), patience);
      onProgress(bytes);
      if (!content && bytes > MAX_BYTES) {
        giveUp("It is larger than the 1 GiB that the console holds; fetch it over REST");
      }
    };
    request.open(method, url(path));
    request.responseType = "blob";
    for (const header of Object.entries({ ...headers, ...authorization() })) {
      request.setRequestHeader(...header);
    }
    (content ? request.upload : request).onprogress = (event) => progress(event.loaded);
    request.onerror = () => giveUp("The transfer broke off");
    request.onloadend = () => clearTimeout(timer);
    request.onload = async () =>
      request.status < 300 ? resolve(request) : reject(refusal(request.status, (await request.response?.text()) ?? ""));
    signal.addEventListener("abort", () => giveUp("The transfer was stopped"));
    progress(0);
    request.send(content);
  });
}
