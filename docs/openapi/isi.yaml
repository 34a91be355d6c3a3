openapi: 3.1.0
info:
  title: swmi isi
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
                - action: DELETE
                  actor: admin
                  after: null
                  at: 2026-12-21T07:01:47.753972Z
                  before:
                    callRetention: true
                    ccbs: true
                    circuits: 8
                    crvIn:
                    - 0
                    - 1
                    - 2
                    - 3
                    crvOut:
                    - 0
                    - 1
                    - 2
                    - 3
                    defaultCrv: 0
                    maxCrv: 3
                    maxPriority: 15
                    messagesPerSecond: 500
                    migration: true
                    priorityIn: {}
                    priorityOut: {}
                    reaches:
                    - 901-3
                    tls: false
                    version: 1
                  id: 2
                  kind: peer
                  target: 901-2
                next: "2"
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
          description: OK
      summary: Search this service's audit log
      tags:
      - Audit
  /api/v1/peers:
    get:
      description: |-
        Each has the state of its link.

        Example: `GET /api/v1/peers`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getPeers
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
          example: 901-2
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - bootstrapServers: null
                  busyCircuits: 0
                  caCertificate: null
                  callRetention: true
                  ccbs: true
                  circuits: 8
                  crvIn:
                  - 0
                  - 1
                  - 2
                  - 3
                  crvOut:
                  - 0
                  - 1
                  - 2
                  - 3
                  defaultCrv: 0
                  link: DOWN
                  maxCrv: 3
                  maxPriority: 15
                  messagesPerSecond: 500
                  migration: true
                  network: 901-2
                  priorityIn: {}
                  priorityOut: {}
                  reaches:
                  - 901-3
                  sasl: null
                  tls: false
                  version: 1
                next: null
              schema:
                $ref: "#/components/schemas/PagePeerView"
          description: OK
      summary: List the peers
      tags:
      - Peers
  /api/v1/peers/{network}:
    delete:
      description: |-
        The calls on its link end with cause 3.

        Example: `DELETE /api/v1/peers/901-2`

        Roles: admin.
      operationId: deletePeersByNetwork
      parameters:
      - example: 901-2
        in: path
        name: network
        required: true
        schema:
          type: string
          example: 901-2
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
      summary: Delete a peer
      tags:
      - Peers
    get:
      description: |-
        Its link is UP once calls can use it. The password is never shown.

        Example: `GET /api/v1/peers/901-2`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getPeersByNetwork
      parameters:
      - example: 901-2
        in: path
        name: network
        required: true
        schema:
          type: string
          example: 901-2
      responses:
        "200":
          content:
            application/json:
              example:
                bootstrapServers: null
                busyCircuits: 0
                caCertificate: null
                callRetention: true
                ccbs: true
                circuits: 8
                crvIn:
                - 0
                - 1
                - 2
                - 3
                crvOut:
                - 0
                - 1
                - 2
                - 3
                defaultCrv: 0
                link: DOWN
                maxCrv: 3
                maxPriority: 15
                messagesPerSecond: 500
                migration: true
                network: 901-2
                priorityIn: {}
                priorityOut: {}
                reaches:
                - 901-3
                sasl: null
                tls: false
                version: 1
              schema:
                $ref: "#/components/schemas/PeerView"
          description: OK
      summary: Read a peer
      tags:
      - Peers
    put:
      description: |-
        It takes effect at once. Fields that are left out take their defaults.

        Example: `PUT /api/v1/peers/901-2`

        Roles: admin.
      operationId: putPeersByNetwork
      parameters:
      - example: 901-2
        in: path
        name: network
        required: true
        schema:
          type: string
          example: 901-2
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
              circuits: 8
              reaches:
              - 901-3
            schema:
              $ref: "#/components/schemas/PeerSettings"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                bootstrapServers: null
                busyCircuits: 0
                caCertificate: null
                callRetention: true
                ccbs: true
                circuits: 8
                crvIn:
                - 0
                - 1
                - 2
                - 3
                crvOut:
                - 0
                - 1
                - 2
                - 3
                defaultCrv: 0
                link: DOWN
                maxCrv: 3
                maxPriority: 15
                messagesPerSecond: 500
                migration: true
                network: 901-2
                priorityIn: {}
                priorityOut: {}
                reaches:
                - 901-3
                sasl: null
                tls: false
                version: 1
              schema:
                $ref: "#/components/schemas/PeerView"
          description: OK
      summary: Create or replace a peer
      tags:
      - Peers
components:
  schemas:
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
    PagePeerView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PeerView"
        next:
          type: string
    PeerSettings:
      type: object
      properties:
        bootstrapServers:
          type: string
        caCertificate:
          type: string
        callRetention:
          type: boolean
        ccbs:
          type: boolean
        circuits:
          type: integer
          format: int32
        crvIn:
          type: array
          items:
            type: integer
            format: int32
            maximum: 3
            minimum: 0
        crvOut:
          type: array
          items:
            type: integer
            format: int32
            maximum: 3
            minimum: 0
        defaultCrv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        maxCrv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        maxPriority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        messagesPerSecond:
          type: integer
          format: int32
        migration:
          type: boolean
        priorityIn:
          type: object
          additionalProperties:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
        priorityOut:
          type: object
          additionalProperties:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
        reaches:
          type: array
          items:
            type: string
            example: 901-2
        sasl:
          $ref: "#/components/schemas/Sasl"
        tls:
          type: boolean
    PeerView:
      type: object
      properties:
        bootstrapServers:
          type: string
        busyCircuits:
          type: integer
          format: int32
        caCertificate:
          type: string
        callRetention:
          type: boolean
        ccbs:
          type: boolean
        circuits:
          type: integer
          format: int32
        crvIn:
          type: array
          items:
            type: integer
            format: int32
            maximum: 3
            minimum: 0
        crvOut:
          type: array
          items:
            type: integer
            format: int32
            maximum: 3
            minimum: 0
        defaultCrv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        link:
          type: string
          enum:
          - UP
          - DOWN
        maxCrv:
          type: integer
          format: int32
          maximum: 3
          minimum: 0
        maxPriority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        messagesPerSecond:
          type: integer
          format: int32
        migration:
          type: boolean
        network:
          type: string
          example: 901-2
        priorityIn:
          type: object
          additionalProperties:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
        priorityOut:
          type: object
          additionalProperties:
            type: integer
            format: int32
            maximum: 15
            minimum: 0
        reaches:
          type: array
          items:
            type: string
            example: 901-2
        sasl:
          $ref: "#/components/schemas/Sasl"
        tls:
          type: boolean
        version:
          type: integer
          format: int64
    Sasl:
      type: object
      properties:
        mechanism:
          type: string
        password:
          type: string
        username:
          type: string
  securitySchemes:
    token:
      scheme: bearer
      type: http
