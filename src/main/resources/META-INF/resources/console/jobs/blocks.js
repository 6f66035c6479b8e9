/** @file The faceplate of a process-control block. */
import { at, get } from "../api/client.js";
import { hasRole } from "../api/rights.js";
import { useMemo } from "../lib/hooks.js";
import { Chooser } from "../ui/chooser.js";
import { html } from "../ui/html.js";
import { Facts, Loaded, Notice, Tag } from "../ui/parts.js";
import { usePoll } from "../ui/poll.js";
import { History, plottable } from "../values/history.js";
import { show, words } from "../values/text.js";
import { Trend } from "../values/trend.js";
import { useType, Write } from "../values/write.js";

/** @import * as Api from "../api/types.js" */
/** @import { DeviceProps, Value } from "../api/types.js" */
/** @import { View } from "../ui/html.js" */
/** @import { Tone } from "../ui/parts.js" */
/** @import { Polled } from "../ui/poll.js" */

const PERIOD_MILLIS = 2000;
/** @type {Record<string, "processValue" | "setpoint">} */
const LINES = { "Process value": "processValue", Setpoint: "setpoint" };
/** @type {Record<string, "range" | "limits" | "alarmLimits" | "tuning" | "scan">} */
const GROUPS = { Range: "range", Limits: "limits", "Alarm limits": "alarmLimits", Tuning: "tuning", Scan: "scan" };

/**
 * @param {DeviceProps & {item: string | undefined}} props
 * @returns {View}
 */
export function Blocks({ device, caller, item }) {
  return html`<${Chooser} device=${device.id} kind="blocks" label="Block" chosen=${item}>
    ${(/** @type {string} */ name) => html`<${Block} ...${{ device, caller, name }} />`}
  <//>`;
}

/**
 * @param {DeviceProps & {name: string}} props
 * @returns {View}
 */
function Block({ device, caller, name }) {
  /** @type {Polled<Api.Block>} */
  const polled = usePoll((signal) => get(at(device.id, "blocks", name), signal), PERIOD_MILLIS, [device.id, name]);
  const history = useMemo(() => new History(), []);
  const lines = Object.keys(LINES).filter((line) => plottable(polled.data?.[LINES[line]]) !== null);
  if (polled.data !== null) {
    history.add(polled.at, new Map(lines.map((line) => [line, polled.data?.[LINES[line]]])), PERIOD_MILLIS);
  }
  /** @type {(block: Api.Block, label: string, parameters: string[]) => View} */
  const setting = (block, label, parameters) => {
    const parameter = parameters.find((each) => each in block.parameters);
    return parameter && html`<${Setting} ...${{ device, caller, label }} variable="${name}/${parameter}" after=${polled.refresh} />`;
  };
  return html`<${Loaded} from=${polled}>
    ${(/** @type {Api.Block} */ block) =>
      html`<div class="block">
        <section class="panel" aria-label="Faceplate">
          <${Faceplate} block=${block} />
          ${hasRole(caller, "operator") &&
          html`<div class="settings">
            ${setting(block, "New setpoint", ["C_ASP", "C_DSP", "C_ISP", "C_SSP"])}
            ${setting(block, "New output", ["C_AOUTPUT", "C_DOUTPUT", "C_SOUTPUT"])}
          </div>`}
        </section>
        <div class="side">
          ${lines.length > 0 && html`<section class="panel"><${Trend} history=${history} names=${lines} /></section>`}
          <section class="panel groups" aria-label="Parameters">
            ${Object.entries(GROUPS).map(
              ([title, group]) =>
                block[group] &&
                html`<div>
                  <h3>${title}</h3>
                  <${Facts} facts=${Object.entries(block[group]).map(([key, value]) => [words(key), show(value)])} />
                </div>`,
            )}
          </section>
        </div>
      </div>`}
  <//>`;
}

/**
 * @param {{block: Api.Block}} props
 * @returns {View}
 */
function Faceplate({ block }) {
  const { range = {}, limits = {}, alarmLimits = {}, alarms, limited, qualityFlags, units } = block;
  /** @type {(names: string[] | undefined, tone: Tone, what: string) => View} */
  const flags = (names, tone, what) =>
    Array.isArray(names) && names.map((flag) => html`<${Tag} tone=${tone}>${what}: ${words(flag)}<//>`);
  const marks = ["lowLow", "low", "high", "highHigh"].map((limit) => alarmLimits[limit]);
  const tone = alarms?.length ? "fault" : qualityFlags?.length ? "warning" : "";
  return html`
    <div class="bar spread">
      <h2>${block.name}</h2>
      <span class="bar">
        ${"mode" in block && html`<${Tag}>mode ${show(block.mode)}<//>`}
        ${block.state && html`<${Tag} tone=${block.inService ? "" : "warning"}>
          ${block.inService === undefined ? block.state : block.inService ? "in service" : "out of service"}
        <//>`}
      </span>
    </div>
    <p class="quiet">${[block.description, block.extendedDescription, block.class].filter(Boolean).join(" · ")}</p>
    <${Gauge} label="Process value" value=${block.processValue} ...${{ units, marks, tone }} ...${range} />
    <${Gauge} label="Setpoint" value=${block.setpoint} units=${units} ...${range} />
    <${Gauge} label="Output" value=${block.output} low=${limits.outputLow} high=${limits.outputHigh} />
    <div class="bar flags">
      ${flags(alarms, "fault", "alarm")} ${flags(qualityFlags, "warning", "quality")} ${flags(limited, "warning", "at its limit")}
    </div>
    ${Object.entries(block.errors ?? {}).map(([name, { detail }]) => html`<${Notice}>${name} could not be read: ${detail}<//>`)}
  `;
}

/**
 * Has a bar only where the block gives its scale.
 * @param {{label: string, value?: Value, units?: string, low?: Value, high?: Value, marks?: (Value | undefined)[], tone?: Tone}} props
 * @returns {View}
 */
function Gauge({ label, value, units, low, high, marks = [], tone = "" }) {
  if (value === undefined) {
    return null;
  }
  const [from, to] = [plottable(low), plottable(high)];
  /** @param {Value | undefined} of */
  const percent = (of) => {
    const number = plottable(of);
    return number === null || from === null || to === null || to <= from
      ? null
      : `${Math.max(0, Math.min(100, (100 * (number - from)) / (to - from)))}%`;
  };
  return html`<div class="gauge ${tone}" role="group" aria-label=${label}>
    <div class="bar spread"><span>${label}</span><span><b class="value">${show(value)}</b> ${units && String(units)}</span></div>
    ${percent(value) !== null &&
    html`<div class="scale">
        <div class="level" style=${{ width: percent(value) }} />
        ${marks.map((mark) => plottable(mark) !== null && html`<i title="Alarm limit ${show(mark)}" style=${{ left: percent(mark) }} />`)}
      </div>
      <small class="bar spread quiet"><span>${show(low)}</span><span>${show(high)}</span></small>`}
  </div>`;
}

/**
 * @param {DeviceProps & {variable: string, label: string, after: () => void}} props
 * @returns {View}
 */
function Setting(props) {
  const type = useType(props.device.id, props.variable);
  return html`<${Write} ...${props} type=${type.data} />`;
}
