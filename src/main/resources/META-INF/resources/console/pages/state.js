/** @file A device's state, and what is wrong with it. */
import { html } from "../ui/html.js";
import { Tag } from "../ui/parts.js";
import { words } from "../values/text.js";

/** @import { Device, DeviceError } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Tone } from "../ui/parts.js" */

/** @type {Partial<Record<Device["state"], Tone>>} */
const TONES = { disconnected: "fault", connecting: "warning" };

/** @type {(props: {device: Device}) => View} */
export const State = ({ device: { state } }) => html`<${Tag} tone=${TONES[state]}>${state}<//>`;

/**
 * @param {Device} device
 * @returns {string[]} what is amiss although it is connected
 */
export function concerns({ state, onBackup, subscriptions, unsolicitedStatus }) {
  const physical = unsolicitedStatus?.vmdPhysicalStatus ?? "operational";
  return state !== "connected"
    ? []
    : [
        onBackup && "Connected at its backup address",
        physical !== "operational" && `Reports itself as ${words(String(physical))}`,
        ...subscriptions.map(({ name, error }) => error && `Not subscribed to ${name}: ${error.detail}`),
      ].filter((concern) => typeof concern === "string");
}

/** @type {(props: {error: DeviceError}) => View} */
export const Cause = ({ error: { layer, detail, advice } }) =>
  html`<span class="cause"><b>${layer}:</b> ${detail.replace(`${layer} layer: `, "")}</span>${advice && html`<span class="cause"><b>Try:</b> ${advice}</span>`}`;

/**
 * @param {Device} device
 * @returns {string}
 */
export function identity({ identity: known }) {
  return known ? `${known.vendor} · ${known.model} · ${known.revision}` : "";
}

/**
 * @param {Device} device
 * @returns {string}
 */
export function responseTime({ responseMillis }) {
  return responseMillis === undefined ? "" : `${Number(responseMillis).toFixed(Number(responseMillis) < 10 ? 1 : 0)} ms`;
}
