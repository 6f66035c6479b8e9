/** @file IEC 61850 controls. One call selects, operates and waits for the termination. */
import { at, call, get, read } from "../api/client.js";
import { hasRole } from "../api/rights.js";
import { confirmChange } from "../ui/change.js";
import { Chooser } from "../ui/chooser.js";
import { html } from "../ui/html.js";
import { Facts, Loaded } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { ValueForm } from "../values/form.js";
import { Quality } from "../values/quality.js";
import { brief, show, words } from "../values/text.js";
import { presentValue } from "../values/write.js";

/** @import * as Api from "../api/types.js" */
/** @import { Caller, ControlResult, DeviceProps, Sample, Value } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Fact } from "../ui/parts.js" */
/** @import { Polled } from "../ui/poll.js" */

const SWITCH = [["false", "off (open)"], ["true", "on (closed)"]];
const STEPS = [["10", "higher"], ["01", "lower"], ["00", "stop"]];

/** @type {Partial<Record<ControlResult["outcome"], string>>} */
const OUTCOMES = {
  completed: "The device reports that it has completed.",
  accepted: "The device has accepted it, and says no more. Watch the status.",
};

/**
 * @param {DeviceProps & {item: string | undefined}} props
 * @returns {View}
 */
export function Controls({ device, caller, item }) {
  return html`<${Chooser} device=${device.id} kind="controls" label="Control" chosen=${item}>
    ${(/** @type {string} */ name) => html`<${Control} device=${device.id} caller=${caller} name=${name} />`}
  <//>`;
}

/**
 * @param {{device: string, caller: Caller, name: string}} props
 * @returns {View}
 */
function Control({ device, caller, name }) {
  const sources = [`${name}[ST]`, `${name}[MX]`];
  /** @type {Polled<Api.Control>} */
  const control = usePoll((signal) => get(at(device, "controls", ...name.split("/")), signal), Infinity, [device, name]);
  const status = usePoll((signal) => read(device, sources, signal).then(statusAmong), 1000, [device, name]);
  const { model, writable, valueType } = control.data ?? {};
  const choices = valueType?.boolean && /\.Pos\w*$/.test(name) ? SWITCH : Math.abs(valueType?.bitString ?? 0) === 2 ? STEPS : undefined;

  /**
   * @param {Value} value
   * @param {string | null} caution
   * @param {{test?: string, interlockCheck?: string, synchroCheck?: string}} fields
   */
  async function confirm(value, caution, { test, interlockCheck, synchroCheck }) {
    const body = { value, test: Boolean(test), interlockCheck: Boolean(interlockCheck), synchroCheck: Boolean(synchroCheck) };
    const skipped = [!interlockCheck && "interlocking", !synchroCheck && "synchronism"].filter(Boolean).join(" or ");
    confirmChange({
      title: "Operate this control?",
      verb: "Operate",
      facts: [
        ["Device", device],
        ["Control", name],
        ["Old value", await presentValue(device, sources, brief)],
        ["New value", html`<b class="value">${choices?.find(([text]) => text === String(value))?.[1] ?? show(value)}</b>`],
        ["Test", body.test && "yes"],
      ],
      caution: [skipped && `The device is told not to check ${skipped}.`, caution].filter(Boolean).join(" "),
      after: status.refresh,
      send: ({ key }) =>
        call("POST", at(device, "controls", ...name.split("/")), { body, key }).then(
          (/** @type {ControlResult} */ { outcome }) => OUTCOMES[outcome] ?? outcome,
        ),
    });
  }

  const form = () => {
    if (!hasRole(caller, "operator") || !writable || model === "status-only" || !valueType) {
      return html`<p class="quiet">Your role, the device's writable setting or the control's model rules out operating it.</p>`;
    }
    return html`<${ValueForm} type=${valueType} choices=${choices} label="New value" verb="Operate…" onValue=${confirm}>
      <div class="bar">
        <label class="bar"><input type="checkbox" name="interlockCheck" defaultChecked />Check interlocking</label>
        <label class="bar"><input type="checkbox" name="synchroCheck" defaultChecked />Check synchronism</label>
        <label class="bar"><input type="checkbox" name="test" />Test</label>
      </div>
    <//>`;
  };
  /** @type {(sample: Sample) => Fact[]} */
  const facts = (sample) => [
    ["Status", sample.error ? sample.error.detail : html`<b class="value">${brief(sample)}</b> <${Quality} sample=${sample} />`],
    ["Model", model && words(model)],
  ];
  return html`<section class="panel narrow" aria-label="Status and operation">
    <h2>${name}</h2>
    <${Loaded} from=${status}>${(/** @type {Sample} */ sample) => html`<${Facts} facts=${facts(sample)} />`}<//>
    <${Loaded} from=${control}>${form}<//>
  </section>`;
}

/**
 * @param {Sample[]} samples
 * @returns {Sample}
 */
function statusAmong(samples) {
  return samples.find(({ error }) => !error) ?? samples[0];
}
