/** @file A plot of values over time. */
import { useEffect, useRef, useState } from "../lib/hooks.js";
import uPlot from "../lib/uplot.js";
import { html } from "../ui/html.js";
import { plottable } from "./history.js";
import { show } from "./text.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "../ui/html.js" */
/** @import { History } from "./history.js" */

/** No red and no amber, which mean the abnormal. Dashes tell lines apart without colour. */
const STROKES = ["#2f5d8a", "#5b9a86", "#8f78b5", "#2b333a"];
const PENS = [undefined, [7, 4]].flatMap((dash) => STROKES.map((stroke) => ({ stroke, dash })));

export const MAX_LINES = PENS.length;

const HEIGHT = 210;
const MIN_SECONDS = 30;

/**
 * @param {{history: History, names: string[], onRemove?: (name: string) => void}} props
 * @returns {View}
 */
export function Trend({ history: { points }, names, onRemove }) {
  /** @type {RefObject<HTMLElement>} */
  const box = useRef(null);
  /** @type {RefObject<uPlot>} */
  const plot = useRef(null);
  const [pointed, setPointed] = useState(/** @type {number | null} */ (null));
  const lines = JSON.stringify(names);

  useEffect(() => {
    if (box.current === null) {
      return undefined;
    }
    const chart = new uPlot(options(names, box.current.clientWidth, setPointed), [[], ...names.map(() => [])], box.current);
    const observer = new ResizeObserver(([{ contentRect }]) => chart.setSize({ width: contentRect.width, height: HEIGHT }));
    observer.observe(box.current);
    plot.current = chart;
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [lines]);

  useEffect(() => {
    /** @param {string} name */
    const column = (name) => points.map(({ values }) => plottable(values.get(name)));
    plot.current?.setData([points.map(({ at }) => at / 1000), ...names.map(column)]);
  }, [lines, points]);

  const point = (pointed === null ? undefined : points[pointed]) ?? points.at(-1);
  return html`<figure class="trend" aria-label="Trend">
    <div ref=${box} class="plot" />
    <figcaption>
      <span class="quiet">${point && `At ${clock(point.at / 1000)} UTC`}</span>
      ${names.map(
        (name, index) =>
          html`<span key=${name} class="pen">
            <i style=${{ borderTop: `2px ${PENS[index].dash ? "dashed" : "solid"} ${PENS[index].stroke}` }} />
            ${name}
            <b class="value">${point?.values.has(name) ? show(point.values.get(name), 40) : "–"}</b>
            ${onRemove && html`<button class="plain" aria-label="Stop plotting ${name}" onClick=${() => onRemove(name)}>×</button>`}
          </span>`,
      )}
    </figcaption>
  </figure>`;
}

/**
 * @param {string[]} names
 * @param {number} width
 * @param {(index: number | null) => void} onPoint
 * @returns {uPlot.Options}
 */
function options(names, width, onPoint) {
  const axis = { stroke: "#56626d", grid: { stroke: "#e6e9ec", width: 1 }, ticks: { show: false } };
  return {
    width,
    height: HEIGHT,
    padding: [10, 28, 0, 0],
    legend: { show: false },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: { x: { range: ({ data: [times] }) => span(times) } },
    axes: [
      { ...axis, size: 30, space: 80, values: (_, ticks) => ticks.map(clock) },
      { ...axis, size: 62, values: (_, ticks) => ticks.map(tick) },
    ],
    series: [
      {},
      ...names.map((_, index) => ({ ...PENS[index], width: 2, points: { show: false } })),
    ],
    hooks: { setCursor: [(chart) => onPoint(chart.cursor.idx ?? null)] },
  };
}

/**
 * @param {number} number
 * @returns {string}
 */
function tick(number) {
  return Math.abs(number) >= 1e7 ? number.toExponential(2) : String(Number(number.toPrecision(7)));
}

/**
 * @param {number} seconds
 * @returns {string}
 */
function clock(seconds) {
  return new Date(seconds * 1000).toISOString().slice(11, 19);
}

/**
 * uPlot's own range around a single point is days wide.
 * @param {ArrayLike<number>} times
 * @returns {[number, number]}
 */
function span(times) {
  const last = times[times.length - 1] ?? Date.now() / 1000;
  return [Math.min(times[0] ?? last, last - MIN_SECONDS), last];
}
