/** @file The variables of a device: the tree, the one in focus, the selection and the trend. */
import { hasParts } from "../api/json.js";
import { useEffect, useLayoutEffect, useMemo, useRef } from "../lib/hooks.js";
import { copy } from "../ui/copy.js";
import { html } from "../ui/html.js";
import { Notice } from "../ui/parts.js";
import { useNow, useRedraw } from "../ui/poll.js";
import { History, plottable } from "../values/history.js";
import { gist } from "../values/text.js";
import { MAX_LINES, Trend } from "../values/trend.js";
import { Catalogue, MAX_ROWS } from "./catalogue.js";
import { asCsv, asPolls, fitsCsv } from "./export.js";
import { Inspector } from "./inspector.js";
import { useLive } from "./live.js";
import { hasValue, partsOf } from "./nodes.js";
import { Tree, useWindow } from "./tree.js";

/** @import { DeviceProps, Value } from "../api/types.js" */
/** @import { RefObject } from "../lib/preact.js" */
/** @import { EventOn, View } from "../ui/html.js" */
/** @import { Node } from "./nodes.js" */
/** @import { Actions } from "./tree.js" */

/** @type {Record<string, number>} */
const PERIODS = { "500ms": 500, "1s": 1000, "5s": 5000, "30s": 30_000 };
const MAX_SELECTED = 10_000;

/** What the user has set up. It outlasts a visit to another tab of the device. */
export class Desk {
  query = "";
  every = "1s";
  history = new History();

  /** @type {Node | null} */
  focused = null;

  /** @type {Map<string, Node>} */
  selected = new Map();

  /** @type {Map<string, Node>} */
  plotted = new Map();

  /** @param {string} device */
  constructor(device) {
    this.catalogue = new Catalogue(device);
  }
}

/**
 * @param {DeviceProps & {desk: Desk}} props
 * @returns {View}
 */
export function Variables({ device, caller, desk }) {
  const { catalogue, query, every, focused, selected, plotted, history } = desk;
  const redraw = useRedraw();
  /** @param {Partial<Desk>} changes */
  const set = (changes) => redraw(Object.assign(desk, changes));
  /** @type {RefObject<HTMLElement>} */
  const side = useRef(null);
  const searching = query.trim() !== "";
  useNow();
  useListing(catalogue, device.state === "connected", searching, redraw);

  const rows = useMemo(() => catalogue.rows(query), [catalogue, catalogue.version, query]);
  const view = useWindow(rows.length);
  const watched = [...rows.slice(view.first, view.end), ...plotted.values(), ...(focused ? [focused] : [])];
  const live = useLive(device.id, watched.filter(hasValue), PERIODS[every]);
  /** @param {Node} node */
  const readingOf = (node) => (hasValue(node) ? live.of(node) : null);
  /** @param {Node} node */
  const point = (node) => {
    const sample = readingOf(node)?.sample;
    return sample && !sample.error && plottable(gist(sample)) !== null ? sample : null;
  };

  // A value that the device calls bad is a hole in its line.
  if (plotted.size > 0 && live.at > 0) {
    /** @type {[string, Value | undefined][]} */
    const good = [...plotted.values()].flatMap((node) => {
      const sample = point(node);
      return sample !== null && sample.quality !== "bad" ? [[node.name, gist(sample)]] : [];
    });
    history.add(live.at, new Map(good), PERIODS[every]);
  }

  /** @param {Node} node */
  const canPlot = (node) => plotted.has(node.name) || (plotted.size < MAX_LINES && point(node) !== null);
  /** @type {(nodes: Map<string, Node>, node: Node, most: number) => void} */
  const toggle = (nodes, node, most) =>
    redraw(nodes.delete(node.name) || (hasValue(node) && nodes.size < most && nodes.set(node.name, node)));
  /** @type {Actions} */
  const actions = {
    focus: (node) => set({ focused: node }),
    canOpen: (node) => !searching && (node.kind === "domain" || node.children !== null || hasParts(readingOf(node)?.sample.value)),
    setOpen(node, open) {
      const value = readingOf(node)?.sample.value;
      if (open && hasParts(value)) {
        node.children ??= partsOf(node, value);
      }
      catalogue.setOpen(node, open);
    },
    select: (node) => toggle(selected, node, MAX_SELECTED),
    plot: (node) => canPlot(node) && toggle(plotted, node, MAX_LINES),
    enter: () => /** @type {HTMLElement | null} */ (side.current?.querySelector("form :is(input, select)") ?? side.current)?.focus(),
  };
  /** @param {EventOn<HTMLInputElement>} event */
  const search = (event) => {
    if (view.box.current) {
      view.box.current.scrollTop = 0;
    }
    set({ query: event.target.value });
    view.measure();
  };
  const selectAll = () => {
    for (const node of rows.filter(hasValue)) {
      if (selected.size < MAX_SELECTED) {
        selected.set(node.name, node);
      }
    }
    redraw();
  };
  const plot = focused && canPlot(focused) && { label: plotted.has(focused.name) ? "Stop plotting" : "Plot", act: () => actions.plot(focused) };

  return html`
    ${catalogue.error && html`<${Notice}>The domains could not be listed. ${catalogue.error.message}<//>`}
    ${live.error && device.state === "connected" && html`<${Notice}>The values could not be read. ${live.error.message}<//>`}
    <div class="variables">
      <section aria-label="Names">
        <div class="bar">
          <input type="search" class="grow" aria-label="Search names" placeholder="Search names" value=${query} onInput=${search} />
          <label class="bar">
            Read every
            <select value=${every} onChange=${(/** @type {EventOn<HTMLSelectElement>} */ event) => set({ every: event.target.value })}>
              ${Object.keys(PERIODS).map((period) => html`<option>${period}</option>`)}
            </select>
          </label>
          <button onClick=${() => set({ catalogue: new Catalogue(device.id), focused: null })}>List again</button>
        </div>
        <${Tree} ...${{ rows, view, focused, selected, readingOf, actions }} flat=${searching} />
        <div class="bar spread">
          <span class="bar">
            <span class="quiet" role="status">${summary(catalogue, rows, searching)}</span>
            ${searching && rows.length > 0 && html`<button onClick=${selectAll}>Select all</button>`}
          </span>
          <${Selection} device=${device.id} names=${[...selected.keys()]} every=${every} onClear=${() => redraw(selected.clear())} />
        </div>
      </section>
      <div class="side">
        <section ref=${side} class="panel inspector" aria-label="Variable" tabindex="-1"
          onKeyDown=${(/** @type {KeyboardEvent} */ event) => event.key === "Escape" && view.box.current?.focus()}>
          <${Inspector} ...${{ device, caller, plot }} node=${focused} reading=${focused && readingOf(focused)} after=${live.refresh} />
        </section>
        ${plotted.size > 0 &&
        html`<section class="panel">
          <${Trend} history=${history} names=${[...plotted.keys()]} onRemove=${(/** @type {string} */ name) => redraw(plotted.delete(name))} />
        </section>`}
      </div>
    </div>
  `;
}

/**
 * @param {Catalogue} catalogue
 * @param {boolean} connected
 * @param {boolean} searching
 * @param {() => void} redraw
 */
function useListing(catalogue, connected, searching, redraw) {
  useLayoutEffect(() => {
    catalogue.onChange = redraw;
    if (connected) {
      catalogue.start();
    }
  }, [catalogue, connected]);
  useEffect(() => {
    const ended = new AbortController();
    if (searching && connected) {
      catalogue.listAll(ended.signal);
    }
    return () => ended.abort();
  }, [catalogue.domains, searching, connected]);
}

/**
 * @param {Catalogue} catalogue
 * @param {Node[]} rows
 * @param {boolean} searching
 * @returns {string}
 */
function summary({ domains }, rows, searching) {
  const count = rows.length.toLocaleString("en");
  if (rows.length === MAX_ROWS) {
    return `Only the first ${count} rows are shown`;
  }
  const listed = domains.filter((domain) => domain.all).length;
  const where = listed < domains.length ? ` in ${listed} of ${domains.length} domains` : "";
  return searching ? `${count} found${where}` : "";
}

/**
 * @param {{device: string, names: string[], every: string, onClear: () => void}} props
 * @returns {View}
 */
function Selection({ device, names, every, onClear }) {
  if (names.length === 0) {
    return html`<span class="quiet">Tick variables to copy them out</span>`;
  }
  const polls = () => copy("A polls block", `It goes under ${device} in the configuration.`, asPolls(names, every));
  const csv = () => {
    const fitting = names.filter(fitsCsv);
    const rest = names.length - fitting.length;
    const lack = rest > 0 ? ` It lacks ${rest} of the names, whose characters import refuses; copy those as polls.` : "";
    copy("A CSV tag list", `The import command reads it, with the device's address in --host.${lack}`, asCsv(device, fitting, every));
  };
  return html`<span class="bar">
    <span>${names.length.toLocaleString("en")} selected${names.length === MAX_SELECTED && ", which is the most"}</span>
    <button onClick=${polls}>Copy as polls</button>
    <button onClick=${csv}>Copy as CSV</button>
    <button onClick=${onClear}>Clear</button>
  </span>`;
}
