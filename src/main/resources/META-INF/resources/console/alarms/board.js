/** @file The alarm lists of some devices, kept current with few questions. */
import { at, get } from "../api/client.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { Alarm } from "../api/types.js" */

/** @typedef {{alarms: Alarm[], stale: boolean, error: Error | null, at: number}} List */

/** For conditions that the gateway does not follow, and acknowledgements from elsewhere. */
const SWEEP_MILLIS = 15_000;

/** However many events a device sends. */
const REST_MILLIS = 500;

const AT_ONCE = 3;

export class Board {
  /** @type {Map<string, List>} */
  lists = new Map();

  /** @type {string[]} */
  #devices = [];
  /** @type {Set<string>} */
  #news = new Set();
  /** @type {Set<string>} */
  #asking = new Set();
  #ended = new AbortController();
  #timer = setInterval(() => this.#ask(), REST_MILLIS);
  #onChange;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.#onChange = onChange;
  }

  /** @param {string[]} devices */
  watch(devices) {
    this.#devices = devices;
    for (const device of this.lists.keys()) {
      if (!devices.includes(device)) {
        this.lists.delete(device);
      }
    }
    this.#ask();
  }

  /** @param {string} device whose alarms may have changed */
  touch(device) {
    if (this.#devices.includes(device)) {
      this.#news.add(device);
    }
  }

  close() {
    clearInterval(this.#timer);
    this.#ended.abort();
  }

  #ask() {
    /** @type {(device: string, millis: number) => boolean} */
    const rested = (device, millis) => !this.#asking.has(device) && Date.now() - (this.lists.get(device)?.at ?? 0) >= millis;
    const due = new Set([
      ...[...this.#news].filter((device) => rested(device, REST_MILLIS)),
      ...this.#devices.filter((device) => !this.lists.has(device) && rested(device, 0)),
      ...this.#devices.filter((device) => rested(device, SWEEP_MILLIS)),
    ]);
    if (!document.hidden && !this.#ended.signal.aborted) {
      for (const device of [...due].slice(0, AT_ONCE - this.#asking.size)) {
        this.#load(device);
      }
    }
  }

  /** @param {string} device */
  async #load(device) {
    this.#news.delete(device);
    this.#asking.add(device);
    const list = await get(at(device, "alarms"), this.#ended.signal).then(
      (/** @type {{alarms: Alarm[], stale?: boolean}} */ { alarms, stale = false }) => ({ alarms, stale, error: null }),
      (/** @type {Problem} */ error) => ({ alarms: this.lists.get(device)?.alarms ?? [], stale: true, error }),
    );
    this.#asking.delete(device);
    if (this.#devices.includes(device)) {
      this.lists.set(device, { ...list, at: Date.now() });
    }
    this.#onChange();
    this.#ask();
  }
}
