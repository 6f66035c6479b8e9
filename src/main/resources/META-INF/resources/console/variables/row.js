import { html } from "../ui/html.js";
import { Tag } from "../ui/parts.js";
import { Quality } from "../values/quality.js";
import { age, brief } from "../values/text.js";
import { depth, hasValue } from "./nodes.js";

/** @import { View } from "../ui/html.js" */
/** @import { Reading } from "./live.js" */
/** @import { Node } from "./nodes.js" */
/** @import { Actions } from "./tree.js" */

/** @type {Partial<Record<Node["kind"], string>>} */
const REMARKS = { control: "control, not read", unnameable: "cannot be addressed" };

/**
 * One row of the tree. The keyboard is the tree's, so nothing in here takes the focus.
 * @param {{id: string, node: Node, flat: boolean, focused: boolean, selected: boolean,
 *   reading: Reading | null, actions: Actions}} props
 * @returns {View}
 */
export function Row({ id, node, flat, focused, selected, reading, actions }) {
  const opens = actions.canOpen(node);
  const level = flat ? 0 : depth(node);
  const toggle = () => opens && actions.setOpen(node, !node.open);
  /** @type {(act: () => void) => (event: Event) => void} */
  const only = (act) => (event) => {
    event.stopPropagation();
    act();
  };
  const onClick = () => {
    actions.focus(node);
    if (!hasValue(node)) {
      toggle();
    }
  };
  return html`<div id=${id} class="row ${focused ? "focused" : ""} ${node.kind}" role="treeitem" data-name=${node.name}
    aria-level=${level + 1} aria-expanded=${opens ? Boolean(node.open) : undefined}
    aria-selected=${hasValue(node) ? selected : undefined} onClick=${onClick}>
    <span class="name" style=${{ paddingLeft: `${level * 16}px` }} title=${node.name}>
      ${!flat && html`<span class="twisty" onClick=${opens ? only(toggle) : null} />`}
      ${hasValue(node) && html`<span class="check" onClick=${only(() => actions.select(node))} />`}
      <span class="label"><bdi dir="ltr">${flat ? node.name : node.label}</bdi></span>
    </span>
    ${reading ? html`<${Cells} ...${reading} />` : html`<${Remark} node=${node} />`}
  </div>`;
}

/**
 * @param {Reading} props
 * @returns {View}
 */
function Cells({ sample, at, stale }) {
  return html`
    ${sample.error
      ? html`<span title=${sample.error.detail}><${Tag} tone="fault">${sample.error.code}<//></span>`
      : html`<span class=${stale ? "value stale" : "value"}>${brief(sample)}</span>`}
    <span>${stale ? html`<${Tag} tone="warning">stale<//>` : html`<${Quality} sample=${sample} />`}</span>
    <span class="quiet">${age(Date.now() - at)}</span>
  `;
}

/**
 * @param {{node: Node}} props
 * @returns {View}
 */
function Remark({ node }) {
  if (node.error) {
    return html`<span class="remark wrong" title=${node.error.message}>${node.error.message}</span>`;
  }
  const count = node.all && `${node.all.length.toLocaleString("en")} ${node.all.length === 1 ? "name" : "names"}`;
  return html`<span class="remark quiet">${node.loading ? "Listing…" : (count ?? REMARKS[node.kind])}</span>`;
}
