/** @file Writing one variable. */
import { at, call, get, read } from "../api/client.js";
import { useWriteBar } from "../api/rights.js";
import { confirmChange } from "../ui/change.js";
import { html } from "../ui/html.js";
import { usePoll } from "../ui/poll.js";
import { ValueForm } from "./form.js";
import { Quality } from "./quality.js";
import { show } from "./text.js";

/** @import { Problem } from "../api/problem.js" */
/** @import { DeviceProps, Sample, Type, Value } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Polled } from "../ui/poll.js" */

const PRESENT_MILLIS = 10_000;

/**
 * @param {string} device
 * @param {string | null} variable
 * @returns {Polled<Type>}
 */
export function useType(device, variable) {
  /** @type {(name: string, signal: AbortSignal) => Promise<{type?: Type, problem?: Problem}>} */
  const load = (name, signal) =>
    get(at(device, "types", name), signal).then(
      (/** @type {Type} */ type) => ({ type }),
      // A refusal is final, and is not asked for again.
      (/** @type {Problem} */ problem) => (/not-connected|no-answer|timeout/.test(problem.code) ? Promise.reject(problem) : { problem }),
    );
  const polled = usePoll(variable === null ? null : (signal) => load(variable, signal), Infinity, [device, variable]);
  return { ...polled, data: polled.data?.type ?? null, error: polled.data?.problem ?? polled.error };
}

/**
 * The form, or why there is none.
 * @param {DeviceProps & {variable: string, type: Type | null, label: string, after: () => void}} props
 * @returns {View}
 */
export function Write({ device, caller, variable, type, label, after }) {
  const unentitled = useWriteBar({ device, caller }, variable);
  const bar = /\[(ST|MX)]$/.test(variable) ? "Under IEC 61850 a status or a measurement is only read." : unentitled;
  if (bar !== null) {
    return bar && html`<p class="quiet">Cannot be written. ${bar}</p>`;
  }
  /** @type {(value: Value, caution: string | null) => Promise<void>} */
  const confirm = async (value, caution) =>
    confirmChange({
      title: "Write this value?",
      verb: "Write",
      facts: [
        ["Device", device.id],
        ["Variable", variable],
        ["Old value", await presentValue(device.id, [variable], (sample) => show(sample.value))],
        ["New value", html`<b class="value">${show(value)}</b>`],
      ],
      caution,
      after,
      send: ({ key }) =>
        call("PUT", at(device.id, "variables", ...variable.split("/")), { body: { value }, key }).then(() => "The device took the value."),
    });
  return (
    type &&
    device.services.includes("write") &&
    html`<${ValueForm} key=${variable} type=${type} label=${label} verb="Write…" onValue=${confirm} />`
  );
}

/**
 * Read anew for a confirmation, since what is on the screen may be old.
 * @param {string} device
 * @param {string[]} variables the first that can be read counts
 * @param {(sample: Sample) => string} spell
 * @returns {Promise<View>}
 */
export async function presentValue(device, variables, spell) {
  /** @type {Sample[]} */
  const samples = await read(device, variables, AbortSignal.timeout(PRESENT_MILLIS)).catch((/** @type {Problem} */ problem) => [
    { variable: variables[0], error: { code: problem.code, detail: problem.message } },
  ]);
  const sample = samples.find(({ error }) => !error);
  return sample
    ? html`<span class="value">${spell(sample)}</span> <${Quality} sample=${sample} />`
    : html`<span class="wrong">Not known: ${samples[0].error?.detail}</span>`;
}
