/** @file Everything about the variable that has the focus. */
import { useEffect, useState } from "../lib/hooks.js";
import { html } from "../ui/html.js";
import { Empty, Facts, Tag } from "../ui/parts.js";
import { link } from "../ui/route.js";
import { Quality } from "../values/quality.js";
import { typeName } from "../values/scalars.js";
import { age, show, time } from "../values/text.js";
import { useType, Write } from "../values/write.js";
import { hasValue } from "./nodes.js";

/** @import { DeviceProps, Sample } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Fact } from "../ui/parts.js" */
/** @import { Reading } from "./live.js" */
/** @import { Node } from "./nodes.js" */

/** Rows that the cursor only passes are not asked for their type. */
const SETTLE_MILLIS = 120;

const MAX_CHARACTERS = 4000;

/** @typedef {DeviceProps & {reading: Reading | null, plot: {label: string, act: () => void} | false | null, after: () => void}} Inspection */

/**
 * @param {Inspection & {node: Node | null}} props
 * @returns {View}
 */
export function Inspector({ node, ...rest }) {
  if (node !== null && hasValue(node)) {
    return html`<${Variable} key=${node.name} node=${node} ...${rest} />`;
  }
  if (node?.kind === "control") {
    return html`<h2>${node.name}</h2>
      <p>It belongs to a control, and a read could select that.</p>
      <a href=${link("devices", rest.device.id, "controls")}>Go to the controls</a>`;
  }
  if (node?.kind === "unnameable") {
    return html`<h2>${node.name}</h2>
      <p>Its name holds a character that the gateway takes for a separator, so it cannot be read by name.</p>`;
  }
  return html`<${Empty}>Choose a variable to see its type, plot it or write it.<//>
    <p class="quiet keys">
      <span><kbd>↑</kbd><kbd>↓</kbd><kbd>←</kbd><kbd>→</kbd> move and open</span>
      <span><kbd>Space</kbd> select</span><span><kbd>P</kbd> plot</span><span><kbd>Enter</kbd> write</span>
    </p>`;
}

/**
 * @param {Inspection & {node: Node}} props
 * @returns {View}
 */
function Variable({ device, caller, node, reading, plot, after }) {
  const [settled, setSettled] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setSettled, SETTLE_MILLIS, true);
    return () => clearTimeout(timer);
  }, []);
  const type = useType(device.id, settled ? node.name : null);
  /** @type {Partial<Sample>} */
  const sample = reading?.sample ?? {};
  const clock = [
    sample.timeQuality?.clockFailure && "clock failure",
    sample.timeQuality?.clockNotSynchronized && "not synchronized",
  ].filter(Boolean);
  /** @type {Fact[]} */
  const facts = [
    ["Value", "value" in sample && html`<span class="value whole ${reading?.stale ? "stale" : ""}">${show(sample.value, MAX_CHARACTERS)}</span>`],
    ["Failed", sample.error && html`<span class="wrong">${sample.error.detail}</span>`],
    ["Position", sample.position],
    ["Quality", sample.quality && html`<${Quality} sample=${sample} />`],
    ["Device time", sample.time && html`${time(sample.time)} UTC ${clock.map((flag) => html`<${Tag} tone="warning">${flag}<//>`)}`],
    ["Read", reading && html`${age(Date.now() - reading.at)} ago ${reading.stale && html`<${Tag} tone="warning">stale<//>`}`],
    ["Type", type.data ? typeName(type.data) : type.error?.message],
  ];
  return html`
    <div class="bar spread">
      <h2>${node.name}</h2>
      ${plot && html`<button onClick=${plot.act}>${plot.label}</button>`}
    </div>
    <${Facts} facts=${facts} />
    ${settled && html`<${Write} ...${{ device, caller, after }} variable=${node.name} type=${type.data} label="New value" />`}
  `;
}
