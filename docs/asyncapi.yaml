asyncapi: 3.0.0
info:
  title: swmi
  version: '1'
  description: |
    The site link and the Kafka topics. Every topic has one partition, and delivery is at least once. A field without a
    value is left out. Readers of a topic ignore fields and types that they do not know.
defaultContentType: application/json
channels:
  site:
    address: /site
    description: |
      A WebSocket on call control, opened with "Authorization: Bearer" and the site's token. A site sends one message or
      an array of them in a text frame, each with an optional "ref" that an ERROR repeats. It is always sent arrays.
      site-link.md says which fields are required, and has the layout of the binary frames that carry speech.
    messages:
      uplink: {payload: {$ref: '#/components/schemas/Uplink'}}
      downlink: {payload: {$ref: '#/components/schemas/Downlink'}}
  subscribers:
    address: swmi.{network}.subscribers
    description: >-
      Compacted. From the subscriber service; the key is the identity. Keep the highest version.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.subscriber:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.subscriber'}
      io.swmi.group:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.group'}
      io.swmi.identity.deleted:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.identity.deleted'}
  service-profiles:
    address: swmi.{network}.service-profiles
    description: >-
      Compacted. From the subscriber service. Keep the highest version.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.service-profile:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.service-profile'}
  policy:
    address: swmi.{network}.policy
    description: >-
      Compacted. From call control, for the interrogation of call retention.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.crt.generally-available:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.crt.generally-available'}
  cells:
    address: swmi.{network}.cells
    description: >-
      Compacted. From call control; the key is the cell.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.cell:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.cell'}
  calls:
    address: swmi.{network}.calls
    description: >-
      From call control, one event for each change of a call; the key is the call id. Keep the highest revision.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.call:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.call'}
  emergencies:
    address: swmi.{network}.emergencies
    description: >-
      From call control: emergency statuses, the calls of radios to a PSAP, and each change of an alarm. Of an alarm,
      keep the highest revision.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.emergency-status:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.emergency-status'}
      io.swmi.emergency-call:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.emergency-call'}
      io.swmi.alarm:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.alarm'}
  locations:
    address: swmi.{network}.locations
    description: >-
      From call control: radios' LIP short location reports. They are personal data, so give the topic a short retention.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.location-report:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.location-report'}
  incidents:
    address: swmi.{network}.incidents
    description: >-
      From the emergency service, one event for each change of an incident; the key is its id. Keep the highest revision.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.incident:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.incident'}
  emergency-routes:
    address: swmi.{network}.emergency-routes
    description: >-
      Compacted. From emergency routing to call control, which routes emergency calls from its copy. Keep the highest version.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.emergency.destinations:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.emergency.destinations'}
      io.swmi.emergency.numbers:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.emergency.numbers'}
  ccbs-events:
    address: swmi.{network}.ccbs-events
    description: >-
      From call control to the CCBS service.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.ccbs.busy:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.busy'}
      io.swmi.ccbs.observation:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.observation'}
      io.swmi.ccbs.from-radio:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.from-radio'}
  ccbs-commands:
    address: swmi.{network}.ccbs-commands
    description: >-
      From the CCBS service to call control. An order shows each step of a request; keep the highest number.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.ccbs.order:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.order'}
      io.swmi.ccbs.answer:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.answer'}
      io.swmi.ccbs.terms:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.ccbs.terms'}
  peers:
    address: swmi.{network}.peers
    description: >-
      Compacted. From the ISI gateway to call control; the key is the peer.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.peer:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.peer'}
  links:
    address: swmi.{network}.links
    description: >-
      Compacted. From call control to the ISI gateway; the key is the peer.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.link:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.link'}
  isi-out:
    address: swmi.{network}.isi-out
    description: >-
      From call control to the ISI gateway; the key is the peer.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi'}
  isi-in:
    address: swmi.{network}.isi-in
    description: >-
      From the ISI gateway to call control, checked and mapped.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi'}
  speech-out:
    address: swmi.{network}.speech-out
    description: >-
      Kept for a minute. From call control to the ISI gateway, at most once; the key is the peer.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi.speech:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi.speech'}
  speech-in:
    address: swmi.{network}.speech-in
    description: >-
      Kept for a minute. From the ISI gateway to call control, at most once.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi.speech:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi.speech'}
  dead-letters:
    address: swmi.{network}.dead-letters
    description: >-
      The records that a service could not read; the key is their topic.
    parameters: {network: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.dead-letter:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.dead-letter'}
  link:
    address: isi.{from}.{to}
    description: One direction of a link between two SwMIs. Only the first should be allowed to write it.
    parameters: {from: {$ref: '#/components/parameters/network'}, to: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi'}
  link-speech:
    address: isi.{from}.{to}.speech
    description: >-
      Kept for a minute. The speech of one direction of a link, at most once.
    parameters: {from: {$ref: '#/components/parameters/network'}, to: {$ref: '#/components/parameters/network'}}
    messages:
      io.swmi.isi.speech:
        headers: {$ref: '#/components/messageTraits/cloudEvent/headers'}
        payload: {$ref: '#/components/schemas/io.swmi.isi.speech'}
operations:
  hearSite:
    action: receive
    channel: {$ref: '#/channels/site'}
    messages: [{$ref: '#/channels/site/messages/uplink'}]
  tellSite:
    action: send
    channel: {$ref: '#/channels/site'}
    messages: [{$ref: '#/channels/site/messages/downlink'}]
  send-subscribers: {action: send, channel: {$ref: '#/channels/subscribers'}}
  send-policy: {action: send, channel: {$ref: '#/channels/policy'}}
  send-cells: {action: send, channel: {$ref: '#/channels/cells'}}
  send-calls: {action: send, channel: {$ref: '#/channels/calls'}}
  send-emergencies: {action: send, channel: {$ref: '#/channels/emergencies'}}
  send-locations: {action: send, channel: {$ref: '#/channels/locations'}}
  send-incidents: {action: send, channel: {$ref: '#/channels/incidents'}}
  send-emergency-routes: {action: send, channel: {$ref: '#/channels/emergency-routes'}}
  send-ccbs-events: {action: send, channel: {$ref: '#/channels/ccbs-events'}}
  send-ccbs-commands: {action: send, channel: {$ref: '#/channels/ccbs-commands'}}
  send-peers: {action: send, channel: {$ref: '#/channels/peers'}}
  send-links: {action: send, channel: {$ref: '#/channels/links'}}
  send-isi-out: {action: send, channel: {$ref: '#/channels/isi-out'}}
  send-isi-in: {action: send, channel: {$ref: '#/channels/isi-in'}}
  send-dead-letters: {action: send, channel: {$ref: '#/channels/dead-letters'}}
  send-service-profiles: {action: send, channel: {$ref: '#/channels/service-profiles'}}
  send-speech-out: {action: send, channel: {$ref: '#/channels/speech-out'}}
  send-speech-in: {action: send, channel: {$ref: '#/channels/speech-in'}}
  send-link-speech: {action: send, channel: {$ref: '#/channels/link-speech'}}
  send-link: {action: send, channel: {$ref: '#/channels/link'}}
components:
  parameters:
    network: {description: 'A network, written MCC-MNC.', examples: [901-1]}
  messageTraits:
    cloudEvent:
      headers:
        type: object
        properties:
          ce_specversion: {const: '1.0'}
          ce_id: {type: string}
          ce_source: {type: string, description: /swmi/NETWORK/SERVICE}
          ce_type: {type: string, description: The name of the message.}
          content-type: {const: application/json}
          traceparent: {type: string, description: 'For a message about a call, the trace id is the call id.'}
  # From here on the schemas are derived from the code.
  schemas:
    AlarmHandling:
      type: object
      properties:
        by: {type: string}
        at: {format: date-time, type: string}
    CallDetails:
      type: object
      properties:
        calling: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        service:
          type: string
          enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        duplex: {type: boolean}
        broadcast: {type: boolean}
        priority: {maximum: 15, minimum: 0, type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
    CallFlowFloorState:
      type: object
      properties:
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        queue:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        lastEnding:
          type: string
          enum: [CEASED, INTERRUPTED, TIMER_EXPIRED, UNREACHABLE]
    CallFlowRedirect:
      type: object
      properties:
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        network: {pattern: ^\d+-\d+$, type: string}
        group: {type: boolean}
        forwardedFrom:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    CauseCoded:
      type: object
      properties:
        code: {type: integer}
        name: {type: string}
    CcbsCommandListed:
      type: object
      properties:
        request: {format: uuid, type: string}
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        service:
          type: string
          enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        expiresAt: {format: date-time, type: string}
    CcbsEventSide:
      type: object
      properties:
        order: {type: integer}
        free: {type: boolean}
        progress:
          type: string
          enum: [DONE, FAILED, PRESENTED]
        since: {format: date-time, type: string}
        obstacle:
          type: string
          enum: [NO_BUSY_CALL, NOT_SUBSCRIBED, DUPLICATE, QUEUE_FULL, NOT_AVAILABLE, NO_SUCH_REQUEST, NOT_YOUR_REQUEST,
            NOT_RECALLING, ENDED, CANCELLED_BY_USER, CANCELLED_BY_OPERATOR, RECALL_DECLINED, RECALL_UNANSWERED, DURATION_EXPIRED,
            RIGHT_WITHDRAWN, TARGET_DELETED, CALL_FAILED]
        callId: {format: uuid, type: string}
        cause: {$ref: '#/components/schemas/CauseCoded'}
    CircuitId:
      type: object
      properties:
        callId: {format: uuid, type: string}
        seizure: {type: integer}
    CrtGrant:
      type: object
      properties:
        services:
          type: array
          items:
            type: string
            enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        min: {maximum: 3, minimum: 0, type: integer}
        max: {maximum: 3, minimum: 0, type: integer}
        default: {maximum: 3, minimum: 0, type: integer}
        forward: {type: boolean}
        backward: {type: boolean}
    CrtInterrogation:
      type: object
      properties:
        provided: {type: boolean}
        group: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        grants:
          type: array
          items: {$ref: '#/components/schemas/CrtGrant'}
        reason:
          type: string
          enum: [NOT_SUBSCRIBED, BASIC_SERVICE_NOT_SUBSCRIBED, UNAUTHORIZED]
    D-ALERT:
      type: object
      properties:
        type: {const: D-ALERT}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
    D-CALL_PROCEEDING:
      type: object
      properties:
        type: {const: D-CALL PROCEEDING}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        callId: {format: uuid, type: string}
        state:
          type: string
          enum: [QUEUED, PREEMPTING, OFFERED, ALERTING, CONNECTED, RELEASED]
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        priority: {maximum: 15, minimum: 0, type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
    D-CALL_RESTORE:
      type: object
      properties:
        type: {const: D-CALL RESTORE}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        call: {$ref: '#/components/schemas/io.swmi.call'}
    D-CONNECT:
      type: object
      properties:
        type: {const: D-CONNECT}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        callId: {format: uuid, type: string}
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        priority: {maximum: 15, minimum: 0, type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        crtB: {maximum: 3, minimum: 0, type: integer}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        duplex: {type: boolean}
    D-CONNECT_ACKNOWLEDGE:
      type: object
      properties:
        type: {const: D-CONNECT ACKNOWLEDGE}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        crtB: {maximum: 3, minimum: 0, type: integer}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    D-FACILITY:
      type: object
      properties:
        type: {const: D-FACILITY}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        ccbs:
          type: string
          enum: [ACCEPTED, REFUSED, LIST, RECALL, RECALL_WITHDRAWN, COMPLETED, CANCELLED]
        requestId: {format: uuid, type: string}
        call: {$ref: '#/components/schemas/CallDetails'}
        action:
          type: string
          enum: [REQUEST, LIST, CANCEL, ACCEPT, DECLINE]
        reason:
          type: string
          enum: [NO_BUSY_CALL, NOT_SUBSCRIBED, DUPLICATE, QUEUE_FULL, NOT_AVAILABLE, NO_SUCH_REQUEST, NOT_YOUR_REQUEST,
            NOT_RECALLING, ENDED, CANCELLED_BY_USER, CANCELLED_BY_OPERATOR, RECALL_DECLINED, RECALL_UNANSWERED, DURATION_EXPIRED,
            RIGHT_WITHDRAWN, TARGET_DELETED, CALL_FAILED]
        requests:
          type: array
          items: {$ref: '#/components/schemas/CcbsCommandListed'}
        crt: {$ref: '#/components/schemas/CrtInterrogation'}
    D-INFO:
      type: object
      properties:
        type: {const: D-INFO}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        state:
          type: string
          enum: [QUEUED, PREEMPTING, OFFERED, ALERTING, CONNECTED, RELEASED]
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        priority: {maximum: 15, minimum: 0, type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        crtB: {maximum: 3, minimum: 0, type: integer}
        preemptionAt: {format: date-time, type: string}
    D-RELEASE:
      type: object
      properties:
        type: {const: D-RELEASE}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        callId: {format: uuid, type: string}
        cause: {$ref: '#/components/schemas/CauseCoded'}
        preemptedBy: {format: uuid, type: string}
        ccbsOffered: {type: boolean}
    D-SDS-DATA:
      type: object
      properties:
        type: {const: D-SDS-DATA}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        data: {type: string}
        bits: {type: integer}
    D-SETUP:
      type: object
      properties:
        type: {const: D-SETUP}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        callId: {format: uuid, type: string}
        calling: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        service:
          type: string
          enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        duplex: {type: boolean}
        broadcast: {type: boolean}
        priority: {maximum: 15, minimum: 0, type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    D-STATUS:
      type: object
      properties:
        type: {const: D-STATUS}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        status: {type: integer}
        acknowledges: {type: integer}
        ref: {}
    D-TX_CEASED:
      type: object
      properties:
        type: {const: D-TX CEASED}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        reason:
          type: string
          enum: [CEASED, INTERRUPTED, TIMER_EXPIRED, UNREACHABLE]
    D-TX_GRANTED:
      type: object
      properties:
        type: {const: D-TX GRANTED}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        grant:
          type: string
          enum: [GRANTED, NOT_GRANTED, QUEUED, GRANTED_TO_ANOTHER]
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        reason: {type: string}
    D-TX_INTERRUPT:
      type: object
      properties:
        type: {const: D-TX INTERRUPT}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    DEREGISTER:
      type: object
      properties:
        type: {const: DEREGISTER}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    DEREGISTERED:
      type: object
      properties:
        type: {const: DEREGISTERED}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    Downlink:
      oneOf:
      - {$ref: '#/components/schemas/D-ALERT'}
      - {$ref: '#/components/schemas/D-CALL_PROCEEDING'}
      - {$ref: '#/components/schemas/D-CALL_RESTORE'}
      - {$ref: '#/components/schemas/D-CONNECT'}
      - {$ref: '#/components/schemas/D-CONNECT_ACKNOWLEDGE'}
      - {$ref: '#/components/schemas/D-FACILITY'}
      - {$ref: '#/components/schemas/D-INFO'}
      - {$ref: '#/components/schemas/D-RELEASE'}
      - {$ref: '#/components/schemas/D-SDS-DATA'}
      - {$ref: '#/components/schemas/D-SETUP'}
      - {$ref: '#/components/schemas/D-STATUS'}
      - {$ref: '#/components/schemas/D-TX_CEASED'}
      - {$ref: '#/components/schemas/D-TX_GRANTED'}
      - {$ref: '#/components/schemas/D-TX_INTERRUPT'}
      - {$ref: '#/components/schemas/DEREGISTERED'}
      - {$ref: '#/components/schemas/ERROR'}
      - {$ref: '#/components/schemas/REGISTERED'}
      - {$ref: '#/components/schemas/SYNC-BEGIN'}
      - {$ref: '#/components/schemas/SYNC-END'}
    ERROR:
      type: object
      properties:
        type: {const: ERROR}
        reason: {type: string}
        detail: {type: string}
        field: {type: string}
        ref: {}
    EmergencyRoutesDestination:
      type: object
      properties:
        psap: {type: string}
        tsi: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        available: {type: boolean}
    Forwarding:
      type: object
      properties:
        unconditional: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        busy: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        noReply: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        notReachable: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    ISI-ALERT:
      type: object
      properties:
        type: {const: ISI-ALERT}
        circuit: {$ref: '#/components/schemas/CircuitId'}
    ISI-ATTACHMENT:
      type: object
      properties:
        type: {const: ISI-ATTACHMENT}
        route: {$ref: '#/components/schemas/Route'}
        group: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        attached: {type: boolean}
        tentative: {type: boolean}
    ISI-CCBS-ACTION:
      type: object
      properties:
        type: {const: ISI-CCBS-ACTION}
        route: {$ref: '#/components/schemas/Route'}
        request: {format: uuid, type: string}
        action:
          type: string
          enum: [REQUEST, LIST, CANCEL, ACCEPT, DECLINE]
    ISI-CCBS-ORDER:
      type: object
      properties:
        type: {const: ISI-CCBS-ORDER}
        route: {$ref: '#/components/schemas/Route'}
        role:
          type: string
          enum: [CALLER, TARGET]
        order: {$ref: '#/components/schemas/io.swmi.ccbs.order'}
    ISI-CCBS-REPORT:
      type: object
      properties:
        type: {const: ISI-CCBS-REPORT}
        route: {$ref: '#/components/schemas/Route'}
        request: {format: uuid, type: string}
        role:
          type: string
          enum: [CALLER, TARGET]
        side: {$ref: '#/components/schemas/CcbsEventSide'}
        movedTo: {pattern: ^\d+-\d+$, type: string}
    ISI-CONNECT:
      type: object
      properties:
        type: {const: ISI-CONNECT}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        crtB: {maximum: 3, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        floor: {$ref: '#/components/schemas/CallFlowFloorState'}
    ISI-CRT-B:
      type: object
      properties:
        type: {const: ISI-CRT-B}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        sequence: {type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
    ISI-CRT-F:
      type: object
      properties:
        type: {const: ISI-CRT-F}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        sequence: {type: integer}
        crv: {maximum: 3, minimum: 0, type: integer}
        by: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    ISI-HEARTBEAT:
      type: object
      properties:
        type: {const: ISI-HEARTBEAT}
        stamp: {format: date-time, type: string}
        echo: {format: date-time, type: string}
        up: {type: boolean}
        circuits:
          type: array
          items: {$ref: '#/components/schemas/CircuitId'}
    ISI-MIGRATION:
      type: object
      properties:
        type: {const: ISI-MIGRATION}
        route: {$ref: '#/components/schemas/Route'}
        user: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        expiresAt: {format: date-time, type: string}
    ISI-PROFILE:
      type: object
      properties:
        type: {const: ISI-PROFILE}
        route: {$ref: '#/components/schemas/Route'}
        tsi: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        subscriber: {$ref: '#/components/schemas/io.swmi.subscriber'}
        group: {$ref: '#/components/schemas/io.swmi.group'}
        subject:
          type: string
          enum: [USER, PRESENT_VISITOR, GROUP]
    ISI-PROGRESS:
      type: object
      properties:
        type: {const: ISI-PROGRESS}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        forwardedFrom:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        seconds: {type: integer}
    ISI-RELEASE:
      type: object
      properties:
        type: {const: ISI-RELEASE}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        cause: {$ref: '#/components/schemas/CauseCoded'}
        preemptedBy: {format: uuid, type: string}
        redirect: {$ref: '#/components/schemas/CallFlowRedirect'}
        busy: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    ISI-SDS:
      type: object
      properties:
        type: {const: ISI-SDS}
        route: {$ref: '#/components/schemas/Route'}
        message: {$ref: '#/components/schemas/ShortMessage'}
    ISI-SETUP:
      type: object
      properties:
        type: {const: ISI-SETUP}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        seen: {type: integer}
        route: {$ref: '#/components/schemas/Route'}
        call: {$ref: '#/components/schemas/CallDetails'}
        forwardedFrom:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        expiresAt: {format: date-time, type: string}
        crtB: {maximum: 3, minimum: 0, type: integer}
        floor: {$ref: '#/components/schemas/CallFlowFloorState'}
        hasAlternative: {type: boolean}
    ISI-TX-REQUEST:
      type: object
      properties:
        type: {const: ISI-TX-REQUEST}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        user: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        priority:
          type: string
          enum: [LOW, HIGH, PREEMPTIVE, EMERGENCY]
        emergencyEnd:
          type: string
          enum: [GIVEN_UP, ALARM_ENDED]
    ISI-TX-STATE:
      type: object
      properties:
        type: {const: ISI-TX-STATE}
        circuit: {$ref: '#/components/schemas/CircuitId'}
        priority: {maximum: 15, minimum: 0, type: integer}
        floor: {$ref: '#/components/schemas/CallFlowFloorState'}
    IsiFlow:
      oneOf:
      - {$ref: '#/components/schemas/ISI-ALERT'}
      - {$ref: '#/components/schemas/ISI-ATTACHMENT'}
      - {$ref: '#/components/schemas/ISI-CCBS-ACTION'}
      - {$ref: '#/components/schemas/ISI-CCBS-ORDER'}
      - {$ref: '#/components/schemas/ISI-CCBS-REPORT'}
      - {$ref: '#/components/schemas/ISI-CONNECT'}
      - {$ref: '#/components/schemas/ISI-CRT-B'}
      - {$ref: '#/components/schemas/ISI-CRT-F'}
      - {$ref: '#/components/schemas/ISI-HEARTBEAT'}
      - {$ref: '#/components/schemas/ISI-MIGRATION'}
      - {$ref: '#/components/schemas/ISI-PROFILE'}
      - {$ref: '#/components/schemas/ISI-PROGRESS'}
      - {$ref: '#/components/schemas/ISI-RELEASE'}
      - {$ref: '#/components/schemas/ISI-SDS'}
      - {$ref: '#/components/schemas/ISI-SETUP'}
      - {$ref: '#/components/schemas/ISI-TX-REQUEST'}
      - {$ref: '#/components/schemas/ISI-TX-STATE'}
    REGISTER:
      type: object
      properties:
        type: {const: REGISTER}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        groups:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    REGISTERED:
      type: object
      properties:
        type: {const: REGISTERED}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        groups:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    Route:
      type: object
      properties:
        origin: {pattern: ^\d+-\d+$, type: string}
        destination: {pattern: ^\d+-\d+$, type: string}
        hops: {type: integer}
    SYNC-BEGIN:
      type: object
      properties:
        type: {const: SYNC-BEGIN}
        site: {type: string}
        cell: {type: string}
        network: {pattern: ^\d+-\d+$, type: string}
    SYNC-END:
      type: object
      properties:
        type: {const: SYNC-END}
        radios: {type: integer}
        calls: {type: integer}
    ShortMessage:
      type: object
      properties:
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        status: {type: integer}
        data: {type: string}
        bits: {type: integer}
    SpeechFrame:
      type: object
      properties:
        callId: {format: uuid, type: string}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        kind:
          type: string
          enum: [SPEECH, DTMF]
        bits: {type: integer}
        data: {contentEncoding: base64, type: string}
    U-ALERT:
      type: object
      properties:
        type: {const: U-ALERT}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
    U-CONNECT:
      type: object
      properties:
        type: {const: U-CONNECT}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        crtB: {maximum: 3, minimum: 0, type: integer}
    U-DISCONNECT:
      type: object
      properties:
        type: {const: U-DISCONNECT}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        cause: {type: integer}
    U-FACILITY:
      type: object
      properties:
        type: {const: U-FACILITY}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        ccbs:
          type: string
          enum: [REQUEST, LIST, CANCEL, ACCEPT, DECLINE]
        callId: {format: uuid, type: string}
        requestId: {format: uuid, type: string}
        crt:
          type: string
          enum: [INTERROGATE]
        service:
          type: string
          enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        group: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    U-INFO:
      type: object
      properties:
        type: {const: U-INFO}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        crtB: {maximum: 3, minimum: 0, type: integer}
    U-SDS-DATA:
      type: object
      properties:
        type: {const: U-SDS-DATA}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        data: {type: string}
        bits: {type: integer}
    U-SETUP:
      type: object
      properties:
        type: {const: U-SETUP}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        dialled: {type: string}
        priority: {maximum: 15, minimum: 0, type: integer}
        crtF: {maximum: 3, minimum: 0, type: integer}
        mode:
          type: string
          enum: [SPEECH, DATA]
        duplex: {type: boolean}
        broadcast: {type: boolean}
    U-STATUS:
      type: object
      properties:
        type: {const: U-STATUS}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        status: {type: integer}
    U-TX_CEASED:
      type: object
      properties:
        type: {const: U-TX CEASED}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
    U-TX_DEMAND:
      type: object
      properties:
        type: {const: U-TX DEMAND}
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        callIdentifier: {type: integer}
        priority:
          type: string
          enum: [LOW, HIGH, PREEMPTIVE, EMERGENCY]
    Uplink:
      oneOf:
      - {$ref: '#/components/schemas/DEREGISTER'}
      - {$ref: '#/components/schemas/REGISTER'}
      - {$ref: '#/components/schemas/U-ALERT'}
      - {$ref: '#/components/schemas/U-CONNECT'}
      - {$ref: '#/components/schemas/U-DISCONNECT'}
      - {$ref: '#/components/schemas/U-FACILITY'}
      - {$ref: '#/components/schemas/U-INFO'}
      - {$ref: '#/components/schemas/U-SDS-DATA'}
      - {$ref: '#/components/schemas/U-SETUP'}
      - {$ref: '#/components/schemas/U-STATUS'}
      - {$ref: '#/components/schemas/U-TX_CEASED'}
      - {$ref: '#/components/schemas/U-TX_DEMAND'}
    io.swmi.alarm:
      type: object
      properties:
        id: {format: uuid, type: string}
        revision: {type: integer}
        radio: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        cell: {type: string}
        callId: {format: uuid, type: string}
        state:
          type: string
          enum: [RAISED, ACKNOWLEDGED, ENDED]
        trigger:
          type: string
          enum: [CALL, DEMAND, STATUS, OTHER]
        refusal:
          type: string
          enum: [UNKNOWN_RADIO, DISABLED]
        attempts: {type: integer}
        raisedAt: {format: date-time, type: string}
        lastAttemptAt: {format: date-time, type: string}
        acknowledged: {$ref: '#/components/schemas/AlarmHandling'}
        ended: {$ref: '#/components/schemas/AlarmHandling'}
    io.swmi.call:
      type: object
      properties:
        id: {format: uuid, type: string}
        revision: {type: integer}
        calling: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        called: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        forwardedFrom:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        service:
          type: string
          enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        mode:
          type: string
          enum: [SPEECH, DATA]
        duplex: {type: boolean}
        broadcast: {type: boolean}
        priority: {maximum: 15, minimum: 0, type: integer}
        state:
          type: string
          enum: [QUEUED, PREEMPTING, OFFERED, ALERTING, CONNECTED, RELEASED]
        crv: {maximum: 3, minimum: 0, type: integer}
        crvForward: {maximum: 3, minimum: 0, type: integer}
        crvBackward: {maximum: 3, minimum: 0, type: integer}
        cells:
          type: array
          items: {type: string}
        awaitedCells:
          type: array
          items: {type: string}
        peers:
          type: array
          items: {pattern: ^\d+-\d+$, type: string}
        talker: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        floorQueue:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        warnedBy: {format: uuid, type: string}
        cause: {$ref: '#/components/schemas/CauseCoded'}
        preemptedBy: {format: uuid, type: string}
        setUpAt: {format: date-time, type: string}
        connectedAt: {format: date-time, type: string}
        releasedAt: {format: date-time, type: string}
        waitingCallers:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
    io.swmi.ccbs.answer:
      type: object
      properties:
        user: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        action:
          type: string
          enum: [REQUEST, LIST, CANCEL, ACCEPT, DECLINE]
        refusal:
          type: string
          enum: [NO_BUSY_CALL, NOT_SUBSCRIBED, DUPLICATE, QUEUE_FULL, NOT_AVAILABLE, NO_SUCH_REQUEST, NOT_YOUR_REQUEST,
            NOT_RECALLING, ENDED, CANCELLED_BY_USER, CANCELLED_BY_OPERATOR, RECALL_DECLINED, RECALL_UNANSWERED, DURATION_EXPIRED,
            RIGHT_WITHDRAWN, TARGET_DELETED, CALL_FAILED]
        requests:
          type: array
          items: {$ref: '#/components/schemas/CcbsCommandListed'}
    io.swmi.ccbs.busy:
      type: object
      properties:
        callId: {format: uuid, type: string}
        call: {$ref: '#/components/schemas/CallDetails'}
        subscribed: {type: boolean}
        available: {type: boolean}
        at: {format: date-time, type: string}
    io.swmi.ccbs.from-radio:
      type: object
      properties:
        id: {format: uuid, type: string}
        user: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        action:
          type: string
          enum: [REQUEST, LIST, CANCEL, ACCEPT, DECLINE]
        callId: {format: uuid, type: string}
        request: {format: uuid, type: string}
        at: {format: date-time, type: string}
    io.swmi.ccbs.observation:
      type: object
      properties:
        request: {format: uuid, type: string}
        sequence: {type: integer}
        caller: {$ref: '#/components/schemas/CcbsEventSide'}
        target: {$ref: '#/components/schemas/CcbsEventSide'}
        callerElsewhere: {type: boolean}
    io.swmi.ccbs.order:
      type: object
      properties:
        request: {format: uuid, type: string}
        number: {type: integer}
        step:
          type: string
          enum: [MONITOR, SUSPEND, GUARD, RECALL, CALL, END]
        call: {$ref: '#/components/schemas/CallDetails'}
        requestedAt: {format: date-time, type: string}
        expiresAt: {format: date-time, type: string}
        seconds: {type: integer}
        notAfter: {format: date-time, type: string}
        reason:
          type: string
          enum: [NO_BUSY_CALL, NOT_SUBSCRIBED, DUPLICATE, QUEUE_FULL, NOT_AVAILABLE, NO_SUCH_REQUEST, NOT_YOUR_REQUEST,
            NOT_RECALLING, ENDED, CANCELLED_BY_USER, CANCELLED_BY_OPERATOR, RECALL_DECLINED, RECALL_UNANSWERED, DURATION_EXPIRED,
            RIGHT_WITHDRAWN, TARGET_DELETED, CALL_FAILED]
    io.swmi.ccbs.terms:
      type: object
      properties:
        version: {type: integer}
        maxPerTarget: {type: integer}
    io.swmi.cell:
      type: object
      properties:
        cell: {type: string}
        latitude: {type: number}
        longitude: {type: number}
        deleted: {type: boolean}
    io.swmi.crt.generally-available:
      type: object
      properties:
        crt:
          type: array
          items: {$ref: '#/components/schemas/CrtGrant'}
    io.swmi.dead-letter:
      type: object
      properties:
        reader: {type: string}
        topic: {type: string}
        offset: {type: integer}
        originalKey: {type: string}
        type: {type: string}
        valueBase64: {type: string}
        fault: {type: string}
    io.swmi.emergency-call:
      type: object
      properties:
        callId: {format: uuid, type: string}
        calling: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        cell: {type: string}
        dialled: {type: string}
        service: {type: string}
        psap: {type: string}
        destination: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        at: {format: date-time, type: string}
        previousCallId: {format: uuid, type: string}
    io.swmi.emergency-status:
      type: object
      properties:
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        to: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        cell: {type: string}
        at: {format: date-time, type: string}
    io.swmi.emergency.destinations:
      type: object
      properties:
        cell: {type: string}
        version: {type: integer}
        byService:
          type: object
          additionalProperties:
            type: array
            items: {$ref: '#/components/schemas/EmergencyRoutesDestination'}
    io.swmi.emergency.numbers:
      type: object
      properties:
        version: {type: integer}
        services:
          type: object
          additionalProperties: {type: string}
    io.swmi.group:
      type: object
      properties:
        tsi: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        version: {type: integer}
        members:
          type: array
          items: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        membersMayRaiseCrv: {type: boolean}
        crt:
          type: array
          items: {$ref: '#/components/schemas/CrtGrant'}
        priority: {maximum: 15, minimum: 0, type: integer}
        outsideCallers: {type: boolean}
        hangSeconds: {type: integer}
    io.swmi.identity.deleted:
      type: object
      properties:
        tsi: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        version: {type: integer}
    io.swmi.incident:
      type: object
      properties:
        incidentId: {format: uuid, type: string}
        revision: {type: integer}
        change:
          type: string
          enum: [OPENED, CALL_JOINED, REPORT_ADDED, MERGED]
        at: {format: date-time, type: string}
        service: {type: string}
        psap: {type: string}
        positionInAreaOf: {type: string}
        test: {type: boolean}
        mergedInto: {format: uuid, type: string}
    io.swmi.isi:
      type: object
      properties:
        from: {pattern: ^\d+-\d+$, type: string}
        to: {pattern: ^\d+-\d+$, type: string}
        sequence: {type: integer}
        flow: {$ref: '#/components/schemas/IsiFlow'}
    io.swmi.isi.speech:
      type: object
      properties:
        from: {pattern: ^\d+-\d+$, type: string}
        to: {pattern: ^\d+-\d+$, type: string}
        frame: {$ref: '#/components/schemas/SpeechFrame'}
    io.swmi.link:
      type: object
      properties:
        network: {pattern: ^\d+-\d+$, type: string}
        peerVersion: {type: integer}
        up: {type: boolean}
        busyCircuits: {type: integer}
        at: {format: date-time, type: string}
    io.swmi.location-report:
      type: object
      properties:
        from: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        cell: {type: string}
        data: {type: string}
        at: {format: date-time, type: string}
    io.swmi.peer:
      type: object
      properties:
        network: {pattern: ^\d+-\d+$, type: string}
        version: {type: integer}
        circuits: {type: integer}
        reaches:
          type: array
          items: {pattern: ^\d+-\d+$, type: string}
        ccbs: {type: boolean}
        deleted: {type: boolean}
    io.swmi.service-profile:
      type: object
      properties:
        id: {type: string}
        version: {type: integer}
        maxPriority: {maximum: 15, minimum: 0, type: integer}
        ccbs: {type: boolean}
        crt:
          type: array
          items: {$ref: '#/components/schemas/CrtGrant'}
        deleted: {type: boolean}
    io.swmi.subscriber:
      type: object
      properties:
        tsi: {pattern: '^(\d+-\d+-)?\d+$', type: string}
        version: {type: integer}
        maxPriority: {maximum: 15, minimum: 0, type: integer}
        emergency: {type: boolean}
        barred: {type: boolean}
        ccbs: {type: boolean}
        crt:
          type: array
          items: {$ref: '#/components/schemas/CrtGrant'}
        forwarding: {$ref: '#/components/schemas/Forwarding'}
        disabled: {type: boolean}
        services:
          type: array
          items:
            type: string
            enum: [INDIVIDUAL_SPEECH, GROUP_SPEECH, INDIVIDUAL_DATA, GROUP_DATA]
        duplex: {type: boolean}
        broadcast: {type: boolean}
