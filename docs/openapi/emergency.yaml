openapi: 3.1.0
info:
  title: swmi emergency
  version: "1"
servers:
- url: /
security:
- token: []
tags:
- description: "Named MCC-MNC-AREA-CELL, in decimal"
  name: Mobile cells
- description: "Access points, named by their MAC address"
  name: WLAN nodes
paths:
  /api/v1/aml/sms:
    post:
      description: |-
        A part of a concatenated SMS gets a 202 until all are there.

        Example: `POST /api/v1/aml/sms`

        Roles: admin, dispatcher.
      operationId: postAmlSms
      requestBody:
        content:
          application/json:
            example:
              from: "+32470000002"
              text: A"ML=1;lt=+51.21734;lg=+2.91862;rd=12;top=20300131120000;lc=68;pm=G;si=206010000000000;ei=490154200000000;mcc=206;mnc=01;ml=127
              to: "112"
            schema:
              $ref: "#/components/schemas/SmsRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                incidentId: 18f000c4-3d52-4cc1-bd24-c119e12e9273
                report:
                  altitudeMeters: null
                  bearingDegrees: null
                  channel: AML_SMS
                  confidencePercent: 68.0
                  faults: []
                  floor: null
                  handset:
                    emergencyNumber: null
                    homeMcc: null
                    homeMnc: null
                    imei: "490154200000000"
                    imsi: "206010000000000"
                    language: null
                    networkMcc: "206"
                    networkMnc: "01"
                    number: null
                    timeOfCall: null
                  hasLocation: true
                  latitude: 51.21734
                  longitude: 2.91862
                  method: GNSS
                  msd: null
                  radiusMeters: 12.0
                  raw: A"ML=1;lt=+51.21734;lg=+2.91862;rd=12;top=20300131120000;lc=68;pm=G;si=206010000000000;ei=490154200000000;mcc=206;mnc=01;ml=127
                  reason: null
                  receivedAt: 2026-12-21T07:01:47.608Z
                  roamer: false
                  speedMetersPerSecond: null
                  text: null
                  timeOfPositioning: 2030-01-31T12:00:00Z
                  trusted: true
                  verticalAccuracyMeters: null
              schema:
                $ref: "#/components/schemas/Receipt"
          description: OK
      summary: Hand over an AML SMS
      tags:
      - AML and eCall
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
                  at: 2026-12-21T07:01:47.657403Z
                  before:
                    area:
                      coordinates:
                      - - - 2.5
                          - 51.0
                        - - 3.1
                          - 51.0
                        - - 3.1
                          - 51.4
                        - - 2.5
                          - 51.4
                        - - 2.5
                          - 51.0
                      type: Polygon
                    available: true
                    capabilities: []
                    civic: []
                    default: true
                    name: Coast
                    services:
                    - urn:service:sos
                    tetra: 206-1-5001
                    uri: sip:coast@psap.example
                  id: 18
                  kind: psap
                  target: coast
                next: "18"
              schema:
                $ref: "#/components/schemas/PageAuditEntry"
          description: OK
      summary: Search this service's audit log
      tags:
      - Audit
  /api/v1/call-records:
    get:
      description: |-
        Each routed call and each AML message leaves one.

        Example: `GET /api/v1/call-records`

        Roles: admin.
      operationId: getCallRecords
      parameters:
      - in: query
        name: caller
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: psap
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
      - in: query
        name: to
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
          type:
          - string
          - "null"
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - at: 2026-12-21T07:01:47.385Z
                  caller: "+32470000001"
                  channel: REST
                  charge: 0
                  dialled: "112"
                  id: 8fd40653-d411-40b5-956f-aeff7e72472f
                  incidentId: 8fd40653-d411-40b5-956f-aeff7e72472f
                  psap: coast
                  service: urn:service:sos
                  test: false
                next: null
              schema:
                $ref: "#/components/schemas/PageCallRecord"
          description: OK
      summary: "List the zero-rated call records, newest first"
      tags:
      - Call records
  /api/v1/call-records/export:
    get:
      description: |-
        Text that a spreadsheet would run as a formula has an apostrophe before it.

        Example: `GET /api/v1/call-records/export`

        Roles: admin.
      operationId: getCallRecordsExport
      parameters:
      - in: query
        name: caller
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: psap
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
      - in: query
        name: to
        required: false
        schema:
          type:
          - string
          - "null"
      responses:
        "200":
          content:
            '*/*':
              example: "incidentId,at,channel,caller,dialled,service,psap,charge,test,id\r\
                \n8fd40653-d411-40b5-956f-aeff7e72472f,2026-12-21T07:01:47.385Z,REST,+32470000001,112,urn:service:sos,coast,0,false,8fd40653-d411-40b5-956f-aeff7e72472f\r\
                \n"
          description: OK
      summary: Export the call records as CSV
      tags:
      - Call records
  /api/v1/ecall/msd:
    post:
      description: |-
        One that cannot be decoded gets a 400, and is still kept raw in the caller's incident.

        Example: `POST /api/v1/ecall/msd?dryRun=true`

        Roles: admin, dispatcher.
      operationId: postEcallMsd
      parameters:
      - description: The vehicle's number
        in: query
        name: caller
        required: false
        schema:
          type: string
          default: ""
      - description: "Decode it, and store nothing"
        in: query
        name: dryRun
        required: false
        schema:
          type: boolean
          default: false
      requestBody:
        content:
          application/octet-stream:
            example: 0324101A1C104069CABCE14B00000000002C8DA69046922BFCFC8205106300B6007D2017A80C
            schema:
              type:
              - string
              - "null"
              format: byte
      responses:
        "200":
          content:
            application/json:
              example:
                additionalData: null
                automaticActivation: true
                directionDegrees: 90
                hasLocation: true
                incidentId: null
                latitude: 51.25
                longitude: 5.9
                messageIdentifier: 1
                msdVersion: 3
                numberOfOccupants: 3
                positionCanBeTrusted: true
                positionLatitude: 184500000
                positionLongitude: 21240000
                propulsion:
                - diesel
                - electric
                recentVehicleLocationN1:
                  latitudeDelta: 0
                  longitudeDelta: -12
                recentVehicleLocationN2:
                  latitudeDelta: 1
                  longitudeDelta: -22
                testCall: false
                timestamp: 1772360100
                timestampUtc: 2026-03-01T10:15:00Z
                trailingBytes: 0
                vehicleDirection: 45
                vehicleType: N1
                vin: ZZZDEMXVAN0000001
              schema:
                $ref: "#/components/schemas/Decoded"
          description: OK
      summary: Hand over an MSD that an in-band modem has received
      tags:
      - AML and eCall
  /api/v1/emergency-numbers:
    get:
      description: |-
        A country that has only the defaults is not listed.

        Example: `GET /api/v1/emergency-numbers`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getEmergencyNumbers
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
                - keepDefaults: true
                  mcc: "206"
                  numbers:
                  - categories: []
                    number: "101"
                    service: urn:service:sos.police
                    ueDetectable: true
                  version: 11
                next: null
              schema:
                $ref: "#/components/schemas/PageTableView"
          description: OK
      summary: List the operator's tables
      tags:
      - Emergency numbers
  /api/v1/emergency-numbers/import:
    post:
      description: |-
        All or nothing. It adds and replaces, and deletes nothing.

        Example: `POST /api/v1/emergency-numbers/import`

        Roles: admin.
      operationId: postEmergencyNumbersImport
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
          text/csv:
            example: |
              MCC,Emergency number,URN
              206,100,urn:service:sos.ambulance
      responses:
        "200":
          content:
            application/json:
              example:
                created: 1
                dryRun: false
                replaced: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/Report"
          description: OK
      summary: "Import numbers from CSV in the columns of GSMA NG.119, annex F"
      tags:
      - Imports
  /api/v1/emergency-numbers/{mcc}:
    delete:
      description: |-
        The numbers that every handset knows always stay.

        Example: `DELETE /api/v1/emergency-numbers/206`

        Roles: admin.
      operationId: deleteEmergencyNumbersByMcc
      parameters:
      - example: "206"
        in: path
        name: mcc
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
      summary: "Delete the operator's table, which leaves the defaults"
      tags:
      - Emergency numbers
    get:
      description: |-
        A country without a table has version 0 and its defaults.

        Example: `GET /api/v1/emergency-numbers/206`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getEmergencyNumbersByMcc
      parameters:
      - example: "206"
        in: path
        name: mcc
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              example:
                inForce:
                - categories: []
                  number: "101"
                  service: urn:service:sos.police
                  ueDetectable: true
                - categories: []
                  number: "112"
                  service: urn:service:sos
                  ueDetectable: true
                - categories: []
                  number: "911"
                  service: urn:service:sos
                  ueDetectable: true
                - categories: []
                  number: "100"
                  service: urn:service:sos
                  ueDetectable: false
                keepDefaults: true
                mcc: "206"
                numbers:
                - categories: []
                  number: "101"
                  service: urn:service:sos.police
                  ueDetectable: true
                version: 11
              schema:
                $ref: "#/components/schemas/TableView"
          description: OK
      summary: Read a country's numbers
      tags:
      - Emergency numbers
    put:
      description: |-
        Each number takes the place of the default for the same number.

        Example: `PUT /api/v1/emergency-numbers/206`

        Roles: admin.
      operationId: putEmergencyNumbersByMcc
      parameters:
      - example: "206"
        in: path
        name: mcc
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
              numbers:
              - number: "101"
                service: urn:service:sos.police
                ueDetectable: true
            schema:
              $ref: "#/components/schemas/NumberTable"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                inForce:
                - categories: []
                  number: "101"
                  service: urn:service:sos.police
                  ueDetectable: true
                - categories: []
                  number: "112"
                  service: urn:service:sos
                  ueDetectable: true
                - categories: []
                  number: "911"
                  service: urn:service:sos
                  ueDetectable: true
                - categories: []
                  number: "100"
                  service: urn:service:sos
                  ueDetectable: false
                keepDefaults: true
                mcc: "206"
                numbers:
                - categories: []
                  number: "101"
                  service: urn:service:sos.police
                  ueDetectable: true
                version: 11
              schema:
                $ref: "#/components/schemas/TableView"
          description: OK
      summary: Create or replace the operator's table for a country
      tags:
      - Emergency numbers
  /api/v1/emergency-numbers/{mcc}/classification:
    post:
      description: |-
        Without dialled it is the red button.

        Example: `POST /api/v1/emergency-numbers/206/classification`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: postEmergencyNumbersByMccClassification
      parameters:
      - example: "206"
        in: path
        name: mcc
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            example:
              dialled: "101"
            schema:
              $ref: "#/components/schemas/Dialling"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                categoryBits: 1
                emergency: true
                service: urn:service:sos.police
                source: DOWNLOADED_LIST
                ueDetectable: true
              schema:
                $ref: "#/components/schemas/Verdict"
          description: OK
      summary: Tell whether something dialled is an emergency call
      tags:
      - Emergency numbers
  /api/v1/emergency-numbers/{mcc}/nas:
    get:
      description: |-
        Whole information elements in hexadecimal, of the numbers that handsets are to detect.

        Example: `GET /api/v1/emergency-numbers/206/nas`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getEmergencyNumbersByMccNas
      parameters:
      - example: "206"
        in: path
        name: mcc
        required: true
        schema:
          type: string
      - in: query
        name: validity
        required: false
        schema:
          type: string
          default: COUNTRY
          enum:
          - COUNTRY
          - PLMN
      responses:
        "200":
          content:
            application/json:
              example:
                extendedList: 7A000B000201F106F0373B3D2E03
                list: 3404030101F1
                omitted: []
              schema:
                $ref: "#/components/schemas/NasLists"
          description: OK
      summary: The lists that an MME or AMF downloads to handsets
      tags:
      - Emergency numbers
  /api/v1/incidents:
    get:
      description: |-
        A PSAP gets only its own. Each one that is returned is an entry in the audit log.

        Example: `GET /api/v1/incidents?limit=1`

        Roles: admin, dispatcher, psap.
      operationId: getIncidents
      parameters:
      - in: query
        name: caller
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: psap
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
      - in: query
        name: to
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
          type:
          - string
          - "null"
          format: uuid
      responses:
        "200":
          content:
            application/json:
              example:
                items:
                - address: null
                  at: 2026-12-24T23:31:16.311Z
                  basis: LOCATION
                  callId: null
                  caller: "+32470000001"
                  cell: null
                  channel: REST
                  destination: null
                  dialled: "112"
                  ecall: null
                  follows: null
                  id: 7146acde-b41c-4620-a124-1b464094a6a4
                  msd: null
                  overflowFrom: null
                  position:
                    ageSeconds: 0
                    at: 2026-12-24T23:31:16.311Z
                    confidencePercent: null
                    latitude: 51.2
                    longitude: 2.9
                    radiusMeters: null
                    source: CALLER
                    trusted: true
                  positionInAreaOf: null
                  psap: coast
                  reason: the caller's position is in the area of coast
                  reports: []
                  revision: 1
                  roamer: false
                  service: urn:service:sos
                  test: false
                  video: false
                next: null
              schema:
                $ref: "#/components/schemas/PageIncidentView"
          description: OK
      summary: "List incidents, newest first"
      tags:
      - Incidents
  /api/v1/incidents/geojson:
    get:
      description: |-
        An incident without a position has no geometry.

        Example: `GET /api/v1/incidents/geojson`

        Roles: admin, dispatcher, psap.
      operationId: getIncidentsGeojson
      parameters:
      - in: query
        name: caller
        required: false
        schema:
          type:
          - string
          - "null"
      - in: query
        name: psap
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
      - in: query
        name: to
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
          type:
          - string
          - "null"
          format: uuid
      responses:
        "200":
          content:
            application/geo+json:
              example:
                features:
                - geometry:
                    coordinates:
                    - 2.9
                    - 51.2
                    type: Point
                  id: 8fd40653-d411-40b5-956f-aeff7e72472f
                  properties:
                    ageSeconds: 0
                    at: 2026-12-21T07:01:47.385Z
                    caller: "+32470000001"
                    kind: incident
                    positionInAreaOf: null
                    psap: coast
                    radiusMeters: null
                    roamer: false
                    service: urn:service:sos
                    source: CALLER
                    test: false
                    trusted: true
                  type: Feature
                next: null
                type: FeatureCollection
              schema:
                $ref: "#/components/schemas/Features"
            application/json:
              example:
                features:
                - geometry:
                    coordinates:
                    - 2.9
                    - 51.2
                    type: Point
                  id: 8fd40653-d411-40b5-956f-aeff7e72472f
                  properties:
                    ageSeconds: 0
                    at: 2026-12-21T07:01:47.385Z
                    caller: "+32470000001"
                    kind: incident
                    positionInAreaOf: null
                    psap: coast
                    radiusMeters: null
                    roamer: false
                    service: urn:service:sos
                    source: CALLER
                    test: false
                    trusted: true
                  type: Feature
                next: null
                type: FeatureCollection
              schema:
                $ref: "#/components/schemas/Features"
          description: OK
      summary: "List incidents as GeoJSON, each at its best position"
      tags:
      - Incidents
  /api/v1/incidents/{id}:
    get:
      description: |-
        Any id that was ever given out for it will do.

        Example: `GET /api/v1/incidents/7146acde-b41c-4620-a124-1b464094a6a4`

        Roles: admin, dispatcher, psap.
      operationId: getIncidentsById
      parameters:
      - example: 7146acde-b41c-4620-a124-1b464094a6a4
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
                address: null
                at: 2026-12-24T23:31:16.311Z
                basis: LOCATION
                callId: null
                caller: "+32470000001"
                cell: null
                channel: REST
                destination: null
                dialled: "112"
                ecall: null
                follows: null
                id: 7146acde-b41c-4620-a124-1b464094a6a4
                msd: null
                overflowFrom: null
                position:
                  ageSeconds: 0
                  at: 2026-12-24T23:31:16.311Z
                  confidencePercent: null
                  latitude: 51.2
                  longitude: 2.9
                  radiusMeters: null
                  source: CALLER
                  trusted: true
                positionInAreaOf: null
                psap: coast
                reason: the caller's position is in the area of coast
                reports: []
                revision: 1
                roamer: false
                service: urn:service:sos
                test: false
                video: false
              schema:
                $ref: "#/components/schemas/IncidentView"
          description: OK
      summary: Read an incident
      tags:
      - Incidents
  /api/v1/incidents/{id}/geojson:
    get:
      description: |-
        The properties are flat, for map programs.

        Example: `GET /api/v1/incidents/8fd40653-d411-40b5-956f-aeff7e72472f/geojson`

        Roles: admin, dispatcher, psap.
      operationId: getIncidentsByIdGeojson
      parameters:
      - example: 8fd40653-d411-40b5-956f-aeff7e72472f
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/geo+json:
              example:
                features:
                - geometry:
                    coordinates:
                    - 2.9
                    - 51.2
                    type: Point
                  id: 8fd40653-d411-40b5-956f-aeff7e72472f
                  properties:
                    ageSeconds: 0
                    at: 2026-12-21T07:01:47.385Z
                    caller: "+32470000001"
                    kind: incident
                    positionInAreaOf: null
                    psap: coast
                    radiusMeters: null
                    roamer: false
                    service: urn:service:sos
                    source: CALLER
                    test: false
                    trusted: true
                  type: Feature
                next: null
                type: FeatureCollection
              schema:
                $ref: "#/components/schemas/Features"
            application/json:
              example:
                features:
                - geometry:
                    coordinates:
                    - 2.9
                    - 51.2
                    type: Point
                  id: 8fd40653-d411-40b5-956f-aeff7e72472f
                  properties:
                    ageSeconds: 0
                    at: 2026-12-21T07:01:47.385Z
                    caller: "+32470000001"
                    kind: incident
                    positionInAreaOf: null
                    psap: coast
                    radiusMeters: null
                    roamer: false
                    service: urn:service:sos
                    source: CALLER
                    test: false
                    trusted: true
                  type: Feature
                next: null
                type: FeatureCollection
              schema:
                $ref: "#/components/schemas/Features"
          description: OK
      summary: "Read an incident as GeoJSON: its best position, and then those of\
        \ its reports"
      tags:
      - Incidents
  /api/v1/incidents/{id}/pidf:
    get:
      description: |-
        An incident with neither is a 404.

        Example: `GET /api/v1/incidents/8fd40653-d411-40b5-956f-aeff7e72472f/pidf`

        Roles: admin, dispatcher, psap.
      operationId: getIncidentsByIdPidf
      parameters:
      - example: 8fd40653-d411-40b5-956f-aeff7e72472f
        in: path
        name: id
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/pidf+xml:
              example: <?xml version="1.0" encoding="UTF-8"?><presence xmlns="urn:ietf:params:xml:ns:pidf"
                xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10" xmlns:gbp="urn:ietf:params:xml:ns:pidf:geopriv10:basicPolicy"
                xmlns:gml="http://www.opengis.net/gml" xmlns:gs="http://www.opengis.net/pidflo/1.0"
                entity="urn:uuid:8fd40653-d411-40b5-956f-aeff7e72472f"><tuple id="position"><status><gp:geopriv><gp:location-info><gml:Point
                srsName="urn:ogc:def:crs:EPSG::4326"><gml:pos>51.2 2.9</gml:pos></gml:Point></gp:location-info><gp:usage-rules><gbp:retransmission-allowed>false</gbp:retransmission-allowed><gbp:retention-expiry>2027-01-20T07:01:47.385Z</gbp:retention-expiry></gp:usage-rules></gp:geopriv></status><timestamp>2026-12-21T07:01:47.385Z</timestamp></tuple></presence>
              schema:
                type: string
                format: byte
          description: OK
      summary: Read an incident's best position and its address as PIDF-LO
      tags:
      - Incidents
  /api/v1/mobile-cells:
    get:
      description: |-
        Each has the position by which its callers are routed.

        Example: `GET /api/v1/mobile-cells`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getMobileCells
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
                - id: 206-01-100-7
                  latitude: 51.23
                  longitude: 2.92
                next: null
              schema:
                $ref: "#/components/schemas/PageAntenna"
          description: OK
      summary: List them
      tags:
      - Mobile cells
  /api/v1/mobile-cells/import:
    post:
      description: |-
        All or nothing. It adds and replaces, and deletes nothing.

        Example: `POST /api/v1/mobile-cells/import`

        Roles: admin, provisioner.
      operationId: postMobileCellsImport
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
          text/csv:
            example: |
              mcc,net,area,cell,lon,lat
              206,1,100,8,2.92,51.23
      responses:
        "200":
          content:
            application/json:
              example:
                created: 1
                dryRun: false
                replaced: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/Report"
          description: OK
      summary: Import mobile cells from CSV in the layout of OpenCelliD
      tags:
      - Imports
  /api/v1/mobile-cells/{id}:
    delete:
      description: |-
        Its callers are then routed without a place, unless they send one.

        Example: `DELETE /api/v1/mobile-cells/206-01-100-7`

        Roles: admin, provisioner.
      operationId: deleteMobileCellsById
      parameters:
      - example: 206-01-100-7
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
      summary: Delete one
      tags:
      - Mobile cells
    get:
      description: |-
        It has the position by which its callers are routed.

        Example: `GET /api/v1/mobile-cells/206-01-100-7`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getMobileCellsById
      parameters:
      - example: 206-01-100-7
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
                id: 206-01-100-7
                latitude: 51.23
                longitude: 2.92
              schema:
                $ref: "#/components/schemas/Antenna"
          description: OK
      summary: Read one
      tags:
      - Mobile cells
    put:
      description: |-
        A caller who sends no position is routed by this one.

        Example: `PUT /api/v1/mobile-cells/206-01-100-7`

        Roles: admin, provisioner.
      operationId: putMobileCellsById
      parameters:
      - example: 206-01-100-7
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
              latitude: 51.23
              longitude: 2.92
            schema:
              $ref: "#/components/schemas/Place"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                id: 206-01-100-7
                latitude: 51.23
                longitude: 2.92
              schema:
                $ref: "#/components/schemas/Antenna"
          description: OK
      summary: Say where one is
      tags:
      - Mobile cells
  /api/v1/psaps:
    get:
      description: |-
        Each has its whole area, so a page can be large.

        Example: `GET /api/v1/psaps`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getPsaps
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
                - area:
                    coordinates:
                    - - - 2.5
                        - 51.0
                      - - 3.1
                        - 51.0
                      - - 3.1
                        - 51.4
                      - - 2.5
                        - 51.4
                      - - 2.5
                        - 51.0
                    type: Polygon
                  available: true
                  capabilities: []
                  civic: []
                  default: true
                  id: coast
                  name: Coast
                  overflow: null
                  services:
                  - urn:service:sos
                  tetra: 206-1-5001
                  uri: sip:coast@psap.example
                  version: 4
                  warnings: []
                next: null
              schema:
                $ref: "#/components/schemas/PagePsapView"
          description: OK
      summary: "List them, in the order of their ids"
      tags:
      - PSAPs
  /api/v1/psaps/import:
    post:
      description: |-
        All or nothing. It adds and replaces, and deletes nothing.

        Example: `POST /api/v1/psaps/import?dryRun=true`

        Roles: admin.
      operationId: postPsapsImport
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
        name: idProperty
        required: false
        schema:
          type: string
          default: id
      - in: query
        name: nameProperty
        required: false
        schema:
          type: string
          default: name
      - example: "sip:{id}@psap.example"
        in: query
        name: uriTemplate
        required: false
        schema:
          type:
          - string
          - "null"
      requestBody:
        content:
          application/geo+json:
            example: "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\"\
              ,\"properties\":{\"id\":\"west\",\"name\":\"West\",\"uri\":\"sip:west@psap.example\"\
              },\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[2.5,51.0],[3.1,51.0],[3.1,51.4],[2.5,51.4],[2.5,51.0]]]}}]}"
      responses:
        "200":
          content:
            application/json:
              example:
                created: 1
                dryRun: true
                replaced: 0
                warnings: []
              schema:
                $ref: "#/components/schemas/Report"
          description: OK
      summary: Import PSAPs from a GeoJSON FeatureCollection
      tags:
      - Imports
  /api/v1/psaps/{id}:
    delete:
      description: |-
        Its webhook goes with it. Its incidents stay. The header Swmi-Warning names cells that lose their destination.

        Example: `DELETE /api/v1/psaps/coast`

        Roles: admin.
      operationId: deletePsapsById
      parameters:
      - example: coast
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
      summary: Delete one
      tags:
      - PSAPs
    get:
      description: |-
        The warnings say what is doubtful about it.

        Example: `GET /api/v1/psaps/coast`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getPsapsById
      parameters:
      - example: coast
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
                area:
                  coordinates:
                  - - - 2.5
                      - 51.0
                    - - 3.1
                      - 51.0
                    - - 3.1
                      - 51.4
                    - - 2.5
                      - 51.4
                    - - 2.5
                      - 51.0
                  type: Polygon
                available: true
                capabilities: []
                civic: []
                default: true
                id: coast
                name: Coast
                overflow: null
                services:
                - urn:service:sos
                tetra: 206-1-5001
                uri: sip:coast@psap.example
                version: 4
                warnings: []
              schema:
                $ref: "#/components/schemas/PsapView"
          description: OK
      summary: Read one
      tags:
      - PSAPs
    put:
      description: |-
        An invalid area is repaired if it can be; warnings says how, and names cells that lose their destination.

        Example: `PUT /api/v1/psaps/coast`

        Roles: admin.
      operationId: putPsapsById
      parameters:
      - example: coast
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
              area:
                coordinates:
                - - - 2.5
                    - 51.0
                  - - 3.1
                    - 51.0
                  - - 3.1
                    - 51.4
                  - - 2.5
                    - 51.4
                  - - 2.5
                    - 51.0
                type: Polygon
              default: true
              name: Coast
              tetra: 5001
              uri: sip:coast@psap.example
            schema:
              $ref: "#/components/schemas/PsapSettings"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                area:
                  coordinates:
                  - - - 2.5
                      - 51.0
                    - - 3.1
                      - 51.0
                    - - 3.1
                      - 51.4
                    - - 2.5
                      - 51.4
                    - - 2.5
                      - 51.0
                  type: Polygon
                available: true
                capabilities: []
                civic: []
                default: true
                id: coast
                name: Coast
                overflow: null
                services:
                - urn:service:sos
                tetra: 206-1-5001
                uri: sip:coast@psap.example
                version: 3
                warnings: []
              schema:
                $ref: "#/components/schemas/PsapView"
          description: OK
      summary: Create or replace one
      tags:
      - PSAPs
  /api/v1/psaps/{id}/availability:
    post:
      description: |-
        While it is unavailable, its calls go to its overflow.

        Example: `POST /api/v1/psaps/coast/availability`

        Roles: admin, dispatcher.
      operationId: postPsapsByIdAvailability
      parameters:
      - example: coast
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
              available: true
            schema:
              $ref: "#/components/schemas/Availability"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                area:
                  coordinates:
                  - - - 2.5
                      - 51.0
                    - - 3.1
                      - 51.0
                    - - 3.1
                      - 51.4
                    - - 2.5
                      - 51.4
                    - - 2.5
                      - 51.0
                  type: Polygon
                available: true
                capabilities: []
                civic: []
                default: true
                id: coast
                name: Coast
                overflow: null
                services:
                - urn:service:sos
                tetra: 206-1-5001
                uri: sip:coast@psap.example
                version: 4
                warnings: []
              schema:
                $ref: "#/components/schemas/PsapView"
          description: OK
      summary: "Take one out of service or put it back, and leave the rest of it as\
        \ it is"
      tags:
      - PSAPs
  /api/v1/psaps/{id}/webhook:
    delete:
      description: |-
        The PSAP can still read its incidents.

        Example: `DELETE /api/v1/psaps/coast/webhook`

        Roles: admin.
      operationId: deletePsapsByIdWebhook
      parameters:
      - example: coast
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
      summary: "Delete its webhook, and the pushes that wait"
      tags:
      - PSAPs
    get:
      description: |-
        The secret is not shown.

        Example: `GET /api/v1/psaps/coast/webhook`

        Roles: admin.
      operationId: getPsapsByIdWebhook
      parameters:
      - example: coast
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
                failures: 0
                lastFault: null
                psap: coast
                url: https://psap.example/incidents
                waiting: 0
              schema:
                $ref: "#/components/schemas/Status"
          description: OK
      summary: "Read its webhook, and how the pushes fare"
      tags:
      - PSAPs
    put:
      description: |-
        Only this answer shows the secret.

        Example: `PUT /api/v1/psaps/coast/webhook`

        Roles: admin.
      operationId: putPsapsByIdWebhook
      parameters:
      - example: coast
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
              url: https://psap.example/incidents
            schema:
              $ref: "#/components/schemas/Webhook"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                secret: whsec_cV9956d/rGrOPX1JpaVGQxJ2/nYnIwM+
                url: https://psap.example/incidents
              schema:
                $ref: "#/components/schemas/Webhook"
          description: OK
      summary: Have its incidents pushed to it
      tags:
      - PSAPs
  /api/v1/routes:
    post:
      description: |-
        A dry run opens no incident and leaves no record.

        Example: `POST /api/v1/routes`

        Roles: admin, dispatcher.
      operationId: postRoutes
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
              caller: "+32470000001"
              dialled: "112"
              location:
                latitude: 51.2
                longitude: 2.9
              mcc: "206"
            schema:
              $ref: "#/components/schemas/RouteRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                basis: LOCATION
                categoryBits: 0
                ecall: null
                incidentId: 8fd40653-d411-40b5-956f-aeff7e72472f
                locationTrusted: true
                matchedService: urn:service:sos
                next: []
                overflowFrom: null
                psap: coast
                reason: the caller's position is in the area of coast
                service: urn:service:sos
                uri: sip:coast@psap.example
              schema:
                $ref: "#/components/schemas/RouteView"
          description: OK
      summary: Route an emergency call
      tags:
      - Routes
  /api/v1/wlan-nodes:
    get:
      description: |-
        Each has the position by which its callers are routed.

        Example: `GET /api/v1/wlan-nodes`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getWlanNodes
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
                - id: "020000000001"
                  latitude: 51.23
                  longitude: 2.92
                next: null
              schema:
                $ref: "#/components/schemas/PageAntenna"
          description: OK
      summary: List them
      tags:
      - WLAN nodes
  /api/v1/wlan-nodes/{id}:
    delete:
      description: |-
        Its callers are then routed without a place, unless they send one.

        Example: `DELETE /api/v1/wlan-nodes/020000000001`

        Roles: admin, provisioner.
      operationId: deleteWlanNodesById
      parameters:
      - example: "020000000001"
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
      summary: Delete one
      tags:
      - WLAN nodes
    get:
      description: |-
        It has the position by which its callers are routed.

        Example: `GET /api/v1/wlan-nodes/020000000001`

        Roles: admin, provisioner, dispatcher, observer.
      operationId: getWlanNodesById
      parameters:
      - example: "020000000001"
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
                id: "020000000001"
                latitude: 51.23
                longitude: 2.92
              schema:
                $ref: "#/components/schemas/Antenna"
          description: OK
      summary: Read one
      tags:
      - WLAN nodes
    put:
      description: |-
        A caller who sends no position is routed by this one.

        Example: `PUT /api/v1/wlan-nodes/020000000001`

        Roles: admin, provisioner.
      operationId: putWlanNodesById
      parameters:
      - example: "020000000001"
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
              latitude: 51.23
              longitude: 2.92
            schema:
              $ref: "#/components/schemas/Place"
        required: true
      responses:
        "200":
          content:
            application/json:
              example:
                id: "020000000001"
                latitude: 51.23
                longitude: 2.92
              schema:
                $ref: "#/components/schemas/Antenna"
          description: OK
      summary: Say where one is
      tags:
      - WLAN nodes
components:
  schemas:
    AdditionalData:
      type: object
      properties:
        dataHex:
          type: string
        oid:
          type: string
    Antenna:
      type: object
      properties:
        id:
          type: string
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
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
    Availability:
      type: object
      properties:
        available:
          type: boolean
    CallRecord:
      type: object
      properties:
        at:
          type: string
          format: date-time
        caller:
          type: string
        channel:
          type: string
          enum:
          - REST
          - SIP
          - TETRA
          - AML_SMS
          - AML_HTTPS
          - MSD
          - LIP
          - STATUS
        charge:
          type: integer
          format: int32
        dialled:
          type: string
        id:
          type: string
          format: uuid
        incidentId:
          type: string
          format: uuid
        psap:
          type: string
        service:
          type: string
        test:
          type: boolean
    Decoded:
      type: object
      properties:
        additionalData:
          $ref: "#/components/schemas/AdditionalData"
        automaticActivation:
          type: boolean
        directionDegrees:
          type: integer
          format: int32
        hasLocation:
          type: boolean
        incidentId:
          type: string
          format: uuid
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        messageIdentifier:
          type: integer
          format: int32
        msdVersion:
          type: integer
          format: int32
        numberOfOccupants:
          type: integer
          format: int32
        positionCanBeTrusted:
          type: boolean
        positionLatitude:
          type: integer
          format: int32
        positionLongitude:
          type: integer
          format: int32
        propulsion:
          type: array
          items:
            type: string
        recentVehicleLocationN1:
          $ref: "#/components/schemas/Delta"
        recentVehicleLocationN2:
          $ref: "#/components/schemas/Delta"
        testCall:
          type: boolean
        timestamp:
          type: integer
          format: int64
        timestampUtc:
          type: string
          format: date-time
        trailingBytes:
          type: integer
          format: int32
        vehicleDirection:
          type: integer
          format: int32
        vehicleType:
          type: string
        vin:
          type: string
    Delta:
      type: object
      properties:
        latitudeDelta:
          type: integer
          format: int32
        longitudeDelta:
          type: integer
          format: int32
    Dialling:
      type: object
      properties:
        dialled:
          type: string
        downloadedNumbers:
          type: array
          items:
            type: string
        sim:
          type: boolean
        simNumbers:
          type: array
          items:
            type: string
    EmergencyNumber:
      type: object
      properties:
        categories:
          type: array
          items:
            type: string
            enum:
            - POLICE
            - AMBULANCE
            - FIRE
            - MARINE
            - MOUNTAIN
            - MANUAL_ECALL
            - AUTOMATIC_ECALL
        number:
          type: string
        service:
          type: string
        ueDetectable:
          type: boolean
    Feature:
      type: object
      properties:
        geometry:
          $ref: "#/components/schemas/Point"
        id:
          type: string
        properties:
          type: object
          additionalProperties: {}
        type:
          type: string
    Features:
      type: object
      properties:
        features:
          type: array
          items:
            $ref: "#/components/schemas/Feature"
        next:
          type: string
        type:
          type: string
    IncidentView:
      type: object
      properties:
        address:
          type: object
          additionalProperties:
            type: string
        at:
          type: string
          format: date-time
        basis:
          type: string
          enum:
          - LOCATION
          - CELL
          - NEAREST
          - DEFAULT
        callId:
          type: string
          format: uuid
        caller:
          type: string
        cell:
          type: string
        channel:
          type: string
          enum:
          - REST
          - SIP
          - TETRA
          - AML_SMS
          - AML_HTTPS
          - MSD
          - LIP
          - STATUS
        destination:
          type: string
          example: 901-1-4711
        dialled:
          type: string
        ecall:
          type: string
          enum:
          - NG_ECALL
          - IN_BAND
          - VOICE_ONLY
        follows:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        msd:
          $ref: "#/components/schemas/Msd"
        overflowFrom:
          type: string
        position:
          $ref: "#/components/schemas/Place"
        positionInAreaOf:
          type: string
        psap:
          type: string
        reason:
          type: string
        reports:
          type: array
          items:
            $ref: "#/components/schemas/Report"
        revision:
          type: integer
          format: int64
        roamer:
          type: boolean
        service:
          type: string
        test:
          type: boolean
        video:
          type: boolean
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
    Msd:
      type: object
      properties:
        additionalData:
          $ref: "#/components/schemas/AdditionalData"
        automaticActivation:
          type: boolean
        directionDegrees:
          type: integer
          format: int32
        hasLocation:
          type: boolean
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
        messageIdentifier:
          type: integer
          format: int32
        msdVersion:
          type: integer
          format: int32
        numberOfOccupants:
          type: integer
          format: int32
        positionCanBeTrusted:
          type: boolean
        positionLatitude:
          type: integer
          format: int32
        positionLongitude:
          type: integer
          format: int32
        propulsion:
          type: array
          items:
            type: string
        recentVehicleLocationN1:
          $ref: "#/components/schemas/Delta"
        recentVehicleLocationN2:
          $ref: "#/components/schemas/Delta"
        testCall:
          type: boolean
        timestamp:
          type: integer
          format: int64
        timestampUtc:
          type: string
          format: date-time
        trailingBytes:
          type: integer
          format: int32
        vehicleDirection:
          type: integer
          format: int32
        vehicleType:
          type: string
        vin:
          type: string
    NasLists:
      type: object
      properties:
        extendedList:
          type: string
        list:
          type: string
        omitted:
          type: array
          items:
            type: string
    NumberTable:
      type: object
      properties:
        keepDefaults:
          type: boolean
        numbers:
          type: array
          items:
            $ref: "#/components/schemas/EmergencyNumber"
    PageAntenna:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Antenna"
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
    PageCallRecord:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CallRecord"
        next:
          type: string
    PageIncidentView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/IncidentView"
        next:
          type: string
    PagePsapView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PsapView"
        next:
          type: string
    PageTableView:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TableView"
        next:
          type: string
    Place:
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
    Point:
      type: object
      properties:
        coordinates:
          type: array
          items:
            type: number
            format: double
        type:
          type: string
    Position:
      type: object
      properties:
        latitude:
          type: number
          format: double
        longitude:
          type: number
          format: double
    PsapSettings:
      type: object
      properties:
        area:
          type: object
          additionalProperties: {}
        available:
          type: boolean
        capabilities:
          type: array
          items:
            type: string
            enum:
            - NG_ECALL
            - IN_BAND_ECALL
            - TEST_ECALL
            - VIDEO
        civic:
          type: array
          items:
            type: object
            additionalProperties:
              type: string
        default:
          type: boolean
        name:
          type: string
        overflow:
          type: string
        services:
          type: array
          items:
            type: string
        tetra:
          type: string
          example: 901-1-4711
        uri:
          type: string
    PsapView:
      type: object
      properties:
        area:
          type: object
          additionalProperties: {}
        available:
          type: boolean
        capabilities:
          type: array
          items:
            type: string
            enum:
            - NG_ECALL
            - IN_BAND_ECALL
            - TEST_ECALL
            - VIDEO
        civic:
          type: array
          items:
            type: object
            additionalProperties:
              type: string
        default:
          type: boolean
        id:
          type: string
        name:
          type: string
        overflow:
          type: string
        services:
          type: array
          items:
            type: string
        tetra:
          type: string
          example: 901-1-4711
        uri:
          type: string
        version:
          type: integer
          format: int64
        warnings:
          type: array
          items:
            type: string
    Receipt:
      type: object
      properties:
        incidentId:
          type: string
          format: uuid
        reply:
          type: string
        report:
          $ref: "#/components/schemas/Report"
    Report:
      type: object
      properties:
        created:
          type: integer
          format: int32
        dryRun:
          type: boolean
        replaced:
          type: integer
          format: int32
        warnings:
          type: array
          items:
            type: string
    RouteRequest:
      type: object
      properties:
        address:
          type: object
          additionalProperties:
            type: string
        caller:
          type: string
        categoryBits:
          type: integer
          format: int32
        cell:
          type: string
        dialled:
          type: string
        location:
          $ref: "#/components/schemas/Position"
        mcc:
          type: string
        service:
          type: string
        sim:
          type: boolean
        simNumbers:
          type: array
          items:
            type: string
        video:
          type: boolean
        wlan:
          type: boolean
        wlanNode:
          type: string
    RouteView:
      type: object
      properties:
        basis:
          type: string
          enum:
          - LOCATION
          - CELL
          - NEAREST
          - DEFAULT
        categoryBits:
          type: integer
          format: int32
        ecall:
          type: string
          enum:
          - NG_ECALL
          - IN_BAND
          - VOICE_ONLY
        incidentId:
          type: string
          format: uuid
        locationTrusted:
          type: boolean
        matchedService:
          type: string
        next:
          type: array
          items:
            type: string
        overflowFrom:
          type: string
        psap:
          type: string
        reason:
          type: string
        service:
          type: string
        uri:
          type: string
    SmsRequest:
      type: object
      properties:
        from:
          type: string
        smsc:
          type: string
        text:
          type: string
        to:
          type: string
        udh:
          type: boolean
        userData:
          type: string
    Status:
      type: object
      properties:
        failures:
          type: integer
          format: int32
        lastFault:
          type: string
        psap:
          type: string
        url:
          type: string
        waiting:
          type: integer
          format: int64
    TableView:
      type: object
      properties:
        inForce:
          type: array
          items:
            $ref: "#/components/schemas/EmergencyNumber"
        keepDefaults:
          type: boolean
        mcc:
          type: string
        numbers:
          type: array
          items:
            $ref: "#/components/schemas/EmergencyNumber"
        version:
          type: integer
          format: int64
    Verdict:
      type: object
      properties:
        categoryBits:
          type: integer
          format: int32
        emergency:
          type: boolean
        service:
          type: string
        source:
          type: string
          enum:
          - RED_BUTTON
          - STANDARD
          - SIM_LIST
          - NO_SIM_LIST
          - DOWNLOADED_LIST
          - LOCAL
        ueDetectable:
          type: boolean
    Webhook:
      type: object
      properties:
        secret:
          type: string
        url:
          type: string
  securitySchemes:
    token:
      scheme: bearer
      type: http
