/** @file A failed call, and whether it may have changed the device all the same. */
import { credentialEvents } from "./credential.js";

export class Problem extends Error {
  /**
   * @param {string} detail
   * @param {string} code
   * @param {boolean} unknown whether a change may have been made
   */
  constructor(detail, code, unknown) {
    super(detail);
    this.code = code;
    this.unknown = unknown;
  }
}

/**
 * @param {number} status
 * @param {string} body
 * @returns {Problem}
 */
export function refusal(status, body) {
  if (status === 401) {
    credentialEvents.dispatchEvent(new Event("refused"));
  }
  try {
    /** @type {{detail: string, code?: unknown, outcome?: unknown}} */
    const { detail, code, outcome } = JSON.parse(body);
    if (typeof code === "string") {
      return new Problem(detail, code, outcome === "unknown" || code === "in-progress" || status === 500);
    }
  } catch {
    // Not the gateway's own answer.
  }
  return new Problem(`Something in front of the gateway answered with status ${status}`, "proxy", status >= 500);
}

/** @returns {Problem} */
export function silence() {
  return new Problem("No answer from the gateway", "no-answer", true);
}

/**
 * IEC 61850 devices have nothing outside their domains, and some refuse to list that.
 * @param {string} domain
 * @param {{code: string}} error of its listing
 * @returns {boolean}
 */
export function meansNoNames(domain, { code }) {
  return domain === "" && code === "object-access-unsupported";
}
