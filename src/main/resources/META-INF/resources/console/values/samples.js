import { html } from "../ui/html.js";
import { Tag } from "../ui/parts.js";
import { Quality } from "./quality.js";
import { brief } from "./text.js";

/** @import { Sample } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */

const AT_ONCE = 4;

/**
 * The members of a report or a journal entry.
 * @param {{samples: Sample[]}} props
 * @returns {View}
 */
export function Samples({ samples }) {
  /** @param {Sample} sample */
  const line = (sample) =>
    html`<div class="sample">
      <span class="quiet">${sample.variable}</span>
      ${sample.error
        ? html`<${Tag} tone="fault">${sample.error.code}<//>`
        : html`<span class="value">${brief(sample)}</span><${Quality} sample=${sample} />`}
    </div>`;
  const rest = samples.slice(AT_ONCE);
  return html`
    ${samples.slice(0, AT_ONCE).map(line)}
    ${rest.length > 0 && html`<details><summary>${rest.length} more</summary>${rest.map(line)}</details>`}
  `;
}
