---
openapi: 3.1.0
info:
  title: MMS Gateway
  version: "1"
  description: "Reads, writes and notifications of ISO 9506 (MMS) devices."
  license:
    name: Apache-2.0
    identifier: Apache-2.0
components:
  requestBodies:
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
  responses:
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
      description: "Reports, events and gaps, oldest first"
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/NotificationList"
    Stream:
      description: "Events named status, value, report, event or gap; the data is\
        \ the MQTT payload"
      content:
        text/event-stream:
          schema:
            type: string
  schemas:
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
          description: The device may have made the change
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
            layer:
              type: string
              enum:
              - TCP
              - transport
              - session
              - presentation
              - ACSE
              - MMS
            detail:
              type: string
            advice:
              type: string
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
              name:
                type: string
              active:
                type: boolean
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
        reason:
          type: string
          description: Of a gap
        detail:
          type: string
          description: Of a gap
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
        deleteNamedVariableList:
          type: integer
          format: int64
          maximum: 4294967295
          minimum: 0
        defineEventEnrollmentError:
          type: string
          description: "Item, Domain/Item or @Item"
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
tags:
- name: Devices
- name: Notifications
- name: Variables
paths:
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
  /api/v1/devices/{device}/domains:
    get:
      summary: List a device's domains
      operationId: listDomains
      tags:
      - Variables
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
  /api/v1/devices/{device}/notifications:
    get:
      summary: "List recent reports, events and gaps, oldest first"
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
      requestBody:
        $ref: "#/components/requestBodies/Variables"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Samples"
        default:
          $ref: "#/components/responses/Problem"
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
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Type"
        default:
          $ref: "#/components/responses/Problem"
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
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Names"
        default:
          $ref: "#/components/responses/Problem"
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
      requestBody:
        $ref: "#/components/requestBodies/Value"
      responses:
        "204":
          description: The device took the value
        default:
          $ref: "#/components/responses/Problem"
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
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/Sample"
        default:
          $ref: "#/components/responses/Problem"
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
      requestBody:
        $ref: "#/components/requestBodies/Writes"
      responses:
        "200":
          description: OK
          $ref: "#/components/responses/WriteResults"
        default:
          $ref: "#/components/responses/Problem"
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
