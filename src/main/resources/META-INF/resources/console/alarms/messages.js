/** @file The latest messages of the feed. */

/** @typedef {!Object<string, *>} Message */

export const KINDS = ["report", "event", "journal", "gap"];

/** Of each kind, so that a flood of reports pushes out no event and no gap. */
export const MAX_OF_A_KIND = 200;

export class Messages {
  /** @type {!Map<string, !Map<string, !Message>>} */
  #byKind = new Map(KINDS.map((kind) => [kind, new Map()]));
  #unnumbered = 0;

  /** @param {!Message} message is dropped if it is there already */
  add(message) {
    const kept = this.#byKind.get(message.kind);
    const key = message.seq === undefined ? String(this.#unnumbered++) : `${message.device} ${message.stream} ${message.seq}`;
    kept?.set(key, { received: new Date().toISOString(), ...message, key });
    if (kept?.size > MAX_OF_A_KIND) {
      kept.delete(kept.keys().next().value);
    }
  }

  /** @param {!Array<!Message>} earlier from before the stream was opened, so they are the first to go */
  addEarlier(earlier) {
    const all = [...earlier, ...this.newestFirst()].sort(byAge);
    this.#byKind.forEach((kept) => kept.clear());
    all.forEach((message) => this.add(message));
  }

  /** @returns {!Array<!Message>} */
  newestFirst() {
    return [...this.#byKind.values()].flatMap((kept) => [...kept.values()]).sort(byAge).reverse();
  }
}

function byAge(one, other) {
  return Date.parse(one.received) - Date.parse(other.received) || one.seq - other.seq || 0;
}
