/** @file The latest values of the variables that are on the screen. */
import { read } from "../api/client.js";
import { useEffect, useMemo } from "../lib/hooks.js";
import { isStale, usePoll } from "../ui/poll.js";
import { narrow, source } from "./nodes.js";

/** @import { Sample } from "../api/types.js" */
/** @import { Node } from "./nodes.js" */

/** @typedef {{sample: Sample, at: number, stale: boolean}} Reading */

/** Rows that only scroll past are not read. */
const SETTLE_MILLIS = 120;

/**
 * @param {string} device
 * @param {Node[]} nodes that have a value
 * @param {number} period
 * @returns {{of: (node: Node) => Reading | null, at: number, error: Error | null, refresh: () => void}}
 */
export function useLive(device, nodes, period) {
  const names = [...new Set(nodes.map(source))];
  /** @param {AbortSignal} signal */
  const load = async (signal) => {
    const samples = await read(device, names, signal);
    return new Map(names.map((name, index) => [name, samples[index]]));
  };
  const polled = usePoll(names.length > 0 ? load : null, period, [device]);
  const missing = useMemo(
    () => JSON.stringify(names.filter((name) => !polled.data?.has(name))),
    [JSON.stringify(names), polled.data],
  );

  useEffect(() => {
    const timer = missing === "[]" || polled.data === null ? 0 : setTimeout(polled.refresh, SETTLE_MILLIS);
    return () => clearTimeout(timer);
  }, [missing]);

  /** @param {Node} node */
  const of = (node) => {
    const sample = polled.data?.get(source(node));
    return sample ? { sample: narrow(node, sample), at: polled.at, stale: isStale(polled, Date.now()) } : null;
  };
  return { of, at: polled.at, error: names.length > 0 ? polled.error : null, refresh: polled.refresh };
}
