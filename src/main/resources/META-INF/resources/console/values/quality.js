import { html } from "../ui/html.js";
import { Tag } from "../ui/parts.js";

/** @import { Sample } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */

/**
 * Nothing where the device gave no quality. A good value with further bits, as a test value, stands out too.
 * @param {{sample: Sample}} props
 * @returns {View}
 */
export function Quality({ sample: { quality, qualityDetail = [] } }) {
  if (quality === undefined) {
    return null;
  }
  const text = [quality, ...qualityDetail].join(", ");
  return text === "good"
    ? html`<span class="quiet">good</span>`
    : html`<${Tag} tone=${quality === "bad" ? "fault" : "warning"}>${text}<//>`;
}
