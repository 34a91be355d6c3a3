openapi: 3.1.0
info:
  title: swmi subscriber
  version: "1"
servers:
- url: /
security:
- token: []
tags:
- description: "In a name, {ssi} stands for each one's SSI and {n} for its place in\
    \ the range."
  name: Ranges
- description: The format is csv or xlsx.
  name: Exports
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
                  at: 2026-12-21T07:01:47.989200Z
                  before:
                    ccbs: false
                    crt: []
                    maxPriority: 9
                  id: 120
                  kind: service-profile
                  target: crew
                next: "120"
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
          description: OK
      summary: Search this service's audit log
      tags:
      - Audit
  /api/v1/groups:
    get:
      description: |-
        Without q, all are listed.

        Example: `GET /api/v1/groups`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getGroups
      parameters:
      - description: "Part of a name, in any case, or a whole identity"
        in: query
        name: q
        required: false
        schema:
          type: string
          default: ""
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
                - crt:
                  - backward: true
                    default: 2
                    forward: true
                    max: 2
                    min: 0
                    services: []
                  gtsi: 206-1-2001
                  hangSeconds: null
                  members:
                  - 206-1-4711
                  membersMayRaiseCrv: false
                  name: Harbour watch
                  outsideCallers: true
                  priority: 0
                  version: 3
                next: null
              schema:
                $ref: "#/components/schemas/PageGroupView"
          description: OK
      summary: "List or search, in the order of the numbers"
      tags:
      - Groups
  /api/v1/groups/export:
    get:
      description: |-
        The file imports back to the same state.

        Example: `GET /api/v1/groups/export`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getGroupsExport
      parameters:
      - in: query
        name: format
        required: false
        schema:
          type: string
          default: csv
      responses:
        "200":
          content:
            '*/*':
              example: "﻿gtsi,name,open,members_may_raise_crv,crv_min,crv_max,crv_default,crv_forward,crv_backward,crv_by_service,priority\r\
                \n206-1-2001,Harbour watch,no,no,0,2,2,yes,yes,,0\r\n"
          description: OK
      summary: "Export the groups, without their members"
      tags:
      - Exports
  /api/v1/groups/import:
    post:
      description: |-
        All or nothing. A column that the file lacks leaves what is stored alone.

        Example: `POST /api/v1/groups/import`

        Roles: admin, provisioner.
      operationId: postGroupsImport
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
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
          text/csv:
            example: |
              gtsi,name,open
              2002,Fire 1,no
      responses:
        "200":
          content:
            application/json:
              example:
                changed: 0
                changes:
                - effect: CREATED
                  id: 206-1-2002
                  line: 2
                  values:
                    members_may_raise_crv:
                      after: "no"
                      before: ""
                    name:
                      after: Fire 1
                      before: ""
                    open:
                      after: "no"
                      before: ""
                    priority:
                      after: "0"
                      before: ""
                created: 1
                deleted: 0
                dryRun: false
                unchanged: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/ImportReport"
          description: OK
      summary: "Import groups, without their members"
      tags:
      - Imports
  /api/v1/groups/ranges:
    post:
      description: |-
        A number in use is a 409. A dry run stores nothing, and answers 200.

        Example: `POST /api/v1/groups/ranges`

        Roles: admin, provisioner.
      operationId: postGroupsRanges
      parameters:
      - in: query
        name: dryRun
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/json:
            example:
              first: 3001
              last: 3010
            schema:
              $ref: "#/components/schemas/RangeGroup"
        required: true
      responses:
        "201":
          content:
            application/json:
              example:
                created: 10
                first: 206-1-3001
                last: 206-1-3010
              schema:
                $ref: "#/components/schemas/Made"
          description: Created
      summary: Create groups with consecutive numbers
      tags:
      - Ranges
  /api/v1/groups/{tsi}:
    delete:
      description: |-
        Call control then releases its calls with cause 14.

        Example: `DELETE /api/v1/groups/2001`

        Roles: admin, provisioner.
      operationId: deleteGroupsByTsi
      parameters:
      - example: "2001"
        in: path
        name: tsi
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
      summary: Delete one
      tags:
      - Groups
    get:
      description: |-
        Its version rises with each change.

        Example: `GET /api/v1/groups/2001`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getGroupsByTsi
      parameters:
      - example: "2001"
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
                crt:
                - backward: true
                  default: 2
                  forward: true
                  max: 2
                  min: 0
                  services: []
                gtsi: 206-1-2001
                hangSeconds: null
                members:
                - 206-1-4711
                membersMayRaiseCrv: false
                name: Harbour watch
                outsideCallers: true
                priority: 0
                version: 3
              schema:
                $ref: "#/components/schemas/GroupView"
          description: OK
      summary: Read one
      tags:
      - Groups
    put:
      description: |-
        Fields that are left out take their defaults. These keep their values instead: disabled, services, duplex, broadcast, outsideCallers and hangSeconds, which null takes away.

        Example: `PUT /api/v1/groups/2001`

        Roles: admin, provisioner.
      operationId: putGroupsByTsi
      parameters:
      - example: "2001"
        in: path
        name: tsi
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
              crt:
              - default: 2
              members:
              - 4711
              name: Harbour watch
            schema:
              $ref: "#/components/schemas/Group"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                crt:
                - backward: true
                  default: 2
                  forward: true
                  max: 2
                  min: 0
                  services: []
                gtsi: 206-1-2001
                hangSeconds: null
                members:
                - 206-1-4711
                membersMayRaiseCrv: false
                name: Harbour watch
                outsideCallers: true
                priority: 0
                version: 3
              schema:
                $ref: "#/components/schemas/GroupView"
          description: OK
      summary: Create or replace one
      tags:
      - Groups
  /api/v1/groups/{tsi}/crt:
    get:
      description: |-
        For one basic service, by default speech.

        Example: `GET /api/v1/groups/2001/crt`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getGroupsByTsiCrt
      parameters:
      - example: "2001"
        in: path
        name: tsi
        required: true
        schema:
          type: string
      - in: query
        name: service
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - INDIVIDUAL_SPEECH
          - GROUP_SPEECH
          - INDIVIDUAL_DATA
          - GROUP_DATA
      responses:
        "200":
          content:
            application/json:
              example:
                backward: true
                default: 2
                forward: true
                generallyAvailable: false
                max: 2
                min: 0
                provided: true
                service: GROUP_SPEECH
                services:
                - INDIVIDUAL_SPEECH
                - GROUP_SPEECH
                - INDIVIDUAL_DATA
                - GROUP_DATA
              schema:
                $ref: "#/components/schemas/Interrogation"
          description: OK
      summary: Interrogate call retention
      tags:
      - Groups
  /api/v1/import-progress:
    get:
      description: |-
        It counts the rows that have been read.

        Example: `GET /api/v1/import-progress`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getImportProgress
      responses:
        "200":
          content:
            application/json:
              example:
                rows: 0
                running: false
              schema:
                $ref: "#/components/schemas/Progress"
          description: OK
      summary: Show how far the import on this replica has come
      tags:
      - Imports
  /api/v1/memberships/export:
    get:
      description: |-
        There is one row for each member of each group.

        Example: `GET /api/v1/memberships/export`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getMembershipsExport
      parameters:
      - in: query
        name: format
        required: false
        schema:
          type: string
          default: csv
      responses:
        "200":
          content:
            '*/*':
              example: "﻿gtsi,itsi,member\r\n206-1-2001,206-1-4711,yes\r\n"
          description: OK
      summary: Export the members of all groups
      tags:
      - Exports
  /api/v1/memberships/import:
    post:
      description: |-
        All or nothing. The members are added to those that a group has, unless replace is set.

        Example: `POST /api/v1/memberships/import`

        Roles: admin, provisioner.
      operationId: postMembershipsImport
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
      - description: Each group in the file keeps only the members that the file gives
          it
        in: query
        name: replace
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
          text/csv:
            example: |
              gtsi,itsi
              2002,4712
      responses:
        "200":
          content:
            application/json:
              example:
                changed: 0
                changes:
                - effect: CREATED
                  id: 206-1-4712 in 206-1-2002
                  line: 2
                  values: {}
                created: 1
                deleted: 0
                dryRun: false
                unchanged: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/ImportReport"
          description: OK
      summary: Import the members of groups
      tags:
      - Imports
  /api/v1/service-profiles:
    get:
      description: |-
        In the order of their ids.

        Example: `GET /api/v1/service-profiles`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getServiceProfiles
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
          example: patrol
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - ccbs: true
                  crt:
                  - backward: true
                    default: 1
                    forward: true
                    max: 2
                    min: 0
                    services: []
                  id: patrol
                  maxPriority: 11
                  version: 1
                next: null
              schema:
                $ref: "#/components/schemas/PageNamed"
          description: OK
      summary: List the service profiles
      tags:
      - Service profiles
  /api/v1/service-profiles/export:
    get:
      description: |-
        The file imports back to the same state.

        Example: `GET /api/v1/service-profiles/export`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getServiceProfilesExport
      parameters:
      - in: query
        name: format
        required: false
        schema:
          type: string
          default: csv
      responses:
        "200":
          content:
            '*/*':
              example: "﻿service_profile,max_priority,ccbs,crv_min,crv_max,crv_default,crv_forward,crv_backward,crv_by_service\r\
                \npatrol,11,yes,0,2,1,yes,yes,\r\n"
          description: OK
      summary: Export the service profiles
      tags:
      - Exports
  /api/v1/service-profiles/import:
    post:
      description: |-
        All or nothing. A changed profile reaches all who use it.

        Example: `POST /api/v1/service-profiles/import`

        Roles: admin, provisioner.
      operationId: postServiceProfilesImport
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
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
          text/csv:
            example: |
              service_profile,max_priority
              crew,9
      responses:
        "200":
          content:
            application/json:
              example:
                changed: 0
                changes:
                - effect: CREATED
                  id: crew
                  line: 2
                  values:
                    ccbs:
                      after: "no"
                      before: ""
                    max_priority:
                      after: "9"
                      before: ""
                created: 1
                deleted: 0
                dryRun: false
                unchanged: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/ImportReport"
          description: OK
      summary: Import service profiles
      tags:
      - Imports
  /api/v1/service-profiles/{id}:
    delete:
      description: |-
        One that a subscriber uses is a 409.

        Example: `DELETE /api/v1/service-profiles/crew`

        Roles: admin, provisioner.
      operationId: deleteServiceProfilesById
      parameters:
      - example: crew
        in: path
        name: id
        required: true
        schema:
          type: string
          example: patrol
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
      summary: Delete a service profile
      tags:
      - Service profiles
    get:
      description: |-
        Its version rises with each change.

        Example: `GET /api/v1/service-profiles/patrol`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getServiceProfilesById
      parameters:
      - example: patrol
        in: path
        name: id
        required: true
        schema:
          type: string
          example: patrol
      responses:
        "200":
          content:
            application/json:
              example:
                ccbs: true
                crt:
                - backward: true
                  default: 1
                  forward: true
                  max: 2
                  min: 0
                  services: []
                id: patrol
                maxPriority: 11
                version: 1
              schema:
                $ref: "#/components/schemas/Named"
          description: OK
      summary: Read a service profile
      tags:
      - Service profiles
    put:
      description: |-
        The change reaches all who use it.

        Example: `PUT /api/v1/service-profiles/patrol`

        Roles: admin, provisioner.
      operationId: putServiceProfilesById
      parameters:
      - example: patrol
        in: path
        name: id
        required: true
        schema:
          type: string
          example: patrol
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
              ccbs: true
              crt:
              - default: 1
                max: 2
            schema:
              $ref: "#/components/schemas/ServiceProfile"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                ccbs: true
                crt:
                - backward: true
                  default: 1
                  forward: true
                  max: 2
                  min: 0
                  services: []
                id: patrol
                maxPriority: 11
                version: 1
              schema:
                $ref: "#/components/schemas/Named"
          description: OK
      summary: Create or replace a service profile
      tags:
      - Service profiles
  /api/v1/subscribers:
    get:
      description: |-
        Without q, all are listed.

        Example: `GET /api/v1/subscribers?q=patrol`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSubscribers
      parameters:
      - description: "Part of a name, in any case, or a whole identity"
        in: query
        name: q
        required: false
        schema:
          type: string
          default: ""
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
                - barred: false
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
                  itsi: 206-1-4711
                  maxPriority: 13
                  name: Patrol 4
                  services:
                  - INDIVIDUAL_SPEECH
                  - GROUP_SPEECH
                  - INDIVIDUAL_DATA
                  - GROUP_DATA
                  version: 2
                next: null
              schema:
                $ref: "#/components/schemas/PageSubscriberView"
          description: OK
      summary: "List or search, in the order of the numbers"
      tags:
      - Subscribers
  /api/v1/subscribers/export:
    get:
      description: |-
        The file imports back to the same state.

        Example: `GET /api/v1/subscribers/export`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSubscribersExport
      parameters:
      - in: query
        name: format
        required: false
        schema:
          type: string
          default: csv
      responses:
        "200":
          content:
            '*/*':
              example: "﻿itsi,name,max_priority,ccbs,crv_min,crv_max,crv_default,crv_forward,crv_backward,crv_by_service,service_profile,emergency,barred,forward_unconditional,forward_busy,forward_no_reply,forward_not_reachable\r\
                \n206-1-4711,Patrol 4,13,yes,0,3,1,yes,yes,,,yes,no,,,,\r\n"
          description: OK
      summary: Export the subscribers
      tags:
      - Exports
  /api/v1/subscribers/import:
    post:
      description: |-
        All or nothing. A column that the file lacks leaves what is stored alone.

        Example: `POST /api/v1/subscribers/import`

        Roles: admin, provisioner.
      operationId: postSubscribersImport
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
      requestBody:
        content:
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
          text/csv:
            example: |
              itsi,name,service_profile
              4712,Patrol 5,patrol
      responses:
        "200":
          content:
            application/json:
              example:
                changed: 0
                changes:
                - effect: CREATED
                  id: 206-1-4712
                  line: 2
                  values:
                    barred:
                      after: "no"
                      before: ""
                    emergency:
                      after: "yes"
                      before: ""
                    name:
                      after: Patrol 5
                      before: ""
                    service_profile:
                      after: patrol
                      before: ""
                created: 1
                deleted: 0
                dryRun: false
                unchanged: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/ImportReport"
          description: OK
      summary: Import subscribers
      tags:
      - Imports
  /api/v1/subscribers/ranges:
    post:
      description: |-
        A number in use is a 409. A dry run stores nothing, and answers 200.

        Example: `POST /api/v1/subscribers/ranges`

        Roles: admin, provisioner.
      operationId: postSubscribersRanges
      parameters:
      - in: query
        name: dryRun
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/json:
            example:
              first: 5001
              last: 5100
              settings:
                serviceProfile: patrol
            schema:
              $ref: "#/components/schemas/RangeSubscriber"
        required: true
      responses:
        "201":
          content:
            application/json:
              example:
                created: 100
                first: 206-1-5001
                last: 206-1-5100
              schema:
                $ref: "#/components/schemas/Made"
          description: Created
      summary: Create subscribers with consecutive numbers
      tags:
      - Ranges
  /api/v1/subscribers/{tsi}:
    delete:
      description: |-
        Call control then releases its calls with cause 14.

        Example: `DELETE /api/v1/subscribers/4712`

        Roles: admin, provisioner.
      operationId: deleteSubscribersByTsi
      parameters:
      - example: "4712"
        in: path
        name: tsi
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
      summary: Delete one
      tags:
      - Subscribers
    get:
      description: |-
        Its version rises with each change.

        Example: `GET /api/v1/subscribers/4711`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSubscribersByTsi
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
                itsi: 206-1-4711
                maxPriority: 13
                name: Patrol 4
                services:
                - INDIVIDUAL_SPEECH
                - GROUP_SPEECH
                - INDIVIDUAL_DATA
                - GROUP_DATA
                version: 2
              schema:
                $ref: "#/components/schemas/SubscriberView"
          description: OK
      summary: Read one
      tags:
      - Subscribers
    put:
      description: |-
        Fields that are left out take their defaults. These keep their values instead: disabled, services, duplex, broadcast, outsideCallers and hangSeconds, which null takes away.

        Example: `PUT /api/v1/subscribers/4711`

        Roles: admin, provisioner.
      operationId: putSubscribersByTsi
      parameters:
      - example: "4711"
        in: path
        name: tsi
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
              ccbs: true
              crt:
              - default: 1
                max: 3
              maxPriority: 13
              name: Patrol 4
            schema:
              $ref: "#/components/schemas/Subscriber"
        required: true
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
                itsi: 206-1-4711
                maxPriority: 13
                name: Patrol 4
                services:
                - INDIVIDUAL_SPEECH
                - GROUP_SPEECH
                - INDIVIDUAL_DATA
                - GROUP_DATA
                version: 2
              schema:
                $ref: "#/components/schemas/SubscriberView"
          description: OK
      summary: Create or replace one
      tags:
      - Subscribers
  /api/v1/subscribers/{tsi}/crt:
    get:
      description: |-
        For one basic service, by default speech.

        Example: `GET /api/v1/subscribers/4711/crt`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getSubscribersByTsiCrt
      parameters:
      - example: "4711"
        in: path
        name: tsi
        required: true
        schema:
          type: string
      - in: query
        name: service
        required: false
        schema:
          type:
          - string
          - "null"
          enum:
          - INDIVIDUAL_SPEECH
          - GROUP_SPEECH
          - INDIVIDUAL_DATA
          - GROUP_DATA
      responses:
        "200":
          content:
            application/json:
              example:
                backward: true
                default: 1
                forward: true
                generallyAvailable: false
                max: 3
                min: 0
                provided: true
                service: INDIVIDUAL_SPEECH
                services:
                - INDIVIDUAL_SPEECH
                - GROUP_SPEECH
                - INDIVIDUAL_DATA
                - GROUP_DATA
              schema:
                $ref: "#/components/schemas/Interrogation"
          description: OK
      summary: Interrogate call retention
      tags:
      - Subscribers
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
      type: object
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
        membersMayRaiseCrv:
          type: boolean
        name:
          type: string
        outsideCallers:
          type: boolean
        priority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
    GroupView:
      type: object
      properties:
        crt:
          type: array
          items:
            $ref: "#/components/schemas/CrtGrant"
        gtsi:
          type: string
          example: 901-1-4711
        hangSeconds:
          type: integer
          format: int32
        members:
          type: array
          items:
            type: string
            example: 901-1-4711
        membersMayRaiseCrv:
          type: boolean
        name:
          type: string
        outsideCallers:
          type: boolean
        priority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        version:
          type: integer
          format: int64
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
    Interrogation:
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
        generallyAvailable:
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
        provided:
          type: boolean
        reason:
          type: string
          enum:
          - NOT_SUBSCRIBED
          - BASIC_SERVICE_NOT_SUBSCRIBED
        service:
          type: string
          enum:
          - INDIVIDUAL_SPEECH
          - GROUP_SPEECH
          - INDIVIDUAL_DATA
          - GROUP_DATA
        services:
          type: array
          items:
            type: string
            enum:
            - INDIVIDUAL_SPEECH
            - GROUP_SPEECH
            - INDIVIDUAL_DATA
            - GROUP_DATA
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
    Made:
      type: object
      properties:
        created:
          type: integer
          format: int32
        first:
          type: string
          example: 901-1-4711
        last:
          type: string
          example: 901-1-4711
    Named:
      type: object
      properties:
        ccbs:
          type: boolean
        crt:
          type: array
          items:
            $ref: "#/components/schemas/CrtGrant"
        id:
          type: string
          example: patrol
        maxPriority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        version:
          type: integer
          format: int64
    PageAuditEntry:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        next:
          type: string
    PageGroupView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/GroupView"
        next:
          type: string
    PageNamed:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Named"
        next:
          type: string
    PageSubscriberView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SubscriberView"
        next:
          type: string
    Progress:
      type: object
      properties:
        rows:
          type: integer
          format: int32
        running:
          type: boolean
    RangeGroup:
      type: object
      properties:
        first:
          type: string
          example: 901-1-4711
        last:
          type: string
          example: 901-1-4711
        settings:
          $ref: "#/components/schemas/Group"
    RangeSubscriber:
      type: object
      properties:
        first:
          type: string
          example: 901-1-4711
        last:
          type: string
          example: 901-1-4711
        settings:
          $ref: "#/components/schemas/Subscriber"
    ServiceProfile:
      type: object
      properties:
        ccbs:
          type: boolean
        crt:
          type: array
          items:
            $ref: "#/components/schemas/CrtGrant"
        maxPriority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
    Subscriber:
      type: object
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
        name:
          type: string
        serviceProfile:
          type: string
          example: patrol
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
    SubscriberView:
      type: object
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
        itsi:
          type: string
          example: 901-1-4711
        maxPriority:
          type: integer
          format: int32
          maximum: 15
          minimum: 0
        name:
          type: string
        serviceProfile:
          type: string
          example: patrol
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
        version:
          type: integer
          format: int64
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
