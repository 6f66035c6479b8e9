/** @file Asking again and again, no harder than needed. */
import { useEffect, useMemo, useReducer, useRef, useState } from "../lib/hooks.js";

const RETRY_MILLIS = 5000;

/**
 * @template T
 * @typedef {Object} Polled
 * @property {T | null} data the last answer, which stays when a later call fails
 * @property {Error | null} error of the last call
 * @property {number} at when the answer came, by this browser's clock
 * @property {number} period
 * @property {() => void} refresh
 */

/**
 * One call at a time, and none while the tab is hidden. A slow answer lengthens the pause after it.
 * @template T
 * @param {((signal: AbortSignal) => Promise<T>) | null} load null to rest
 * @param {number} period Infinity to ask until it succeeds
 * @param {unknown[]} subject what is asked about; an answer is never shown for another
 * @returns {Polled<T>}
 */
export function usePoll(load, period, subject) {
  /** @type {Omit<Polled<T>, "period">} */
  const state = useMemo(() => ({ data: null, error: null, at: 0, refresh() {} }), subject);
  const redraw = useRedraw();
  const latest = useRef(load);
  latest.current = load;

  useEffect(() => {
    if (load === null) {
      return undefined;
    }
    const ended = new AbortController();
    let timer = 0;
    let busy = false;
    let due = false;

    async function run() {
      clearTimeout(timer);
      due = busy || document.hidden;
      if (due || ended.signal.aborted || latest.current === null) {
        return;
      }
      busy = true;
      const start = Date.now();
      const outcome = await latest.current(ended.signal).then(
        (data) => ({ data, error: null, at: Date.now() }),
        (/** @type {Error} */ error) => ({ error }),
      );
      busy = false;
      if (ended.signal.aborted) {
        return;
      }
      Object.assign(state, outcome);
      redraw();
      const pause = outcome.error ? Math.min(period, RETRY_MILLIS) : period;
      if (due || pause < Infinity) {
        timer = setTimeout(run, due ? 0 : Math.max(pause, Math.min(Date.now() - start, RETRY_MILLIS)));
      }
    }

    const resume = () => due && run();
    state.refresh = run;
    document.addEventListener("visibilitychange", resume);
    run();
    return () => {
      ended.abort();
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", resume);
    };
  }, [state, period, load === null]);

  return { ...state, period, refresh: () => void state.refresh() };
}

/** @returns {(change?: unknown) => void} ignores its argument, so that a change can be made in the call */
export function useRedraw() {
  return useReducer((count) => count + 1, 0)[1];
}

/**
 * Draws again each second, so that what is shown ages even when no answer comes.
 * @returns {number}
 */
export function useNow() {
  const [, setTick] = useState(0);
  useEffect(() => {
    const tick = () => setTick(Date.now());
    const timer = setInterval(tick, 1000);
    document.addEventListener("visibilitychange", tick);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", tick);
    };
  }, []);
  return Date.now();
}

/**
 * @param {{at: number, period: number, error: Error | null}} polled
 * @param {number} now
 * @returns {boolean} whether its answer should have been replaced by now
 */
export function isStale({ at, period, error }, now) {
  return error !== null || now - at > 2 * period + 2000;
}
