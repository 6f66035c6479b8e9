/** @file What the console uses of the schemas in openapi.yaml. `?` may be null, `!` never is. */

/** @typedef {null|boolean|number|string|!import("./json.js").Exact|!Array<*>|!Object<string, *>} Value */
/** @typedef {!Object<string, *>} Type A type description: one key, which names the kind. */
/** @typedef {{name: string, kind: string, role: string}} Caller */
/** @typedef {{code: string, detail: string}} ItemError */

/**
 * @typedef {Object} Device
 * @property {string} id
 * @property {string} state
 * @property {!Array<string>} services
 * @property {!Object<string, number>} pool
 * @property {!Array<{kind: string, name: string, active: boolean, error?: !ItemError}>} subscriptions
 * @property {"none"|"some"|"all"} [writable]
 * @property {!Value} [responseMillis]
 * @property {{layer: string, detail: string, advice?: string}} [error]
 * @property {{vendor: string, model: string, revision: string}} [identity]
 * @property {{vmdLogicalStatus: string, vmdPhysicalStatus: string}} [unsolicitedStatus]
 * @property {boolean} [onBackup]
 * @property {string} [replica]
 */

/**
 * @typedef {Object} Sample
 * @property {string} variable
 * @property {!Value} [value]
 * @property {string} [quality]
 * @property {!Array<string>} [qualityDetail]
 * @property {string} [position]
 * @property {string} [time]
 * @property {!Object<string, *>} [timeQuality]
 * @property {!ItemError} [error]
 */

/** @typedef {{device: !Device, caller: !Caller}} DeviceProps */

export {};
