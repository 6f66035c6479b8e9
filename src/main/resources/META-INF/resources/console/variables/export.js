/** @file A selection as text for the configuration. */

/**
 * @param {string[]} names
 * @param {string} every
 * @returns {string} indented to go under a device
 */
export function asPolls(names, every) {
  // Unescaped, the file would fill in ${…} from the environment, and YAML refuses some characters.
  /** @param {string} name */
  const quoted = (name) =>
    JSON.stringify(name).replace(/[^ -~]/g, (odd) => `\\u${odd.charCodeAt(0).toString(16).padStart(4, "0")}`).replaceAll("${", () => "$${");
  const lines = ["polls:", "  selection:", `    every: ${every}`, "    variables:", ...names.map((name) => `      - ${quoted(name)}`)];
  return lines.map((line) => `    ${line}\n`).join("");
}

/**
 * @param {string} name
 * @returns {boolean} whether `import` takes it
 */
export function fitsCsv(name) {
  return /^[!-~]+$/.test(name) && !/[*,;"|]/.test(name);
}

/**
 * @param {string} device
 * @param {string[]} names that fit
 * @param {string} every
 * @returns {string} a tag list for `import`
 */
export function asCsv(device, names, every) {
  // A spreadsheet would run text that starts like a formula.
  /** @param {string} name */
  const guarded = (name) => (/^['=+\-@]/.test(name) ? `'${name}` : name);
  return ["device,variable,every", ...names.map((name) => `${device},${guarded(name)},${every}`), ""].join("\n");
}
