openapi: 3.1.0
info:
  title: swmi ccbs
  version: "1"
servers:
- url: /
security:
- token: []
paths:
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
                    durationSeconds: 2700
                    idleGuardSeconds: 5
                    maxPerCaller: 5
                    maxPerTarget: 5
                    recallSeconds: 20
                    retentionSeconds: 30
                  at: 2026-12-21T07:01:46.921743Z
                  before:
                    durationSeconds: 2700
                    idleGuardSeconds: 0
                    maxPerCaller: 5
                    maxPerTarget: 5
                    recallSeconds: 30
                    retentionSeconds: 30
                  id: 2
                  kind: ccbs-policy
                  target: ccbs-policy
                next: "2"
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
          description: OK
      summary: Search this service's audit log
      tags:
      - Audit
  /api/v1/ccbs-policy:
    delete:
      description: |-
        Timers that are running keep their deadlines.

        Example: `DELETE /api/v1/ccbs-policy`

        Roles: admin.
      operationId: deleteCcbsPolicy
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
      summary: Go back to the defaults
      tags:
      - Policy
    get:
      description: |-
        Every field is shown, with its default if it was not set.

        Example: `GET /api/v1/ccbs-policy`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getCcbsPolicy
      responses:
        "200":
          content:
            application/json:
              example:
                durationSeconds: 2700
                idleGuardSeconds: 0
                maxPerCaller: 5
                maxPerTarget: 5
                recallSeconds: 30
                retentionSeconds: 30
              schema:
                $ref: "#/components/schemas/CcbsPolicy"
          description: OK
      summary: Read the timers and limits
      tags:
      - Policy
    put:
      description: |-
        Fields that are left out take their defaults.

        Example: `PUT /api/v1/ccbs-policy`

        Roles: admin.
      operationId: putCcbsPolicy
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
              idleGuardSeconds: 0
              recallSeconds: 30
            schema:
              $ref: "#/components/schemas/CcbsPolicy"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                durationSeconds: 2700
                idleGuardSeconds: 0
                maxPerCaller: 5
                maxPerTarget: 5
                recallSeconds: 30
                retentionSeconds: 30
              schema:
                $ref: "#/components/schemas/CcbsPolicy"
          description: OK
      summary: Replace the timers and limits
      tags:
      - Policy
  /api/v1/ccbs-requests:
    delete:
      description: |-
        A user who has none is no error.

        Example: `DELETE /api/v1/ccbs-requests?user=4711`

        Roles: admin, dispatcher.
      operationId: deleteCcbsRequests
      parameters:
      - in: query
        name: user
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
      summary: Cancel all of a user's requests
      tags:
      - Requests
    get:
      description: |-
        Those of one user or for one target are in the order in which they are served.

        Example: `GET /api/v1/ccbs-requests?user=4711`

        Roles: admin, dispatcher, observer.
      operationId: getCcbsRequests
      parameters:
      - description: Only those that this user has made
        in: query
        name: user
        required: false
        schema:
          type:
          - string
          - "null"
      - description: Only those that wait for this user or group
        in: query
        name: target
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
                  callId: 01a29768-046f-7000-ba39-c973cb98f455
                  called: 206-1-4712
                  calling: 206-1-4711
                  ccbsCallId: null
                  crv: 1
                  deadline: 2026-12-21T07:02:16.391Z
                  duplex: false
                  expiresAt: 2026-12-21T07:46:46.287Z
                  id: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
                  priority: 0
                  reason: null
                  requestedAt: 2026-12-21T07:01:46.287Z
                  service: INDIVIDUAL_SPEECH
                  state: RECALLING
                next: null
              schema:
                $ref: "#/components/schemas/PageRequestView"
          description: OK
      summary: List the outstanding requests
      tags:
      - Requests
    post:
      description: |-
        A refusal is a 409 with its reason.

        Example: `POST /api/v1/ccbs-requests`

        Roles: admin, dispatcher.
      operationId: postCcbsRequests
      requestBody:
        content:
          application/json:
            example:
              by: 4711
              callId: 01a29768-046f-7000-ba39-c973cb98f455
            schema:
              $ref: "#/components/schemas/Ask"
        required: true
      responses:
        "201":
          content:
            application/json:
              example:
                broadcast: false
                callId: 01a29768-046f-7000-ba39-c973cb98f455
                called: 206-1-4712
                calling: 206-1-4711
                ccbsCallId: null
                crv: 1
                deadline: null
                duplex: false
                expiresAt: 2026-12-21T07:46:46.287Z
                id: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
                priority: 0
                reason: null
                requestedAt: 2026-12-21T07:01:46.287Z
                service: INDIVIDUAL_SPEECH
                state: MONITORING
              schema:
                $ref: "#/components/schemas/RequestView"
          description: Created
      summary: Ask for completion of a call that met a busy user
      tags:
      - Requests
  /api/v1/ccbs-requests/{id}:
    delete:
      description: |-
        The user's radio is told, and a guard on the busy user ends.

        Example: `DELETE /api/v1/ccbs-requests/c42a5b3e-de19-49d1-98fd-35dc9102ce51`

        Roles: admin, dispatcher.
      operationId: deleteCcbsRequestsById
      parameters:
      - example: c42a5b3e-de19-49d1-98fd-35dc9102ce51
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      - description: The user who acts; the operator if absent
        in: query
        name: by
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "204":
          description: No Content
      summary: Cancel a request
      tags:
      - Requests
    get:
      description: |-
        The deadline is that of the idle guard or the recall that is running.

        Example: `GET /api/v1/ccbs-requests/02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16`

        Roles: admin, dispatcher, observer.
      operationId: getCcbsRequestsById
      parameters:
      - example: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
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
                callId: 01a29768-046f-7000-ba39-c973cb98f455
                called: 206-1-4712
                calling: 206-1-4711
                ccbsCallId: null
                crv: 1
                deadline: 2026-12-21T07:02:16.391Z
                duplex: false
                expiresAt: 2026-12-21T07:46:46.287Z
                id: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
                priority: 0
                reason: null
                requestedAt: 2026-12-21T07:01:46.287Z
                service: INDIVIDUAL_SPEECH
                state: RECALLING
              schema:
                $ref: "#/components/schemas/RequestView"
          description: OK
      summary: "Read a request, outstanding or ended"
      tags:
      - Requests
  /api/v1/ccbs-requests/{id}/accept:
    post:
      description: |-
        The request is CALLING once call control has placed the call.

        Example: `POST /api/v1/ccbs-requests/54679231-af93-4fea-9397-0395e4212bf1/accept`

        Roles: admin, dispatcher.
      operationId: postCcbsRequestsByIdAccept
      parameters:
      - example: 54679231-af93-4fea-9397-0395e4212bf1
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
              $ref: "#/components/schemas/Answer"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                callId: 01a29768-0666-7000-8a9e-89406f2490a0
                called: 206-1-4712
                calling: 206-1-4711
                ccbsCallId: null
                crv: 1
                deadline: null
                duplex: false
                expiresAt: 2026-12-21T07:46:46.752Z
                id: 54679231-af93-4fea-9397-0395e4212bf1
                priority: 0
                reason: null
                requestedAt: 2026-12-21T07:01:46.752Z
                service: INDIVIDUAL_SPEECH
                state: RECALLING
              schema:
                $ref: "#/components/schemas/RequestView"
          description: OK
      summary: Accept the recall
      tags:
      - Requests
  /api/v1/ccbs-requests/{id}/decline:
    post:
      description: |-
        A request that is not RECALLING is a 409.

        Example: `POST /api/v1/ccbs-requests/02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16/decline`

        Roles: admin, dispatcher.
      operationId: postCcbsRequestsByIdDecline
      parameters:
      - example: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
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
              $ref: "#/components/schemas/Answer"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                broadcast: false
                callId: 01a29768-046f-7000-ba39-c973cb98f455
                called: 206-1-4712
                calling: 206-1-4711
                ccbsCallId: null
                crv: 1
                deadline: null
                duplex: false
                expiresAt: 2026-12-21T07:46:46.287Z
                id: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
                priority: 0
                reason: RECALL_DECLINED
                requestedAt: 2026-12-21T07:01:46.287Z
                service: INDIVIDUAL_SPEECH
                state: CANCELLED
              schema:
                $ref: "#/components/schemas/RequestView"
          description: OK
      summary: "Decline the recall, which ends the request"
      tags:
      - Requests
  /api/v1/ccbs-requests/{id}/trace:
    get:
      description: |-
        A long trace keeps its first step and its end.

        Example: `GET /api/v1/ccbs-requests/02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16/trace`

        Roles: admin, dispatcher, observer.
      operationId: getCcbsRequestsByIdTrace
      parameters:
      - example: 02b6d1d2-56a0-46b1-b6fb-adc3dfae4d16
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
                - at: 2026-12-21T07:01:46.287Z
                  state: MONITORING
                  text: "Accepted: 206-1-4711 waits for 206-1-4712."
                - at: 2026-12-21T07:01:46.370Z
                  state: MONITORING
                  text: "A and B are free, and it is this request's turn."
                - at: 2026-12-21T07:01:46.408Z
                  state: RECALLING
                  text: "A is recalled, and has 30 s to accept."
                next: null
              schema:
                $ref: "#/components/schemas/PageTraceStep"
          description: OK
      summary: "Read what happened to a request, and why"
      tags:
      - Requests
components:
  schemas:
    Answer:
      type: object
      properties:
        by:
          type: string
          example: 901-1-4711
    Ask:
      type: object
      properties:
        by:
          type: string
          example: 901-1-4711
        callId:
          type: string
          format: uuid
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
    CcbsPolicy:
      type: object
      properties:
        durationSeconds:
          type: integer
          format: int32
        idleGuardSeconds:
          type: integer
          format: int32
        maxPerCaller:
          type: integer
          format: int32
        maxPerTarget:
          type: integer
          format: int32
        recallSeconds:
          type: integer
          format: int32
        retentionSeconds:
          type: integer
          format: int32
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
    PageAuditEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        next:
          type: string
    PageRequestView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RequestView"
        next:
          type: string
    PageTraceStep:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TraceStep"
        next:
          type: string
    RequestView:
      type: object
      properties:
        broadcast:
          type: boolean
        callId:
          type: string
          format: uuid
        called:
          type: string
          example: 901-1-4711
        calling:
          type: string
          example: 901-1-4711
        ccbsCallId:
          type: string
          format: uuid
        crv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        deadline:
          type: string
          format: date-time
        duplex:
          type: boolean
        expiresAt:
          type: string
          format: date-time
        id:
          type: string
          format: uuid
        priority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        reason:
          type: string
          enum:
          - NO_BUSY_CALL
          - NOT_SUBSCRIBED
          - DUPLICATE
          - QUEUE_FULL
          - NOT_AVAILABLE
          - NO_SUCH_REQUEST
          - NOT_YOUR_REQUEST
          - NOT_RECALLING
          - ENDED
          - CANCELLED_BY_USER
          - CANCELLED_BY_OPERATOR
          - RECALL_DECLINED
          - RECALL_UNANSWERED
          - DURATION_EXPIRED
          - RIGHT_WITHDRAWN
          - TARGET_DELETED
          - CALL_FAILED
        requestedAt:
          type: string
          format: date-time
        service:
          type: string
          enum:
          - INDIVIDUAL_SPEECH
          - GROUP_SPEECH
          - INDIVIDUAL_DATA
          - GROUP_DATA
        state:
          type: string
          enum:
          - MONITORING
          - SUSPENDED
          - GUARDING
          - RECALLING
          - CALLING
          - COMPLETED
          - CANCELLED
    TraceStep:
      type: object
      properties:
        at:
          type: string
          format: date-time
        state:
          type: string
          enum:
          - MONITORING
          - SUSPENDED
          - GUARDING
          - RECALLING
          - CALLING
          - COMPLETED
          - CANCELLED
        text:
          type: string
  securitySchemes:
    token:
      scheme: bearer
      type: http
