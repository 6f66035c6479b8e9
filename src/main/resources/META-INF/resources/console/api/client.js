/** @file Calls to /api/v1. Nothing here ever repeats one. */
import { authorization } from "./credential.js";
import { parse, stringify } from "./json.js";
import { Problem, refusal, silence } from "./problem.js";

/** @import { Sample, Structure } from "./types.js" */

/** Relative, so that a proxy may put the gateway under a path. */
const ROOT = "api/v1/";

/** Longer than a control's termination or a long listing takes. */
export const PATIENCE_MILLIS = 120_000;

/**
 * @param {string} device
 * @param {...string} segments each becomes exactly one segment
 * @returns {string}
 */
export function at(device, ...segments) {
  return ["devices", device, ...segments].map(encodeURIComponent).join("/");
}

/**
 * A browser resolves a segment of dots, and so would call another route than is meant.
 * @param {string} path
 * @returns {string}
 */
export function url(path) {
  if (/\/\.\.?(\/|\?|$)/.test(path)) {
    throw new Problem("A browser cannot send a name that is only dots", "invalid-request", false);
  }
  return ROOT + path;
}

/**
 * @param {string} method
 * @param {string} path
 * @param {{body?: Structure, key?: string, signal?: AbortSignal}} [options] `key` is the Idempotency-Key
 * @returns {Promise<any>} null where the answer has no body; rejects with a {@link Problem}
 */
export async function call(method, path, { body, key, signal } = {}) {
  const target = url(path);
  const request = new AbortController();
  const abort = () => request.abort();
  const timer = setTimeout(abort, PATIENCE_MILLIS);
  signal?.addEventListener("abort", abort);
  /** @type {Response} */
  let response;
  /** @type {string} */
  let text;
  try {
    signal?.throwIfAborted();
    response = await fetch(target, {
      method,
      cache: "no-store",
      redirect: "error",
      signal: request.signal,
      headers: {
        ...authorization(),
        ...(key && { "Idempotency-Key": key }),
        ...(body && { "Content-Type": "application/json" }),
      },
      body: body && stringify(body),
    });
    text = await response.text();
  } catch {
    throw silence();
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  if (!response.ok) {
    throw refusal(response.status, text);
  }
  return text === "" ? null : parse(text);
}

/**
 * @param {string} path
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>}
 */
export function get(path, signal) {
  return call("GET", path, { signal });
}

/**
 * @param {string} device
 * @param {string[]} variables
 * @param {AbortSignal} [signal]
 * @returns {Promise<Sample[]>}
 */
export async function read(device, variables, signal) {
  /** @type {{results: Sample[]}} */
  const { results } = await call("POST", at(device, "read"), { body: { variables }, signal });
  return results;
}
