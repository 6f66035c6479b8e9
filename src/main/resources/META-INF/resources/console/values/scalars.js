/** @file What can be typed for each MMS type. The gateway checks it again, by the same description. */
import { Exact } from "../api/json.js";

/** @import { ScalarKinds, Type, Value } from "../api/types.js" */

/**
 * @typedef {Object} Scalar
 * @property {string} name
 * @property {string} hint
 * @property {(text: string) => Value} read throws an Error that says what is expected
 * @property {[string, string][]} [choices] text and label
 * @property {(text: string) => boolean} [rounds] whether the device would get another number than this
 */

const DECIMAL = /^([+-]?)(?=\.?\d)0*(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;
const TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)$/;

/** @type {{[K in keyof ScalarKinds]: (detail: ScalarKinds[K]) => Scalar}} */
const KINDS = {
  boolean: () => ({
    ...matching("boolean", "true or false", /^(true|false)$/, (text) => text === "true"),
    choices: [["true", "true"], ["false", "false"]],
  }),
  integer: (bits) => whole(`integer, ${bits} bits`, -(2n ** BigInt(bits)) / 2n, 2n ** BigInt(bits) / 2n - 1n),
  unsigned: (bits) => whole(`unsigned, ${bits} bits`, 0n, 2n ** BigInt(bits) - 1n),
  bcd: (digits) => whole(`BCD, ${digits} digits`, 0n, 10n ** BigInt(digits) - 1n),
  floatingPoint: ({ formatWidth }) =>
    decimal(`floating point, ${formatWidth} bits`, { 32: Math.fround, 64: Number }[formatWidth]),
  real: () => decimal("real"),
  visibleString: (size) => text("visible string", size),
  mMSString: (size) => text("MMS string", size),
  bitString: (size) => matching("bit string", `${count(size)} bits, bit 0 first`, repeated("[01]", size)),
  octetString: (size) => matching("octet string", `${count(size)} octets in hex`, repeated("[0-9a-fA-F]{2}", size)),
  objId: () => matching("object identifier", "numbers like 1.0.9506.2.1", /^\d+(\.\d+)+$/),
  utcTime: () => instant("UTC time"),
  generalizedTime: () => instant("generalized time"),
  binaryTime: (dated) =>
    dated ? instant("binary time") : matching("time of day", "a time like 13:05:00.250", /^\d\d:\d\d:\d\d(\.\d+)?$/),
};

/**
 * @param {Type | undefined} type
 * @returns {Scalar | null} null for an array, a structure, or a type that the device only names
 */
export function scalar(type) {
  const [kind, detail] = Object.entries(type ?? {})[0] ?? [];
  // The checker cannot pair a key with the type of its own value.
  const describe = /** @type {Partial<Record<string, (detail: unknown) => Scalar>>} */ (KINDS)[kind];
  return describe?.(detail) ?? null;
}

/**
 * @param {Type | undefined} type
 * @returns {string}
 */
export function typeName(type) {
  if (type?.array) {
    return `array of ${type.array.numberOfElements}: ${typeName(type.array.elementType.typeDescription)}`;
  }
  return type?.structure ? `structure of ${type.structure.components.length}` : (scalar(type)?.name ?? "a named type");
}

/**
 * @param {string} name
 * @param {string} hint
 * @param {RegExp} pattern
 * @param {(given: string) => Value} [convert]
 * @returns {Scalar}
 */
function matching(name, hint, pattern, convert = (given) => given) {
  return { name, hint, read: (given) => (pattern.test(given.trim()) ? convert(given.trim()) : refuse(hint)) };
}

/**
 * @param {string} name
 * @param {bigint} least
 * @param {bigint} most
 * @returns {Scalar}
 */
function whole(name, least, most) {
  const hint = `a whole number from ${least} to ${most}`;
  return matching(name, hint, /^[+-]?\d+$/, (given) => {
    const number = BigInt(given);
    return number < least || number > most ? refuse(hint) : new Exact(String(number));
  });
}

/**
 * @param {string} name
 * @param {(number: number) => number} [nearest]
 * @returns {Scalar}
 */
function decimal(name, nearest) {
  const hint = "a number like -12.5, with a point";
  /** @param {string} given */
  const read = (given) => {
    if (/^(NaN|-?Infinity)$/.test(given.trim())) {
      return given.trim();
    }
    const [, sign, units, fraction, exponent = ""] = DECIMAL.exec(given.trim()) ?? refuse(hint);
    return new Exact(`${sign === "-" ? "-" : ""}${units || "0"}${fraction ? `.${fraction}` : ""}${exponent}`);
  };
  /** @param {string} given */
  const rounds = (given) => {
    const typed = significant(given.trim());
    const held = nearest?.(Number(given)) ?? NaN;
    return Number.isFinite(held) && typed !== "" && significant(held.toPrecision(Math.min(100, typed.length))) !== typed;
  };
  return { name, hint, read, rounds };
}

/**
 * @param {string} number
 * @returns {string}
 */
function significant(number) {
  return number.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "");
}

/**
 * Blanks count, so nothing is trimmed.
 * @param {string} name
 * @param {number} size
 * @returns {Scalar}
 */
function text(name, size) {
  const hint = `text of up to ${Math.abs(size)} characters`;
  return { name, hint, read: (given) => ([...given].length > Math.abs(size) ? refuse(hint) : given) };
}

/**
 * @param {string} name
 * @returns {Scalar}
 */
function instant(name) {
  return matching(name, "a time like 2026-01-02T03:04:05.678Z", TIME);
}

/**
 * A negative size is the most that a value may have.
 * @param {number} size
 * @returns {string | number}
 */
function count(size) {
  return size < 0 ? `up to ${-size}` : size;
}

/**
 * @param {string} unit
 * @param {number} size
 * @returns {RegExp}
 */
function repeated(unit, size) {
  return new RegExp(`^(?:${unit}){${size < 0 ? `0,${-size}` : size}}$`);
}

/**
 * @param {string} hint
 * @returns {never}
 */
function refuse(hint) {
  throw new Error(`Expected ${hint}.`);
}
