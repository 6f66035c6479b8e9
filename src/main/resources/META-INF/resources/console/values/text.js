/** @file Values, times and sizes as text. */
import { hasParts } from "../api/json.js";

/** @import { Sample, Structure, Value } from "../api/types.js" */

/**
 * With every digit. Text is quoted, and characters that hide or reorder others are spelled out.
 * @param {Value | undefined} value
 * @param {number} [room] past about so many characters, further parts become an ellipsis
 * @returns {string}
 */
export function show(value, room = Infinity) {
  if (typeof value === "string") {
    return JSON.stringify(value).replace(/[\p{Cc}\p{Cf}]/gu, (odd) => `\\u{${odd.codePointAt(0)?.toString(16)}}`);
  }
  if (!hasParts(value)) {
    return String(value);
  }
  const list = Array.isArray(value);
  let text = "";
  for (const key in value) {
    text += text && ", ";
    if (text.length > room) {
      text += "…";
      break;
    }
    text += (list ? "" : `${key}: `) + show(/** @type {Structure} */ (value)[key], room - text.length);
  }
  return list ? `[${text}]` : `{${text}}`;
}

/**
 * What an IEC 61850 data object is about; any other value itself.
 * @param {Sample} sample
 * @returns {Value | undefined}
 */
export function gist({ value, quality }) {
  if (quality === undefined || !hasParts(value)) {
    return value;
  }
  const magnitude = part(value, "mag") ?? part(part(value, "cVal"), "mag") ?? part(value, "mxVal");
  return part(value, "stVal") ?? part(value, "general") ?? part(magnitude, "f") ?? part(magnitude, "i") ?? value;
}

/**
 * @param {Value | undefined} value
 * @param {string} name
 * @returns {Value | undefined}
 */
function part(value, name) {
  return hasParts(value) && !Array.isArray(value) ? value[name] : undefined;
}

/**
 * @param {Sample} sample
 * @returns {string} for one line
 */
export function brief(sample) {
  return sample.position ?? show(gist(sample), 120);
}

/**
 * @param {number} millis
 * @returns {string}
 */
export function age(millis) {
  const seconds = Math.max(0, Math.floor(millis / 1000));
  if (seconds < 120) {
    return `${seconds} s`;
  }
  return seconds < 7200 ? `${Math.floor(seconds / 60)} min` : `${Math.floor(seconds / 3600)} h`;
}

/**
 * Times stay in UTC, as in the API and the logs.
 * @param {string | undefined} rfc3339
 * @returns {string}
 */
export function time(rfc3339) {
  return rfc3339?.replace("T", " ").replace("Z", "") ?? "";
}

/**
 * @param {number} bytes
 * @returns {string}
 */
export function size(bytes) {
  return `${bytes.toLocaleString("en")} ${bytes === 1 ? "byte" : "bytes"}`;
}

/**
 * @param {string} name like `setpointHigh` or `high-high`
 * @returns {string}
 */
export function words(name) {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`).replaceAll("-", " ");
}
