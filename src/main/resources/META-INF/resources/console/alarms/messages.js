/** @file The latest messages of the feed. */

/** @import { Notification } from "../api/types.js" */

/** @typedef {Partial<Omit<Notification, "kind">> & {kind: string}} Message Also a status, or a gap in the stream itself. */
/** @typedef {Message & {received: string, key: string}} KeptMessage */

export const KINDS = ["report", "event", "journal", "gap"];

/** Of each kind, so that a flood of reports pushes out no event and no gap. */
const MAX_OF_A_KIND = 200;

export class Messages {
  /** @type {Map<string, Map<string, KeptMessage>>} */
  #byKind = new Map(KINDS.map((kind) => [kind, new Map()]));
  #unnumbered = 0;

  /** @param {Message} message is dropped if it is there already */
  add(message) {
    const kept = this.#byKind.get(message.kind);
    const key = message.seq === undefined ? String(this.#unnumbered++) : `${message.device} ${message.stream} ${message.seq}`;
    kept?.set(key, { received: new Date().toISOString(), ...message, key });
    if (kept && kept.size > MAX_OF_A_KIND) {
      const [oldest] = kept.keys();
      kept.delete(oldest);
    }
  }

  /** @param {Notification[]} earlier from before the stream was opened, so they are the first to go */
  addEarlier(earlier) {
    const all = [...earlier, ...this.newestFirst()].sort(byAge);
    for (const kept of this.#byKind.values()) {
      kept.clear();
    }
    for (const message of all) {
      this.add(message);
    }
  }

  /** @returns {KeptMessage[]} */
  newestFirst() {
    return [...this.#byKind.values()].flatMap((kept) => [...kept.values()]).sort(byAge).reverse();
  }
}

/**
 * @param {Message & {received: string}} one
 * @param {Message & {received: string}} other
 * @returns {number}
 */
function byAge(one, other) {
  return Date.parse(one.received) - Date.parse(other.received) || (one.seq ?? NaN) - (other.seq ?? NaN) || 0;
}
