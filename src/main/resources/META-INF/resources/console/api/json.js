/** @file JSON whose numbers keep their digits. */

/** @import { Parts, Value } from "./types.js" */

/** A number that JavaScript would round or spell another way. */
export class Exact {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }

  toString() {
    return this.text;
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/**
 * Each number passes the browser's parser as its place in a list.
 * @param {string} text
 * @returns {any}
 */
export function parse(text) {
  /** @type {(number | Exact)[]} */
  const numbers = [];
  const indexed = text.replace(STRING_OR_NUMBER, (token) =>
    token[0] === '"'
      ? token
      : String(numbers.push(String(Number(token)) === token ? Number(token) : new Exact(token)) - 1),
  );
  return numbers.length === 0
    ? JSON.parse(text)
    : JSON.parse(indexed, (_, value) => (typeof value === "number" ? numbers[value] : value));
}

/**
 * @param {Value | undefined} value
 * @returns {value is Parts} whether it is an array or a structure
 */
export function hasParts(value) {
  return typeof value === "object" && value !== null && !(value instanceof Exact);
}

/**
 * @param {Value} value
 * @returns {string}
 */
export function stringify(value) {
  if (!hasParts(value)) {
    return value instanceof Exact ? value.text : JSON.stringify(value);
  }
  return Array.isArray(value)
    ? `[${value.map(stringify)}]`
    : `{${Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}:${stringify(part)}`)}}`;
}
