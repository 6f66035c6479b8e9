---
openapi: 3.1.0
info:
  title: MMS Gateway
  version: "1"
  description: "Reads, writes and notifications of ISO 9506 (MMS) devices."
  license:
    name: Apache-2.0
    identifier: Apache-2.0
security:
- Bearer: []
- ApiKey: []
- {}
components:
  securitySchemes:
    Bearer:
      type: http
      scheme: bearer
      description: An API key or an OIDC access token. Each operation's x-role is
        the least role that may call it
    ApiKey:
      type: apiKey
      in: header
      name: X-API-Key
  parameters:
    Device:
      name: device
      in: path
      required: true
      schema:
        type: string
    Association:
      name: MMS-Association
      in: header
      description: The ID of a held association to go by
      schema:
        type: string
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      description: "Names the change, so that a retry gets the first answer and does\
        \ nothing"
      schema:
        type: string
        minLength: 1
        maxLength: 255
    Timeout:
      name: timeout
      in: query
      description: "In place of the device's, like 30s"
      schema:
        type: string
    Components:
      name: components
      in: query
      description: Split file names at each slash
      schema:
        type: boolean
    Capabilities:
      name: MMS-Capabilities
      in: header
      description: "Percent-encoded, between commas"
      schema:
        type: string
    LoadData:
      name: MMS-Load-Data
      in: header
      description: Coded content is EXTERNALs in BER
      schema:
        type: string
        enum:
        - non-coded
        - coded
  requestBodies:
    Acknowledgement:
      required: true
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Acknowledgement"
    Hold:
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Hold"
    Argument:
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Argument"
    NewName:
      required: true
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/NewName"
    Content:
      required: true
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
    Elements:
      required: true
      description: A line for each control element
      content:
        application/x-ndjson:
          schema:
            $ref: "#/components/schemas/ControlElement"
    Value:
      required: true
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ValueBody"
    Variables:
      required: true
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ReadBatch"
    Writes:
      required: true
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/WriteBatch"
    Order:
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Order"
    TraceTime:
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/TraceTime"
  responses:
    Caller:
      description: The caller
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Caller"
    Gateway:
      description: "The gateway; with replicas, the one that answers"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Gateway"
    Writable:
      description: What the configuration allows; the role and the device have their
        own say
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Writable"
    TraceEnd:
      description: It is on
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/TraceEnd"
    Trace:
      description: A PDU in hex on each line that is no comment
      content:
        text/plain:
          schema:
            type: string
    Problem:
      description: What went wrong (RFC 9457)
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
    Devices:
      description: "The devices, in the order of the configuration"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DeviceList"
    Device:
      description: The device
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Device"
    Names:
      description: "The names, in the device's order"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/NameList"
    Type:
      description: The type description
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/TypeDescription"
    Sample:
      description: The value
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Sample"
    Samples:
      description: "A result for each variable, in order"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ReadResults"
    WriteResults:
      description: "A result for each write, in order"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/WriteResults"
    Notifications:
      description: "Reports, events, journal entries and gaps, oldest first"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/NotificationList"
    Alarms:
      description: The alarms
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/AlarmList"
    Stream:
      description: "Events named status, value, report, event, journal, gap or cleared;\
        \ the data is the MQTT payload"
      content:
        text/event-stream:
          schema:
            type: string
    Association:
      description: The held association
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Association"
    Domain:
      description: The domain
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/GetDomainAttributesResponse"
    Content:
      description: The content; a failure midway ends the connection
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
    Elements:
      description: A line for each control element
      content:
        application/x-ndjson:
          schema:
            $ref: "#/components/schemas/ControlElement"
    Files:
      description: The files
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FileList"
    Program:
      description: The program
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Program"
    Unit:
      description: The unit
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Unit"
    Block:
      description: The control block
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Block"
    Journal:
      description: A page of entries; the Link header names the next
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/JournalPage"
        text/csv:
          schema:
            type: string
    Model:
      description: The logical devices
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Model"
    LogicalDevice:
      description: The logical device
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/LogicalDevice"
    LogicalNode:
      description: The logical node
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/LogicalNode"
    DataSet:
      description: "The members, in order"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/DataSet"
    Control:
      description: The control
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/Control"
    ControlResult:
      description: It has not failed; a failure is a Problem with the same members
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/ControlResult"
    Tags:
      description: A row for each variable
      content:
        text/csv:
          schema:
            type: string
  schemas:
    Caller:
      type: object
      required:
      - name
      - kind
      - role
      - devices
      properties:
        name:
          type: string
        kind:
          type: string
          enum:
          - api-key
          - token
          - none
        role:
          type: string
          enum:
          - viewer
          - operator
          - engineer
        devices:
          type: array
          items:
            type: string
          description: The names of those that it is for; * stands for any text
    Gateway:
      type: object
      required:
      - instance
      - version
      - configuration
      - broker
      - outbox
      properties:
        instance:
          type: string
        version:
          type: string
        replica:
          type: string
          description: "The one that answers, where there are several"
        configuration:
          type: string
          enum:
          - applied
          - refused
          description: "refused: the file as it stands is not in force"
        broker:
          type: object
          required:
          - connected
          properties:
            connected:
              type: boolean
            failure:
              type: string
              description: Why it is not connected
        outbox:
          type: object
          required:
          - backlog
          - dropped
          properties:
            backlog:
              type: integer
              format: int64
              description: Messages that wait for the broker
            dropped:
              type: integer
              format: int64
              description: "Messages dropped for want of room, or refused by the broker"
            failure:
              type: string
              description: Why it cannot be written
    Writable:
      type: object
      required:
      - name
      - writable
      properties:
        name:
          type: string
        writable:
          type: boolean
    TraceTime:
      type: object
      additionalProperties: false
      properties:
        duration:
          type: string
          description: Then it stops by itself; at most 1d
          default: 10m
    TraceEnd:
      type: object
      required:
      - until
      properties:
        until:
          type: string
          format: date-time
    Problem:
      type: object
      required:
      - title
      - status
      - code
      - detail
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          description: Stable; the standard's own name where the device gave one
        detail:
          type: string
        field:
          type: string
          description: The part of the request that is at fault
        outcome:
          type: string
          enum:
          - unknown
          - failed
          description: "unknown: the device may have made the change. failed: only\
            \ of a control"
        control:
          type: string
        model:
          $ref: "#/components/schemas/ControlModel"
        stage:
          $ref: "#/components/schemas/ControlStage"
        addCause:
          type: integer
          description: The device's number for why a control failed
        serviceError:
          $ref: "#/components/schemas/ServiceError"
    ItemError:
      type: object
      required:
      - code
      - detail
      properties:
        code:
          type: string
        detail:
          type: string
        outcome:
          type: string
          enum:
          - unknown
    DeviceList:
      type: object
      required:
      - devices
      properties:
        devices:
          type: array
          items:
            $ref: "#/components/schemas/Device"
    Device:
      type: object
      required:
      - id
      - state
      - services
      - pool
      - subscriptions
      properties:
        id:
          type: string
        state:
          type: string
          enum:
          - connected
          - connecting
          - disconnected
          - disabled
        error:
          type: object
          required:
          - code
          - layer
          - detail
          properties:
            code:
              type: string
              enum:
              - connect-failed
              - association-lost
              - no-owner
            layer:
              type: string
              enum:
              - TCP
              - TLS
              - transport
              - session
              - presentation
              - ACSE
              - MMS
              - cluster
            detail:
              type: string
            advice:
              type: string
        replica:
          type: string
          description: "The one that has it, where there are several"
        responseMillis:
          type: number
          description: "A moving average over its answers to Read, Status and Identify;\
            \ present while it is associated"
        writable:
          type: string
          enum:
          - none
          - some
          - all
          description: What the configuration allows to be changed; left out while
            no replica has it
        onBackup:
          type: boolean
          description: Present while it is connected at its backup address
        unsubscribed:
          type: array
          items:
            type: string
          description: The subscriptions that the device refuses
        unsolicitedStatus:
          $ref: "#/components/schemas/StatusResponse"
        identity:
          type: object
          properties:
            vendor:
              type: string
            model:
              type: string
            revision:
              type: string
        negotiated:
          type: object
          properties:
            version:
              type: integer
            pduSize:
              type: integer
            window:
              type: integer
            nesting:
              type: integer
            buildingBlocks:
              type: array
              items:
                type: string
        isaClasses:
          type: array
          items:
            type: integer
          description: The conformance classes of ISA-S72.02 that it meets
        services:
          type: array
          items:
            type: string
        pool:
          type: object
          properties:
            min:
              type: integer
            max:
              type: integer
            queue:
              type: integer
            associations:
              type: integer
            inFlight:
              type: integer
            waiting:
              type: integer
            held:
              type: integer
        subscriptions:
          type: array
          items:
            type: object
            required:
            - kind
            - name
            - active
            properties:
              kind:
                type: string
                enum:
                - event
                - report
                - journal
              name:
                type: string
              active:
                type: boolean
              block:
                type: string
                description: The instance of a report control block; the rest is as
                  read back from it
              rptId:
                type: string
              dataSet:
                type: string
              confRev:
                type: integer
                format: int64
              triggers:
                $ref: "#/components/schemas/Strings"
              fields:
                $ref: "#/components/schemas/Strings"
              integrityMillis:
                type: integer
                format: int64
              bufferTimeMillis:
                type: integer
                format: int64
              refused:
                type: array
                items:
                  type: string
                description: The attributes that the device did not take as given
              error:
                $ref: "#/components/schemas/ItemError"
    NameList:
      type: object
      required:
      - names
      properties:
        names:
          type: array
          items:
            type: string
        errors:
          type: array
          items:
            type: object
            properties:
              domain:
                type: string
              error:
                $ref: "#/components/schemas/ItemError"
          description: The domains that the device refused to list
    Sample:
      type: object
      required:
      - variable
      description: "Has either a value and when it was received, or an error"
      properties:
        variable:
          type: string
        value:
          description: "Any JSON, by the variable's type"
        received:
          type: string
          format: date-time
        quality:
          type: string
          enum:
          - good
          - uncertain
          - bad
        time:
          type: string
          format: date-time
        qualityDetail:
          type: array
          items:
            type: string
          description: The quality's further bits that are set
        timeQuality:
          type: object
          required:
          - leapSecondsKnown
          - clockFailure
          - clockNotSynchronized
          properties:
            leapSecondsKnown:
              type: boolean
            clockFailure:
              type: boolean
            clockNotSynchronized:
              type: boolean
            accuracy:
              type: integer
              description: The bits of the fraction that count
        position:
          type: string
          enum:
          - intermediate
          - "off"
          - "on"
          - bad
          description: Of a double point
        reasons:
          type: array
          items:
            type: string
          description: Why an IEC 61850 report includes it
        error:
          $ref: "#/components/schemas/ItemError"
    ValueBody:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          description: Any JSON that fits the variable's type
    ReadBatch:
      type: object
      required:
      - variables
      additionalProperties: false
      properties:
        variables:
          type: array
          maxItems: 10000
          items:
            type: string
    ReadResults:
      type: object
      required:
      - results
      properties:
        results:
          type: array
          items:
            $ref: "#/components/schemas/Sample"
    WriteBatch:
      type: object
      required:
      - writes
      additionalProperties: false
      properties:
        writes:
          type: array
          maxItems: 10000
          items:
            type: object
            required:
            - variable
            - value
            additionalProperties: false
            properties:
              variable:
                type: string
              value:
                description: Any JSON that fits the variable's type
    WriteResults:
      type: object
      required:
      - results
      properties:
        results:
          type: array
          items:
            type: object
            required:
            - variable
            - outcome
            properties:
              variable:
                type: string
              outcome:
                type: string
                enum:
                - written
                - failed
                - unknown
              error:
                $ref: "#/components/schemas/ItemError"
    NotificationList:
      type: object
      required:
      - notifications
      properties:
        notifications:
          type: array
          items:
            $ref: "#/components/schemas/Notification"
    Notification:
      type: object
      required:
      - kind
      - device
      - received
      - stream
      - seq
      properties:
        kind:
          type: string
          enum:
          - report
          - event
          - journal
          - gap
        device:
          type: string
        received:
          type: string
          format: date-time
        stream:
          type: string
        seq:
          type: integer
          format: int64
        name:
          type: string
          description: Of a report
        values:
          type: array
          items:
            $ref: "#/components/schemas/Sample"
          description: Of a report
        block:
          type: string
          description: Of an IEC 61850 report
        rptId:
          type: string
        dataSet:
          type: string
        sequenceNumber:
          type: integer
          format: int64
        entryId:
          type: string
        confRev:
          type: integer
          format: int64
        bufferOverflow:
          type: boolean
        mayBeOld:
          type: boolean
          description: "It may come from the block's backlog, and has not gone to\
            \ the value topics"
        segments:
          type: integer
          description: How many segments it came in
        incomplete:
          type: boolean
          description: Segments of it are missing
        timeError:
          type: string
          description: Why its time could not be read
        condition:
          type: string
          description: Of an event
        enrollment:
          type: string
          description: Of an event
        state:
          type: string
          enum:
          - disabled
          - idle
          - active
          description: Of an event
        severity:
          type: integer
          description: Of an event; 0 is the most severe
        time:
          type: string
          description: The device's own time
        notificationLost:
          type: boolean
          description: Of an event
        displayEnhancement:
          type:
          - string
          - integer
          description: Of an event
        actionResult:
          $ref: "#/components/schemas/EventNotificationActionResult"
        reason:
          type: string
          description: Of a gap
        detail:
          type: string
          description: Of a gap
        count:
          type: integer
          format: int64
          description: "Of a gap: how many messages were dropped"
        firstSeq:
          type: integer
          format: int64
          description: "Of a gap: the lowest seq that was dropped"
        lastSeq:
          type: integer
          format: int64
          description: "Of a gap: the highest seq that was dropped"
        journal:
          type: string
          description: "Of a journal entry, which has its fields beside it"
    AlarmList:
      type: object
      required:
      - alarms
      properties:
        stale:
          type: boolean
          description: Present while the device is not connected
        alarms:
          type: array
          items:
            type: object
            required:
            - condition
            - state
            - acknowledged
            - enrolled
            properties:
              condition:
                type: string
              state:
                type: string
                enum:
                - disabled
                - idle
                - active
              severity:
                type: integer
                description: 0 is the most severe
              time:
                type: string
                description: The device's time of the transition to this state
              timeSequenceIdentifier:
                type: integer
                format: int64
              displayEnhancement:
                type:
                - string
                - integer
              acknowledged:
                type: boolean
              enrolled:
                type: boolean
                description: Whether the gateway hears of it and can acknowledge it
              stale:
                type: boolean
                description: Present if the device has not confirmed it just now
    Acknowledgement:
      type: object
      required:
      - condition
      additionalProperties: false
      properties:
        condition:
          type: string
    Hold:
      type: object
      additionalProperties: false
      properties:
        ttl:
          type: string
          description: It ends when it has not been used for this long
          default: 1m
    Association:
      type: object
      required:
      - id
      - expires
      properties:
        id:
          type: string
        expires:
          type: string
          format: date-time
    Argument:
      type: object
      additionalProperties: false
      properties:
        argument:
          type: string
          description: For start and resume
    NewName:
      type: object
      required:
      - name
      additionalProperties: false
      properties:
        name:
          type: string
    FileList:
      type: object
      required:
      - files
      properties:
        files:
          type: array
          items:
            type: object
            required:
            - name
            - size
            properties:
              name:
                type: string
              size:
                type: integer
                format: int64
                description: As the device gives it
              modified:
                type: string
                format: date-time
              components:
                type: boolean
                description: The name is several components joined by slashes
    Program:
      type: object
      required:
      - name
      - state
      - domains
      properties:
        name:
          type: string
        state:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        domains:
          type: array
          items:
            type: string
        argument:
          type: string
        reusable:
          type: boolean
        deletable:
          type: boolean
        monitor:
          type: boolean
    Unit:
      type: object
      required:
      - name
      - domains
      - programs
      properties:
        name:
          type: string
        domains:
          type: array
          items:
            type: string
        programs:
          type: array
          items:
            type: string
    JournalPage:
      type: object
      required:
      - entries
      properties:
        next:
          type: string
          description: Give it as after for the next page
        entries:
          type: array
          items:
            type: object
            required:
            - id
            properties:
              id:
                type: string
              time:
                type: string
              application:
                type: string
              annotation:
                type: string
              condition:
                type: string
              state:
                type: string
              values:
                type: array
                items:
                  $ref: "#/components/schemas/Sample"
    Block:
      type: object
      required:
      - name
      - received
      - parameters
      description: Has only what the block has
      properties:
        name:
          type: string
        received:
          type: string
          format: date-time
        inService:
          type: boolean
        state:
          type: string
          description: Of its program
        class:
          type:
          - string
          - integer
        description:
          type: string
        extendedDescription:
          type: string
        processValue:
          type:
          - number
          - boolean
          - string
        setpoint:
          type:
          - number
          - boolean
          - string
        target:
          type: number
        output:
          type:
          - number
          - boolean
          - string
        units:
          type: string
        time:
          type: string
        mode:
          type: string
        range:
          type: object
          additionalProperties:
            type: number
        limits:
          type: object
          additionalProperties:
            type: number
        alarmLimits:
          type: object
          additionalProperties:
            type: number
        tuning:
          type: object
        scan:
          type: object
          additionalProperties:
            type: number
        alarms:
          type: array
          items:
            type: string
        limited:
          type: array
          items:
            type: string
        qualityFlags:
          type: array
          items:
            type: string
        parameters:
          type: object
          description: Every variable of its domain as it was read
        errors:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ItemError"
    Strings:
      type: array
      items:
        type: string
    BrowseErrors:
      type: array
      items:
        type: object
        required:
        - name
        - error
        properties:
          name:
            type: string
          error:
            $ref: "#/components/schemas/ItemError"
      description: What the device would not tell
    Model:
      type: object
      required:
      - logicalDevices
      properties:
        logicalDevices:
          type: array
          items:
            $ref: "#/components/schemas/LogicalDevice"
    LogicalDevice:
      type: object
      required:
      - name
      properties:
        name:
          type: string
        logicalNodes:
          $ref: "#/components/schemas/Strings"
        reportBlocks:
          $ref: "#/components/schemas/Strings"
        dataSets:
          $ref: "#/components/schemas/Strings"
        logs:
          $ref: "#/components/schemas/Strings"
        errors:
          $ref: "#/components/schemas/BrowseErrors"
    LogicalNode:
      type: object
      required:
      - name
      - dataObjects
      properties:
        name:
          type: string
        dataObjects:
          type: array
          items:
            type: object
            required:
            - name
            - variables
            - attributes
            properties:
              name:
                type: string
              variables:
                type: array
                items:
                  type: string
                description: The whole object under each constraint
              attributes:
                type: array
                items:
                  type: object
                  required:
                  - variable
                  - constraint
                  - type
                  properties:
                    variable:
                      type: string
                    constraint:
                      type: string
                    type:
                      $ref: "#/components/schemas/TypeDescription"
        errors:
          $ref: "#/components/schemas/BrowseErrors"
    DataSet:
      type: object
      required:
      - name
      - values
      properties:
        name:
          type: string
        values:
          type: array
          items:
            $ref: "#/components/schemas/Sample"
    ControlModel:
      type: string
      enum:
      - status-only
      - direct-with-normal-security
      - sbo-with-normal-security
      - direct-with-enhanced-security
      - sbo-with-enhanced-security
    ControlStage:
      type: string
      enum:
      - select
      - operate
      - termination
      - cancel
      description: The last step that a control reached
    Control:
      type: object
      required:
      - control
      - model
      - writable
      properties:
        control:
          type: string
        model:
          $ref: "#/components/schemas/ControlModel"
        writable:
          type: boolean
        valueType:
          $ref: "#/components/schemas/TypeDescription"
    Order:
      type: object
      additionalProperties: false
      properties:
        value:
          description: "By the control's type. Not needed to cancel, or to select\
            \ under normal security"
        origin:
          type: object
          additionalProperties: false
          properties:
            category:
              type: string
              enum:
              - not-supported
              - bay-control
              - station-control
              - remote-control
              - automatic-bay
              - automatic-station
              - automatic-remote
              - maintenance
              - process
              default: remote-control
            identifier:
              type: string
              maxLength: 64
              default: mms-gateway
        test:
          type: boolean
          default: false
        interlockCheck:
          type: boolean
          default: true
        synchroCheck:
          type: boolean
          default: true
        timeout:
          type: string
          description: How long to wait for the termination
          default: 30s
    ControlResult:
      type: object
      required:
      - control
      - model
      - outcome
      - stage
      properties:
        control:
          type: string
        model:
          $ref: "#/components/schemas/ControlModel"
        outcome:
          type: string
          enum:
          - completed
          - accepted
          - selected
          - cancelled
          description: "accepted: the model has no termination"
        stage:
          $ref: "#/components/schemas/ControlStage"
    AccessCondition:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        never:
          type: object
          additionalProperties: false
          properties: {}
        semaphore:
          type: string
        user:
          $ref: "#/components/schemas/AccessConditionWho"
        password:
          $ref: "#/components/schemas/AccessConditionSecret"
        joint:
          type: array
          items:
            $ref: "#/components/schemas/AccessCondition"
        alternate:
          type: array
          items:
            $ref: "#/components/schemas/AccessCondition"
    AccessConditionElements:
      type: object
      additionalProperties: false
      properties:
        readAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        storeAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        writeAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        loadAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        executeAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        deleteAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
        editAccessCondition:
          $ref: "#/components/schemas/AccessCondition"
    AccessConditionSecret:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        charstring:
          type: string
        bitstring:
          type: string
          description: "Zeros and ones, bit 0 first"
        external:
          type: string
          description: "The BER inside an EXTERNAL, in hexadecimal"
    AccessConditionWho:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        association:
          $ref: "#/components/schemas/ApplicationReference"
        none:
          type: object
          additionalProperties: false
          properties: {}
    AccessResult:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        failure:
          type:
          - string
          - integer
          description: "One of object-invalidated, hardware-fault, temporarily-unavailable,\
            \ object-access-denied, object-undefined, invalid-address, type-unsupported,\
            \ type-inconsistent, object-attribute-inconsistent, object-access-unsupported,\
            \ object-non-existent, object-value-invalid; or a number that has no name"
        success:
          $ref: "#/components/schemas/Data"
    AcknowledgeEventNotificationAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AcknowledgeEventNotificationCall:
      type: object
      required:
      - eventEnrollmentName
      - acknowledgedState
      - timeOfAcknowledgedTransition
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        acknowledgedState:
          type: string
          enum:
          - disabled
          - idle
          - active
        timeOfAcknowledgedTransition:
          $ref: "#/components/schemas/EventTime"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    AcknowledgeEventNotificationRequest:
      type: object
      required:
      - eventEnrollmentName
      - acknowledgedState
      - timeOfAcknowledgedTransition
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        acknowledgedState:
          type: string
          enum:
          - disabled
          - idle
          - active
        timeOfAcknowledgedTransition:
          $ref: "#/components/schemas/EventTime"
    AddEventConditionListReferenceAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AddEventConditionListReferenceCall:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    AddEventConditionListReferenceRequest:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
    AddToUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AddToUnitControlCall:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    AddToUnitControlRequest:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
    AdditionalError:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        defineEcl:
          type: string
          description: "Item, Domain/Item or @Item"
        addECLReference:
          type: string
          description: "Item, Domain/Item or @Item"
        removeECLReference:
          $ref: "#/components/schemas/AdditionalErrorReference"
        initiateUC:
          $ref: "#/components/schemas/AdditionalErrorPart"
        startUC:
          $ref: "#/components/schemas/AdditionalErrorStartUC"
        stopUC:
          $ref: "#/components/schemas/AdditionalErrorStopUC"
        deleteUC:
          $ref: "#/components/schemas/AdditionalErrorPart"
        loadUCFromFile:
          $ref: "#/components/schemas/AdditionalErrorFilePart"
    AdditionalErrorFilePart:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        none:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        programInvocation:
          type: string
    AdditionalErrorPart:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        domain:
          type: string
        programInvocation:
          type: string
    AdditionalErrorReference:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        eventCondition:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionList:
          type: string
          description: "Item, Domain/Item or @Item"
    AdditionalErrorStartUC:
      type: object
      required:
      - programInvocationName
      - programInvocationState
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        programInvocationState:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
    AdditionalErrorStopUC:
      type: object
      required:
      - programInvocationName
      - programInvocationState
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        programInvocationState:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
    Address:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        numericAddress:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        symbolicAddress:
          type: string
        unconstrainedAddress:
          type: string
          description: Pairs of hexadecimal digits
    AlarmFilter:
      type: object
      additionalProperties: false
      properties:
        enrollmentsOnly:
          type: boolean
          default: true
        activeAlarmsOnly:
          type: boolean
          default: true
        acknowledgementFilter:
          type: string
          enum:
          - not-acked
          - acked
          - all
          default: not-acked
        severityFilter:
          $ref: "#/components/schemas/AlarmFilterSeverities"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
    AlarmFilterSeverities:
      type: object
      required:
      - mostSevere
      - leastSevere
      additionalProperties: false
      properties:
        mostSevere:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
        leastSevere:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
    AlterEventConditionListMonitoringAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AlterEventConditionListMonitoringCall:
      type: object
      required:
      - eventConditionListName
      - enabled
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        enabled:
          type: boolean
        priorityChange:
          $ref: "#/components/schemas/AlterEventConditionListMonitoringPriorityChange"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    AlterEventConditionListMonitoringPriorityChange:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        priorityValue:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
        priorityReset:
          type: object
          additionalProperties: false
          properties: {}
    AlterEventConditionListMonitoringRequest:
      type: object
      required:
      - eventConditionListName
      - enabled
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        enabled:
          type: boolean
        priorityChange:
          $ref: "#/components/schemas/AlterEventConditionListMonitoringPriorityChange"
    AlterEventConditionMonitoringAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AlterEventConditionMonitoringCall:
      type: object
      required:
      - eventConditionName
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        enabled:
          type: boolean
        priority:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    AlterEventConditionMonitoringRequest:
      type: object
      required:
      - eventConditionName
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        enabled:
          type: boolean
        priority:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    AlterEventEnrollmentAnswer:
      type: object
      required:
      - currentState
      - transitionTime
      additionalProperties: false
      properties:
        currentState:
          $ref: "#/components/schemas/AlterEventEnrollmentCurrent"
        transitionTime:
          $ref: "#/components/schemas/EventTime"
    AlterEventEnrollmentCall:
      type: object
      required:
      - eventEnrollmentName
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    AlterEventEnrollmentCurrent:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        state:
          type: string
          enum:
          - disabled
          - idle
          - active
          - activeNoAckA
          - idleNoAckI
          - idleNoAckA
          - idleAcked
          - activeAcked
          - undefined
        undefined:
          type: object
          additionalProperties: false
          properties: {}
    AlterEventEnrollmentRequest:
      type: object
      required:
      - eventEnrollmentName
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
    AlterEventEnrollmentResponse:
      type: object
      required:
      - currentState
      - transitionTime
      additionalProperties: false
      properties:
        currentState:
          $ref: "#/components/schemas/AlterEventEnrollmentCurrent"
        transitionTime:
          $ref: "#/components/schemas/EventTime"
    AlterProgramInvocationAttributesAnswer:
      type: object
      additionalProperties: false
      properties: {}
    AlterProgramInvocationAttributesCall:
      type: object
      required:
      - programInvocation
      additionalProperties: false
      properties:
        programInvocation:
          type: string
        startCount:
          $ref: "#/components/schemas/StartCount"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    AlterProgramInvocationAttributesRequest:
      type: object
      required:
      - programInvocation
      additionalProperties: false
      properties:
        programInvocation:
          type: string
        startCount:
          $ref: "#/components/schemas/StartCount"
    AlternateAccess:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        unnamed:
          $ref: "#/components/schemas/AlternateAccessSelection"
        named:
          $ref: "#/components/schemas/AlternateAccessNamed"
    AlternateAccessInner:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        component:
          type: string
        index:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        indexRange:
          $ref: "#/components/schemas/AlternateAccessInnerIndexRange"
        allElements:
          type: object
          additionalProperties: false
          properties: {}
    AlternateAccessInnerIndexRange:
      type: object
      required:
      - lowIndex
      - numberOfElements
      additionalProperties: false
      properties:
        lowIndex:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfElements:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    AlternateAccessLast:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        component:
          type: string
        index:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        indexRange:
          $ref: "#/components/schemas/AlternateAccessLastIndexRange"
        allElements:
          type: object
          additionalProperties: false
          properties: {}
    AlternateAccessLastIndexRange:
      type: object
      required:
      - lowIndex
      - numberOfElements
      additionalProperties: false
      properties:
        lowIndex:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfElements:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    AlternateAccessNamed:
      type: object
      required:
      - componentName
      - access
      additionalProperties: false
      properties:
        componentName:
          type: string
        access:
          $ref: "#/components/schemas/AlternateAccessSelection"
    AlternateAccessSelectAlternateAccess:
      type: object
      required:
      - accessSelection
      - alternateAccess
      additionalProperties: false
      properties:
        accessSelection:
          $ref: "#/components/schemas/AlternateAccessInner"
        alternateAccess:
          type: array
          items:
            $ref: "#/components/schemas/AlternateAccess"
    AlternateAccessSelection:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        selectAlternateAccess:
          $ref: "#/components/schemas/AlternateAccessSelectAlternateAccess"
        selectAccess:
          $ref: "#/components/schemas/AlternateAccessLast"
    ApplicationReference:
      type: object
      additionalProperties: false
      properties:
        apTitle:
          type: string
          description: Numbers between dots
        apInvocationId:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        aeQualifier:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        aeInvocationId:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    ChangeAccessControlAnswer:
      type: object
      required:
      - numberMatched
      - numberChanged
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberChanged:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    ChangeAccessControlCall:
      type: object
      required:
      - scopeOfChange
      - accessControlListName
      additionalProperties: false
      properties:
        scopeOfChange:
          $ref: "#/components/schemas/ChangeAccessControlScopeOfChange"
        accessControlListName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ChangeAccessControlListOfObjects:
      type: object
      required:
      - objectClass
      - objectScope
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        objectScope:
          $ref: "#/components/schemas/ChangeAccessControlObjectScope"
    ChangeAccessControlObjectScope:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        vmd:
          type: object
          additionalProperties: false
          properties: {}
    ChangeAccessControlRequest:
      type: object
      required:
      - scopeOfChange
      - accessControlListName
      additionalProperties: false
      properties:
        scopeOfChange:
          $ref: "#/components/schemas/ChangeAccessControlScopeOfChange"
        accessControlListName:
          type: string
    ChangeAccessControlResponse:
      type: object
      required:
      - numberMatched
      - numberChanged
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberChanged:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    ChangeAccessControlScopeOfChange:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        vMDOnly:
          type: object
          additionalProperties: false
          properties: {}
        listOfObjects:
          $ref: "#/components/schemas/ChangeAccessControlListOfObjects"
    ConfirmedRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        status:
          type: boolean
        getNameList:
          $ref: "#/components/schemas/GetNameListRequest"
        identify:
          type: object
          additionalProperties: false
          properties: {}
        rename:
          $ref: "#/components/schemas/RenameRequest"
        read:
          $ref: "#/components/schemas/ReadRequest"
        write:
          $ref: "#/components/schemas/WriteRequest"
        getVariableAccessAttributes:
          $ref: "#/components/schemas/GetVariableAccessAttributesRequest"
        defineNamedVariable:
          $ref: "#/components/schemas/DefineNamedVariableRequest"
        defineScatteredAccess:
          $ref: "#/components/schemas/DefineScatteredAccessRequest"
        getScatteredAccessAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        deleteVariableAccess:
          $ref: "#/components/schemas/DeleteVariableAccessRequest"
        defineNamedVariableList:
          $ref: "#/components/schemas/DefineNamedVariableListRequest"
        getNamedVariableListAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        deleteNamedVariableList:
          $ref: "#/components/schemas/DeleteNamedVariableListRequest"
        defineNamedType:
          $ref: "#/components/schemas/DefineNamedTypeRequest"
        getNamedTypeAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        deleteNamedType:
          $ref: "#/components/schemas/DeleteNamedTypeRequest"
        input:
          $ref: "#/components/schemas/InputRequest"
        output:
          $ref: "#/components/schemas/OperatorOutputRequest"
        takeControl:
          $ref: "#/components/schemas/TakeControlRequest"
        relinquishControl:
          $ref: "#/components/schemas/RelinquishControlRequest"
        defineSemaphore:
          $ref: "#/components/schemas/DefineSemaphoreRequest"
        deleteSemaphore:
          type: string
          description: "Item, Domain/Item or @Item"
        reportSemaphoreStatus:
          type: string
          description: "Item, Domain/Item or @Item"
        reportPoolSemaphoreStatus:
          $ref: "#/components/schemas/ReportPoolSemaphoreStatusRequest"
        reportSemaphoreEntryStatus:
          $ref: "#/components/schemas/ReportSemaphoreEntryStatusRequest"
        initiateDownloadSequence:
          $ref: "#/components/schemas/InitiateDownloadSequenceRequest"
        downloadSegment:
          type: string
        terminateDownloadSequence:
          $ref: "#/components/schemas/TerminateDownloadSequenceRequest"
        initiateUploadSequence:
          type: string
        uploadSegment:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        terminateUploadSequence:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        requestDomainDownload:
          $ref: "#/components/schemas/RequestDomainDownloadRequest"
        requestDomainUpload:
          $ref: "#/components/schemas/RequestDomainUploadRequest"
        loadDomainContent:
          $ref: "#/components/schemas/LoadDomainContentRequest"
        storeDomainContent:
          $ref: "#/components/schemas/StoreDomainContentRequest"
        deleteDomain:
          type: string
        getDomainAttributes:
          type: string
        createProgramInvocation:
          $ref: "#/components/schemas/CreateProgramInvocationRequest"
        deleteProgramInvocation:
          type: string
        start:
          $ref: "#/components/schemas/StartRequest"
        stop:
          $ref: "#/components/schemas/StopRequest"
        resume:
          $ref: "#/components/schemas/ResumeRequest"
        reset:
          $ref: "#/components/schemas/ResetRequest"
        kill:
          $ref: "#/components/schemas/KillRequest"
        getProgramInvocationAttributes:
          type: string
        obtainFile:
          $ref: "#/components/schemas/ObtainFileRequest"
        defineEventCondition:
          $ref: "#/components/schemas/DefineEventConditionRequest"
        deleteEventCondition:
          $ref: "#/components/schemas/DeleteEventConditionRequest"
        getEventConditionAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        reportEventConditionStatus:
          type: string
          description: "Item, Domain/Item or @Item"
        alterEventConditionMonitoring:
          $ref: "#/components/schemas/AlterEventConditionMonitoringRequest"
        triggerEvent:
          $ref: "#/components/schemas/TriggerEventRequest"
        defineEventAction:
          $ref: "#/components/schemas/DefineEventActionRequest"
        deleteEventAction:
          $ref: "#/components/schemas/DeleteEventActionRequest"
        getEventActionAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        reportEventActionStatus:
          type: string
          description: "Item, Domain/Item or @Item"
        defineEventEnrollment:
          $ref: "#/components/schemas/DefineEventEnrollmentRequest"
        deleteEventEnrollment:
          $ref: "#/components/schemas/DeleteEventEnrollmentRequest"
        alterEventEnrollment:
          $ref: "#/components/schemas/AlterEventEnrollmentRequest"
        reportEventEnrollmentStatus:
          type: string
          description: "Item, Domain/Item or @Item"
        getEventEnrollmentAttributes:
          $ref: "#/components/schemas/GetEventEnrollmentAttributesRequest"
        acknowledgeEventNotification:
          $ref: "#/components/schemas/AcknowledgeEventNotificationRequest"
        getAlarmSummary:
          $ref: "#/components/schemas/AlarmFilter"
        getAlarmEnrollmentSummary:
          $ref: "#/components/schemas/AlarmFilter"
        readJournal:
          $ref: "#/components/schemas/ReadJournalRequest"
        writeJournal:
          $ref: "#/components/schemas/WriteJournalRequest"
        initializeJournal:
          $ref: "#/components/schemas/InitializeJournalRequest"
        reportJournalStatus:
          type: string
          description: "Item, Domain/Item or @Item"
        createJournal:
          $ref: "#/components/schemas/CreateJournalRequest"
        deleteJournal:
          $ref: "#/components/schemas/DeleteJournalRequest"
        getCapabilityList:
          $ref: "#/components/schemas/GetCapabilityListRequest"
        fileOpen:
          $ref: "#/components/schemas/FileOpenRequest"
        fileRead:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        fileClose:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        fileRename:
          $ref: "#/components/schemas/FileRenameRequest"
        fileDelete:
          type: array
          items:
            type: string
        fileDirectory:
          $ref: "#/components/schemas/FileDirectoryRequest"
        getDataExchangeAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        exchangeData:
          $ref: "#/components/schemas/ExchangeDataRequest"
        defineAccessControlList:
          $ref: "#/components/schemas/DefineAccessControlListRequest"
        getAccessControlListAttributes:
          $ref: "#/components/schemas/GetAccessControlListAttributesRequest"
        reportAccessControlledObjects:
          $ref: "#/components/schemas/ReportAccessControlledObjectsRequest"
        deleteAccessControlList:
          type: string
        changeAccessControl:
          $ref: "#/components/schemas/ChangeAccessControlRequest"
        vMDStop:
          type: object
          additionalProperties: false
          properties: {}
        vMDReset:
          type: boolean
        select:
          $ref: "#/components/schemas/SelectRequest"
        alterProgramInvocationAttributes:
          $ref: "#/components/schemas/AlterProgramInvocationAttributesRequest"
        initiateUnitControlLoad:
          type: string
        unitControlLoadSegment:
          type: string
        unitControlUpload:
          $ref: "#/components/schemas/UnitControlUploadRequest"
        startUnitControl:
          $ref: "#/components/schemas/StartUnitControlRequest"
        stopUnitControl:
          type: string
        createUnitControl:
          $ref: "#/components/schemas/CreateUnitControlRequest"
        addToUnitControl:
          $ref: "#/components/schemas/AddToUnitControlRequest"
        removeFromUnitControl:
          $ref: "#/components/schemas/RemoveFromUnitControlRequest"
        getUnitControlAttributes:
          type: string
        loadUnitControlFromFile:
          $ref: "#/components/schemas/LoadUnitControlFromFileRequest"
        storeUnitControlToFile:
          $ref: "#/components/schemas/StoreUnitControlToFileRequest"
        deleteUnitControl:
          type: string
        defineEventConditionList:
          $ref: "#/components/schemas/DefineEventConditionListRequest"
        deleteEventConditionList:
          type: string
          description: "Item, Domain/Item or @Item"
        addEventConditionListReference:
          $ref: "#/components/schemas/AddEventConditionListReferenceRequest"
        removeEventConditionListReference:
          $ref: "#/components/schemas/RemoveEventConditionListReferenceRequest"
        getEventConditionListAttributes:
          type: string
          description: "Item, Domain/Item or @Item"
        reportEventConditionListStatus:
          $ref: "#/components/schemas/ReportEventConditionListStatusRequest"
        alterEventConditionListMonitoring:
          $ref: "#/components/schemas/AlterEventConditionListMonitoringRequest"
    ConfirmedResponse:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        status:
          $ref: "#/components/schemas/StatusResponse"
        getNameList:
          $ref: "#/components/schemas/GetNameListResponse"
        identify:
          $ref: "#/components/schemas/IdentifyResponse"
        rename:
          type: object
          additionalProperties: false
          properties: {}
        read:
          $ref: "#/components/schemas/ReadResponse"
        write:
          type: array
          items:
            $ref: "#/components/schemas/WriteResult"
        getVariableAccessAttributes:
          $ref: "#/components/schemas/GetVariableAccessAttributesResponse"
        defineNamedVariable:
          type: object
          additionalProperties: false
          properties: {}
        defineScatteredAccess:
          type: object
          additionalProperties: false
          properties: {}
        getScatteredAccessAttributes:
          $ref: "#/components/schemas/GetScatteredAccessAttributesResponse"
        deleteVariableAccess:
          $ref: "#/components/schemas/DeleteVariableAccessResponse"
        defineNamedVariableList:
          type: object
          additionalProperties: false
          properties: {}
        getNamedVariableListAttributes:
          $ref: "#/components/schemas/GetNamedVariableListAttributesResponse"
        deleteNamedVariableList:
          $ref: "#/components/schemas/DeleteNamedVariableListResponse"
        defineNamedType:
          type: object
          additionalProperties: false
          properties: {}
        getNamedTypeAttributes:
          $ref: "#/components/schemas/GetNamedTypeAttributesResponse"
        deleteNamedType:
          $ref: "#/components/schemas/DeleteNamedTypeResponse"
        input:
          type: string
        output:
          type: object
          additionalProperties: false
          properties: {}
        takeControl:
          $ref: "#/components/schemas/TakeControlResponse"
        relinquishControl:
          type: object
          additionalProperties: false
          properties: {}
        defineSemaphore:
          type: object
          additionalProperties: false
          properties: {}
        deleteSemaphore:
          type: object
          additionalProperties: false
          properties: {}
        reportSemaphoreStatus:
          $ref: "#/components/schemas/ReportSemaphoreStatusResponse"
        reportPoolSemaphoreStatus:
          $ref: "#/components/schemas/ReportPoolSemaphoreStatusResponse"
        reportSemaphoreEntryStatus:
          $ref: "#/components/schemas/ReportSemaphoreEntryStatusResponse"
        initiateDownloadSequence:
          type: object
          additionalProperties: false
          properties: {}
        downloadSegment:
          $ref: "#/components/schemas/DownloadSegmentResponse"
        terminateDownloadSequence:
          type: object
          additionalProperties: false
          properties: {}
        initiateUploadSequence:
          $ref: "#/components/schemas/InitiateUploadSequenceResponse"
        uploadSegment:
          $ref: "#/components/schemas/UploadSegmentResponse"
        terminateUploadSequence:
          type: object
          additionalProperties: false
          properties: {}
        requestDomainDownload:
          type: object
          additionalProperties: false
          properties: {}
        requestDomainUpload:
          type: object
          additionalProperties: false
          properties: {}
        loadDomainContent:
          type: object
          additionalProperties: false
          properties: {}
        storeDomainContent:
          type: object
          additionalProperties: false
          properties: {}
        deleteDomain:
          type: object
          additionalProperties: false
          properties: {}
        getDomainAttributes:
          $ref: "#/components/schemas/GetDomainAttributesResponse"
        createProgramInvocation:
          type: object
          additionalProperties: false
          properties: {}
        deleteProgramInvocation:
          type: object
          additionalProperties: false
          properties: {}
        start:
          type: object
          additionalProperties: false
          properties: {}
        stop:
          type: object
          additionalProperties: false
          properties: {}
        resume:
          type: object
          additionalProperties: false
          properties: {}
        reset:
          type: object
          additionalProperties: false
          properties: {}
        kill:
          type: object
          additionalProperties: false
          properties: {}
        getProgramInvocationAttributes:
          $ref: "#/components/schemas/GetProgramInvocationAttributesResponse"
        obtainFile:
          type: object
          additionalProperties: false
          properties: {}
        defineEventCondition:
          type: object
          additionalProperties: false
          properties: {}
        deleteEventCondition:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        getEventConditionAttributes:
          $ref: "#/components/schemas/GetEventConditionAttributesResponse"
        reportEventConditionStatus:
          $ref: "#/components/schemas/ReportEventConditionStatusResponse"
        alterEventConditionMonitoring:
          type: object
          additionalProperties: false
          properties: {}
        triggerEvent:
          type: object
          additionalProperties: false
          properties: {}
        defineEventAction:
          type: object
          additionalProperties: false
          properties: {}
        deleteEventAction:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        getEventActionAttributes:
          $ref: "#/components/schemas/GetEventActionAttributesResponse"
        reportEventActionStatus:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        defineEventEnrollment:
          type: object
          additionalProperties: false
          properties: {}
        deleteEventEnrollment:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        alterEventEnrollment:
          $ref: "#/components/schemas/AlterEventEnrollmentResponse"
        reportEventEnrollmentStatus:
          $ref: "#/components/schemas/ReportEventEnrollmentStatusResponse"
        getEventEnrollmentAttributes:
          $ref: "#/components/schemas/GetEventEnrollmentAttributesResponse"
        acknowledgeEventNotification:
          type: object
          additionalProperties: false
          properties: {}
        getAlarmSummary:
          $ref: "#/components/schemas/GetAlarmSummaryResponse"
        getAlarmEnrollmentSummary:
          $ref: "#/components/schemas/GetAlarmEnrollmentSummaryResponse"
        readJournal:
          $ref: "#/components/schemas/ReadJournalResponse"
        writeJournal:
          type: object
          additionalProperties: false
          properties: {}
        initializeJournal:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        reportJournalStatus:
          $ref: "#/components/schemas/ReportJournalStatusResponse"
        createJournal:
          type: object
          additionalProperties: false
          properties: {}
        deleteJournal:
          type: object
          additionalProperties: false
          properties: {}
        getCapabilityList:
          $ref: "#/components/schemas/GetCapabilityListResponse"
        fileOpen:
          $ref: "#/components/schemas/FileOpenResponse"
        fileRead:
          $ref: "#/components/schemas/FileReadResponse"
        fileClose:
          type: object
          additionalProperties: false
          properties: {}
        fileRename:
          type: object
          additionalProperties: false
          properties: {}
        fileDelete:
          type: object
          additionalProperties: false
          properties: {}
        fileDirectory:
          $ref: "#/components/schemas/FileDirectoryResponse"
        getDataExchangeAttributes:
          $ref: "#/components/schemas/GetDataExchangeAttributesResponse"
        exchangeData:
          $ref: "#/components/schemas/ExchangeDataResponse"
        defineAccessControlList:
          type: object
          additionalProperties: false
          properties: {}
        getAccessControlListAttributes:
          $ref: "#/components/schemas/GetAccessControlListAttributesResponse"
        reportAccessControlledObjects:
          $ref: "#/components/schemas/ReportAccessControlledObjectsResponse"
        deleteAccessControlList:
          type: object
          additionalProperties: false
          properties: {}
        changeAccessControl:
          $ref: "#/components/schemas/ChangeAccessControlResponse"
        vMDStop:
          type: object
          additionalProperties: false
          properties: {}
        vMDReset:
          $ref: "#/components/schemas/StatusResponse"
        select:
          type: object
          additionalProperties: false
          properties: {}
        alterProgramInvocationAttributes:
          type: object
          additionalProperties: false
          properties: {}
        initiateUnitControlLoad:
          type: object
          additionalProperties: false
          properties: {}
        unitControlLoadSegment:
          $ref: "#/components/schemas/UnitControlLoadSegmentResponse"
        unitControlUpload:
          $ref: "#/components/schemas/UnitControlUploadResponse"
        startUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        stopUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        createUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        addToUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        removeFromUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        getUnitControlAttributes:
          $ref: "#/components/schemas/GetUnitControlAttributesResponse"
        loadUnitControlFromFile:
          type: object
          additionalProperties: false
          properties: {}
        storeUnitControlToFile:
          type: object
          additionalProperties: false
          properties: {}
        deleteUnitControl:
          type: object
          additionalProperties: false
          properties: {}
        defineEventConditionList:
          type: object
          additionalProperties: false
          properties: {}
        deleteEventConditionList:
          type: object
          additionalProperties: false
          properties: {}
        addEventConditionListReference:
          type: object
          additionalProperties: false
          properties: {}
        removeEventConditionListReference:
          type: object
          additionalProperties: false
          properties: {}
        getEventConditionListAttributes:
          $ref: "#/components/schemas/GetEventConditionListAttributesResponse"
        reportEventConditionListStatus:
          $ref: "#/components/schemas/ReportEventConditionListStatusResponse"
        alterEventConditionListMonitoring:
          type: object
          additionalProperties: false
          properties: {}
    ControlElement:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        beginDomainDef:
          $ref: "#/components/schemas/ControlElementBeginDomainDef"
        continueDomainDef:
          $ref: "#/components/schemas/ControlElementContinueDomainDef"
        endDomainDef:
          type: string
        piDefinition:
          $ref: "#/components/schemas/ControlElementPiDefinition"
    ControlElementBeginDomainDef:
      type: object
      required:
      - domainName
      - capabilities
      - sharable
      additionalProperties: false
      properties:
        domainName:
          type: string
        capabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
        loadData:
          $ref: "#/components/schemas/LoadData"
    ControlElementContinueDomainDef:
      type: object
      required:
      - domainName
      - loadData
      additionalProperties: false
      properties:
        domainName:
          type: string
        loadData:
          $ref: "#/components/schemas/LoadData"
    ControlElementPiDefinition:
      type: object
      required:
      - piName
      - listOfDomains
      additionalProperties: false
      properties:
        piName:
          type: string
        listOfDomains:
          type: array
          items:
            type: string
        reusable:
          type: boolean
          default: true
        monitorType:
          type: boolean
        piState:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
    CreateJournalAnswer:
      type: object
      additionalProperties: false
      properties: {}
    CreateJournalCall:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    CreateJournalRequest:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
    CreateProgramInvocationAnswer:
      type: object
      additionalProperties: false
      properties: {}
    CreateProgramInvocationCall:
      type: object
      required:
      - programInvocationName
      - listOfDomainNames
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        listOfDomainNames:
          type: array
          items:
            type: string
        reusable:
          type: boolean
          default: true
        monitorType:
          type: boolean
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    CreateProgramInvocationRequest:
      type: object
      required:
      - programInvocationName
      - listOfDomainNames
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        listOfDomainNames:
          type: array
          items:
            type: string
        reusable:
          type: boolean
          default: true
        monitorType:
          type: boolean
    CreateUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    CreateUnitControlCall:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    CreateUnitControlRequest:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
    Data:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        array:
          type: array
          items:
            $ref: "#/components/schemas/Data"
        structure:
          type: array
          items:
            $ref: "#/components/schemas/Data"
        boolean:
          type: boolean
        bitString:
          type: string
          description: "Zeros and ones, bit 0 first"
        integer:
          type: integer
        unsigned:
          type: integer
        floatingPoint:
          description: "A number, or NaN, Infinity or -Infinity as a string. In a\
            \ request also {value, formatWidth, exponentWidth}"
        real:
          type:
          - number
          - string
          description: "A number, or NaN, Infinity or -Infinity as a string"
        octetString:
          type: string
          description: Pairs of hexadecimal digits
        visibleString:
          type: string
        generalizedTime:
          type: string
          description: RFC 3339
        binaryTime:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        bcd:
          type: integer
        booleanArray:
          type: string
          description: "Zeros and ones, bit 0 first"
        objId:
          type: string
          description: Numbers between dots
        mMSString:
          type: string
        utcTime:
          type: string
          description: RFC 3339
    DefineAccessControlListAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineAccessControlListCall:
      type: object
      required:
      - accessControlListName
      - accessControlListElements
      additionalProperties: false
      properties:
        accessControlListName:
          type: string
        accessControlListElements:
          $ref: "#/components/schemas/AccessConditionElements"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineAccessControlListRequest:
      type: object
      required:
      - accessControlListName
      - accessControlListElements
      additionalProperties: false
      properties:
        accessControlListName:
          type: string
        accessControlListElements:
          $ref: "#/components/schemas/AccessConditionElements"
    DefineEventActionAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineEventActionCall:
      type: object
      required:
      - eventActionName
      - confirmedServiceRequest
      additionalProperties: false
      properties:
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifier:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        confirmedServiceRequest:
          $ref: "#/components/schemas/ConfirmedRequest"
        csExtension:
          $ref: "#/components/schemas/RequestDetail"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineEventActionRequest:
      type: object
      required:
      - eventActionName
      - confirmedServiceRequest
      additionalProperties: false
      properties:
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifier:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        confirmedServiceRequest:
          $ref: "#/components/schemas/ConfirmedRequest"
        csExtension:
          $ref: "#/components/schemas/RequestDetail"
    DefineEventConditionAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineEventConditionCall:
      type: object
      required:
      - eventConditionName
      - class
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        class:
          type: string
          enum:
          - network-triggered
          - monitored
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        severity:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
        monitoredVariable:
          $ref: "#/components/schemas/VariableSpecification"
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    DefineEventConditionListAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineEventConditionListCall:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineEventConditionListRequest:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
    DefineEventConditionRequest:
      type: object
      required:
      - eventConditionName
      - class
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        class:
          type: string
          enum:
          - network-triggered
          - monitored
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        severity:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
        monitoredVariable:
          $ref: "#/components/schemas/VariableSpecification"
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DefineEventEnrollmentAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineEventEnrollmentCall:
      type: object
      required:
      - eventEnrollmentName
      - eventConditionName
      - eventConditionTransitions
      - alarmAcknowledgmentRule
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    DefineEventEnrollmentRequest:
      type: object
      required:
      - eventEnrollmentName
      - eventConditionName
      - eventConditionTransitions
      - alarmAcknowledgmentRule
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
    DefineNamedTypeAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineNamedTypeCall:
      type: object
      required:
      - typeName
      - typeSpecification
      additionalProperties: false
      properties:
        typeName:
          type: string
          description: "Item, Domain/Item or @Item"
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineNamedTypeRequest:
      type: object
      required:
      - typeName
      - typeSpecification
      additionalProperties: false
      properties:
        typeName:
          type: string
          description: "Item, Domain/Item or @Item"
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
    DefineNamedVariableAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineNamedVariableCall:
      type: object
      required:
      - variableName
      - address
      additionalProperties: false
      properties:
        variableName:
          type: string
          description: "Item, Domain/Item or @Item"
        address:
          $ref: "#/components/schemas/Address"
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineNamedVariableListAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineNamedVariableListCall:
      type: object
      required:
      - variableListName
      - listOfVariable
      additionalProperties: false
      properties:
        variableListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfVariable:
          type: array
          items:
            $ref: "#/components/schemas/ListedVariable"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineNamedVariableListRequest:
      type: object
      required:
      - variableListName
      - listOfVariable
      additionalProperties: false
      properties:
        variableListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfVariable:
          type: array
          items:
            $ref: "#/components/schemas/ListedVariable"
    DefineNamedVariableRequest:
      type: object
      required:
      - variableName
      - address
      additionalProperties: false
      properties:
        variableName:
          type: string
          description: "Item, Domain/Item or @Item"
        address:
          $ref: "#/components/schemas/Address"
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
    DefineScatteredAccessAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineScatteredAccessCall:
      type: object
      required:
      - scatteredAccessName
      - scatteredAccessDescription
      additionalProperties: false
      properties:
        scatteredAccessName:
          type: string
          description: "Item, Domain/Item or @Item"
        scatteredAccessDescription:
          type: array
          items:
            $ref: "#/components/schemas/ScatteredComponent"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineScatteredAccessRequest:
      type: object
      required:
      - scatteredAccessName
      - scatteredAccessDescription
      additionalProperties: false
      properties:
        scatteredAccessName:
          type: string
          description: "Item, Domain/Item or @Item"
        scatteredAccessDescription:
          type: array
          items:
            $ref: "#/components/schemas/ScatteredComponent"
    DefineSemaphoreAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DefineSemaphoreCall:
      type: object
      required:
      - semaphoreName
      - numberOfTokens
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        numberOfTokens:
          type: integer
          format: int64
          maximum: 32767
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DefineSemaphoreRequest:
      type: object
      required:
      - semaphoreName
      - numberOfTokens
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        numberOfTokens:
          type: integer
          format: int64
          maximum: 32767
          minimum: 0
    DeleteAccessControlListAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteAccessControlListCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteDomainAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteDomainCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteEventActionAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteEventActionCall:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        vmd:
          type: object
          additionalProperties: false
          properties: {}
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteEventActionRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        vmd:
          type: object
          additionalProperties: false
          properties: {}
    DeleteEventConditionAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteEventConditionCall:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        vmd:
          type: object
          additionalProperties: false
          properties: {}
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteEventConditionListAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteEventConditionListCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteEventConditionRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domain:
          type: string
        vmd:
          type: object
          additionalProperties: false
          properties: {}
    DeleteEventEnrollmentAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteEventEnrollmentCall:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        ec:
          type: string
          description: "Item, Domain/Item or @Item"
        ea:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteEventEnrollmentRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        specific:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        ec:
          type: string
          description: "Item, Domain/Item or @Item"
        ea:
          type: string
          description: "Item, Domain/Item or @Item"
    DeleteJournalAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteJournalCall:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteJournalRequest:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
    DeleteNamedTypeAnswer:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteNamedTypeCall:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfTypeName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteNamedTypeRequest:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfTypeName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
    DeleteNamedTypeResponse:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteNamedVariableListAnswer:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteNamedVariableListCall:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfVariableListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteNamedVariableListRequest:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfVariableListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
    DeleteNamedVariableListResponse:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteProgramInvocationAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteProgramInvocationCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteSemaphoreAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteSemaphoreCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    DeleteUnitControlCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteVariableAccessAnswer:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DeleteVariableAccessCall:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    DeleteVariableAccessRequest:
      type: object
      additionalProperties: false
      properties:
        scopeOfDelete:
          type: string
          enum:
          - specific
          - aa-specific
          - domain
          - vmd
          default: specific
        listOfName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        domainName:
          type: string
    DeleteVariableAccessResponse:
      type: object
      required:
      - numberMatched
      - numberDeleted
      additionalProperties: false
      properties:
        numberMatched:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberDeleted:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    DisplayEnhancement:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        string:
          type: string
        index:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        noEnhancement:
          type: object
          additionalProperties: false
          properties: {}
    DisplayEnhancementAttribute:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        string:
          type: string
        index:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        noEnhancement:
          type: object
          additionalProperties: false
          properties: {}
    DisplayEnhancementChange:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        string:
          type: string
        index:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        noEnhancement:
          type: object
          additionalProperties: false
          properties: {}
    DownloadSegmentResponse:
      type: object
      required:
      - loadData
      additionalProperties: false
      properties:
        loadData:
          $ref: "#/components/schemas/LoadData"
        moreFollows:
          type: boolean
          default: true
    EntryContent:
      type: object
      required:
      - occurrenceTime
      - entryForm
      additionalProperties: false
      properties:
        occurrenceTime:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        entryForm:
          $ref: "#/components/schemas/EntryContentForm"
    EntryContentEvent:
      type: object
      required:
      - eventConditionName
      - currentState
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
    EntryContentForm:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        data:
          $ref: "#/components/schemas/EntryContentRecorded"
        annotation:
          type: string
    EntryContentJournalVariable:
      type: object
      required:
      - variableTag
      - valueSpecification
      additionalProperties: false
      properties:
        variableTag:
          type: string
        valueSpecification:
          $ref: "#/components/schemas/Data"
    EntryContentRecorded:
      type: object
      additionalProperties: false
      properties:
        event:
          $ref: "#/components/schemas/EntryContentEvent"
        listOfVariables:
          type: array
          items:
            $ref: "#/components/schemas/EntryContentJournalVariable"
    EventNotificationActionResult:
      type: object
      required:
      - eventActionName
      - successOrFailure
      additionalProperties: false
      properties:
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        successOrFailure:
          $ref: "#/components/schemas/EventNotificationOutcome"
    EventNotificationFailure:
      type: object
      required:
      - serviceError
      additionalProperties: false
      properties:
        modifierPosition:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        serviceError:
          $ref: "#/components/schemas/ServiceError"
    EventNotificationOutcome:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        success:
          $ref: "#/components/schemas/EventNotificationSuccess"
        failure:
          $ref: "#/components/schemas/EventNotificationFailure"
    EventNotificationSuccess:
      type: object
      required:
      - confirmedServiceResponse
      additionalProperties: false
      properties:
        confirmedServiceResponse:
          $ref: "#/components/schemas/ConfirmedResponse"
        csResponseDetail:
          $ref: "#/components/schemas/ResponseDetail"
    EventTime:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        timeOfDay:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        timeSequenceIdentifier:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        undefined:
          type: object
          additionalProperties: false
          properties: {}
    ExchangeDataAnswer:
      type: object
      required:
      - listOfResponseData
      additionalProperties: false
      properties:
        listOfResponseData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
    ExchangeDataCall:
      type: object
      required:
      - dataExchangeName
      - listOfRequestData
      additionalProperties: false
      properties:
        dataExchangeName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfRequestData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ExchangeDataRequest:
      type: object
      required:
      - dataExchangeName
      - listOfRequestData
      additionalProperties: false
      properties:
        dataExchangeName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfRequestData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
    ExchangeDataResponse:
      type: object
      required:
      - listOfResponseData
      additionalProperties: false
      properties:
        listOfResponseData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
    ExecutionArgument:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        simpleString:
          type: string
        encodedString:
          type: string
          description: "The BER inside an EXTERNAL, in hexadecimal"
        embeddedString:
          type: string
          description: "The BER inside an EMBEDDED PDV, in hexadecimal"
    ExecutionArgumentReported:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        simpleString:
          type: string
        encodedString:
          type: string
          description: "The BER inside an EXTERNAL, in hexadecimal"
        embeddedString:
          type: string
          description: "The BER inside an EMBEDDED PDV, in hexadecimal"
    FileAttributes:
      type: object
      required:
      - sizeOfFile
      additionalProperties: false
      properties:
        sizeOfFile:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        lastModified:
          type: string
          description: RFC 3339
    FileCloseAnswer:
      type: object
      additionalProperties: false
      properties: {}
    FileCloseCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileDeleteAnswer:
      type: object
      additionalProperties: false
      properties: {}
    FileDeleteCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileDirectoryAnswer:
      type: object
      required:
      - listOfDirectoryEntry
      additionalProperties: false
      properties:
        listOfDirectoryEntry:
          type: array
          items:
            $ref: "#/components/schemas/FileDirectoryEntry"
        moreFollows:
          type: boolean
          default: false
    FileDirectoryCall:
      type: object
      additionalProperties: false
      properties:
        fileSpecification:
          type: array
          items:
            type: string
        continueAfter:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileDirectoryEntry:
      type: object
      required:
      - fileName
      - fileAttributes
      additionalProperties: false
      properties:
        fileName:
          type: array
          items:
            type: string
        fileAttributes:
          $ref: "#/components/schemas/FileAttributes"
    FileDirectoryRequest:
      type: object
      additionalProperties: false
      properties:
        fileSpecification:
          type: array
          items:
            type: string
        continueAfter:
          type: array
          items:
            type: string
    FileDirectoryResponse:
      type: object
      required:
      - listOfDirectoryEntry
      additionalProperties: false
      properties:
        listOfDirectoryEntry:
          type: array
          items:
            $ref: "#/components/schemas/FileDirectoryEntry"
        moreFollows:
          type: boolean
          default: false
    FileOpenAnswer:
      type: object
      required:
      - frsmID
      - fileAttributes
      additionalProperties: false
      properties:
        frsmID:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        fileAttributes:
          $ref: "#/components/schemas/FileAttributes"
    FileOpenCall:
      type: object
      required:
      - fileName
      - initialPosition
      additionalProperties: false
      properties:
        fileName:
          type: array
          items:
            type: string
        initialPosition:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileOpenRequest:
      type: object
      required:
      - fileName
      - initialPosition
      additionalProperties: false
      properties:
        fileName:
          type: array
          items:
            type: string
        initialPosition:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    FileOpenResponse:
      type: object
      required:
      - frsmID
      - fileAttributes
      additionalProperties: false
      properties:
        frsmID:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        fileAttributes:
          $ref: "#/components/schemas/FileAttributes"
    FileReadAnswer:
      type: object
      required:
      - fileData
      additionalProperties: false
      properties:
        fileData:
          type: string
          description: Pairs of hexadecimal digits
        moreFollows:
          type: boolean
          default: true
    FileReadCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileReadResponse:
      type: object
      required:
      - fileData
      additionalProperties: false
      properties:
        fileData:
          type: string
          description: Pairs of hexadecimal digits
        moreFollows:
          type: boolean
          default: true
    FileRenameAnswer:
      type: object
      additionalProperties: false
      properties: {}
    FileRenameCall:
      type: object
      required:
      - currentFileName
      - newFileName
      additionalProperties: false
      properties:
        currentFileName:
          type: array
          items:
            type: string
        newFileName:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    FileRenameRequest:
      type: object
      required:
      - currentFileName
      - newFileName
      additionalProperties: false
      properties:
        currentFileName:
          type: array
          items:
            type: string
        newFileName:
          type: array
          items:
            type: string
    GetAccessControlListAttributesAnswer:
      type: object
      required:
      - name
      - accessControlListElements
      - vMDuse
      - references
      additionalProperties: false
      properties:
        name:
          type: string
        accessControlListElements:
          $ref: "#/components/schemas/AccessConditionElements"
        vMDuse:
          type: boolean
        references:
          type: array
          items:
            $ref: "#/components/schemas/GetAccessControlListAttributesReference"
        accessControlList:
          type: string
    GetAccessControlListAttributesCall:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        accessControlListName:
          type: string
        vMD:
          type: object
          additionalProperties: false
          properties: {}
        namedObject:
          $ref: "#/components/schemas/GetAccessControlListAttributesNamedObject"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetAccessControlListAttributesNamedObject:
      type: object
      required:
      - objectClass
      - objectName
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        objectName:
          type: string
          description: "Item, Domain/Item or @Item"
    GetAccessControlListAttributesReference:
      type: object
      required:
      - objectClass
      - objectCount
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        objectCount:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    GetAccessControlListAttributesRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        accessControlListName:
          type: string
        vMD:
          type: object
          additionalProperties: false
          properties: {}
        namedObject:
          $ref: "#/components/schemas/GetAccessControlListAttributesNamedObject"
    GetAccessControlListAttributesResponse:
      type: object
      required:
      - name
      - accessControlListElements
      - vMDuse
      - references
      additionalProperties: false
      properties:
        name:
          type: string
        accessControlListElements:
          $ref: "#/components/schemas/AccessConditionElements"
        vMDuse:
          type: boolean
        references:
          type: array
          items:
            $ref: "#/components/schemas/GetAccessControlListAttributesReference"
        accessControlList:
          type: string
    GetAlarmEnrollmentSummaryAnswer:
      type: object
      required:
      - listOfAlarmEnrollmentSummary
      additionalProperties: false
      properties:
        listOfAlarmEnrollmentSummary:
          type: array
          items:
            $ref: "#/components/schemas/GetAlarmEnrollmentSummarySummary"
        moreFollows:
          type: boolean
          default: false
    GetAlarmEnrollmentSummaryCall:
      type: object
      additionalProperties: false
      properties:
        enrollmentsOnly:
          type: boolean
          default: true
        activeAlarmsOnly:
          type: boolean
          default: true
        acknowledgementFilter:
          type: string
          enum:
          - not-acked
          - acked
          - all
          default: not-acked
        severityFilter:
          $ref: "#/components/schemas/AlarmFilterSeverities"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetAlarmEnrollmentSummaryResponse:
      type: object
      required:
      - listOfAlarmEnrollmentSummary
      additionalProperties: false
      properties:
        listOfAlarmEnrollmentSummary:
          type: array
          items:
            $ref: "#/components/schemas/GetAlarmEnrollmentSummarySummary"
        moreFollows:
          type: boolean
          default: false
    GetAlarmEnrollmentSummarySummary:
      type: object
      required:
      - eventEnrollmentName
      - severity
      - currentState
      - alarmAcknowledgmentRule
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
        severity:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
        displayEnhancement:
          $ref: "#/components/schemas/DisplayEnhancement"
        notificationLost:
          type: boolean
          default: false
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        enrollmentState:
          type: string
          enum:
          - disabled
          - idle
          - active
          - activeNoAckA
          - idleNoAckI
          - idleNoAckA
          - idleAcked
          - activeAcked
          - undefined
        timeOfLastTransitionToActive:
          $ref: "#/components/schemas/EventTime"
        timeActiveAcknowledged:
          $ref: "#/components/schemas/EventTime"
        timeOfLastTransitionToIdle:
          $ref: "#/components/schemas/EventTime"
        timeIdleAcknowledged:
          $ref: "#/components/schemas/EventTime"
    GetAlarmSummaryAnswer:
      type: object
      required:
      - listOfAlarmSummary
      additionalProperties: false
      properties:
        listOfAlarmSummary:
          type: array
          items:
            $ref: "#/components/schemas/GetAlarmSummarySummary"
        moreFollows:
          type: boolean
          default: false
    GetAlarmSummaryCall:
      type: object
      additionalProperties: false
      properties:
        enrollmentsOnly:
          type: boolean
          default: true
        activeAlarmsOnly:
          type: boolean
          default: true
        acknowledgementFilter:
          type: string
          enum:
          - not-acked
          - acked
          - all
          default: not-acked
        severityFilter:
          $ref: "#/components/schemas/AlarmFilterSeverities"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetAlarmSummaryResponse:
      type: object
      required:
      - listOfAlarmSummary
      additionalProperties: false
      properties:
        listOfAlarmSummary:
          type: array
          items:
            $ref: "#/components/schemas/GetAlarmSummarySummary"
        moreFollows:
          type: boolean
          default: false
    GetAlarmSummarySummary:
      type: object
      required:
      - eventConditionName
      - severity
      - currentState
      - unacknowledgedState
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        severity:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
        unacknowledgedState:
          type: string
          enum:
          - none
          - active
          - idle
          - both
        displayEnhancement:
          $ref: "#/components/schemas/DisplayEnhancement"
        timeOfLastTransitionToActive:
          $ref: "#/components/schemas/EventTime"
        timeOfLastTransitionToIdle:
          $ref: "#/components/schemas/EventTime"
    GetCapabilityListAnswer:
      type: object
      required:
      - listOfCapabilities
      additionalProperties: false
      properties:
        listOfCapabilities:
          type: array
          items:
            type: string
        moreFollows:
          type: boolean
          default: true
    GetCapabilityListCall:
      type: object
      additionalProperties: false
      properties:
        continueAfter:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetCapabilityListRequest:
      type: object
      additionalProperties: false
      properties:
        continueAfter:
          type: string
    GetCapabilityListResponse:
      type: object
      required:
      - listOfCapabilities
      additionalProperties: false
      properties:
        listOfCapabilities:
          type: array
          items:
            type: string
        moreFollows:
          type: boolean
          default: true
    GetDataExchangeAttributesAnswer:
      type: object
      required:
      - inUse
      - listOfRequestTypeDescriptions
      - listOfResponseTypeDescriptions
      additionalProperties: false
      properties:
        inUse:
          type: boolean
        listOfRequestTypeDescriptions:
          type: array
          items:
            $ref: "#/components/schemas/TypeSpecification"
        listOfResponseTypeDescriptions:
          type: array
          items:
            $ref: "#/components/schemas/TypeSpecification"
        programInvocation:
          type: string
        accessControlList:
          type: string
    GetDataExchangeAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetDataExchangeAttributesResponse:
      type: object
      required:
      - inUse
      - listOfRequestTypeDescriptions
      - listOfResponseTypeDescriptions
      additionalProperties: false
      properties:
        inUse:
          type: boolean
        listOfRequestTypeDescriptions:
          type: array
          items:
            $ref: "#/components/schemas/TypeSpecification"
        listOfResponseTypeDescriptions:
          type: array
          items:
            $ref: "#/components/schemas/TypeSpecification"
        programInvocation:
          type: string
        accessControlList:
          type: string
    GetDomainAttributesAnswer:
      type: object
      required:
      - listOfCapabilities
      - state
      - mmsDeletable
      - sharable
      - listOfProgramInvocations
      - uploadInProgress
      additionalProperties: false
      properties:
        listOfCapabilities:
          type: array
          items:
            type: string
        state:
          type:
          - string
          - integer
          description: "One of non-existent, loading, ready, in-use, complete, incomplete,\
            \ d1, d2, d3, d4, d5, d6, d7, d8, d9; or a number that has no name"
        mmsDeletable:
          type: boolean
        sharable:
          type: boolean
        listOfProgramInvocations:
          type: array
          items:
            type: string
        uploadInProgress:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        accessControlList:
          type: string
    GetDomainAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetDomainAttributesResponse:
      type: object
      required:
      - listOfCapabilities
      - state
      - mmsDeletable
      - sharable
      - listOfProgramInvocations
      - uploadInProgress
      additionalProperties: false
      properties:
        listOfCapabilities:
          type: array
          items:
            type: string
        state:
          type:
          - string
          - integer
          description: "One of non-existent, loading, ready, in-use, complete, incomplete,\
            \ d1, d2, d3, d4, d5, d6, d7, d8, d9; or a number that has no name"
        mmsDeletable:
          type: boolean
        sharable:
          type: boolean
        listOfProgramInvocations:
          type: array
          items:
            type: string
        uploadInProgress:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        accessControlList:
          type: string
    GetEventActionAttributesAnswer:
      type: object
      required:
      - listOfModifier
      - confirmedServiceRequest
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
          default: false
        listOfModifier:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        confirmedServiceRequest:
          $ref: "#/components/schemas/ConfirmedRequest"
        csExtension:
          $ref: "#/components/schemas/RequestDetail"
        accessControlList:
          type: string
    GetEventActionAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetEventActionAttributesResponse:
      type: object
      required:
      - listOfModifier
      - confirmedServiceRequest
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
          default: false
        listOfModifier:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        confirmedServiceRequest:
          $ref: "#/components/schemas/ConfirmedRequest"
        csExtension:
          $ref: "#/components/schemas/RequestDetail"
        accessControlList:
          type: string
    GetEventConditionAttributesAnswer:
      type: object
      required:
      - class
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
          default: false
        class:
          type: string
          enum:
          - network-triggered
          - monitored
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        severity:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
          default: false
        monitoredVariable:
          $ref: "#/components/schemas/GetEventConditionAttributesMonitored"
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        accessControlList:
          type: string
        serviceExt:
          $ref: "#/components/schemas/ResponseDetail"
    GetEventConditionAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetEventConditionAttributesDetail:
      type: object
      required:
      - displayEnhancement
      additionalProperties: false
      properties:
        groupPriorityOverride:
          $ref: "#/components/schemas/GetEventConditionAttributesPriorityOverride"
        listOfReferencingECL:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        displayEnhancement:
          $ref: "#/components/schemas/DisplayEnhancementAttribute"
    GetEventConditionAttributesMonitored:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        variableReference:
          $ref: "#/components/schemas/VariableSpecification"
        undefined:
          type: object
          additionalProperties: false
          properties: {}
    GetEventConditionAttributesPriorityOverride:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        undefined:
          type: object
          additionalProperties: false
          properties: {}
        priority:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    GetEventConditionAttributesResponse:
      type: object
      required:
      - class
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
          default: false
        class:
          type: string
          enum:
          - network-triggered
          - monitored
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        severity:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        alarmSummaryReports:
          type: boolean
          default: false
        monitoredVariable:
          $ref: "#/components/schemas/GetEventConditionAttributesMonitored"
        evaluationInterval:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        accessControlList:
          type: string
    GetEventConditionListAttributesAnswer:
      type: object
      required:
      - listOfEventConditionName
      additionalProperties: false
      properties:
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
    GetEventConditionListAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetEventConditionListAttributesResponse:
      type: object
      required:
      - listOfEventConditionName
      additionalProperties: false
      properties:
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
    GetEventEnrollmentAttributesAction:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        eventAction:
          type: string
          description: "Item, Domain/Item or @Item"
        undefined:
          type: object
          additionalProperties: false
          properties: {}
    GetEventEnrollmentAttributesAnswer:
      type: object
      required:
      - listOfEEAttributes
      additionalProperties: false
      properties:
        listOfEEAttributes:
          type: array
          items:
            $ref: "#/components/schemas/GetEventEnrollmentAttributesAttributes"
        moreFollows:
          type: boolean
          default: false
    GetEventEnrollmentAttributesAttributes:
      type: object
      required:
      - eventEnrollmentName
      - eventConditionName
      - enrollmentClass
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionName:
          $ref: "#/components/schemas/GetEventEnrollmentAttributesCondition"
        eventActionName:
          $ref: "#/components/schemas/GetEventEnrollmentAttributesAction"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
        mmsDeletable:
          type: boolean
          default: false
        enrollmentClass:
          type: string
          enum:
          - modifier
          - notification
        duration:
          type: string
          enum:
          - current
          - permanent
          default: current
        invokeID:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        remainingAcceptableDelay:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        displayEnhancement:
          $ref: "#/components/schemas/DisplayEnhancement"
        accessControlList:
          type: string
    GetEventEnrollmentAttributesCall:
      type: object
      additionalProperties: false
      properties:
        scopeOfRequest:
          type: string
          enum:
          - specific
          - client
          - ec
          - ea
          default: client
        eventEnrollmentNames:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetEventEnrollmentAttributesCondition:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        eventCondition:
          type: string
          description: "Item, Domain/Item or @Item"
        undefined:
          type: object
          additionalProperties: false
          properties: {}
    GetEventEnrollmentAttributesRequest:
      type: object
      additionalProperties: false
      properties:
        scopeOfRequest:
          type: string
          enum:
          - specific
          - client
          - ec
          - ea
          default: client
        eventEnrollmentNames:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        clientApplication:
          $ref: "#/components/schemas/ApplicationReference"
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventActionName:
          type: string
          description: "Item, Domain/Item or @Item"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
    GetEventEnrollmentAttributesResponse:
      type: object
      required:
      - listOfEEAttributes
      additionalProperties: false
      properties:
        listOfEEAttributes:
          type: array
          items:
            $ref: "#/components/schemas/GetEventEnrollmentAttributesAttributes"
        moreFollows:
          type: boolean
          default: false
    GetNameListAnswer:
      type: object
      required:
      - listOfIdentifier
      additionalProperties: false
      properties:
        listOfIdentifier:
          type: array
          items:
            type: string
        moreFollows:
          type: boolean
          default: true
    GetNameListCall:
      type: object
      required:
      - objectClass
      - objectScope
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        objectScope:
          $ref: "#/components/schemas/GetNameListScope"
        continueAfter:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetNameListRequest:
      type: object
      required:
      - objectClass
      - objectScope
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        objectScope:
          $ref: "#/components/schemas/GetNameListScope"
        continueAfter:
          type: string
    GetNameListResponse:
      type: object
      required:
      - listOfIdentifier
      additionalProperties: false
      properties:
        listOfIdentifier:
          type: array
          items:
            type: string
        moreFollows:
          type: boolean
          default: true
    GetNameListScope:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        vmdSpecific:
          type: object
          additionalProperties: false
          properties: {}
        domainSpecific:
          type: string
        aaSpecific:
          type: object
          additionalProperties: false
          properties: {}
    GetNamedTypeAttributesAnswer:
      type: object
      required:
      - mmsDeletable
      - typeSpecification
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
        accessControlList:
          type: string
        meaning:
          type: string
    GetNamedTypeAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetNamedTypeAttributesResponse:
      type: object
      required:
      - mmsDeletable
      - typeSpecification
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
        accessControlList:
          type: string
        meaning:
          type: string
    GetNamedVariableListAttributesAnswer:
      type: object
      required:
      - mmsDeletable
      - listOfVariable
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        listOfVariable:
          type: array
          items:
            $ref: "#/components/schemas/ListedVariable"
        accessControlList:
          type: string
    GetNamedVariableListAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetNamedVariableListAttributesResponse:
      type: object
      required:
      - mmsDeletable
      - listOfVariable
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        listOfVariable:
          type: array
          items:
            $ref: "#/components/schemas/ListedVariable"
        accessControlList:
          type: string
    GetProgramInvocationAttributesAnswer:
      type: object
      required:
      - state
      - listOfDomainNames
      - mmsDeletable
      - reusable
      - monitor
      - executionArgument
      additionalProperties: false
      properties:
        state:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        listOfDomainNames:
          type: array
          items:
            type: string
        mmsDeletable:
          type: boolean
        reusable:
          type: boolean
        monitor:
          type: boolean
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgumentReported"
        accessControlList:
          type: string
        serviceExt:
          $ref: "#/components/schemas/ResponseDetail"
    GetProgramInvocationAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetProgramInvocationAttributesResponse:
      type: object
      required:
      - state
      - listOfDomainNames
      - mmsDeletable
      - reusable
      - monitor
      - executionArgument
      additionalProperties: false
      properties:
        state:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        listOfDomainNames:
          type: array
          items:
            type: string
        mmsDeletable:
          type: boolean
        reusable:
          type: boolean
        monitor:
          type: boolean
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgumentReported"
        accessControlList:
          type: string
    GetScatteredAccessAttributesAnswer:
      type: object
      required:
      - mmsDeletable
      - scatteredAccessDescription
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        scatteredAccessDescription:
          type: array
          items:
            $ref: "#/components/schemas/ScatteredComponent"
        accessControlList:
          type: string
    GetScatteredAccessAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetScatteredAccessAttributesResponse:
      type: object
      required:
      - mmsDeletable
      - scatteredAccessDescription
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        scatteredAccessDescription:
          type: array
          items:
            $ref: "#/components/schemas/ScatteredComponent"
        accessControlList:
          type: string
    GetUnitControlAttributesAnswer:
      type: object
      required:
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
    GetUnitControlAttributesCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetUnitControlAttributesResponse:
      type: object
      required:
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
    GetVariableAccessAttributesAnswer:
      type: object
      required:
      - mmsDeletable
      - typeDescription
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        address:
          $ref: "#/components/schemas/Address"
        typeDescription:
          $ref: "#/components/schemas/TypeSpecification"
        accessControlList:
          type: string
        meaning:
          type: string
    GetVariableAccessAttributesCall:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        name:
          type: string
          description: "Item, Domain/Item or @Item"
        address:
          $ref: "#/components/schemas/Address"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    GetVariableAccessAttributesRequest:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        name:
          type: string
          description: "Item, Domain/Item or @Item"
        address:
          $ref: "#/components/schemas/Address"
    GetVariableAccessAttributesResponse:
      type: object
      required:
      - mmsDeletable
      - typeDescription
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        address:
          $ref: "#/components/schemas/Address"
        typeDescription:
          $ref: "#/components/schemas/TypeSpecification"
        accessControlList:
          type: string
        meaning:
          type: string
    IdentifyAnswer:
      type: object
      required:
      - vendorName
      - modelName
      - revision
      additionalProperties: false
      properties:
        vendorName:
          type: string
        modelName:
          type: string
        revision:
          type: string
        listOfAbstractSyntaxes:
          type: array
          items:
            type: string
            description: Numbers between dots
    IdentifyCall:
      type: object
      additionalProperties: false
      properties:
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    IdentifyResponse:
      type: object
      required:
      - vendorName
      - modelName
      - revision
      additionalProperties: false
      properties:
        vendorName:
          type: string
        modelName:
          type: string
        revision:
          type: string
        listOfAbstractSyntaxes:
          type: array
          items:
            type: string
            description: Numbers between dots
    InitializeJournalAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    InitializeJournalCall:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        limitSpecification:
          $ref: "#/components/schemas/InitializeJournalLimit"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    InitializeJournalLimit:
      type: object
      required:
      - limitingTime
      additionalProperties: false
      properties:
        limitingTime:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        limitingEntry:
          type: string
          description: Pairs of hexadecimal digits
    InitializeJournalRequest:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        limitSpecification:
          $ref: "#/components/schemas/InitializeJournalLimit"
    InitiateDownloadSequenceAnswer:
      type: object
      additionalProperties: false
      properties: {}
    InitiateDownloadSequenceCall:
      type: object
      required:
      - domainName
      - listOfCapabilities
      - sharable
      additionalProperties: false
      properties:
        domainName:
          type: string
        listOfCapabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    InitiateDownloadSequenceRequest:
      type: object
      required:
      - domainName
      - listOfCapabilities
      - sharable
      additionalProperties: false
      properties:
        domainName:
          type: string
        listOfCapabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
    InitiateUnitControlLoadAnswer:
      type: object
      additionalProperties: false
      properties: {}
    InitiateUnitControlLoadCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    InitiateUploadSequenceAnswer:
      type: object
      required:
      - ulsmID
      - listOfCapabilities
      additionalProperties: false
      properties:
        ulsmID:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfCapabilities:
          type: array
          items:
            type: string
    InitiateUploadSequenceCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    InitiateUploadSequenceResponse:
      type: object
      required:
      - ulsmID
      - listOfCapabilities
      additionalProperties: false
      properties:
        ulsmID:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfCapabilities:
          type: array
          items:
            type: string
    InputAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
    InputCall:
      type: object
      required:
      - operatorStationName
      additionalProperties: false
      properties:
        operatorStationName:
          type: string
        echo:
          type: boolean
          default: true
        listOfPromptData:
          type: array
          items:
            type: string
        inputTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    InputRequest:
      type: object
      required:
      - operatorStationName
      additionalProperties: false
      properties:
        operatorStationName:
          type: string
        echo:
          type: boolean
          default: true
        listOfPromptData:
          type: array
          items:
            type: string
        inputTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    KillAnswer:
      type: object
      additionalProperties: false
      properties: {}
    KillCall:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    KillRequest:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
    ListedVariable:
      type: object
      required:
      - variableSpecification
      additionalProperties: false
      properties:
        variableSpecification:
          $ref: "#/components/schemas/VariableSpecification"
        alternateAccess:
          type: array
          items:
            $ref: "#/components/schemas/AlternateAccess"
    LoadData:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        nonCoded:
          type: string
          description: Pairs of hexadecimal digits
        coded:
          type: string
          description: "The BER inside an EXTERNAL, in hexadecimal"
        embedded:
          type: string
          description: "The BER inside an EMBEDDED PDV, in hexadecimal"
    LoadDomainContentAnswer:
      type: object
      additionalProperties: false
      properties: {}
    LoadDomainContentCall:
      type: object
      required:
      - domainName
      - sharable
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        listOfCapabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    LoadDomainContentRequest:
      type: object
      required:
      - domainName
      - sharable
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        listOfCapabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
    LoadUnitControlFromFileAnswer:
      type: object
      additionalProperties: false
      properties: {}
    LoadUnitControlFromFileCall:
      type: object
      required:
      - unitControlName
      - fileName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    LoadUnitControlFromFileRequest:
      type: object
      required:
      - unitControlName
      - fileName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
    Modifier:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        attachToSemaphore:
          $ref: "#/components/schemas/ModifierAttachToSemaphore"
        attachToEventCondition:
          $ref: "#/components/schemas/ModifierAttachToEventCondition"
    ModifierAttachToEventCondition:
      type: object
      required:
      - eventEnrollmentName
      - eventConditionName
      - causingTransitions
      additionalProperties: false
      properties:
        eventEnrollmentName:
          type: string
          description: "Item, Domain/Item or @Item"
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        causingTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        acceptableDelay:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    ModifierAttachToSemaphore:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        namedToken:
          type: string
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        acceptableDelay:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        controlTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        abortOnTimeOut:
          type: boolean
        relinquishIfConnectionLost:
          type: boolean
          default: true
    ObjectClass:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        basicObjectClass:
          type: string
          enum:
          - namedVariable
          - scatteredAccess
          - namedVariableList
          - namedType
          - semaphore
          - eventCondition
          - eventAction
          - eventEnrollment
          - journal
          - domain
          - programInvocation
          - operatorStation
          - dataExchange
          - accessControlList
        csObjectClass:
          type: string
          enum:
          - eventConditionList
          - unitControl
    ObtainFileAnswer:
      type: object
      additionalProperties: false
      properties: {}
    ObtainFileCall:
      type: object
      required:
      - sourceFile
      - destinationFile
      additionalProperties: false
      properties:
        sourceFileServer:
          $ref: "#/components/schemas/ApplicationReference"
        sourceFile:
          type: array
          items:
            type: string
        destinationFile:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ObtainFileRequest:
      type: object
      required:
      - sourceFile
      - destinationFile
      additionalProperties: false
      properties:
        sourceFileServer:
          $ref: "#/components/schemas/ApplicationReference"
        sourceFile:
          type: array
          items:
            type: string
        destinationFile:
          type: array
          items:
            type: string
    OperatorOutputAnswer:
      type: object
      additionalProperties: false
      properties: {}
    OperatorOutputCall:
      type: object
      required:
      - operatorStationName
      - listOfOutputData
      additionalProperties: false
      properties:
        operatorStationName:
          type: string
        listOfOutputData:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    OperatorOutputRequest:
      type: object
      required:
      - operatorStationName
      - listOfOutputData
      additionalProperties: false
      properties:
        operatorStationName:
          type: string
        listOfOutputData:
          type: array
          items:
            type: string
    ReadAnswer:
      type: object
      required:
      - listOfAccessResult
      additionalProperties: false
      properties:
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
        listOfAccessResult:
          type: array
          items:
            $ref: "#/components/schemas/AccessResult"
    ReadCall:
      type: object
      required:
      - variableAccessSpecification
      additionalProperties: false
      properties:
        specificationWithResult:
          type: boolean
          default: false
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReadJournalAnswer:
      type: object
      required:
      - listOfJournalEntry
      additionalProperties: false
      properties:
        listOfJournalEntry:
          type: array
          items:
            $ref: "#/components/schemas/ReadJournalEntry"
        moreFollows:
          type: boolean
          default: false
    ReadJournalCall:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        rangeStartSpecification:
          $ref: "#/components/schemas/ReadJournalRangeStart"
        rangeStopSpecification:
          $ref: "#/components/schemas/ReadJournalRangeStop"
        listOfVariables:
          type: array
          items:
            type: string
        entryToStartAfter:
          $ref: "#/components/schemas/ReadJournalPosition"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReadJournalEntry:
      type: object
      required:
      - entryIdentifier
      - originatingApplication
      - entryContent
      additionalProperties: false
      properties:
        entryIdentifier:
          type: string
          description: Pairs of hexadecimal digits
        originatingApplication:
          $ref: "#/components/schemas/ApplicationReference"
        entryContent:
          $ref: "#/components/schemas/EntryContent"
    ReadJournalPosition:
      type: object
      required:
      - timeSpecification
      - entrySpecification
      additionalProperties: false
      properties:
        timeSpecification:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        entrySpecification:
          type: string
          description: Pairs of hexadecimal digits
    ReadJournalRangeStart:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        startingTime:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        startingEntry:
          type: string
          description: Pairs of hexadecimal digits
    ReadJournalRangeStop:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        endingTime:
          type: string
          description: "RFC 3339, or 13:05:00.250 without a date"
        numberOfEntries:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    ReadJournalRequest:
      type: object
      required:
      - journalName
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        rangeStartSpecification:
          $ref: "#/components/schemas/ReadJournalRangeStart"
        rangeStopSpecification:
          $ref: "#/components/schemas/ReadJournalRangeStop"
        listOfVariables:
          type: array
          items:
            type: string
        entryToStartAfter:
          $ref: "#/components/schemas/ReadJournalPosition"
    ReadJournalResponse:
      type: object
      required:
      - listOfJournalEntry
      additionalProperties: false
      properties:
        listOfJournalEntry:
          type: array
          items:
            $ref: "#/components/schemas/ReadJournalEntry"
        moreFollows:
          type: boolean
          default: false
    ReadRequest:
      type: object
      required:
      - variableAccessSpecification
      additionalProperties: false
      properties:
        specificationWithResult:
          type: boolean
          default: false
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
    ReadResponse:
      type: object
      required:
      - listOfAccessResult
      additionalProperties: false
      properties:
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
        listOfAccessResult:
          type: array
          items:
            $ref: "#/components/schemas/AccessResult"
    RelinquishControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    RelinquishControlCall:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        namedToken:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    RelinquishControlRequest:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        namedToken:
          type: string
    RemoveEventConditionListReferenceAnswer:
      type: object
      additionalProperties: false
      properties: {}
    RemoveEventConditionListReferenceCall:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    RemoveEventConditionListReferenceRequest:
      type: object
      required:
      - eventConditionListName
      - listOfEventConditionName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfEventConditionName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        listOfEventConditionListName:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
    RemoveFromUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    RemoveFromUnitControlCall:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    RemoveFromUnitControlRequest:
      type: object
      required:
      - unitControl
      - domains
      - programInvocations
      additionalProperties: false
      properties:
        unitControl:
          type: string
        domains:
          type: array
          items:
            type: string
        programInvocations:
          type: array
          items:
            type: string
    RenameAnswer:
      type: object
      additionalProperties: false
      properties: {}
    RenameCall:
      type: object
      required:
      - objectClass
      - currentName
      - newIdentifier
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        currentName:
          type: string
          description: "Item, Domain/Item or @Item"
        newIdentifier:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    RenameRequest:
      type: object
      required:
      - objectClass
      - currentName
      - newIdentifier
      additionalProperties: false
      properties:
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        currentName:
          type: string
          description: "Item, Domain/Item or @Item"
        newIdentifier:
          type: string
    ReportAccessControlledObjectsAnswer:
      type: object
      required:
      - listOfNames
      additionalProperties: false
      properties:
        listOfNames:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        moreFollows:
          type: boolean
          default: false
    ReportAccessControlledObjectsCall:
      type: object
      required:
      - accessControlList
      - objectClass
      additionalProperties: false
      properties:
        accessControlList:
          type: string
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportAccessControlledObjectsRequest:
      type: object
      required:
      - accessControlList
      - objectClass
      additionalProperties: false
      properties:
        accessControlList:
          type: string
        objectClass:
          $ref: "#/components/schemas/ObjectClass"
        continueAfter:
          type: string
          description: "Item, Domain/Item or @Item"
    ReportAccessControlledObjectsResponse:
      type: object
      required:
      - listOfNames
      additionalProperties: false
      properties:
        listOfNames:
          type: array
          items:
            type: string
            description: "Item, Domain/Item or @Item"
        moreFollows:
          type: boolean
          default: false
    ReportEventActionStatusAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    ReportEventActionStatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportEventConditionListStatusAnswer:
      type: object
      required:
      - listOfEventConditionStatus
      additionalProperties: false
      properties:
        listOfEventConditionStatus:
          type: array
          items:
            $ref: "#/components/schemas/ReportEventConditionListStatusConditionStatus"
        moreFollows:
          type: boolean
          default: true
    ReportEventConditionListStatusCall:
      type: object
      required:
      - eventConditionListName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        continueAfter:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportEventConditionListStatusConditionStatus:
      type: object
      required:
      - eventConditionName
      - currentState
      - numberOfEventEnrollments
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
        numberOfEventEnrollments:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        enabled:
          type: boolean
        timeOfLastTransitionToActive:
          $ref: "#/components/schemas/EventTime"
        timeOfLastTransitionToIdle:
          $ref: "#/components/schemas/EventTime"
    ReportEventConditionListStatusRequest:
      type: object
      required:
      - eventConditionListName
      additionalProperties: false
      properties:
        eventConditionListName:
          type: string
          description: "Item, Domain/Item or @Item"
        continueAfter:
          type: string
    ReportEventConditionListStatusResponse:
      type: object
      required:
      - listOfEventConditionStatus
      additionalProperties: false
      properties:
        listOfEventConditionStatus:
          type: array
          items:
            $ref: "#/components/schemas/ReportEventConditionListStatusConditionStatus"
        moreFollows:
          type: boolean
          default: true
    ReportEventConditionStatusAnswer:
      type: object
      required:
      - currentState
      - numberOfEventEnrollments
      additionalProperties: false
      properties:
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
        numberOfEventEnrollments:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        enabled:
          type: boolean
        timeOfLastTransitionToActive:
          $ref: "#/components/schemas/EventTime"
        timeOfLastTransitionToIdle:
          $ref: "#/components/schemas/EventTime"
    ReportEventConditionStatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportEventConditionStatusResponse:
      type: object
      required:
      - currentState
      - numberOfEventEnrollments
      additionalProperties: false
      properties:
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
        numberOfEventEnrollments:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        enabled:
          type: boolean
        timeOfLastTransitionToActive:
          $ref: "#/components/schemas/EventTime"
        timeOfLastTransitionToIdle:
          $ref: "#/components/schemas/EventTime"
    ReportEventEnrollmentStatusAnswer:
      type: object
      required:
      - eventConditionTransitions
      - duration
      - currentState
      additionalProperties: false
      properties:
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        notificationLost:
          type: boolean
          default: false
        duration:
          type: string
          enum:
          - current
          - permanent
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
          - activeNoAckA
          - idleNoAckI
          - idleNoAckA
          - idleAcked
          - activeAcked
          - undefined
    ReportEventEnrollmentStatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportEventEnrollmentStatusResponse:
      type: object
      required:
      - eventConditionTransitions
      - duration
      - currentState
      additionalProperties: false
      properties:
        eventConditionTransitions:
          type: array
          items:
            type: string
            enum:
            - idle-to-disabled
            - active-to-disabled
            - disabled-to-idle
            - active-to-idle
            - disabled-to-active
            - idle-to-active
            - any-to-deleted
        notificationLost:
          type: boolean
          default: false
        duration:
          type: string
          enum:
          - current
          - permanent
        alarmAcknowledgmentRule:
          type: string
          enum:
          - none
          - simple
          - ack-active
          - ack-all
        currentState:
          type: string
          enum:
          - disabled
          - idle
          - active
          - activeNoAckA
          - idleNoAckI
          - idleNoAckA
          - idleAcked
          - activeAcked
          - undefined
    ReportJournalStatusAnswer:
      type: object
      required:
      - currentEntries
      - mmsDeletable
      additionalProperties: false
      properties:
        currentEntries:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        mmsDeletable:
          type: boolean
        accessControlList:
          type: string
    ReportJournalStatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportJournalStatusResponse:
      type: object
      required:
      - currentEntries
      - mmsDeletable
      additionalProperties: false
      properties:
        currentEntries:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        mmsDeletable:
          type: boolean
        accessControlList:
          type: string
    ReportPoolSemaphoreStatusAnswer:
      type: object
      required:
      - listOfNamedTokens
      additionalProperties: false
      properties:
        listOfNamedTokens:
          type: array
          items:
            $ref: "#/components/schemas/ReportPoolSemaphoreStatusToken"
        moreFollows:
          type: boolean
          default: true
    ReportPoolSemaphoreStatusCall:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        nameToStartAfter:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportPoolSemaphoreStatusRequest:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        nameToStartAfter:
          type: string
    ReportPoolSemaphoreStatusResponse:
      type: object
      required:
      - listOfNamedTokens
      additionalProperties: false
      properties:
        listOfNamedTokens:
          type: array
          items:
            $ref: "#/components/schemas/ReportPoolSemaphoreStatusToken"
        moreFollows:
          type: boolean
          default: true
    ReportPoolSemaphoreStatusToken:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        freeNamedToken:
          type: string
        ownedNamedToken:
          type: string
        hungNamedToken:
          type: string
    ReportSemaphoreEntryStatusAnswer:
      type: object
      required:
      - listOfSemaphoreEntry
      additionalProperties: false
      properties:
        listOfSemaphoreEntry:
          type: array
          items:
            $ref: "#/components/schemas/ReportSemaphoreEntryStatusEntry"
        moreFollows:
          type: boolean
          default: true
    ReportSemaphoreEntryStatusCall:
      type: object
      required:
      - semaphoreName
      - state
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        state:
          type: string
          enum:
          - queued
          - owner
          - hung
        entryIDToStartAfter:
          type: string
          description: Pairs of hexadecimal digits
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportSemaphoreEntryStatusEntry:
      type: object
      required:
      - entryID
      - entryClass
      - applicationReference
      additionalProperties: false
      properties:
        entryID:
          type: string
          description: Pairs of hexadecimal digits
        entryClass:
          type: string
          enum:
          - simple
          - modifier
        applicationReference:
          $ref: "#/components/schemas/ApplicationReference"
        namedToken:
          type: string
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 4294967295
          minimum: 0
        remainingTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        abortOnTimeOut:
          type: boolean
        relinquishIfConnectionLost:
          type: boolean
          default: true
    ReportSemaphoreEntryStatusRequest:
      type: object
      required:
      - semaphoreName
      - state
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        state:
          type: string
          enum:
          - queued
          - owner
          - hung
        entryIDToStartAfter:
          type: string
          description: Pairs of hexadecimal digits
    ReportSemaphoreEntryStatusResponse:
      type: object
      required:
      - listOfSemaphoreEntry
      additionalProperties: false
      properties:
        listOfSemaphoreEntry:
          type: array
          items:
            $ref: "#/components/schemas/ReportSemaphoreEntryStatusEntry"
        moreFollows:
          type: boolean
          default: true
    ReportSemaphoreStatusAnswer:
      type: object
      required:
      - mmsDeletable
      - class
      - numberOfTokens
      - numberOfOwnedTokens
      - numberOfHungTokens
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        class:
          type: string
          enum:
          - token
          - pool
        numberOfTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfOwnedTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfHungTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        accessControlList:
          type: string
    ReportSemaphoreStatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ReportSemaphoreStatusResponse:
      type: object
      required:
      - mmsDeletable
      - class
      - numberOfTokens
      - numberOfOwnedTokens
      - numberOfHungTokens
      additionalProperties: false
      properties:
        mmsDeletable:
          type: boolean
        class:
          type: string
          enum:
          - token
          - pool
        numberOfTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfOwnedTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        numberOfHungTokens:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        accessControlList:
          type: string
    RequestDetail:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        createProgramInvocation:
          type: string
          enum:
          - normal
          - controlling
          - controlled
        start:
          $ref: "#/components/schemas/StartDetail"
        resume:
          $ref: "#/components/schemas/ResumeDetail"
        defineEventCondition:
          $ref: "#/components/schemas/DisplayEnhancement"
        alterEventConditionMonitoring:
          $ref: "#/components/schemas/RequestDetailOfAlterCondition"
        defineEventEnrollment:
          $ref: "#/components/schemas/DisplayEnhancement"
        alterEventEnrollment:
          $ref: "#/components/schemas/RequestDetailOfAlterEnrollment"
    RequestDetailOfAlterCondition:
      type: object
      additionalProperties: false
      properties:
        changeDisplay:
          $ref: "#/components/schemas/DisplayEnhancementChange"
    RequestDetailOfAlterEnrollment:
      type: object
      additionalProperties: false
      properties:
        changeDisplay:
          $ref: "#/components/schemas/DisplayEnhancementChange"
    RequestDomainDownloadRequest:
      type: object
      required:
      - domainName
      - sharable
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        listOfCapabilities:
          type: array
          items:
            type: string
        sharable:
          type: boolean
        fileName:
          type: array
          items:
            type: string
    RequestDomainUploadRequest:
      type: object
      required:
      - domainName
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        fileName:
          type: array
          items:
            type: string
    ResetAnswer:
      type: object
      additionalProperties: false
      properties: {}
    ResetCall:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    ResetRequest:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
    ResponseDetail:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        status:
          $ref: "#/components/schemas/RobotStatus"
        getProgramInvocationAttributes:
          $ref: "#/components/schemas/RobotProgram"
        getEventConditionAttributes:
          $ref: "#/components/schemas/GetEventConditionAttributesDetail"
    ResumeAnswer:
      type: object
      additionalProperties: false
      properties: {}
    ResumeCall:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    ResumeControlling:
      type: object
      required:
      - modeType
      additionalProperties: false
      properties:
        modeType:
          $ref: "#/components/schemas/ResumeMode"
    ResumeDetail:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        normal:
          type: object
          additionalProperties: false
          properties: {}
        controlling:
          $ref: "#/components/schemas/ResumeControlling"
    ResumeMode:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        continueMode:
          type: object
          additionalProperties: false
          properties: {}
        changeMode:
          $ref: "#/components/schemas/StartCount"
    ResumeRequest:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
    RobotProgram:
      type: object
      required:
      - errorCode
      - control
      additionalProperties: false
      properties:
        errorCode:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        control:
          $ref: "#/components/schemas/RobotProgramControl"
    RobotProgramControl:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        controlling:
          $ref: "#/components/schemas/RobotProgramControlling"
        controlled:
          $ref: "#/components/schemas/RobotProgramController"
        normal:
          type: object
          additionalProperties: false
          properties: {}
    RobotProgramController:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        controllingPI:
          type: string
        none:
          type: object
          additionalProperties: false
          properties: {}
    RobotProgramControlling:
      type: object
      required:
      - controlledPI
      - runningMode
      additionalProperties: false
      properties:
        controlledPI:
          type: array
          items:
            type: string
        programLocation:
          type: string
        runningMode:
          $ref: "#/components/schemas/RobotProgramRunningMode"
    RobotProgramRunningMode:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        freeRunning:
          type: object
          additionalProperties: false
          properties: {}
        cycleLimited:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        stepLimited:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    RobotStatus:
      type: object
      required:
      - operationState
      - extendedStatus
      - selectedProgramInvocation
      additionalProperties: false
      properties:
        operationState:
          type:
          - string
          - integer
          description: "One of idle, loaded, ready, executing, motion-paused, manualInterventionRequired;\
            \ or a number that has no name"
        extendedStatus:
          type: array
          items:
            type: string
            enum:
            - safetyInterlocksViolated
            - anyPhysicalResourcePowerOn
            - allPhysicalResourcesCalibrated
            - localControl
        extendedStatusMask:
          type: array
          items:
            type: string
            enum:
            - safetyInterlocksViolated
            - anyPhysicalResourcePowerOn
            - allPhysicalResourcesCalibrated
            - localControl
          default:
          - safetyInterlocksViolated
          - anyPhysicalResourcePowerOn
          - allPhysicalResourcesCalibrated
          - localControl
        selectedProgramInvocation:
          $ref: "#/components/schemas/RobotStatusSelected"
    RobotStatusSelected:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        programInvocation:
          type: string
        noneSelected:
          type: object
          additionalProperties: false
          properties: {}
    ScatteredComponent:
      type: object
      required:
      - variableSpecification
      additionalProperties: false
      properties:
        componentName:
          type: string
        variableSpecification:
          $ref: "#/components/schemas/VariableSpecification"
        alternateAccess:
          type: array
          items:
            $ref: "#/components/schemas/AlternateAccess"
    SelectAnswer:
      type: object
      additionalProperties: false
      properties: {}
    SelectCall:
      type: object
      additionalProperties: false
      properties:
        controlling:
          type: string
        controlled:
          type: array
          items:
            type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    SelectRequest:
      type: object
      additionalProperties: false
      properties:
        controlling:
          type: string
        controlled:
          type: array
          items:
            type: string
    ServiceError:
      type: object
      required:
      - errorClass
      additionalProperties: false
      properties:
        errorClass:
          $ref: "#/components/schemas/ServiceErrorErrorClass"
        additionalCode:
          type: integer
        additionalDescription:
          type: string
        serviceSpecificInfo:
          $ref: "#/components/schemas/ServiceErrorSpecific"
    ServiceErrorErrorClass:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        vmdState:
          type:
          - string
          - integer
          description: "One of other, vmd-state-conflict, vmd-operational-problem,\
            \ domain-transfer-problem, state-machine-id-invalid; or a number that\
            \ has no name"
        applicationReference:
          type:
          - string
          - integer
          description: "One of other, application-unreachable, connection-lost, application-reference-invalid,\
            \ context-unsupported; or a number that has no name"
        definition:
          type:
          - string
          - integer
          description: "One of other, object-undefined, invalid-address, type-unsupported,\
            \ type-inconsistent, object-exists, object-attribute-inconsistent; or\
            \ a number that has no name"
        resource:
          type:
          - string
          - integer
          description: "One of other, memory-unavailable, processor-resource-unavailable,\
            \ mass-storage-unavailable, capability-unavailable, capability-unknown;\
            \ or a number that has no name"
        service:
          type:
          - string
          - integer
          description: "One of other, primitives-out-of-sequence, object-state-conflict,\
            \ pdu-size, continuation-invalid, object-constraint-conflict; or a number\
            \ that has no name"
        servicePreempt:
          type:
          - string
          - integer
          description: "One of other, timeout, deadlock, cancel; or a number that\
            \ has no name"
        timeResolution:
          type:
          - string
          - integer
          description: "One of other, unsupportable-time-resolution; or a number that\
            \ has no name"
        access:
          type:
          - string
          - integer
          description: "One of other, object-access-unsupported, object-non-existent,\
            \ object-access-denied, object-invalidated; or a number that has no name"
        initiate:
          type:
          - string
          - integer
          description: "One of other, version-incompatible, max-segment-insufficient,\
            \ max-services-outstanding-calling-insufficient, max-services-outstanding-called-insufficient,\
            \ service-CBB-insufficient, parameter-CBB-insufficient, nesting-level-insufficient;\
            \ or a number that has no name"
        conclude:
          type:
          - string
          - integer
          description: "One of other, further-communication-required; or a number\
            \ that has no name"
        cancel:
          type:
          - string
          - integer
          description: "One of other, invoke-id-unknown, cancel-not-possible; or a\
            \ number that has no name"
        file:
          type:
          - string
          - integer
          description: "One of other, filename-ambiguous, file-busy, filename-syntax-error,\
            \ content-type-invalid, position-invalid, file-access-denied, file-non-existent,\
            \ duplicate-filename, insufficient-space-in-filestore; or a number that\
            \ has no name"
        others:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        csError:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    ServiceErrorSpecific:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        obtainFile:
          type: string
          enum:
          - source-file
          - destination-file
        start:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        stop:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        resume:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        reset:
          type: string
          enum:
          - non-existent
          - unrunnable
          - idle
          - running
          - stopped
          - starting
          - stopping
          - resuming
          - resetting
        deleteVariableAccess:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        deleteNamedVariableList:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        deleteNamedType:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        defineEventEnrollmentError:
          type: string
          description: "Item, Domain/Item or @Item"
        fileRename:
          type: string
          enum:
          - source-file
          - destination-file
        additionalService:
          $ref: "#/components/schemas/AdditionalError"
        changeAccessControl:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
    StartAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StartCall:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
        serviceExt:
          $ref: "#/components/schemas/RequestDetail"
    StartControlling:
      type: object
      additionalProperties: false
      properties:
        startLocation:
          type: string
        startCount:
          $ref: "#/components/schemas/StartCount"
    StartCount:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        noLimit:
          type: object
          additionalProperties: false
          properties: {}
        cycleCount:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        stepCount:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    StartDetail:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        normal:
          type: object
          additionalProperties: false
          properties: {}
        controlling:
          $ref: "#/components/schemas/StartControlling"
    StartRequest:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
    StartUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StartUnitControlCall:
      type: object
      required:
      - unitControlName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StartUnitControlRequest:
      type: object
      required:
      - unitControlName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        executionArgument:
          $ref: "#/components/schemas/ExecutionArgument"
    StatusAnswer:
      type: object
      required:
      - vmdLogicalStatus
      - vmdPhysicalStatus
      additionalProperties: false
      properties:
        vmdLogicalStatus:
          type: string
          enum:
          - state-changes-allowed
          - no-state-changes-allowed
          - limited-services-permitted
          - support-services-allowed
        vmdPhysicalStatus:
          type: string
          enum:
          - operational
          - partially-operational
          - inoperable
          - needs-commissioning
        localDetail:
          type: string
          description: "Zeros and ones, bit 0 first"
        serviceExt:
          $ref: "#/components/schemas/ResponseDetail"
    StatusCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: boolean
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StatusResponse:
      type: object
      required:
      - vmdLogicalStatus
      - vmdPhysicalStatus
      additionalProperties: false
      properties:
        vmdLogicalStatus:
          type: string
          enum:
          - state-changes-allowed
          - no-state-changes-allowed
          - limited-services-permitted
          - support-services-allowed
        vmdPhysicalStatus:
          type: string
          enum:
          - operational
          - partially-operational
          - inoperable
          - needs-commissioning
        localDetail:
          type: string
          description: "Zeros and ones, bit 0 first"
    StopAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StopCall:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StopRequest:
      type: object
      required:
      - programInvocationName
      additionalProperties: false
      properties:
        programInvocationName:
          type: string
    StopUnitControlAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StopUnitControlCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: string
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StoreDomainContentAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StoreDomainContentCall:
      type: object
      required:
      - domainName
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StoreDomainContentRequest:
      type: object
      required:
      - domainName
      - fileName
      additionalProperties: false
      properties:
        domainName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
    StoreUnitControlToFileAnswer:
      type: object
      additionalProperties: false
      properties: {}
    StoreUnitControlToFileCall:
      type: object
      required:
      - unitControlName
      - fileName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    StoreUnitControlToFileRequest:
      type: object
      required:
      - unitControlName
      - fileName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        fileName:
          type: array
          items:
            type: string
        thirdParty:
          $ref: "#/components/schemas/ApplicationReference"
    TakeControlAnswer:
      type: object
      minProperties: 1
      additionalProperties: false
      properties:
        noResult:
          type: object
          additionalProperties: false
          properties: {}
        namedToken:
          type: string
    TakeControlCall:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        namedToken:
          type: string
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        acceptableDelay:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        controlTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        abortOnTimeOut:
          type: boolean
        relinquishIfConnectionLost:
          type: boolean
          default: true
        applicationToPreempt:
          $ref: "#/components/schemas/ApplicationReference"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    TakeControlRequest:
      type: object
      required:
      - semaphoreName
      additionalProperties: false
      properties:
        semaphoreName:
          type: string
          description: "Item, Domain/Item or @Item"
        namedToken:
          type: string
        priority:
          type: integer
          format: int64
          default: 64
          maximum: 127
          minimum: 0
        acceptableDelay:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        controlTimeOut:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        abortOnTimeOut:
          type: boolean
        relinquishIfConnectionLost:
          type: boolean
          default: true
        applicationToPreempt:
          $ref: "#/components/schemas/ApplicationReference"
    TakeControlResponse:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        noResult:
          type: object
          additionalProperties: false
          properties: {}
        namedToken:
          type: string
    TerminateDownloadSequenceRequest:
      type: object
      required:
      - domainName
      additionalProperties: false
      properties:
        domainName:
          type: string
        discard:
          $ref: "#/components/schemas/ServiceError"
    TerminateUploadSequenceAnswer:
      type: object
      additionalProperties: false
      properties: {}
    TerminateUploadSequenceCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    TriggerEventAnswer:
      type: object
      additionalProperties: false
      properties: {}
    TriggerEventCall:
      type: object
      required:
      - eventConditionName
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        priority:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    TriggerEventRequest:
      type: object
      required:
      - eventConditionName
      additionalProperties: false
      properties:
        eventConditionName:
          type: string
          description: "Item, Domain/Item or @Item"
        priority:
          type: integer
          format: int64
          maximum: 127
          minimum: 0
    TypeDescription:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        structure:
          $ref: "#/components/schemas/TypeDescriptionStructure"
        array:
          $ref: "#/components/schemas/TypeDescriptionArray"
        boolean:
          type: object
          additionalProperties: false
          properties: {}
        bitString:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        integer:
          type: integer
          format: int64
          maximum: 255
          minimum: 0
        unsigned:
          type: integer
          format: int64
          maximum: 255
          minimum: 0
        floatingPoint:
          $ref: "#/components/schemas/TypeDescriptionFloating"
        real:
          $ref: "#/components/schemas/TypeDescriptionRealNumber"
        octetString:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        visibleString:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        generalizedTime:
          type: object
          additionalProperties: false
          properties: {}
        binaryTime:
          type: boolean
        bcd:
          type: integer
          format: int64
          maximum: 255
          minimum: 0
        objId:
          type: object
          additionalProperties: false
          properties: {}
        mMSString:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        utcTime:
          type: object
          additionalProperties: false
          properties: {}
    TypeDescriptionArray:
      type: object
      required:
      - numberOfElements
      - elementType
      additionalProperties: false
      properties:
        packed:
          type: boolean
          default: false
        numberOfElements:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        elementType:
          $ref: "#/components/schemas/TypeSpecification"
    TypeDescriptionComponent:
      type: object
      required:
      - componentType
      additionalProperties: false
      properties:
        componentName:
          type: string
        componentType:
          $ref: "#/components/schemas/TypeSpecification"
    TypeDescriptionFloating:
      type: object
      required:
      - formatWidth
      - exponentWidth
      additionalProperties: false
      properties:
        formatWidth:
          type: integer
          format: int64
          maximum: 255
          minimum: 0
        exponentWidth:
          type: integer
          format: int64
          maximum: 255
          minimum: 0
    TypeDescriptionRealNumber:
      type: object
      required:
      - base
      - exponent
      - mantissa
      additionalProperties: false
      properties:
        base:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        exponent:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        mantissa:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
    TypeDescriptionStructure:
      type: object
      required:
      - components
      additionalProperties: false
      properties:
        packed:
          type: boolean
          default: false
        components:
          type: array
          items:
            $ref: "#/components/schemas/TypeDescriptionComponent"
    TypeSpecification:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        typeName:
          type: string
          description: "Item, Domain/Item or @Item"
        typeDescription:
          $ref: "#/components/schemas/TypeDescription"
    UnitControlLoadSegmentResponse:
      type: object
      required:
      - controlElements
      additionalProperties: false
      properties:
        controlElements:
          type: array
          items:
            $ref: "#/components/schemas/ControlElement"
        moreFollows:
          type: boolean
          default: true
    UnitControlUploadAnswer:
      type: object
      required:
      - controlElements
      additionalProperties: false
      properties:
        controlElements:
          type: array
          items:
            $ref: "#/components/schemas/ControlElement"
        nextElement:
          $ref: "#/components/schemas/UnitControlUploadPosition"
    UnitControlUploadCall:
      type: object
      required:
      - unitControlName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        continueAfter:
          $ref: "#/components/schemas/UnitControlUploadPosition"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    UnitControlUploadPosition:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        domain:
          type: string
        ulsmID:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        programInvocation:
          type: string
    UnitControlUploadRequest:
      type: object
      required:
      - unitControlName
      additionalProperties: false
      properties:
        unitControlName:
          type: string
        continueAfter:
          $ref: "#/components/schemas/UnitControlUploadPosition"
    UnitControlUploadResponse:
      type: object
      required:
      - controlElements
      additionalProperties: false
      properties:
        controlElements:
          type: array
          items:
            $ref: "#/components/schemas/ControlElement"
        nextElement:
          $ref: "#/components/schemas/UnitControlUploadPosition"
    UploadSegmentAnswer:
      type: object
      required:
      - loadData
      additionalProperties: false
      properties:
        loadData:
          $ref: "#/components/schemas/LoadData"
        moreFollows:
          type: boolean
          default: true
    UploadSegmentCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: integer
          format: int32
          maximum: 2147483647
          minimum: -2147483648
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    UploadSegmentResponse:
      type: object
      required:
      - loadData
      additionalProperties: false
      properties:
        loadData:
          $ref: "#/components/schemas/LoadData"
        moreFollows:
          type: boolean
          default: true
    VMDResetAnswer:
      type: object
      required:
      - vmdLogicalStatus
      - vmdPhysicalStatus
      additionalProperties: false
      properties:
        vmdLogicalStatus:
          type: string
          enum:
          - state-changes-allowed
          - no-state-changes-allowed
          - limited-services-permitted
          - support-services-allowed
        vmdPhysicalStatus:
          type: string
          enum:
          - operational
          - partially-operational
          - inoperable
          - needs-commissioning
        localDetail:
          type: string
          description: "Zeros and ones, bit 0 first"
    VMDResetCall:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: boolean
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    VMDStopAnswer:
      type: object
      additionalProperties: false
      properties: {}
    VMDStopCall:
      type: object
      additionalProperties: false
      properties:
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    VariableAccessSpecification:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        listOfVariable:
          type: array
          items:
            $ref: "#/components/schemas/ListedVariable"
        variableListName:
          type: string
          description: "Item, Domain/Item or @Item"
    VariableSpecification:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        name:
          type: string
          description: "Item, Domain/Item or @Item"
        address:
          $ref: "#/components/schemas/Address"
        variableDescription:
          $ref: "#/components/schemas/VariableSpecificationVariableDescription"
        scatteredAccessDescription:
          type: array
          items:
            $ref: "#/components/schemas/ScatteredComponent"
        invalidated:
          type: object
          additionalProperties: false
          properties: {}
    VariableSpecificationVariableDescription:
      type: object
      required:
      - address
      - typeSpecification
      additionalProperties: false
      properties:
        address:
          $ref: "#/components/schemas/Address"
        typeSpecification:
          $ref: "#/components/schemas/TypeSpecification"
    WriteAnswer:
      type: object
      required:
      - value
      additionalProperties: false
      properties:
        value:
          type: array
          items:
            $ref: "#/components/schemas/WriteResult"
    WriteCall:
      type: object
      required:
      - variableAccessSpecification
      - listOfData
      additionalProperties: false
      properties:
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
        listOfData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    WriteJournalAnswer:
      type: object
      additionalProperties: false
      properties: {}
    WriteJournalCall:
      type: object
      required:
      - journalName
      - listOfJournalEntry
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfJournalEntry:
          type: array
          items:
            $ref: "#/components/schemas/EntryContent"
        listOfModifiers:
          type: array
          items:
            $ref: "#/components/schemas/Modifier"
    WriteJournalRequest:
      type: object
      required:
      - journalName
      - listOfJournalEntry
      additionalProperties: false
      properties:
        journalName:
          type: string
          description: "Item, Domain/Item or @Item"
        listOfJournalEntry:
          type: array
          items:
            $ref: "#/components/schemas/EntryContent"
    WriteRequest:
      type: object
      required:
      - variableAccessSpecification
      - listOfData
      additionalProperties: false
      properties:
        variableAccessSpecification:
          $ref: "#/components/schemas/VariableAccessSpecification"
        listOfData:
          type: array
          items:
            $ref: "#/components/schemas/Data"
    WriteResult:
      type: object
      minProperties: 1
      additionalProperties: false
      maxProperties: 1
      properties:
        failure:
          type:
          - string
          - integer
          description: "One of object-invalidated, hardware-fault, temporarily-unavailable,\
            \ object-access-denied, object-undefined, invalid-address, type-unsupported,\
            \ type-inconsistent, object-attribute-inconsistent, object-access-unsupported,\
            \ object-non-existent, object-value-invalid; or a number that has no name"
        success:
          type: object
          additionalProperties: false
          properties: {}
tags:
- name: Alarms
- name: Associations
- name: Controls
- name: Devices
- name: Domains
- name: Files
- name: Gateway
- name: Journals
- name: Model
- name: Notifications
- name: Process control
- name: Programs
- name: Trace
- name: Variables
paths:
  /api/v1/caller:
    get:
      summary: "Show whom the credential stands for, and what it allows"
      operationId: getCaller
      tags:
      - Gateway
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Caller"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices:
    get:
      summary: List the configured devices
      operationId: listDevices
      tags:
      - Devices
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Devices"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}:
    get:
      summary: "Show a device's state, identity, terms and pool"
      operationId: getDevice
      tags:
      - Devices
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Device"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/alarms:
    get:
      summary: "List what is active or not acknowledged, the most severe first"
      operationId: listAlarms
      tags:
      - Alarms
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Alarms"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/alarms/acknowledge:
    post:
      summary: Acknowledge the last transition of a condition
      operationId: acknowledgeAlarm
      tags:
      - Alarms
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        $ref: "#/components/requestBodies/Acknowledgement"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
  /api/v1/devices/{device}/associations:
    post:
      summary: Hold an association until it is deleted or left unused
      operationId: holdAssociation
      tags:
      - Associations
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        $ref: "#/components/requestBodies/Hold"
      responses:
        "201":
          $ref: "#/components/responses/Association"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/associations/{id}:
    get:
      summary: "Show a held association, which starts its time anew"
      operationId: renewAssociation
      tags:
      - Associations
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Association"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
    delete:
      summary: Conclude a held association
      operationId: releaseAssociation
      tags:
      - Associations
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: id
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/blocks:
    get:
      summary: List control blocks
      operationId: listBlocks
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/blocks/{name}:
    get:
      summary: Show a control block with its parameters decoded
      operationId: getBlock
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Block"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/controls:
    get:
      summary: List the data objects that can be operated
      operationId: listControls
      tags:
      - Controls
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/controls/{logicalDevice}/{object}:
    post:
      summary: "Select if the model needs it, operate, and wait for the termination"
      operationId: performControl
      tags:
      - Controls
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: logicalDevice
        in: path
        required: true
        schema:
          type: string
      - description: "The logical node and the data object, like CSWI1.Pos"
        name: object
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Order"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/ControlResult"
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
    get:
      summary: Show a control's model and the type of its value
      operationId: getControl
      tags:
      - Controls
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: logicalDevice
        in: path
        required: true
        schema:
          type: string
      - description: "The logical node and the data object, like CSWI1.Pos"
        name: object
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Control"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/controls/{logicalDevice}/{object}/{action}:
    post:
      summary: "Only select, operate or cancel"
      operationId: stepControl
      tags:
      - Controls
      parameters:
      - schema:
          enum:
          - select
          - operate
          - cancel
        name: action
        in: path
        required: true
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: logicalDevice
        in: path
        required: true
        schema:
          type: string
      - description: "The logical node and the data object, like CSWI1.Pos"
        name: object
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Order"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/ControlResult"
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
  /api/v1/devices/{device}/data-sets/{name}:
    get:
      summary: Read the members of a data set or a named variable list
      operationId: readDataSet
      tags:
      - Model
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: Like LD0/LLN0.Events
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/DataSet"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/domains:
    get:
      summary: List a device's domains
      operationId: listDomains
      tags:
      - Domains
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/domains/{name}:
    get:
      summary: Show a domain's state and programs
      operationId: getDomain
      tags:
      - Domains
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Domain"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
    delete:
      summary: Delete a domain
      operationId: removeDomain
      tags:
      - Domains
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/domains/{name}/content:
    get:
      summary: Upload a domain's content from the device
      operationId: uploadDomain
      tags:
      - Domains
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          $ref: "#/components/responses/Content"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    put:
      summary: "Download content to the device, as a new domain"
      operationId: downloadDomain
      tags:
      - Domains
      parameters:
      - $ref: "#/components/parameters/Timeout"
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - description: Whether several programs may use it
        schema:
          type: boolean
        name: sharable
        in: query
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Content"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/files:
    get:
      summary: List files
      operationId: listFiles
      tags:
      - Files
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Left out: the device's default"
        name: directory
        in: query
        schema:
          type: string
      - $ref: "#/components/parameters/Components"
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Files"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/files/{name}:
    patch:
      summary: Rename a file
      operationId: renameFile
      tags:
      - Files
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: As the listing gives it; write a leading slash as %2F
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/Components"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/NewName"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    put:
      summary: Have the device store a file
      operationId: putFile
      tags:
      - Files
      parameters:
      - $ref: "#/components/parameters/Timeout"
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: As the listing gives it; write a leading slash as %2F
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Content"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    get:
      summary: Fetch a file
      operationId: getFile
      tags:
      - Files
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: As the listing gives it; write a leading slash as %2F
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/Components"
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          $ref: "#/components/responses/Content"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    delete:
      summary: Delete a file
      operationId: removeFile
      tags:
      - Files
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: As the listing gives it; write a leading slash as %2F
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/Components"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/journals:
    get:
      summary: List the journals of the VMD and of every domain
      operationId: listJournals
      tags:
      - Journals
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/journals/{name}:
    get:
      summary: "Read a page of entries, oldest first"
      operationId: getJournal
      tags:
      - Journals
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - description: The next of the page before
        name: after
        in: query
        schema:
          type: string
      - description: "json or csv; left out, Accept decides"
        name: format
        in: query
        schema:
          type: string
      - description: RFC 3339; included
        name: from
        in: query
        schema:
          type: string
      - description: From 1 to 10000; 1000 if left out
        schema:
          type: integer
          format: int32
        name: limit
        in: query
      - description: RFC 3339; included
        name: to
        in: query
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Journal"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/model:
    get:
      summary: "List the logical devices with their nodes, data sets, report blocks\
        \ and logs"
      operationId: getModel
      tags:
      - Model
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Model"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/model/{logicalDevice}:
    get:
      summary: Show one logical device
      operationId: getLogicalDevice
      tags:
      - Model
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: logicalDevice
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/LogicalDevice"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/model/{logicalDevice}/{logicalNode}:
    get:
      summary: Show a logical node's data objects and their attributes
      operationId: getLogicalNode
      tags:
      - Model
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: logicalDevice
        in: path
        required: true
        schema:
          type: string
      - name: logicalNode
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/LogicalNode"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/notifications:
    get:
      summary: "List recent reports, events, journal entries and gaps, oldest first"
      operationId: listNotifications
      tags:
      - Notifications
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Only those after this seq. Left out: the latest"
        schema:
          type: integer
          format: int64
        name: after
        in: query
      - schema:
          enum:
          - report
          - event
          - journal
          - gap
        name: kind
        in: query
      - description: From 1 to 10000; 100 if left out
        schema:
          type: integer
          format: int32
        name: limit
        in: query
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Notifications"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/programs:
    get:
      summary: List programs
      operationId: listPrograms
      tags:
      - Programs
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/programs/{name}:
    get:
      summary: Show a program's state
      operationId: getProgram
      tags:
      - Programs
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Program"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/programs/{name}/{action}:
    post:
      summary: "Start, stop, resume, reset or kill a program"
      operationId: controlProgram
      tags:
      - Programs
      parameters:
      - schema:
          enum:
          - start
          - stop
          - resume
          - reset
          - kill
        name: action
        in: path
        required: true
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Argument"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/read:
    post:
      summary: Read several variables; each fails by itself
      operationId: readBatch
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Variables"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Samples"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/tags:
    get:
      summary: Export the variables as the CSV tag list that import reads
      operationId: exportTags
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Tags"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/trace:
    delete:
      summary: Stop the trace; what it holds can still be fetched
      operationId: stopTrace
      tags:
      - Trace
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "204":
          description: It is off
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    put:
      summary: Start a new trace of the device's MMS PDUs
      operationId: startTrace
      tags:
      - Trace
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        $ref: "#/components/requestBodies/TraceTime"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/TraceEnd"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    get:
      summary: "Fetch the trace, as the decode command reads it"
      operationId: getTrace
      tags:
      - Trace
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Trace"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/types/{name}:
    get:
      summary: Show the type of a variable or of a part
      operationId: getType
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Item, Domain/Item or @Item, with parts like [2].setpoint; or\
          \ LD0/MMXU1.TotW.mag.f[MX]"
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Type"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/units:
    get:
      summary: List unit controls
      operationId: listUnits
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/units/{name}:
    get:
      summary: Show a unit's domains and programs
      operationId: getUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Unit"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
    delete:
      summary: Delete a unit with its domains and programs
      operationId: removeUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/units/{name}/content:
    get:
      summary: Upload a unit from the device
      operationId: uploadUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          $ref: "#/components/responses/Elements"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
    put:
      summary: Load a new unit into the device
      operationId: loadUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Elements"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/units/{name}/start:
    post:
      summary: Run a unit's programs
      operationId: startUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Argument"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/units/{name}/stop:
    post:
      summary: Stop a unit's programs
      operationId: stopUnit
      tags:
      - Process control
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: name
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      responses:
        "204":
          description: The device has done it
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/variables:
    get:
      summary: "List variables, in their full form"
      operationId: listVariables
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "One domain; empty for the VMD's own scope, @ for the association's.\
          \ Left out: the VMD's and every domain's"
        name: domain
        in: query
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/variables/{name}:
    put:
      summary: "Write a variable, exactly once"
      operationId: writeVariable
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Item, Domain/Item or @Item, with parts like [2].setpoint; or\
          \ LD0/MMXU1.TotW.mag.f[MX]"
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Value"
      responses:
        "204":
          description: The device took the value
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
    get:
      summary: Read a variable
      operationId: readVariable
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Item, Domain/Item or @Item, with parts like [2].setpoint; or\
          \ LD0/MMXU1.TotW.mag.f[MX]"
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      - description: "Allows a cached value up to this old, like 5s"
        name: maxAge
        in: query
        schema:
          type: string
      - $ref: "#/components/parameters/Association"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Sample"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/writable/{name}:
    get:
      summary: "Show whether writable allows writing a variable, or acknowledging\
        \ a condition"
      operationId: getWritable
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - description: "Item, Domain/Item or @Item, with parts like [2].setpoint; or\
          \ LD0/MMXU1.TotW.mag.f[MX]"
        name: name
        in: path
        required: true
        schema:
          type: string
          pattern: .+
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Writable"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/write:
    post:
      summary: Write several variables in order; each fails by itself
      operationId: writeBatch
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        $ref: "#/components/requestBodies/Writes"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/WriteResults"
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
  /api/v1/gateway:
    get:
      summary: Show the health of the broker and the outbox
      operationId: getGateway
      tags:
      - Gateway
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Gateway"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/stream:
    get:
      summary: Follow the messages that go to MQTT
      operationId: stream
      tags:
      - Notifications
      parameters:
      - description: Only this device's
        name: device
        in: query
        schema:
          type: string
      - description: Resumes after this event
        name: Last-Event-ID
        in: header
        schema:
          type: string
      responses:
        "200":
          $ref: "#/components/responses/Stream"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/status:
    post:
      operationId: status
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/getNameList:
    post:
      operationId: getNameList
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetNameListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetNameListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/identify:
    post:
      operationId: identify
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IdentifyCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IdentifyAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/rename:
    post:
      operationId: rename
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenameCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RenameAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/read:
    post:
      operationId: read
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReadCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReadAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/write:
    post:
      operationId: write
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WriteCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WriteAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
  /api/v1/devices/{device}/services/getVariableAccessAttributes:
    post:
      operationId: getVariableAccessAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetVariableAccessAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetVariableAccessAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/defineNamedVariable:
    post:
      operationId: defineNamedVariable
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineNamedVariableCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineNamedVariableAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineScatteredAccess:
    post:
      operationId: defineScatteredAccess
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineScatteredAccessCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineScatteredAccessAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getScatteredAccessAttributes:
    post:
      operationId: getScatteredAccessAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetScatteredAccessAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetScatteredAccessAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/deleteVariableAccess:
    post:
      operationId: deleteVariableAccess
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteVariableAccessCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteVariableAccessAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineNamedVariableList:
    post:
      operationId: defineNamedVariableList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineNamedVariableListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineNamedVariableListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getNamedVariableListAttributes:
    post:
      operationId: getNamedVariableListAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetNamedVariableListAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetNamedVariableListAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/deleteNamedVariableList:
    post:
      operationId: deleteNamedVariableList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteNamedVariableListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteNamedVariableListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineNamedType:
    post:
      operationId: defineNamedType
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineNamedTypeCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineNamedTypeAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getNamedTypeAttributes:
    post:
      operationId: getNamedTypeAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetNamedTypeAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetNamedTypeAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/deleteNamedType:
    post:
      operationId: deleteNamedType
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteNamedTypeCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteNamedTypeAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/input:
    post:
      operationId: input
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InputCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InputAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/output:
    post:
      operationId: output
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OperatorOutputCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OperatorOutputAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/takeControl:
    post:
      operationId: takeControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TakeControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TakeControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/relinquishControl:
    post:
      operationId: relinquishControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RelinquishControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RelinquishControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineSemaphore:
    post:
      operationId: defineSemaphore
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineSemaphoreCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineSemaphoreAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteSemaphore:
    post:
      operationId: deleteSemaphore
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteSemaphoreCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteSemaphoreAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/reportSemaphoreStatus:
    post:
      operationId: reportSemaphoreStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportSemaphoreStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportSemaphoreStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportPoolSemaphoreStatus:
    post:
      operationId: reportPoolSemaphoreStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportPoolSemaphoreStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportPoolSemaphoreStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportSemaphoreEntryStatus:
    post:
      operationId: reportSemaphoreEntryStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportSemaphoreEntryStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportSemaphoreEntryStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/initiateDownloadSequence:
    post:
      operationId: initiateDownloadSequence
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitiateDownloadSequenceCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitiateDownloadSequenceAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/initiateUploadSequence:
    post:
      operationId: initiateUploadSequence
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitiateUploadSequenceCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitiateUploadSequenceAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/uploadSegment:
    post:
      operationId: uploadSegment
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UploadSegmentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadSegmentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/terminateUploadSequence:
    post:
      operationId: terminateUploadSequence
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TerminateUploadSequenceCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TerminateUploadSequenceAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/loadDomainContent:
    post:
      operationId: loadDomainContent
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LoadDomainContentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LoadDomainContentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/storeDomainContent:
    post:
      operationId: storeDomainContent
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StoreDomainContentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoreDomainContentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteDomain:
    post:
      operationId: deleteDomain
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteDomainCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteDomainAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getDomainAttributes:
    post:
      operationId: getDomainAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetDomainAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetDomainAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/createProgramInvocation:
    post:
      operationId: createProgramInvocation
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateProgramInvocationCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateProgramInvocationAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteProgramInvocation:
    post:
      operationId: deleteProgramInvocation
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteProgramInvocationCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteProgramInvocationAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/start:
    post:
      operationId: start
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StartCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/stop:
    post:
      operationId: stop
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/resume:
    post:
      operationId: resume
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResumeCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResumeAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/reset:
    post:
      operationId: reset
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResetCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResetAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/kill:
    post:
      operationId: kill
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KillCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KillAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getProgramInvocationAttributes:
    post:
      operationId: getProgramInvocationAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetProgramInvocationAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetProgramInvocationAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/obtainFile:
    post:
      operationId: obtainFile
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ObtainFileCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ObtainFileAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineEventCondition:
    post:
      operationId: defineEventCondition
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineEventConditionCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineEventConditionAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteEventCondition:
    post:
      operationId: deleteEventCondition
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteEventConditionCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteEventConditionAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getEventConditionAttributes:
    post:
      operationId: getEventConditionAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetEventConditionAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetEventConditionAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportEventConditionStatus:
    post:
      operationId: reportEventConditionStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportEventConditionStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportEventConditionStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/alterEventConditionMonitoring:
    post:
      operationId: alterEventConditionMonitoring
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlterEventConditionMonitoringCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlterEventConditionMonitoringAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/triggerEvent:
    post:
      operationId: triggerEvent
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TriggerEventCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TriggerEventAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineEventAction:
    post:
      operationId: defineEventAction
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineEventActionCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineEventActionAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteEventAction:
    post:
      operationId: deleteEventAction
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteEventActionCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteEventActionAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getEventActionAttributes:
    post:
      operationId: getEventActionAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetEventActionAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetEventActionAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportEventActionStatus:
    post:
      operationId: reportEventActionStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportEventActionStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportEventActionStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/defineEventEnrollment:
    post:
      operationId: defineEventEnrollment
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineEventEnrollmentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineEventEnrollmentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteEventEnrollment:
    post:
      operationId: deleteEventEnrollment
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteEventEnrollmentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteEventEnrollmentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/alterEventEnrollment:
    post:
      operationId: alterEventEnrollment
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlterEventEnrollmentCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlterEventEnrollmentAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/reportEventEnrollmentStatus:
    post:
      operationId: reportEventEnrollmentStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportEventEnrollmentStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportEventEnrollmentStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/getEventEnrollmentAttributes:
    post:
      operationId: getEventEnrollmentAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetEventEnrollmentAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetEventEnrollmentAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/acknowledgeEventNotification:
    post:
      operationId: acknowledgeEventNotification
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AcknowledgeEventNotificationCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AcknowledgeEventNotificationAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: operator
  /api/v1/devices/{device}/services/getAlarmSummary:
    post:
      operationId: getAlarmSummary
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetAlarmSummaryCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetAlarmSummaryAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/getAlarmEnrollmentSummary:
    post:
      operationId: getAlarmEnrollmentSummary
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetAlarmEnrollmentSummaryCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetAlarmEnrollmentSummaryAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/readJournal:
    post:
      operationId: readJournal
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReadJournalCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReadJournalAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/writeJournal:
    post:
      operationId: writeJournal
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WriteJournalCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WriteJournalAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/initializeJournal:
    post:
      operationId: initializeJournal
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitializeJournalCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitializeJournalAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/reportJournalStatus:
    post:
      operationId: reportJournalStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportJournalStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportJournalStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/createJournal:
    post:
      operationId: createJournal
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateJournalCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateJournalAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteJournal:
    post:
      operationId: deleteJournal
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteJournalCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteJournalAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getCapabilityList:
    post:
      operationId: getCapabilityList
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetCapabilityListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetCapabilityListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/fileOpen:
    post:
      operationId: fileOpen
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileOpenCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileOpenAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/fileRead:
    post:
      operationId: fileRead
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileReadCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileReadAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/fileClose:
    post:
      operationId: fileClose
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileCloseCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileCloseAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/fileRename:
    post:
      operationId: fileRename
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileRenameCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileRenameAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/fileDelete:
    post:
      operationId: fileDelete
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileDeleteCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileDeleteAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/fileDirectory:
    post:
      operationId: fileDirectory
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FileDirectoryCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FileDirectoryAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/getDataExchangeAttributes:
    post:
      operationId: getDataExchangeAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetDataExchangeAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetDataExchangeAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/exchangeData:
    post:
      operationId: exchangeData
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExchangeDataCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExchangeDataAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineAccessControlList:
    post:
      operationId: defineAccessControlList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineAccessControlListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineAccessControlListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getAccessControlListAttributes:
    post:
      operationId: getAccessControlListAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetAccessControlListAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetAccessControlListAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportAccessControlledObjects:
    post:
      operationId: reportAccessControlledObjects
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportAccessControlledObjectsCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportAccessControlledObjectsAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/deleteAccessControlList:
    post:
      operationId: deleteAccessControlList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteAccessControlListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteAccessControlListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/changeAccessControl:
    post:
      operationId: changeAccessControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeAccessControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangeAccessControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/vMDStop:
    post:
      operationId: vMDStop
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VMDStopCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VMDStopAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/vMDReset:
    post:
      operationId: vMDReset
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/VMDResetCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VMDResetAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/select:
    post:
      operationId: select
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SelectCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SelectAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/alterProgramInvocationAttributes:
    post:
      operationId: alterProgramInvocationAttributes
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlterProgramInvocationAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlterProgramInvocationAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/initiateUnitControlLoad:
    post:
      operationId: initiateUnitControlLoad
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InitiateUnitControlLoadCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InitiateUnitControlLoadAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/unitControlUpload:
    post:
      operationId: unitControlUpload
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/UnitControlUploadCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UnitControlUploadAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/startUnitControl:
    post:
      operationId: startUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StartUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StartUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/stopUnitControl:
    post:
      operationId: stopUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StopUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StopUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/createUnitControl:
    post:
      operationId: createUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreateUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreateUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/addToUnitControl:
    post:
      operationId: addToUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AddToUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddToUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/removeFromUnitControl:
    post:
      operationId: removeFromUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RemoveFromUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RemoveFromUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getUnitControlAttributes:
    post:
      operationId: getUnitControlAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetUnitControlAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetUnitControlAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/loadUnitControlFromFile:
    post:
      operationId: loadUnitControlFromFile
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LoadUnitControlFromFileCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LoadUnitControlFromFileAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/storeUnitControlToFile:
    post:
      operationId: storeUnitControlToFile
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StoreUnitControlToFileCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StoreUnitControlToFileAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteUnitControl:
    post:
      operationId: deleteUnitControl
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteUnitControlCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteUnitControlAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/defineEventConditionList:
    post:
      operationId: defineEventConditionList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DefineEventConditionListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DefineEventConditionListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/deleteEventConditionList:
    post:
      operationId: deleteEventConditionList
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeleteEventConditionListCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeleteEventConditionListAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/addEventConditionListReference:
    post:
      operationId: addEventConditionListReference
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AddEventConditionListReferenceCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AddEventConditionListReferenceAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/removeEventConditionListReference:
    post:
      operationId: removeEventConditionListReference
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RemoveEventConditionListReferenceCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RemoveEventConditionListReferenceAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/getEventConditionListAttributes:
    post:
      operationId: getEventConditionListAttributes
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetEventConditionListAttributesCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GetEventConditionListAttributesAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/reportEventConditionListStatus:
    post:
      operationId: reportEventConditionListStatus
      summary: Reads
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportEventConditionListStatusCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportEventConditionListStatusAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/alterEventConditionListMonitoring:
    post:
      operationId: alterEventConditionListMonitoring
      summary: Changes the device
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/Timeout"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlterEventConditionListMonitoringCall"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlterEventConditionListMonitoringAnswer"
        default:
          $ref: "#/components/responses/Problem"
      x-role: engineer
  /api/v1/devices/{device}/services/abort:
    post:
      operationId: abort
      summary: Abort the held association
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties: {}
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                properties: {}
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/cancel:
    post:
      operationId: cancel
      summary: "Cancel the held association's outstanding requests, or the one with\
        \ an invoke ID; gives how many there were"
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties:
                value:
                  type: integer
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                properties:
                  value:
                    type: integer
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/conclude:
    post:
      operationId: conclude
      summary: Conclude the held association
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              type: object
              additionalProperties: false
              properties: {}
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                type: object
                additionalProperties: false
                properties: {}
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
  /api/v1/devices/{device}/services/initiate:
    post:
      operationId: initiate
      summary: Hold an association
      tags:
      - Services
      parameters:
      - $ref: "#/components/parameters/Device"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Association"
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Hold"
      responses:
        "200":
          description: The device's answer
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Association"
        default:
          $ref: "#/components/responses/Problem"
      x-role: viewer
