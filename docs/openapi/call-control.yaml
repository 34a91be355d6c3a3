openapi: 3.1.0
info:
  title: swmi call-control
  version: "1"
servers:
- url: /
security:
- token: []
paths:
  /api/v1/alarms:
    get:
      description: |-
        Ended alarms are listed for as long as the history keeps them.

        Example: `GET /api/v1/alarms?state=RAISED`

        Roles: admin, dispatcher, observer.
      operationId: getAlarms
      parameters:
      - in: query
        name: radio
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: state
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - RAISED
          - ACKNOWLEDGED
          - ENDED
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - acknowledged: null
                  attempts: 1
                  callId: null
                  cell: harbour
                  ended: null
                  id: 01a2aa55-25af-7000-bce7-450461d9c9c3
                  lastAttemptAt: 2026-12-24T23:13:56.655Z
                  radio: 206-1-4711
                  raisedAt: 2026-12-24T23:13:56.655Z
                  refusal: null
                  revision: 1
                  state: RAISED
                  trigger: STATUS
                next: null
              schema:
                $ref: "#/components/schemas/PageAlarm"
          description: OK
      summary: "List alarms, the newest first"
      tags:
      - Alarms
  /api/v1/alarms/{id}:
    get:
      description: |-
        Its revision rises with each change.

        Example: `GET /api/v1/alarms/01a2aa55-25af-7000-bce7-450461d9c9c3`

        Roles: admin, dispatcher, observer.
      operationId: getAlarmsById
      parameters:
      - example: 01a2aa55-25af-7000-bce7-450461d9c9c3
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                acknowledged: null
                attempts: 1
                callId: null
                cell: harbour
                ended: null
                id: 01a2aa55-25af-7000-bce7-450461d9c9c3
                lastAttemptAt: 2026-12-24T23:13:56.655Z
                radio: 206-1-4711
                raisedAt: 2026-12-24T23:13:56.655Z
                refusal: null
                revision: 1
                state: RAISED
                trigger: STATUS
              schema:
                $ref: "#/components/schemas/Alarm"
          description: OK
      summary: "Read an alarm, open or ended"
      tags:
      - Alarms
  /api/v1/alarms/{id}/acknowledge:
    post:
      description: |-
        Saying it again changes nothing. An alarm that has been ended is a 409.

        Example: `POST /api/v1/alarms/01a2aa55-25af-7000-bce7-450461d9c9c3/acknowledge`

        Roles: admin, dispatcher.
      operationId: postAlarmsByIdAcknowledge
      parameters:
      - example: 01a2aa55-25af-7000-bce7-450461d9c9c3
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                acknowledged:
                  at: 2026-12-24T23:13:56.750Z
                  by: admin
                attempts: 1
                callId: null
                cell: harbour
                ended: null
                id: 01a2aa55-25af-7000-bce7-450461d9c9c3
                lastAttemptAt: 2026-12-24T23:13:56.655Z
                radio: 206-1-4711
                raisedAt: 2026-12-24T23:13:56.655Z
                refusal: null
                revision: 2
                state: ACKNOWLEDGED
                trigger: STATUS
              schema:
                $ref: "#/components/schemas/Alarm"
          description: OK
      summary: Say that a dispatcher deals with the alarm
      tags:
      - Alarms
  /api/v1/alarms/{id}/end:
    post:
      description: |-
        A group call that it raised returns to its former priority and CRV.

        Example: `POST /api/v1/alarms/01a2aa55-25af-7000-bce7-450461d9c9c3/end`

        Roles: admin, dispatcher.
      operationId: postAlarmsByIdEnd
      parameters:
      - example: 01a2aa55-25af-7000-bce7-450461d9c9c3
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                acknowledged:
                  at: 2026-12-24T23:13:56.750Z
                  by: admin
                attempts: 1
                callId: null
                cell: harbour
                ended:
                  at: 2026-12-24T23:13:56.774Z
                  by: admin
                id: 01a2aa55-25af-7000-bce7-450461d9c9c3
                lastAttemptAt: 2026-12-24T23:13:56.655Z
                radio: 206-1-4711
                raisedAt: 2026-12-24T23:13:56.655Z
                refusal: null
                revision: 3
                state: ENDED
                trigger: STATUS
              schema:
                $ref: "#/components/schemas/Alarm"
          description: OK
      summary: "End the alarm, and the radio's emergency"
      tags:
      - Alarms
  /api/v1/audit:
    get:
      description: |-
        The newest entry comes first.

        Example: `GET /api/v1/audit?limit=1`

        Roles: admin.
      operationId: getAudit
      parameters:
      - in: query
        name: actor
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: action
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - CREATE
          - UPDATE
          - DELETE
          - READ
      - in: query
        name: kind
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: target
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: from
        required: false
        schema:
          type:
          - string
          - "null"
          format: date-time
      - in: query
        name: to
        required: false
        schema:
          type:
          - string
          - "null"
          format: date-time
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type:
          - integer
          - "null"
          format: int64
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - action: UPDATE
                  actor: admin
                  after:
                    belowRange: GRANT
                    callSeconds: 0
                    capabilities:
                      "12": 1
                      "13": 2
                      "14": 3
                      "15": 3
                    ccbs: false
                    crt: []
                    emergencyCrv: 3
                    emergencyOverridesTotalProtection: false
                    forwardingsMax: 5
                    hangSeconds: 30
                    ringingSeconds: 30
                    siteGraceSeconds: 20
                    talkerSeconds: 60
                    warningSeconds: 0
                  at: 2026-12-21T07:01:47.882730Z
                  before:
                    belowRange: GRANT
                    callSeconds: 0
                    capabilities:
                      "12": 1
                      "13": 2
                      "14": 3
                      "15": 3
                    ccbs: false
                    crt: []
                    emergencyCrv: 3
                    emergencyOverridesTotalProtection: false
                    forwardingsMax: 5
                    hangSeconds: 30
                    ringingSeconds: 30
                    siteGraceSeconds: 20
                    talkerSeconds: 60
                    warningSeconds: 5
                  id: 9
                  kind: policy
                  target: policy
                next: "9"
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
          description: OK
      summary: Search this service's audit log
      tags:
      - Audit
  /api/v1/calls:
    get:
      description: |-
        Released calls are listed for as long as the history keeps them.

        Example: `GET /api/v1/calls?live=true`

        Roles: admin, dispatcher, observer.
      operationId: getCalls
      parameters:
      - description: "Only live calls, or only released ones"
        in: query
        name: live
        required: false
        schema:
          type:
          - boolean
          - "null"
      - description: The calling or called user or group
        in: query
        name: party
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - broadcast: false
                  called: 206-1-4712
                  calling: 206-1-4711
                  cause: null
                  cells:
                  - harbour
                  connectedAt: 2026-12-21T07:01:46.030Z
                  crv: 3
                  crvBackward: 1
                  crvForward: 3
                  duplex: false
                  id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                  mode: SPEECH
                  preemptedBy: null
                  priority: 5
                  revision: 6
                  service: INDIVIDUAL_SPEECH
                  setUpAt: 2026-12-21T07:01:45.949Z
                  state: CONNECTED
                  talker: 206-1-4712
                next: null
              schema:
                $ref: "#/components/schemas/PageCallReport"
          description: OK
      summary: "List calls, the newest first"
      tags:
      - Calls
    post:
      description: |-
        A call that is refused is returned too: it is RELEASED, with its cause.

        Example: `POST /api/v1/calls`

        Roles: admin, dispatcher.
      operationId: postCalls
      parameters:
      - in: header
        name: Idempotency-Key
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            example:
              called: 4712
              calling: 4711
              crv: 2
              priority: 5
            schema:
              $ref: "#/components/schemas/Setup"
        required: true
      responses:
        "201":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                crv: 2
                crvBackward: null
                crvForward: 2
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 1
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: OFFERED
                talker: null
              schema:
                $ref: "#/components/schemas/CallReport"
          description: Created
      summary: "Set up a call, or join a group's"
      tags:
      - Calls
  /api/v1/calls/{id}:
    get:
      description: |-
        Its revision rises with each change.

        Example: `GET /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9`

        Roles: admin, dispatcher, observer.
      operationId: getCallsById
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 3
                crvBackward: 1
                crvForward: 3
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 6
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: CONNECTED
                talker: 206-1-4712
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: "Read a call, live or released"
      tags:
      - Calls
  /api/v1/calls/{id}/alert:
    post:
      description: |-
        Saying it again changes nothing.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/alert`

        Roles: admin, dispatcher.
      operationId: postCallsByIdAlert
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4712
            schema:
              $ref: "#/components/schemas/Action"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                crv: 2
                crvBackward: null
                crvForward: 2
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 2
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: ALERTING
                talker: null
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: Say that the called user's radio rings
      tags:
      - Calls
  /api/v1/calls/{id}/answer:
    post:
      description: |-
        The call's CRV becomes the higher of its forward and its backward value.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/answer`

        Roles: admin, dispatcher.
      operationId: postCallsByIdAnswer
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4712
              crv: 1
            schema:
              $ref: "#/components/schemas/CrvAction"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 2
                crvBackward: 1
                crvForward: 2
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 3
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: CONNECTED
                talker: 206-1-4711
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: "Answer, with the backward CRV if one is wanted"
      tags:
      - Calls
  /api/v1/calls/{id}/cease:
    post:
      description: |-
        The floor goes to the next in the queue.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/cease`

        Roles: admin, dispatcher.
      operationId: postCallsByIdCease
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4711
            schema:
              $ref: "#/components/schemas/Action"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 3
                crvBackward: 1
                crvForward: 3
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 6
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: CONNECTED
                talker: 206-1-4712
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: "Stop talking, or withdraw a demand"
      tags:
      - Calls
  /api/v1/calls/{id}/clear:
    post:
      description: |-
        No CRV protects a call against this.

        Example: `POST /api/v1/calls/01a29768-045c-7000-bbcf-7ecfa0d5f5c1/clear`

        Roles: admin, dispatcher.
      operationId: postCallsByIdClear
      parameters:
      - example: 01a29768-045c-7000-bbcf-7ecfa0d5f5c1
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-5001
                calling: 206-1-4712
                cause:
                  code: 14
                  name: SWMI_REQUESTED
                cells: []
                crv: 1
                crvBackward: null
                crvForward: 1
                duplex: false
                id: 01a29768-045c-7000-bbcf-7ecfa0d5f5c1
                mode: SPEECH
                preemptedBy: null
                priority: 0
                releasedAt: 2026-12-21T07:01:46.338Z
                revision: 2
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:46.204Z
                state: RELEASED
                talker: null
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: "Clear a call as the operator, with cause 14"
      tags:
      - Calls
  /api/v1/calls/{id}/crv:
    post:
      description: |-
        The call shows what was given, and its trace why.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/crv`

        Roles: admin, dispatcher.
      operationId: postCallsByIdCrv
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4711
              crv: 3
            schema:
              $ref: "#/components/schemas/CrvAction"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 3
                crvBackward: 1
                crvForward: 3
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 4
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: CONNECTED
                talker: 206-1-4711
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: Ask for another CRV
      tags:
      - Calls
  /api/v1/calls/{id}/demand:
    post:
      description: |-
        The talker repeats this as a sign of life.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/demand`

        Roles: admin, dispatcher.
      operationId: postCallsByIdDemand
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4712
              priority: HIGH
            schema:
              $ref: "#/components/schemas/FloorDemand"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause: null
                cells:
                - harbour
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 3
                crvBackward: 1
                crvForward: 3
                duplex: false
                floorQueue:
                - 206-1-4712
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                revision: 5
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: CONNECTED
                talker: 206-1-4711
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: Demand the floor
      tags:
      - Calls
  /api/v1/calls/{id}/release:
    post:
      description: |-
        Only its caller may release a group call.

        Example: `POST /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/release`

        Roles: admin, dispatcher.
      operationId: postCallsByIdRelease
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            example:
              by: 4711
            schema:
              $ref: "#/components/schemas/Action"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                called: 206-1-4712
                calling: 206-1-4711
                cause:
                  code: 1
                  name: USER_REQUESTED
                cells: []
                connectedAt: 2026-12-21T07:01:46.030Z
                crv: 3
                crvBackward: 1
                crvForward: 3
                duplex: false
                id: 01a29768-035d-7000-a85c-0a2c48eda8a9
                mode: SPEECH
                preemptedBy: null
                priority: 5
                releasedAt: 2026-12-21T07:01:46.141Z
                revision: 7
                service: INDIVIDUAL_SPEECH
                setUpAt: 2026-12-21T07:01:45.949Z
                state: RELEASED
                talker: null
              schema:
                $ref: "#/components/schemas/CallReport"
          description: OK
      summary: Hang up or decline
      tags:
      - Calls
  /api/v1/calls/{id}/trace:
    get:
      description: |-
        A long trace keeps its beginning and its end, and omitted counts the rest.

        Example: `GET /api/v1/calls/01a29768-035d-7000-a85c-0a2c48eda8a9/trace`

        Roles: admin, dispatcher, observer.
      operationId: getCallsByIdTrace
      parameters:
      - example: 01a29768-035d-7000-a85c-0a2c48eda8a9
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - at: 2026-12-21T07:01:45.949Z
                  event: SETUP
                  text: "206-1-4711 calls 206-1-4712: simplex individual speech, priority\
                    \ 5."
                - at: 2026-12-21T07:01:45.949Z
                  event: CRV
                  text: "Forward value 2: the caller asked for 2, within the range\
                    \ 0 to 3. The call has CRV 2."
                - at: 2026-12-21T07:01:45.949Z
                  event: CHANNELS
                  text: Offered to 206-1-4712; channels taken in harbour.
                - at: 2026-12-21T07:01:46.006Z
                  event: ALERT
                  text: 206-1-4712 is alerted.
                - at: 2026-12-21T07:01:46.030Z
                  event: CONNECT
                  text: 206-1-4712 answers.
                - at: 2026-12-21T07:01:46.030Z
                  event: CRV
                  text: "Backward value 1: the called user asked for 1, within the\
                    \ range 0 to 2. The call has CRV 2."
                - at: 2026-12-21T07:01:46.030Z
                  event: FLOOR
                  text: 206-1-4711 has the floor.
                - at: 2026-12-21T07:01:46.047Z
                  event: CRV
                  text: "Forward value 3: the caller asked for 3, within the range\
                    \ 0 to 3. The call has CRV 3."
                - at: 2026-12-21T07:01:46.069Z
                  event: FLOOR
                  text: 206-1-4712 waits for the floor with a HIGH demand.
                - at: 2026-12-21T07:01:46.083Z
                  event: FLOOR
                  text: 206-1-4711 stops talking. 206-1-4712 has the floor.
                next: null
                omitted: 0
              schema:
                $ref: "#/components/schemas/TraceView"
          description: OK
      summary: "Read what happened to a call, and why"
      tags:
      - Calls
  /api/v1/cells:
    get:
      description: |-
        In the order of their ids, each with the use of its channels.

        Example: `GET /api/v1/cells`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getCells
      parameters:
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type: string
          example: harbour
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - busyChannels: 0
                  channels: 3
                  id: harbour
                  latitude: 51.23
                  longitude: 2.92
                  queueSeconds: 10
                  waitingCalls: 0
                next: null
              schema:
                $ref: "#/components/schemas/PageCellView"
          description: OK
      summary: List the cells
      tags:
      - Cells
  /api/v1/cells/import:
    post:
      description: |-
        Fewer channels than are in use is a fault. With force, the least protected calls are released instead.

        Example: `POST /api/v1/cells/import`

        Roles: admin, provisioner.
      operationId: postCellsImport
      parameters:
      - description: "Check the file and report what it would change, but store nothing"
        in: query
        name: dryRun
        required: false
        schema:
          type:
          - boolean
          - "null"
      - description: The code page of a text file that is neither Unicode nor Windows-1252
        in: query
        name: encoding
        required: false
        schema:
          type:
          - string
          - "null"
      - description: "The sheet to read, where several of a workbook's would do"
        in: query
        name: sheet
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: force
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
          text/csv:
            example: |
              cell,channels
              quay,7
      responses:
        "200":
          content:
            application/json:
              example:
                changed: 0
                changes:
                - effect: CREATED
                  id: quay
                  line: 2
                  values:
                    channels:
                      after: "7"
                      before: ""
                    queue_seconds:
                      after: "10"
                      before: ""
                created: 1
                deleted: 0
                dryRun: false
                unchanged: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/ImportReport"
          description: OK
      summary: "Import cells, all or none"
      tags:
      - Cells
  /api/v1/cells/{id}:
    delete:
      description: |-
        A cell with sites is a 409, and so is one with calls unless forced.

        Example: `DELETE /api/v1/cells/quay`

        Roles: admin, provisioner.
      operationId: deleteCellsById
      parameters:
      - example: quay
        in: path
        name: id
        required: true
        schema:
          type: string
          example: harbour
      - in: query
        name: force
        required: false
        schema:
          type: boolean
          default: false
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Delete a cell and its registrations
      tags:
      - Cells
    get:
      description: |-
        A duplex call within the cell holds two of them.

        Example: `GET /api/v1/cells/harbour`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getCellsById
      parameters:
      - example: harbour
        in: path
        name: id
        required: true
        schema:
          type: string
          example: harbour
      responses:
        "200":
          content:
            application/json:
              example:
                busyChannels: 0
                channels: 3
                id: harbour
                latitude: 51.23
                longitude: 2.92
                queueSeconds: 10
                waitingCalls: 0
              schema:
                $ref: "#/components/schemas/CellView"
          description: OK
      summary: "Read a cell, with the use of its channels"
      tags:
      - Cells
    put:
      description: |-
        Fewer channels than are in use is a 409. With force, the least protected calls are released instead.

        Example: `PUT /api/v1/cells/harbour`

        Roles: admin, provisioner.
      operationId: putCellsById
      parameters:
      - example: harbour
        in: path
        name: id
        required: true
        schema:
          type: string
          example: harbour
      - in: query
        name: force
        required: false
        schema:
          type: boolean
          default: false
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            example:
              channels: 3
              latitude: 51.23
              longitude: 2.92
              queueSeconds: 10
            schema:
              $ref: "#/components/schemas/Cell"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                busyChannels: 0
                channels: 3
                id: harbour
                latitude: 51.23
                longitude: 2.92
                queueSeconds: 10
                waitingCalls: 0
              schema:
                $ref: "#/components/schemas/CellView"
          description: OK
      summary: Create or replace a cell
      tags:
      - Cells
  /api/v1/events:
    get:
      description: |-
        The events and their names are those of the calls and emergencies topics, from now on.

        Example: `GET /api/v1/events`

        Roles: admin, dispatcher, observer.
      operationId: getEvents
      responses:
        "200":
          content:
            '*/*':
              example: |-
                event: io.swmi.call
                data: {"id":"01a29768-035d-7000-a85c-0a2c48eda8a9","revision":1,"calling":"206-1-4711","called":"206-1-4712","service":"INDIVIDUAL_SPEECH","mode":"SPEECH","duplex":false,"broadcast":false,"priority":5,"state":"OFFERED","crv":2,"crvForward":2,"cells":["harbour"],"setUpAt":"2026-12-21T07:01:45.949Z"}
          description: OK
      summary: "Follow calls, emergencies and alarms"
      tags:
      - Events
  /api/v1/messages:
    post:
      description: |-
        The answer says in how many cells it is sent. Status 0 is the emergency status.

        Example: `POST /api/v1/messages`

        Roles: admin, dispatcher.
      operationId: postMessages
      requestBody:
        content:
          application/json:
            example:
              from: 4711
              status: 32770
              to: 4712
            schema:
              $ref: "#/components/schemas/ShortMessage"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                cells: 1
              schema:
                $ref: "#/components/schemas/Delivery"
          description: OK
      summary: Send a status or short data to a user or a group
      tags:
      - Short messages
  /api/v1/policy:
    delete:
      description: |-
        Timers that are running keep their deadlines.

        Example: `DELETE /api/v1/policy`

        Roles: admin.
      operationId: deletePolicy
      parameters:
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Go back to the default policy
      tags:
      - Policy
    get:
      description: |-
        Every field is shown, with its default if it was not set.

        Example: `GET /api/v1/policy`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getPolicy
      responses:
        "200":
          content:
            application/json:
              example:
                belowRange: GRANT
                callSeconds: 0
                capabilities:
                  "12": 1
                  "13": 2
                  "14": 3
                  "15": 3
                ccbs: false
                crt: []
                emergencyCrv: 3
                emergencyOverridesTotalProtection: false
                forwardingsMax: 5
                hangSeconds: 30
                ringingSeconds: 30
                siteGraceSeconds: 20
                talkerSeconds: 60
                transmissionSeconds: 0
                warningSeconds: 5
              schema:
                $ref: "#/components/schemas/Policy"
          description: OK
      summary: Read the policy
      tags:
      - Policy
    put:
      description: |-
        Fields that are left out take their defaults.

        Example: `PUT /api/v1/policy`

        Roles: admin.
      operationId: putPolicy
      parameters:
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            example:
              warningSeconds: 5
            schema:
              $ref: "#/components/schemas/Policy"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                belowRange: GRANT
                callSeconds: 0
                capabilities:
                  "12": 1
                  "13": 2
                  "14": 3
                  "15": 3
                ccbs: false
                crt: []
                emergencyCrv: 3
                emergencyOverridesTotalProtection: false
                forwardingsMax: 5
                hangSeconds: 30
                ringingSeconds: 30
                siteGraceSeconds: 20
                talkerSeconds: 60
                transmissionSeconds: 0
                warningSeconds: 5
              schema:
                $ref: "#/components/schemas/Policy"
          description: OK
      summary: Replace the policy
      tags:
      - Policy
  /api/v1/profiles/{tsi}:
    get:
      description: |-
        Its version tells whether a change has arrived.

        Example: `GET /api/v1/profiles/4711`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getProfilesByTsi
      parameters:
      - example: "4711"
        in: path
        name: tsi
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              example:
                barred: false
                broadcast: true
                ccbs: true
                crt:
                - backward: true
                  default: 1
                  forward: true
                  max: 3
                  min: 0
                  services: []
                disabled: false
                duplex: true
                emergency: true
                forwarding: {}
                maxPriority: 13
                services:
                - INDIVIDUAL_SPEECH
                - GROUP_SPEECH
                - INDIVIDUAL_DATA
                - GROUP_DATA
                tsi: 206-1-4711
                version: 2
              schema:
                oneOf:
                - $ref: "#/components/schemas/Deleted"
                - $ref: "#/components/schemas/Group"
                - $ref: "#/components/schemas/Subscriber"
          description: OK
      summary: Read call control's copy of a subscriber or group
      tags:
      - Replica
  /api/v1/registrations:
    get:
      description: |-
        In the order of their identities, visitors included.

        Example: `GET /api/v1/registrations`

        Roles: admin, dispatcher, observer.
      operationId: getRegistrations
      parameters:
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - cell: harbour
                  groups:
                  - 206-1-2001
                  itsi: 206-1-4711
                  site: null
                next: null
              schema:
                $ref: "#/components/schemas/PageRegistrationView"
          description: OK
      summary: List the registered radios
      tags:
      - Registrations
  /api/v1/registrations/{itsi}:
    delete:
      description: |-
        Its individual call ends with cause 14.

        Example: `DELETE /api/v1/registrations/4711`

        Roles: admin, dispatcher.
      operationId: deleteRegistrationsByItsi
      parameters:
      - example: "4711"
        in: path
        name: itsi
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Deregister a radio
      tags:
      - Registrations
    get:
      description: |-
        One that was registered over REST has no site.

        Example: `GET /api/v1/registrations/4711`

        Roles: admin, dispatcher, observer.
      operationId: getRegistrationsByItsi
      parameters:
      - example: "4711"
        in: path
        name: itsi
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              example:
                cell: harbour
                groups:
                - 206-1-2001
                itsi: 206-1-4711
                site: null
              schema:
                $ref: "#/components/schemas/RegistrationView"
          description: OK
      summary: Read where a radio is
      tags:
      - Registrations
    put:
      description: |-
        Its call moves along if the new cell has room. For a user or group of another network it answers once the profile has come.

        Example: `PUT /api/v1/registrations/4711`

        Roles: admin, dispatcher.
      operationId: putRegistrationsByItsi
      parameters:
      - example: "4711"
        in: path
        name: itsi
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            example:
              cell: harbour
              groups:
              - 2001
            schema:
              $ref: "#/components/schemas/RegistrationRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                cell: harbour
                groups:
                - 206-1-2001
                itsi: 206-1-4711
                site: null
              schema:
                $ref: "#/components/schemas/RegistrationView"
          description: OK
      summary: "Register or move a radio, and set its groups"
      tags:
      - Registrations
  /api/v1/sites:
    get:
      description: |-
        In the order of their ids, each with the state of its link.

        Example: `GET /api/v1/sites`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSites
      parameters:
      - in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
      - in: query
        name: cursor
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - brew:
                    user: 100000001
                  cell: harbour
                  graceEndsAt: null
                  hasCredential: true
                  id: mast
                  link: DOWN
                  unknownRadios: null
                next: null
              schema:
                $ref: "#/components/schemas/PageSiteView"
          description: OK
      summary: List the sites
      tags:
      - Sites
  /api/v1/sites/{id}:
    delete:
      description: |-
        Its link is closed and its radios are deregistered.

        Example: `DELETE /api/v1/sites/mast`

        Roles: admin.
      operationId: deleteSitesById
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Delete a site
      tags:
      - Sites
    get:
      description: |-
        Neither its token nor its Brew password is ever shown.

        Example: `GET /api/v1/sites/mast`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSitesById
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              example:
                brew:
                  user: 100000001
                cell: harbour
                graceEndsAt: null
                hasCredential: true
                id: mast
                link: DOWN
                unknownRadios: null
              schema:
                $ref: "#/components/schemas/SiteView"
          description: OK
      summary: "Read a site, with the state of its link"
      tags:
      - Sites
    put:
      description: |-
        It keeps its token. Another cell or Brew login closes its link.

        Example: `PUT /api/v1/sites/mast`

        Roles: admin.
      operationId: putSitesById
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/json:
            example:
              brew:
                password: choose-your-own
                user: 100000001
              cell: harbour
            schema:
              $ref: "#/components/schemas/SiteRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                brew:
                  user: 100000001
                cell: harbour
                graceEndsAt: null
                hasCredential: false
                id: mast
                link: DOWN
                unknownRadios: null
              schema:
                $ref: "#/components/schemas/SiteView"
          description: OK
      summary: Create or replace a site
      tags:
      - Sites
  /api/v1/sites/{id}/credential:
    delete:
      description: |-
        Its link is closed at once.

        Example: `DELETE /api/v1/sites/mast/credential`

        Roles: admin.
      operationId: deleteSitesByIdCredential
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Revoke the site's token
      tags:
      - Sites
    post:
      description: |-
        It is shown this once, and replaces an earlier one.

        Example: `POST /api/v1/sites/mast/credential`

        Roles: admin.
      operationId: postSitesByIdCredential
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      - in: header
        name: If-Match
        required: false
        schema:
          type:
          - string
          - "null"
      - in: header
        name: If-None-Match
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "201":
          content:
            application/json:
              example:
                token: mast~SECRET
              schema:
                $ref: "#/components/schemas/Credential"
          description: Created
      summary: Issue the site's token
      tags:
      - Sites
  /api/v1/sites/{id}/trace:
    get:
      description: |-
        The last 50 refusals since this replica became active, the oldest first.

        Example: `GET /api/v1/sites/mast/trace`

        Roles: admin, dispatcher, observer.
      operationId: getSitesByIdTrace
      parameters:
      - example: mast
        in: path
        name: id
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              example:
                items: []
                next: null
              schema:
                $ref: "#/components/schemas/PageEntry"
          description: OK
      summary: Read what a site has been refused
      tags:
      - Sites
  /api/v1/status:
    get:
      description: |-
        It is the one route that a standby does not pass on.

        Example: `GET /api/v1/status`

        Roles: admin, provisioner, dispatcher, observer, monitoring.
      operationId: getStatus
      responses:
        "200":
          content:
            application/json:
              example:
                network: 206-1
                role: ACTIVE
              schema:
                $ref: "#/components/schemas/Status"
          description: OK
      summary: Ask this replica for its role
      tags:
      - Replica
components:
  schemas:
    Action:
      type: object
      properties:
        by:
          type: string
          example: 901-1-4711
    Alarm:
      type: object
      properties:
        acknowledged:
          $ref: "#/components/schemas/Handling"
        attempts:
          type: integer
          format: int32
        callId:
          type: string
          format: uuid
        cell:
          type: string
          example: harbour
        ended:
          $ref: "#/components/schemas/Handling"
        id:
          type: string
          format: uuid
        lastAttemptAt:
          type: string
          format: date-time
        radio:
          type: string
          example: 901-1-4711
        raisedAt:
          type: string
          format: date-time
        refusal:
          type: string
          enum:
          - UNKNOWN_RADIO
          - DISABLED
        revision:
          type: integer
          format: int32
        state:
          type: string
          enum:
          - RAISED
          - ACKNOWLEDGED
          - ENDED
        trigger:
          type: string
          enum:
          - CALL
          - DEMAND
          - STATUS
          - OTHER
    AuditEntry:
      type: object
      properties:
        action:
          type: string
          enum:
          - CREATE
          - UPDATE
          - DELETE
          - READ
        actor:
          type: string
        after:
          $ref: "#/components/schemas/JsonNode"
        at:
          type: string
          format: date-time
        before:
          $ref: "#/components/schemas/JsonNode"
        id:
          type: integer
          format: int64
        kind:
          type: string
        target:
          type: string
    BrewLogin:
      type: object
      properties:
        password:
          type: string
        user:
          type: integer
          format: int64
    CallReport:
      type: object
      properties:
        awaitedCells:
          type: array
          items:
            type: string
            example: harbour
        broadcast:
          type: boolean
        called:
          type: string
          example: 901-1-4711
        calling:
          type: string
          example: 901-1-4711
        cause:
          $ref: "#/components/schemas/Coded"
        cells:
          type: array
          items:
            type: string
            example: harbour
        connectedAt:
          type: string
          format: date-time
        crv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        crvBackward:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        crvForward:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        duplex:
          type: boolean
        floorQueue:
          type: array
          items:
            type: string
            example: 901-1-4711
        forwardedFrom:
          type: array
          items:
            type: string
            example: 901-1-4711
        id:
          type: string
          format: uuid
        mode:
          type: string
          enum:
          - SPEECH
          - DATA
        peers:
          type: array
          items:
            type: string
            example: 901-2
        preemptedBy:
          type: string
          format: uuid
        priority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        releasedAt:
          type: string
          format: date-time
        revision:
          type: integer
          format: int32
        service:
          type: string
          enum:
          - INDIVIDUAL_SPEECH
          - GROUP_SPEECH
          - INDIVIDUAL_DATA
          - GROUP_DATA
        setUpAt:
          type: string
          format: date-time
        state:
          type: string
          enum:
          - QUEUED
          - PREEMPTING
          - OFFERED
          - ALERTING
          - CONNECTED
          - RELEASED
        talker:
          type: string
          example: 901-1-4711
        waitingCallers:
          type: array
          items:
            type: string
            example: 901-1-4711
        warnedBy:
          type: string
          format: uuid
    Cell:
      type: object
      properties:
        channels:
          type: integer
          format: int32
        hangSeconds:
          type: integer
          format: int32
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        queueSeconds:
          type: integer
          format: int32
    CellView:
      type: object
      properties:
        busyChannels:
          type: integer
          format: int32
        channels:
          type: integer
          format: int32
        hangSeconds:
          type: integer
          format: int32
        id:
          type: string
          example: harbour
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        queueSeconds:
          type: integer
          format: int32
        waitingCalls:
          type: integer
          format: int32
    Change:
      type: object
      properties:
        effect:
          type: string
          enum:
          - CREATED
          - CHANGED
          - DELETED
          - UNCHANGED
        id:
          type: string
        line:
          type: integer
          format: int32
        values:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Values"
    Coded:
      type: object
      properties:
        code:
          type: integer
          format: int32
        name:
          type: string
    Credential:
      type: object
      properties:
        token:
          type: string
    CrtGrant:
      type: object
      properties:
        backward:
          type: boolean
        default:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        forward:
          type: boolean
        max:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        min:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        services:
          type: array
          items:
            type: string
            enum:
            - INDIVIDUAL_SPEECH
            - GROUP_SPEECH
            - INDIVIDUAL_DATA
            - GROUP_DATA
    CrvAction:
      type: object
      properties:
        by:
          type: string
          example: 901-1-4711
        crv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
    Deleted:
      allOf:
      - $ref: "#/components/schemas/Profile"
      - type: object
        properties:
          tsi:
            type: string
            example: 901-1-4711
          version:
            type: integer
            format: int64
    Delivery:
      type: object
      properties:
        cells:
          type: integer
          format: int32
    Entry:
      type: object
      properties:
        at:
          type: string
          format: date-time
        callId:
          type: string
          format: uuid
        detail:
          type: string
        reason:
          type: string
    FloorDemand:
      type: object
      properties:
        by:
          type: string
          example: 901-1-4711
        priority:
          type: string
          enum:
          - LOW
          - HIGH
          - PREEMPTIVE
          - EMERGENCY
    Forwarding:
      type: object
      properties:
        busy:
          type: string
          example: 901-1-4711
        noReply:
          type: string
          example: 901-1-4711
        notReachable:
          type: string
          example: 901-1-4711
        unconditional:
          type: string
          example: 901-1-4711
    Group:
      allOf:
      - $ref: "#/components/schemas/Profile"
      - type: object
        properties:
          crt:
            type: array
            items:
              $ref: "#/components/schemas/CrtGrant"
          hangSeconds:
            type: integer
            format: int32
          members:
            type: array
            items:
              type: string
              example: 901-1-4711
            uniqueItems: true
          membersMayRaiseCrv:
            type: boolean
          outsideCallers:
            type: boolean
          priority:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
          tsi:
            type: string
            example: 901-1-4711
          version:
            type: integer
            format: int64
    Handling:
      type: object
      properties:
        at:
          type: string
          format: date-time
        by:
          type: string
    ImportReport:
      type: object
      properties:
        changed:
          type: integer
          format: int32
        changes:
          type: array
          items:
            $ref: "#/components/schemas/Change"
        created:
          type: integer
          format: int32
        deleted:
          type: integer
          format: int32
        dryRun:
          type: boolean
        unchanged:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
    JsonNode:
      type: object
      properties:
        array:
          type: boolean
        bigDecimal:
          type: boolean
        bigInteger:
          type: boolean
        binary:
          type: boolean
        boolean:
          type: boolean
        container:
          type: boolean
        double:
          type: boolean
        embeddedValue:
          type: boolean
        empty:
          type: boolean
        float:
          type: boolean
        floatingPointNumber:
          type: boolean
        int:
          type: boolean
        integralNumber:
          type: boolean
        long:
          type: boolean
        missingNode:
          type: boolean
        nodeType:
          type: string
          enum:
          - ARRAY
          - BINARY
          - BOOLEAN
          - MISSING
          - "NULL"
          - NUMBER
          - OBJECT
          - POJO
          - STRING
        "null":
          type: boolean
        number:
          type: boolean
        object:
          type: boolean
        pojo:
          type: boolean
        short:
          type: boolean
        string:
          type: boolean
        textual:
          type: boolean
          deprecated: true
        valueNode:
          type: boolean
    PageAlarm:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Alarm"
        next:
          type: string
    PageAuditEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        next:
          type: string
    PageCallReport:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CallReport"
        next:
          type: string
    PageCellView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CellView"
        next:
          type: string
    PageEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Entry"
        next:
          type: string
    PageRegistrationView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RegistrationView"
        next:
          type: string
    PageSiteView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SiteView"
        next:
          type: string
    Policy:
      type: object
      properties:
        belowRange:
          type: string
          enum:
          - GRANT
          - CLAMP
        callSeconds:
          type: integer
          format: int32
        capabilities:
          type: object
          additionalProperties:
            type: integer
            format: int32
        ccbs:
          type: boolean
        crt:
          type: array
          items:
            $ref: "#/components/schemas/CrtGrant"
        emergencyCrv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        emergencyOverridesTotalProtection:
          type: boolean
        forwardingsMax:
          type: integer
          format: int32
        hangSeconds:
          type: integer
          format: int32
        ringingSeconds:
          type: integer
          format: int32
        siteGraceSeconds:
          type: integer
          format: int32
        talkerSeconds:
          type: integer
          format: int32
        transmissionSeconds:
          type: integer
          format: int32
        warningSeconds:
          type: integer
          format: int32
    Profile:
      type: object
      properties:
        unknown:
          type: boolean
    RegistrationRequest:
      type: object
      properties:
        cell:
          type: string
          example: harbour
        groups:
          type: array
          items:
            type: string
            example: 901-1-4711
    RegistrationView:
      type: object
      properties:
        cell:
          type: string
          example: harbour
        groups:
          type: array
          items:
            type: string
            example: 901-1-4711
        itsi:
          type: string
          example: 901-1-4711
        site:
          type: string
    Setup:
      type: object
      properties:
        broadcast:
          type: boolean
        called:
          type: string
          example: 901-1-4711
        calling:
          type: string
          example: 901-1-4711
        crv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        dialled:
          type: string
        duplex:
          type: boolean
        mode:
          type: string
          enum:
          - SPEECH
          - DATA
        priority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        urgent:
          type: boolean
    ShortMessage:
      type: object
      properties:
        bits:
          type: integer
          format: int32
        data:
          type: string
        emergency:
          type: boolean
        from:
          type: string
          example: 901-1-4711
        locationReport:
          type: boolean
        status:
          type: integer
          format: int32
        to:
          type: string
          example: 901-1-4711
    SiteRequest:
      type: object
      properties:
        brew:
          $ref: "#/components/schemas/BrewLogin"
        cell:
          type: string
          example: harbour
        unknownRadios:
          type: string
          example: patrol
    SiteView:
      type: object
      properties:
        brew:
          $ref: "#/components/schemas/BrewLogin"
        cell:
          type: string
          example: harbour
        graceEndsAt:
          type: string
          format: date-time
        hasCredential:
          type: boolean
        id:
          type: string
        link:
          type: string
          enum:
          - DOWN
          - UP
          - LOST
        unknownRadios:
          type: string
          example: patrol
    Status:
      type: object
      properties:
        network:
          type: string
          example: 901-2
        role:
          type: string
          enum:
          - ACTIVE
          - STANDBY
    Subscriber:
      allOf:
      - $ref: "#/components/schemas/Profile"
      - type: object
        properties:
          barred:
            type: boolean
          broadcast:
            type: boolean
          ccbs:
            type: boolean
          crt:
            type: array
            items:
              $ref: "#/components/schemas/CrtGrant"
          disabled:
            type: boolean
          duplex:
            type: boolean
          emergency:
            type: boolean
          forwarding:
            $ref: "#/components/schemas/Forwarding"
          maxPriority:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
          services:
            type: array
            items:
              type: string
              enum:
              - INDIVIDUAL_SPEECH
              - GROUP_SPEECH
              - INDIVIDUAL_DATA
              - GROUP_DATA
            uniqueItems: true
          tsi:
            type: string
            example: 901-1-4711
          version:
            type: integer
            format: int64
    TraceStep:
      type: object
      properties:
        at:
          type: string
          format: date-time
        event:
          type: string
          enum:
          - SETUP
          - PRIORITY
          - CRV
          - FORWARDING
          - CHANNELS
          - PREEMPTION
          - WARNING
          - ALERT
          - CONNECT
          - FLOOR
          - MOVE
          - CCBS
          - ISI
          - OUTAGE
          - RELEASE
        text:
          type: string
    TraceView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TraceStep"
        next:
          type: string
        omitted:
          type: integer
          format: int32
    Values:
      type: object
      properties:
        after:
          type: string
        before:
          type: string
  securitySchemes:
    token:
      scheme: bearer
      type: http
