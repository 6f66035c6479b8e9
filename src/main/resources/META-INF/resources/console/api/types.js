/** @file What the console uses of the schemas in openapi.yaml. A number that need not be whole may be an Exact. */

/** @import { Exact } from "./json.js" */

/** @typedef {null | boolean | number | string | Exact | Parts} Value */
/** @typedef {Value[] | Structure} Parts */
/** @typedef {{[name: string]: Value}} Structure */

/**
 * @typedef {Object} ScalarKinds What a type description says of each.
 * @property {object} boolean
 * @property {number} integer
 * @property {number} unsigned
 * @property {number} bcd
 * @property {{formatWidth: number}} floatingPoint
 * @property {object} real
 * @property {number} visibleString
 * @property {number} mMSString
 * @property {number} bitString
 * @property {number} octetString
 * @property {object} objId
 * @property {object} utcTime
 * @property {object} generalizedTime
 * @property {boolean} binaryTime
 */

/** @typedef {{numberOfElements: number, elementType: {typeDescription?: Type}}} ArrayType */
/** @typedef {{components: {componentName?: string, componentType: {typeDescription?: Type}}[]}} StructureType */
/** @typedef {Partial<ScalarKinds> & {array?: ArrayType, structure?: StructureType}} Type One key, which names the kind. */

/** @typedef {"viewer" | "operator" | "engineer"} Role */
/** @typedef {{name: string, kind: "api-key" | "token" | "none", role: Role}} Caller */
/** @typedef {{code: string, detail: string}} ItemError */
/** @typedef {{names: string[], errors?: {domain: string, error: ItemError}[]}} NameList */

/**
 * @typedef {Object} Gateway
 * @property {string} instance
 * @property {string} version
 * @property {string} [replica]
 * @property {"applied" | "refused"} configuration
 * @property {{connected: boolean, failure?: string}} broker
 * @property {{backlog: number, dropped: number, failure?: string}} outbox
 */

/** @typedef {{max: number, queue: number, associations: number, inFlight: number, waiting: number, held: number}} Pool */
/** @typedef {{layer: string, detail: string, advice?: string}} DeviceError */

/**
 * @typedef {Object} Device
 * @property {string} id
 * @property {"connected" | "connecting" | "disconnected" | "disabled"} state
 * @property {string[]} services
 * @property {Pool | Record<never, never>} pool
 * @property {{kind: "event" | "report" | "journal", name: string, active: boolean, error?: ItemError}[]} subscriptions
 * @property {"none" | "some" | "all"} [writable]
 * @property {number | Exact} [responseMillis]
 * @property {DeviceError} [error]
 * @property {{vendor: string, model: string, revision: string}} [identity]
 * @property {{vmdPhysicalStatus: string | number}} [unsolicitedStatus]
 * @property {boolean} [onBackup]
 * @property {string} [replica]
 */

/** @typedef {{devices: Device[]}} DeviceList */

/**
 * @typedef {Object} Sample
 * @property {string} variable
 * @property {Value} [value]
 * @property {"good" | "uncertain" | "bad"} [quality]
 * @property {string[]} [qualityDetail]
 * @property {"intermediate" | "off" | "on" | "bad"} [position]
 * @property {string} [time]
 * @property {{clockFailure: boolean, clockNotSynchronized: boolean}} [timeQuality]
 * @property {ItemError} [error]
 */

/**
 * @typedef {Object} Notification
 * @property {"report" | "event" | "journal" | "gap"} kind
 * @property {string} device
 * @property {string} received
 * @property {string} stream
 * @property {number} seq
 * @property {string} [name]
 * @property {Sample[]} [values]
 * @property {boolean} [bufferOverflow]
 * @property {boolean} [incomplete]
 * @property {string} [condition]
 * @property {string} [state]
 * @property {number} [severity]
 * @property {boolean} [notificationLost]
 * @property {string | number} [displayEnhancement]
 * @property {string} [reason]
 * @property {string} [detail]
 * @property {string} [journal]
 */

/**
 * @typedef {Object} Alarm
 * @property {string} condition
 * @property {"disabled" | "idle" | "active"} state
 * @property {boolean} acknowledged
 * @property {boolean} enrolled
 * @property {number} [severity]
 * @property {string} [time]
 * @property {string | number} [displayEnhancement]
 * @property {boolean} [stale]
 */

/**
 * @typedef {Object} Block
 * @property {string} name
 * @property {Structure} parameters
 * @property {boolean} [inService]
 * @property {string} [state]
 * @property {string | number} [class]
 * @property {string} [description]
 * @property {string} [extendedDescription]
 * @property {Value} [processValue]
 * @property {Value} [setpoint]
 * @property {Value} [output]
 * @property {string} [units]
 * @property {string} [mode]
 * @property {Partial<Structure>} [range]
 * @property {Partial<Structure>} [limits]
 * @property {Partial<Structure>} [alarmLimits]
 * @property {Partial<Structure>} [tuning]
 * @property {Partial<Structure>} [scan]
 * @property {string[]} [alarms]
 * @property {string[]} [limited]
 * @property {string[]} [qualityFlags]
 * @property {Record<string, ItemError>} [errors]
 */

/** @typedef {{model: string, writable: boolean, valueType?: Type}} Control */
/** @typedef {{outcome: "completed" | "accepted" | "selected" | "cancelled"}} ControlResult */
/** @typedef {{state: string, domains: string[], argument?: string, reusable?: boolean}} Program */
/** @typedef {{name: string, size: number, modified?: string, components?: boolean}} FileEntry */
/** @typedef {{files: FileEntry[]}} FileListing */
/** @typedef {{id: string, time?: string, annotation?: string, condition?: string, state?: string, values?: Sample[]}} JournalEntry */
/** @typedef {{entries: JournalEntry[], next?: string}} JournalPage */

/**
 * @typedef {Object} DomainAttributes
 * @property {string | number} state
 * @property {boolean} mmsDeletable
 * @property {string[]} listOfCapabilities
 * @property {string[]} listOfProgramInvocations
 */

/** @typedef {{device: Device, caller: Caller}} DeviceProps */

export {};
