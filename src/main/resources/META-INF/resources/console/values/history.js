/** @file The points of a trend. */
import { Exact } from "../api/json.js";

/** @import { Value } from "../api/types.js" */

const MAX_POINTS = 3600;

/**
 * @param {Value | undefined} value
 * @returns {number | null} where to draw it; never to be shown as digits
 */
export function plottable(value) {
  const number = value instanceof Exact || ["number", "boolean"].includes(typeof value) ? Number(value) : NaN;
  return Number.isFinite(number) ? number : null;
}

export class History {
  /** @type {{at: number, values: Map<string, Value | undefined>}[]} */
  points = [];

  /**
   * @param {number} at
   * @param {Map<string, Value | undefined>} values without those that failed
   * @param {number} period
   */
  add(at, values, period) {
    const last = this.points.at(-1);
    if (last !== undefined && at <= last.at) {
      return;
    }
    // No line is drawn across a time in which nobody looked.
    const gap = last !== undefined && at - last.at > 2 * period + 2000 ? [{ at: last.at + 1, values: new Map() }] : [];
    this.points = [...this.points, ...gap, { at, values }].slice(-MAX_POINTS);
  }
}
