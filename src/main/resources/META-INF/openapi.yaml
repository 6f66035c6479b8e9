# The bodies of the routes. SmallRye adds the routes; MMS types are derived from the message model.
openapi: 3.1.0
info:
  title: MMS Gateway
  version: "1"
  description: Reads, writes and notifications of ISO 9506 (MMS) devices.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security:
  - Bearer: []
  - ApiKey: []
  - {}
components:
  securitySchemes:
    Bearer: {type: http, scheme: bearer, description: "An API key or an OIDC access token. Each operation's x-role is the least role that may call it"}
    ApiKey: {type: apiKey, in: header, name: X-API-Key}
  parameters:
    Device: {name: device, in: path, required: true, schema: {type: string}}
    Association: {name: MMS-Association, in: header, description: The ID of a held association to go by, schema: {type: string}}
    IdempotencyKey: {name: Idempotency-Key, in: header, description: "Names the change, so that a retry gets the first answer and does nothing", schema: {type: string, minLength: 1, maxLength: 255}}
    Timeout: {name: timeout, in: query, description: "In place of the device's, like 30s", schema: {type: string}}
    Components: {name: components, in: query, description: Split file names at each slash, schema: {type: boolean}}
    Capabilities: {name: MMS-Capabilities, in: header, description: "Percent-encoded, between commas", schema: {type: string}}
    LoadData: {name: MMS-Load-Data, in: header, description: Coded content is EXTERNALs in BER, schema: {type: string, enum: [non-coded, coded]}}
  requestBodies:
    Acknowledgement:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/Acknowledgement"}}}
    Hold:
      content: {application/json: {schema: {$ref: "#/components/schemas/Hold"}}}
    Argument:
      content: {application/json: {schema: {$ref: "#/components/schemas/Argument"}}}
    NewName:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/NewName"}}}
    Content:
      required: true
      content: {application/octet-stream: {schema: {type: string, format: binary}}}
    Elements:
      required: true
      description: A line for each control element
      content: {application/x-ndjson: {schema: {$ref: "#/components/schemas/ControlElement"}}}
    Value:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/ValueBody"}}}
    Variables:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/ReadBatch"}}}
    Writes:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/WriteBatch"}}}
    Order:
      content: {application/json: {schema: {$ref: "#/components/schemas/Order"}}}
    TraceTime:
      content: {application/json: {schema: {$ref: "#/components/schemas/TraceTime"}}}
  responses:
    Caller:
      description: The caller
      content: {application/json: {schema: {$ref: "#/components/schemas/Caller"}}}
    Gateway:
      description: The gateway; with replicas, the one that answers
      content: {application/json: {schema: {$ref: "#/components/schemas/Gateway"}}}
    Writable:
      description: What the configuration allows; the role and the device have their own say
      content: {application/json: {schema: {$ref: "#/components/schemas/Writable"}}}
    TraceEnd:
      description: It is on
      content: {application/json: {schema: {$ref: "#/components/schemas/TraceEnd"}}}
    Trace:
      description: A PDU in hex on each line that is no comment
      content: {text/plain: {schema: {type: string}}}
    Problem:
      description: What went wrong (RFC 9457)
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Devices:
      description: The devices, in the order of the configuration
      content: {application/json: {schema: {$ref: "#/components/schemas/DeviceList"}}}
    Device:
      description: The device
      content: {application/json: {schema: {$ref: "#/components/schemas/Device"}}}
    Names:
      description: The names, in the device's order
      content: {application/json: {schema: {$ref: "#/components/schemas/NameList"}}}
    Type:
      description: The type description
      content: {application/json: {schema: {$ref: "#/components/schemas/TypeDescription"}}}
    Sample:
      description: The value
      content: {application/json: {schema: {$ref: "#/components/schemas/Sample"}}}
    Samples:
      description: A result for each variable, in order
      content: {application/json: {schema: {$ref: "#/components/schemas/ReadResults"}}}
    WriteResults:
      description: A result for each write, in order
      content: {application/json: {schema: {$ref: "#/components/schemas/WriteResults"}}}
    Notifications:
      description: Reports, events, journal entries and gaps, oldest first
      content: {application/json: {schema: {$ref: "#/components/schemas/NotificationList"}}}
    Alarms:
      description: The alarms
      content: {application/json: {schema: {$ref: "#/components/schemas/AlarmList"}}}
    Stream:
      description: Events named status, value, report, event, journal, gap or cleared; the data is the MQTT payload
      content: {text/event-stream: {schema: {type: string}}}
    Association:
      description: The held association
      content: {application/json: {schema: {$ref: "#/components/schemas/Association"}}}
    Domain:
      description: The domain
      content: {application/json: {schema: {$ref: "#/components/schemas/GetDomainAttributesResponse"}}}
    Content:
      description: The content; a failure midway ends the connection
      content: {application/octet-stream: {schema: {type: string, format: binary}}}
    Elements:
      description: A line for each control element
      content: {application/x-ndjson: {schema: {$ref: "#/components/schemas/ControlElement"}}}
    Files:
      description: The files
      content: {application/json: {schema: {$ref: "#/components/schemas/FileList"}}}
    Program:
      description: The program
      content: {application/json: {schema: {$ref: "#/components/schemas/Program"}}}
    Unit:
      description: The unit
      content: {application/json: {schema: {$ref: "#/components/schemas/Unit"}}}
    Block:
      description: The control block
      content: {application/json: {schema: {$ref: "#/components/schemas/Block"}}}
    Journal:
      description: A page of entries; the Link header names the next
      content:
        application/json: {schema: {$ref: "#/components/schemas/JournalPage"}}
        text/csv: {schema: {type: string}}
    Model:
      description: The logical devices
      content: {application/json: {schema: {$ref: "#/components/schemas/Model"}}}
    LogicalDevice:
      description: The logical device
      content: {application/json: {schema: {$ref: "#/components/schemas/LogicalDevice"}}}
    LogicalNode:
      description: The logical node
      content: {application/json: {schema: {$ref: "#/components/schemas/LogicalNode"}}}
    DataSet:
      description: The members, in order
      content: {application/json: {schema: {$ref: "#/components/schemas/DataSet"}}}
    Control:
      description: The control
      content: {application/json: {schema: {$ref: "#/components/schemas/Control"}}}
    ControlResult:
      description: It has not failed; a failure is a Problem with the same members
      content: {application/json: {schema: {$ref: "#/components/schemas/ControlResult"}}}
    Tags:
      description: A row for each variable
      content: {text/csv: {schema: {type: string}}}
  schemas:
    Caller:
      type: object
      required: [name, kind, role, devices]
      properties:
        name: {type: string}
        kind: {type: string, enum: [api-key, token, none]}
        role: {type: string, enum: [viewer, operator, engineer]}
        devices: {type: array, items: {type: string}, description: "The names of those that it is for; * stands for any text"}
    Gateway:
      type: object
      required: [instance, version, configuration, broker, outbox]
      properties:
        instance: {type: string}
        version: {type: string}
        replica: {type: string, description: "The one that answers, where there are several"}
        configuration: {type: string, enum: [applied, refused], description: "refused: the file as it stands is not in force"}
        broker:
          type: object
          required: [connected]
          properties:
            connected: {type: boolean}
            failure: {type: string, description: Why it is not connected}
        outbox:
          type: object
          required: [backlog, dropped]
          properties:
            backlog: {type: integer, format: int64, description: Messages that wait for the broker}
            dropped: {type: integer, format: int64, description: "Messages dropped for want of room, or refused by the broker"}
            failure: {type: string, description: Why it cannot be written}
    Writable:
      type: object
      required: [name, writable]
      properties:
        name: {type: string}
        writable: {type: boolean}
    TraceTime:
      type: object
      additionalProperties: false
      properties:
        duration: {type: string, default: 10m, description: "Then it stops by itself; at most 1d"}
    TraceEnd:
      type: object
      required: [until]
      properties:
        until: {type: string, format: date-time}
    Problem:
      type: object
      required: [title, status, code, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: "Stable; the standard's own name where the device gave one"}
        detail: {type: string}
        field: {type: string, description: The part of the request that is at fault}
        outcome: {type: string, enum: [unknown, failed], description: "unknown: the device may have made the change. failed: only of a control"}
        control: {type: string}
        model: {$ref: "#/components/schemas/ControlModel"}
        stage: {$ref: "#/components/schemas/ControlStage"}
        addCause: {type: integer, description: The device's number for why a control failed}
        serviceError: {$ref: "#/components/schemas/ServiceError"}
    ItemError:
      type: object
      required: [code, detail]
      properties:
        code: {type: string}
        detail: {type: string}
        outcome: {type: string, enum: [unknown]}
    DeviceList:
      type: object
      required: [devices]
      properties:
        devices: {type: array, items: {$ref: "#/components/schemas/Device"}}
    Device:
      type: object
      required: [id, state, services, pool, subscriptions]
      properties:
        id: {type: string}
        state: {type: string, enum: [connected, connecting, disconnected, disabled]}
        error:
          type: object
          required: [code, layer, detail]
          properties:
            code: {type: string, enum: [connect-failed, association-lost, no-owner]}
            layer: {type: string, enum: [TCP, TLS, transport, session, presentation, ACSE, MMS, cluster]}
            detail: {type: string}
            advice: {type: string}
        replica: {type: string, description: "The one that has it, where there are several"}
        responseMillis: {type: number, description: "A moving average over its answers to Read, Status and Identify; present while it is associated"}
        writable: {type: string, enum: [none, some, all], description: What the configuration allows to be changed; left out while no replica has it}
        onBackup: {type: boolean, description: Present while it is connected at its backup address}
        unsubscribed: {type: array, items: {type: string}, description: The subscriptions that the device refuses}
        unsolicitedStatus: {$ref: "#/components/schemas/StatusResponse"}
        identity:
          type: object
          properties:
            vendor: {type: string}
            model: {type: string}
            revision: {type: string}
        negotiated:
          type: object
          properties:
            version: {type: integer}
            pduSize: {type: integer}
            window: {type: integer}
            nesting: {type: integer}
            buildingBlocks: {type: array, items: {type: string}}
        isaClasses: {type: array, items: {type: integer}, description: The conformance classes of ISA-S72.02 that it meets}
        services: {type: array, items: {type: string}}
        pool:
          type: object
          properties:
            min: {type: integer}
            max: {type: integer}
            queue: {type: integer}
            associations: {type: integer}
            inFlight: {type: integer}
            waiting: {type: integer}
            held: {type: integer}
        subscriptions:
          type: array
          items:
            type: object
            required: [kind, name, active]
            properties:
              kind: {type: string, enum: [event, report, journal]}
              name: {type: string}
              active: {type: boolean}
              block: {type: string, description: "The instance of a report control block; the rest is as read back from it"}
              rptId: {type: string}
              dataSet: {type: string}
              confRev: {type: integer, format: int64}
              triggers: {$ref: "#/components/schemas/Strings"}
              fields: {$ref: "#/components/schemas/Strings"}
              integrityMillis: {type: integer, format: int64}
              bufferTimeMillis: {type: integer, format: int64}
              refused: {type: array, items: {type: string}, description: The attributes that the device did not take as given}
              error: {$ref: "#/components/schemas/ItemError"}
    NameList:
      type: object
      required: [names]
      properties:
        names: {type: array, items: {type: string}}
        errors:
          description: The domains that the device refused to list
          type: array
          items:
            type: object
            properties:
              domain: {type: string}
              error: {$ref: "#/components/schemas/ItemError"}
    Sample:
      description: Has either a value and when it was received, or an error
      type: object
      required: [variable]
      properties:
        variable: {type: string}
        value: {description: "Any JSON, by the variable's type"}
        received: {type: string, format: date-time}
        quality: {type: string, enum: [good, uncertain, bad]}
        time: {type: string, format: date-time}
        qualityDetail: {type: array, items: {type: string}, description: The quality's further bits that are set}
        timeQuality:
          type: object
          required: [leapSecondsKnown, clockFailure, clockNotSynchronized]
          properties:
            leapSecondsKnown: {type: boolean}
            clockFailure: {type: boolean}
            clockNotSynchronized: {type: boolean}
            accuracy: {type: integer, description: The bits of the fraction that count}
        position: {type: string, enum: [intermediate, "off", "on", bad], description: Of a double point}
        reasons: {type: array, items: {type: string}, description: Why an IEC 61850 report includes it}
        error: {$ref: "#/components/schemas/ItemError"}
    ValueBody:
      type: object
      required: [value]
      additionalProperties: false
      properties:
        value: {description: Any JSON that fits the variable's type}
    ReadBatch:
      type: object
      required: [variables]
      additionalProperties: false
      properties:
        variables: {type: array, maxItems: 10000, items: {type: string}}
    ReadResults:
      type: object
      required: [results]
      properties:
        results: {type: array, items: {$ref: "#/components/schemas/Sample"}}
    WriteBatch:
      type: object
      required: [writes]
      additionalProperties: false
      properties:
        writes:
          type: array
          maxItems: 10000
          items:
            type: object
            required: [variable, value]
            additionalProperties: false
            properties:
              variable: {type: string}
              value: {description: Any JSON that fits the variable's type}
    WriteResults:
      type: object
      required: [results]
      properties:
        results:
          type: array
          items:
            type: object
            required: [variable, outcome]
            properties:
              variable: {type: string}
              outcome: {type: string, enum: [written, failed, unknown]}
              error: {$ref: "#/components/schemas/ItemError"}
    NotificationList:
      type: object
      required: [notifications]
      properties:
        notifications: {type: array, items: {$ref: "#/components/schemas/Notification"}}
    Notification:
      type: object
      required: [kind, device, received, stream, seq]
      properties:
        kind: {type: string, enum: [report, event, journal, gap]}
        device: {type: string}
        received: {type: string, format: date-time}
        stream: {type: string}
        seq: {type: integer, format: int64}
        name: {type: string, description: Of a report}
        values: {type: array, items: {$ref: "#/components/schemas/Sample"}, description: Of a report}
        block: {type: string, description: Of an IEC 61850 report}
        rptId: {type: string}
        dataSet: {type: string}
        sequenceNumber: {type: integer, format: int64}
        entryId: {type: string}
        confRev: {type: integer, format: int64}
        bufferOverflow: {type: boolean}
        mayBeOld: {type: boolean, description: "It may come from the block's backlog, and has not gone to the value topics"}
        segments: {type: integer, description: How many segments it came in}
        incomplete: {type: boolean, description: Segments of it are missing}
        timeError: {type: string, description: Why its time could not be read}
        condition: {type: string, description: Of an event}
        enrollment: {type: string, description: Of an event}
        state: {type: string, enum: [disabled, idle, active], description: Of an event}
        severity: {type: integer, description: "Of an event; 0 is the most severe"}
        time: {type: string, description: The device's own time}
        notificationLost: {type: boolean, description: Of an event}
        displayEnhancement: {type: [string, integer], description: Of an event}
        actionResult: {$ref: "#/components/schemas/EventNotificationActionResult"}
        reason: {type: string, description: Of a gap}
        detail: {type: string, description: Of a gap}
        count: {type: integer, format: int64, description: "Of a gap: how many messages were dropped"}
        firstSeq: {type: integer, format: int64, description: "Of a gap: the lowest seq that was dropped"}
        lastSeq: {type: integer, format: int64, description: "Of a gap: the highest seq that was dropped"}
        journal: {type: string, description: "Of a journal entry, which has its fields beside it"}
    AlarmList:
      type: object
      required: [alarms]
      properties:
        stale: {type: boolean, description: Present while the device is not connected}
        alarms:
          type: array
          items:
            type: object
            required: [condition, state, acknowledged, enrolled]
            properties:
              condition: {type: string}
              state: {type: string, enum: [disabled, idle, active]}
              severity: {type: integer, description: 0 is the most severe}
              time: {type: string, description: The device's time of the transition to this state}
              timeSequenceIdentifier: {type: integer, format: int64}
              displayEnhancement: {type: [string, integer]}
              acknowledged: {type: boolean}
              enrolled: {type: boolean, description: Whether the gateway hears of it and can acknowledge it}
              stale: {type: boolean, description: Present if the device has not confirmed it just now}
    Acknowledgement:
      type: object
      required: [condition]
      additionalProperties: false
      properties:
        condition: {type: string}
    Hold:
      type: object
      additionalProperties: false
      properties:
        ttl: {type: string, default: 1m, description: It ends when it has not been used for this long}
    Association:
      type: object
      required: [id, expires]
      properties:
        id: {type: string}
        expires: {type: string, format: date-time}
    Argument:
      type: object
      additionalProperties: false
      properties:
        argument: {type: string, description: For start and resume}
    NewName:
      type: object
      required: [name]
      additionalProperties: false
      properties:
        name: {type: string}
    FileList:
      type: object
      required: [files]
      properties:
        files:
          type: array
          items:
            type: object
            required: [name, size]
            properties:
              name: {type: string}
              size: {type: integer, format: int64, description: As the device gives it}
              modified: {type: string, format: date-time}
              components: {type: boolean, description: The name is several components joined by slashes}
    Program:
      type: object
      required: [name, state, domains]
      properties:
        name: {type: string}
        state: {type: string, enum: [non-existent, unrunnable, idle, running, stopped, starting, stopping, resuming, resetting]}
        domains: {type: array, items: {type: string}}
        argument: {type: string}
        reusable: {type: boolean}
        deletable: {type: boolean}
        monitor: {type: boolean}
    Unit:
      type: object
      required: [name, domains, programs]
      properties:
        name: {type: string}
        domains: {type: array, items: {type: string}}
        programs: {type: array, items: {type: string}}
    JournalPage:
      type: object
      required: [entries]
      properties:
        next: {type: string, description: Give it as after for the next page}
        entries:
          type: array
          items:
            type: object
            required: [id]
            properties:
              id: {type: string}
              time: {type: string}
              application: {type: string}
              annotation: {type: string}
              condition: {type: string}
              state: {type: string}
              values: {type: array, items: {$ref: "#/components/schemas/Sample"}}
    Block:
      description: Has only what the block has
      type: object
      required: [name, received, parameters]
      properties:
        name: {type: string}
        received: {type: string, format: date-time}
        inService: {type: boolean}
        state: {type: string, description: Of its program}
        class: {type: [string, integer]}
        description: {type: string}
        extendedDescription: {type: string}
        processValue: {type: [number, boolean, string]}
        setpoint: {type: [number, boolean, string]}
        target: {type: number}
        output: {type: [number, boolean, string]}
        units: {type: string}
        time: {type: string}
        mode: {type: string}
        range: {type: object, additionalProperties: {type: number}}
        limits: {type: object, additionalProperties: {type: number}}
        alarmLimits: {type: object, additionalProperties: {type: number}}
        tuning: {type: object}
        scan: {type: object, additionalProperties: {type: number}}
        alarms: {type: array, items: {type: string}}
        limited: {type: array, items: {type: string}}
        qualityFlags: {type: array, items: {type: string}}
        parameters: {type: object, description: Every variable of its domain as it was read}
        errors: {type: object, additionalProperties: {$ref: "#/components/schemas/ItemError"}}
    Strings: {type: array, items: {type: string}}
    BrowseErrors:
      description: What the device would not tell
      type: array
      items:
        type: object
        required: [name, error]
        properties:
          name: {type: string}
          error: {$ref: "#/components/schemas/ItemError"}
    Model:
      type: object
      required: [logicalDevices]
      properties:
        logicalDevices: {type: array, items: {$ref: "#/components/schemas/LogicalDevice"}}
    LogicalDevice:
      type: object
      required: [name]
      properties:
        name: {type: string}
        logicalNodes: {$ref: "#/components/schemas/Strings"}
        reportBlocks: {$ref: "#/components/schemas/Strings"}
        dataSets: {$ref: "#/components/schemas/Strings"}
        logs: {$ref: "#/components/schemas/Strings"}
        errors: {$ref: "#/components/schemas/BrowseErrors"}
    LogicalNode:
      type: object
      required: [name, dataObjects]
      properties:
        name: {type: string}
        dataObjects:
          type: array
          items:
            type: object
            required: [name, variables, attributes]
            properties:
              name: {type: string}
              variables: {type: array, items: {type: string}, description: The whole object under each constraint}
              attributes:
                type: array
                items:
                  type: object
                  required: [variable, constraint, type]
                  properties:
                    variable: {type: string}
                    constraint: {type: string}
                    type: {$ref: "#/components/schemas/TypeDescription"}
        errors: {$ref: "#/components/schemas/BrowseErrors"}
    DataSet:
      type: object
      required: [name, values]
      properties:
        name: {type: string}
        values: {type: array, items: {$ref: "#/components/schemas/Sample"}}
    ControlModel: {type: string, enum: [status-only, direct-with-normal-security, sbo-with-normal-security, direct-with-enhanced-security, sbo-with-enhanced-security]}
    ControlStage: {type: string, enum: [select, operate, termination, cancel], description: The last step that a control reached}
    Control:
      type: object
      required: [control, model, writable]
      properties:
        control: {type: string}
        model: {$ref: "#/components/schemas/ControlModel"}
        writable: {type: boolean}
        valueType: {$ref: "#/components/schemas/TypeDescription"}
    Order:
      type: object
      additionalProperties: false
      properties:
        value: {description: "By the control's type. Not needed to cancel, or to select under normal security"}
        origin:
          type: object
          additionalProperties: false
          properties:
            category: {type: string, default: remote-control, enum: [not-supported, bay-control, station-control, remote-control, automatic-bay, automatic-station, automatic-remote, maintenance, process]}
            identifier: {type: string, default: mms-gateway, maxLength: 64}
        test: {type: boolean, default: false}
        interlockCheck: {type: boolean, default: true}
        synchroCheck: {type: boolean, default: true}
        timeout: {type: string, default: 30s, description: How long to wait for the termination}
    ControlResult:
      type: object
      required: [control, model, outcome, stage]
      properties:
        control: {type: string}
        model: {$ref: "#/components/schemas/ControlModel"}
        outcome: {type: string, enum: [completed, accepted, selected, cancelled], description: "accepted: the model has no termination"}
        stage: {$ref: "#/components/schemas/ControlStage"}
