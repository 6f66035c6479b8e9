/** @file A domain's names as a tree. */
import { hasParts } from "../api/json.js";

/** @import { Parts, Sample, Structure } from "../api/types.js" */

/**
 * @typedef {Object} NodeBase
 * @property {string} name in full
 * @property {string} label under its parent
 * @property {Node[] | null} children null where it has none, or none are known yet
 * @property {string} [listed] the device's own spelling
 * @property {string} [searched] what a search looks at
 * @property {boolean} [open]
 * @property {Node[]} [all] of a domain, once it is listed
 * @property {Promise<void> | null} [loading] a domain's listing, while it is under way
 * @property {Error | null} [error] of a domain's listing
 */

/** @typedef {NodeBase & {kind: "domain" | "group" | "variable" | "control" | "unnameable", parent: Node | null}} WholeNode */
/** @typedef {NodeBase & {kind: "part", parent: Node, step: string | number}} PartNode `step` leads to it in its parent's value. */
/** @typedef {WholeNode | PartNode} Node Only variables and parts have a value. */

const IEC_61850 = /^(\w+)\$([A-Z]{2})((?:\$\w+)*)$/;

/** The API would take these for a way into another variable. */
const UNNAMEABLE = /^$|[.[\]/\p{Cc}]/u;

const MAX_PARTS = 100_000;

/**
 * @param {Node} domain
 * @param {string[]} names in their full form
 * @returns {Node[]} every node under the domain, which gets its children
 */
export function grow(domain, names) {
  const prefix = domain.name && `${domain.name}/`;
  /** @type {Map<string, WholeNode>} */
  const byItem = new Map();
  /** @type {Node[]} */
  const top = [];

  /**
   * @param {string} item
   * @returns {WholeNode}
   */
  function nodeFor(item) {
    let node = byItem.get(item);
    if (node === undefined) {
      const [, logicalNode, constraint, rest] = (prefix && IEC_61850.exec(item)) || [];
      node = { name: prefix + item, label: item, parent: domain, children: null, kind: "group" };
      if (rest) {
        // Data objects stand right under their logical node, as in IEC 61850's own spelling.
        const steps = rest.slice(1).split("$");
        node.name = `${prefix}${logicalNode}.${steps.join(".")}[${constraint}]`;
        node.label = steps.length === 1 ? `${steps[0]} [${constraint}]` : steps[steps.length - 1];
        node.parent = nodeFor(steps.length === 1 ? logicalNode : item.slice(0, item.lastIndexOf("$")));
        node.parent.children ??= [];
        node.parent.children.push(node);
      } else {
        top.push(node);
      }
      byItem.set(item, node);
    }
    return node;
  }

  const items = names.map((name) => name.slice(prefix.length));
  const flat = items.map((item) => (prefix ? IEC_61850.exec(item) : null));
  const filled = new Set(flat.flatMap((match) => (match?.[3] ? [`${match[1]}$${match[2]}`] : [])));
  items.forEach((item, index) => {
    if (!filled.has(item)) {
      const unnameable = UNNAMEABLE.test(item) || item.length > 255 || names[index].startsWith("@");
      const kind = unnameable ? "unnameable" : flat[index]?.[2] === "CO" ? "control" : "variable";
      Object.assign(nodeFor(item), { kind, listed: names[index] });
    }
  });
  // Reading SBO, or anything that holds it, selects the control.
  for (const [item, selector] of byItem) {
    for (let /** @type {Node | null} */ node = selector; item.endsWith("$SBO") && node !== null && node !== domain; node = node.parent) {
      node.kind = "control";
    }
  }
  // Nor is a logical node read whole where the device lists no more of its controls than CO.
  for (const [, logicalNode, constraint] of flat.filter((match) => match !== null)) {
    const node = constraint === "CO" ? byItem.get(logicalNode) : undefined;
    if (node !== undefined) {
      node.kind = "control";
    }
  }
  for (const logicalNode of top.filter((node) => node.children !== null)) {
    logicalNode.kind = "group";
    logicalNode.children?.sort((one, other) => (one.label < other.label ? -1 : 1));
  }
  domain.children = top;
  return [...byItem.values()];
}

/**
 * @param {Node} node
 * @param {Parts} value the node's own
 * @returns {Node[]}
 */
export function partsOf(node, value) {
  const [, stem, constraint = ""] = /^(.*?)(\[[A-Z]{2}\])?$/s.exec(node.name) ?? [];
  return (Array.isArray(value) ? [...value.keys()] : Object.keys(value)).slice(0, MAX_PARTS).map((step) => ({
    name: stem + (Array.isArray(value) ? `[${step}]` : `.${step}`) + constraint,
    label: Array.isArray(value) ? `[${step}]` : String(step),
    parent: node,
    children: null,
    kind: UNNAMEABLE.test(String(step)) ? "unnameable" : "part",
    step,
  }));
}

/**
 * @param {Node} node
 * @returns {boolean}
 */
export function hasValue(node) {
  return node.kind === "variable" || node.kind === "part";
}

/**
 * A part is taken from its variable's value, so it costs the device nothing more.
 * @param {Node} node
 * @returns {string} the variable to read for it
 */
export function source(node) {
  return node.kind === "part" ? source(node.parent) : node.name;
}

/**
 * @param {Node} node
 * @param {Sample} whole of its source
 * @returns {Sample}
 */
export function narrow(node, whole) {
  if (node.kind !== "part" || whole.error) {
    return whole;
  }
  const { value, position, ...rest } = narrow(node.parent, whole);
  return hasParts(value) && Object.hasOwn(value, node.step)
    ? { ...rest, value: /** @type {Structure} */ (value)[node.step] }
    : { variable: node.name, error: { code: "no-such-part", detail: "Its variable no longer has this part" } };
}

/**
 * @param {Node} node
 * @returns {number} 0 for a domain
 */
export function depth(node) {
  return node.parent === null ? 0 : 1 + depth(node.parent);
}
