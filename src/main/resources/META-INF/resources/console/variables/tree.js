/** @file The rows of the tree. Only those in view exist. */
import { useLayoutEffect, useRef, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Row } from "./row.js";

/** @import { RefObject } from "../lib/preact.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Reading } from "./live.js" */
/** @import { Node } from "./nodes.js" */

const ROW_PIXELS = matchMedia("(pointer: coarse)").matches ? 42 : 32;

/**
 * @typedef {Object} Actions
 * @property {(node: Node) => void} focus
 * @property {(node: Node) => boolean} canOpen
 * @property {(node: Node, open: boolean) => void} setOpen
 * @property {(node: Node) => void} select
 * @property {(node: Node) => void} plot
 * @property {() => void} enter
 */

/**
 * @param {number} count of all rows
 * @returns {{box: RefObject<HTMLElement>, first: number, end: number, measure: () => void}}
 */
export function useWindow(count) {
  /** @type {RefObject<HTMLElement>} */
  const box = useRef(null);
  const [[top, height], setView] = useState([0, 0]);
  const measure = () => box.current && setView([box.current.scrollTop, box.current.clientHeight]);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    if (box.current) {
      observer.observe(box.current);
    }
    return () => observer.disconnect();
  }, []);
  const fit = Math.ceil(height / ROW_PIXELS) + 1;
  const first = Math.max(0, Math.min(Math.floor(top / ROW_PIXELS), count - fit));
  return { box, first, end: Math.min(count, first + fit), measure };
}

/**
 * @param {{rows: Node[], view: ReturnType<typeof useWindow>, flat: boolean, focused: Node | null,
 *   selected: Map<string, Node>, readingOf: (node: Node) => Reading | null, actions: Actions}} props
 * @returns {View}
 */
export function Tree({ rows, view: { box, first, end, measure }, flat, focused, selected, readingOf, actions }) {
  const shown = rows.slice(first, end);

  /** @param {number} wanted */
  function moveTo(wanted) {
    if (box.current === null) {
      return;
    }
    const index = Math.max(0, Math.min(rows.length - 1, wanted));
    const { scrollTop, clientHeight } = box.current;
    box.current.scrollTop = Math.max(Math.min(scrollTop, index * ROW_PIXELS), (index + 1) * ROW_PIXELS - clientHeight);
    measure();
    actions.focus(rows[index]);
  }

  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const index = focused ? rows.indexOf(focused) : -1;
    const page = Math.max(1, end - first - 2);
    const opens = focused !== null && index >= 0 && actions.canOpen(focused);
    /** @type {Partial<Record<string, () => void>>} */
    const moves = {
      ArrowDown: () => moveTo(index < 0 ? first : index + 1),
      ArrowUp: () => moveTo(index - 1),
      PageDown: () => moveTo(index + page),
      PageUp: () => moveTo(index - page),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length),
    };
    /** @type {Partial<Record<string, () => void>> | null} */
    const onRow = focused && {
      ArrowRight: () => opens && (focused.open ? moveTo(index + 1) : actions.setOpen(focused, true)),
      ArrowLeft: () =>
        opens && focused.open
          ? actions.setOpen(focused, false)
          : !flat && focused.parent && moveTo(rows.indexOf(focused.parent)),
      Enter: () => (focused.kind === "domain" || focused.kind === "group" ? actions.setOpen(focused, !focused.open) : actions.enter()),
      " ": () => actions.select(focused),
      p: () => actions.plot(focused),
    };
    const act = moves[event.key] ?? (index < 0 ? undefined : onRow?.[event.key]);
    if (act && rows.length > 0 && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      act();
    }
  }

  return html`<div class="tree panel ${flat ? "flat" : ""}">
    <div class="row head" aria-hidden="true"><span>Name</span><span>Value</span><span>Quality</span><span>Age</span></div>
    <div ref=${box} class="rows" role="tree" aria-label="Variables" aria-multiselectable="true" tabindex="0"
      aria-activedescendant=${focused && shown.includes(focused) ? `row-${first + shown.indexOf(focused)}` : undefined}
      onScroll=${measure} onKeyDown=${onKeyDown}>
      <div role="none" style=${{ height: `${rows.length * ROW_PIXELS}px`, paddingTop: `${first * ROW_PIXELS}px`, "--row": `${ROW_PIXELS}px` }}>
        ${shown.map(
          (node, offset) =>
            html`<${Row} key=${node.kind + node.name} id="row-${first + offset}" node=${node} flat=${flat} actions=${actions}
              focused=${node === focused} selected=${selected.has(node.name)} reading=${readingOf(node)} />`,
        )}
      </div>
    </div>
  </div>`;
}
