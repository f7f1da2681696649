# The words of the OpenAPI document. Its paths and schemas are added from the routes, which also take
# x-operations, x-events and x-glossary out. Examples are on examples/gilgowie-lines.yaml, and a test sends each one.
openapi: 3.1.0
info:
  title: Trackledger
  version: "1"
  description: >-
    A ledger of railway safeworking authorities. Trackledger is not certified safety equipment, and does not
    replace an interlocking or a network's own rules. Requests may hold no unknown fields. Answers may gain
    fields, and lists of codes and types may grow, so a client should ignore what it does not know.
  license: {name: Apache-2.0, identifier: Apache-2.0}
servers:
  - url: /
security:
  - bearer: []
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: "A token from `trackledger token create`, or a JWT."}
  responses:
    BadInput:
      description: Malformed, or names something that the network lacks. Nothing was recorded.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example:
            type: urn:trackledger:bad-input
            title: Bad input
            status: 400
            detail: "limits[0].track: the network has no track brunch"
            errors: [{path: "limits[0].track", message: the network has no track brunch}]
    Refused:
      description: The rules refused it. Unless it was a dry run or a plan, the refusal was recorded.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
          example:
            type: urn:trackledger:refused
            title: Refused
            status: 409
            detail: Block DJ9 (panel durran) first
            position: 2412
            refusals:
              - code: BLOCK_MISSING
                message: Block DJ9 (panel durran) first
                source: ANPR 701, NPR 701, CRN TWA procedure, ANSY 514
                subjects: [DJ9]
    Unavailable:
      description: Overloaded, behind, or the outcome is not yet known. Retry with the same Idempotency-Key.
      headers:
        Retry-After: {schema: {type: integer}, description: Seconds to wait.}
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}
    Problem:
      description: 401, 403, 404, 413, 429 with Retry-After past a rate limit, or 422 for an Idempotency-Key that was used with another command.
      content:
        application/problem+json:
          schema: {$ref: "#/components/schemas/Problem"}

x-glossary:
  Idempotency-Key: Up to 255 characters. A repeat from the same client gets the first answer, and records nothing.
  If-Match: The ETag of the authority or network as you read it. If it has changed since, the answer is 412, and nothing is recorded.
  Last-Event-ID: The position to resume after.
  actor: Who takes the step. A panel's desk makes a Signaller, a control area's a Network Controller, and none someone in the field.
  affectedSignals: Signals that a TWA's work holds at STOP.
  adjacentLines: The other tracks beside a worksite. Each needs an answer before work starts.
  after: Where to go on from. For a list, the `next` of the page before.
  associatedTraffic: Trains that work or move under a TOA or SPA.
  at: A time. In a URL it may have no offset, and is then in the network's time zone.
  authority: An authority, or its number, such as TOA-000123.
  between: Two signals that enclose the worksites.
  blockable: False for points with no blocking facility. Only a SPA may rely on them.
  checks: The assurances that a person gives. Each step needs its own to be true.
  clearanceMetres: How far from points or a diamond a train or a gang is foul of the other track. The default is 50.
  dryRun: Decide, and record nothing.
  facing: The direction in which traffic can diverge.
  facingPoints: The points in sections that could turn a SPA's train, in the order met, with the lie that each needs.
  faces: The direction of the traffic that the signal governs.
  finish: The intended end. An authority holds its track past it, until someone ends it.
  fromKm: With `toKm` and `track`, a stretch that the limits reach.
  journey: Where a track vehicle or a SPA's movement starts.
  km: A kilometrage, such as "270.512". Input may also be "270.512km" or a number. For a train, its front.
  lastTraffic: The last traffic to enter the limits and where it is, or NONE.
  leftStanding: The authority's own trains that are still inside its blocks, or one that has failed in its transit.
  limit: How many items, from 1 to 1000. The default is 500.
  limits: The track that the authority holds.
  minPosition: Wait until this node has reached a position that another node answered.
  next: Send it as `after` for the next page. Absent on the last.
  occurredAt: When the step took place, if it is being entered afterwards. Finishes are judged at it, and a report older than the one held moves nothing.
  position: A position in the journal. They start at 1 and have no gaps.
  protectedArea: The limits, and each way in as far as what closes it.
  protection: The signals and points that keep traffic out. Left out of a request, the ledger plans them.
  reach: The track that a train may get to with no further word from anyone.
  requires: The facts that a control area insists on. Elsewhere, a step that lacks one is accepted.
  securityCode: Given when a TOA is issued in Train Order territory, and quoted to fulfil it. It is never recorded.
  stabledTraffic: Trains stabled in sidings within a TOA.
  subjects: The ids that the refusal is about.
  waitingFor: What must happen next, and who can do it.
  warnTrains: Whether each driver must be warned. Left out, it is true for a restriction that stands alone, and false at `fulfil`.
  workersTold: For a SPA, the holders who have been told of the movement. As a check, that they have been told of its end.

x-events:
  requested: An authority has been asked for and numbered. It carries the terms, and the track and desks that they come to.
  conferred: Someone has agreed, or refused, to share track between this authority and another.
  coordinator-named: A control area has said which area coordinates the authority.
  blocked: A panel has blocked devices for the authority, or has restored a block that was lifted.
  unblocked: The authority no longer holds these devices. Each stays blocked while another authority holds it.
  assured: A panel has said that its part of the protection is in place, and has named the last traffic.
  assurance-withdrawn: A panel's assurance no longer stands, because it removed a block or another person took the panel.
  train-sighted: The holder has watched a train pass.
  authorised: The authority now holds its limits.
  read-back-matched: The holder has repeated the authority correctly.
  issued: The authority has been given to its holder.
  block-lifted: A block has been lifted for one train. The authority still holds the device.
  staff-taken: The holder has a section's staff.
  staff-returned: The holder has given a staff back.
  protection-placed: Track signals, Handsignallers, signs or clips are in place.
  protection-removed: These items are off the track.
  work-started: People may be on the track from now on.
  work-stopped: Nobody may be on the track until the work starts again.
  transit-begun: A train may pass the work. It carries each Handsignaller's instructions.
  transit-ended: The train is through, and the track signals are back.
  entry-permitted: A yard's Signaller has let the authority's train in.
  traffic-entered: The authority's own train is within its limits or, for a TWA, a train is lawfully inside its Handsignallers.
  traffic-left: A train that was there, or was expected, has gone. If it comes back, it is a newcomer.
  handed-over: The authority has a new holder, who must read it back.
  duty-arose: A desk now owes a duty. With no desk, the holder owes it.
  duty-ended: A duty has been done, or no longer applies.
  extension-requested: The holder has asked for a later finish.
  extended: The authority has a later finish.
  fulfilled: The work or the movement is done, and the track is given back. The blocks stay until they are removed.
  fulfilment-confirmed: A desk has repeated the fulfilment to the holder, so the blocks may come off.
  cancelled: The authority has ended unused, or before its movement was complete.
  signed-on: A work group is at the worksite, under its leader.
  signed-off: A work group is off the track.
  booked-out: Some equipment is out of use for the work.
  booked-in: That equipment is working again.
  adjacent-protected: The holder has said what protects the work from a track beside it.
  adjacent-opened: The authority that was named for an adjacent track no longer protects it.
  wrong-code-quoted: A fulfilment was refused for a wrong security code. It is the only event that a refusal has, with any alarm.
  train-reported: Where a train is, and the track that it may cover.
  train-restrained: A train's crew has been told not to move.
  restraint-broken: A restrained train has moved.
  train-released: A restrained train may move again.
  train-cleared: A train has left the network, or has been taken off the track.
  word-came-late: A report or a clearance was older than what is known. It changes nothing.
  train-named: A panel has given this as the last traffic's location, and no report has the train there.
  train-presumed: A train has been let past one of these spots, and no report shows whether it went.
  desk-taken: A person has taken over a panel or a control area.
  alarm-raised: An alarm has gone up, or is open again under the same id.
  alarm-ended: An alarm's cause has gone.
  alarm-acknowledged: A desk has acknowledged an alarm. It stays active while its cause lasts.
  restriction-imposed: A limit on the use of some track is in force.
  restriction-lifted: A restriction is no longer in force.
  train-warned: A driver has been told of a restriction, in these words.
  person-registered: The register of competence now says this of a person.
  warnings-given: What the command's actor was warned of. It changes nothing.
  network-published: A new version of the network is in force.
  token-created: A client may call the ledger. Only the token's hash is kept.
  train-advised: An advisory report has put a train somewhere. It can add danger, and never takes any away.
  report-came-late: A report in a batch was older than what is known. It changes nothing.
  feed-heard: A feed has promised its next batch by a time, or has stopped promising.
  token-rotated: A client has a new token, and its earlier ones are to expire.
  token-revoked: A client's token no longer works.
  numbers-spent: Authorities had these numbers in entries that were lost, so they are not given again.
  key-changed: Checkpoints from here on are signed with another key.

x-operations:
  publish-network:
    summary: Publish a new version of the network
    description: >-
      The body may also be an xlsx workbook. At most 32 MiB. Refused while it would disturb an authority that is open
      or holds a block.
    example:
      name: One section
      timeZone: Australia/Sydney
      controlAreas: [{id: plains, name: Plains Control, toaProcedure: ANPR_701}]
      panels: [{id: durran, name: Durran panel, controlArea: plains}]
      zones:
        - {id: section, name: Durran to Gilgowie, kind: SECTION, line: gilgowie, from: "0.000", to: "24.000", panel: durran, system: STAFF_AND_TICKET}
      tracks:
        - {id: branch, name: Gilgowie Branch, line: gilgowie, from: "0.000", to: "24.000", kind: MAIN, running: BOTH, bufferStops: ["24.000"]}
      signals: [{id: DJ9, track: branch, km: "0.400", faces: DOWN, kind: CONTROLLED, panel: durran}]
  import-network:
    summary: Make a network of CSV files, or of railML and its supplement
    description: Records nothing. Preview or publish the `network` that it answers with.
    example:
      files: [{name: line.railml, base64: PGluZnJhc3RydWN0dXJlPjx0cmFjayBpZD0iYSI+PHRyYWNrQmVnaW4gcG9zPSIwIi8+PHRyYWNrRW5kIHBvcz0iOTAwIi8+PC90cmFjaz48L2luZnJhc3RydWN0dXJlPg==}]
  preview-network:
    summary: What publishing a network would change and disturb
    description: Takes the same body as publishing, and records nothing.
    example:
      name: One section
      timeZone: Australia/Sydney
      controlAreas: [{id: plains, name: Plains Control, toaProcedure: ANPR_701}]
      panels: [{id: durran, name: Durran panel, controlArea: plains}]
      zones:
        - {id: section, name: Durran to Gilgowie, kind: SECTION, line: gilgowie, from: "0.000", to: "24.000", panel: durran, system: STAFF_AND_TICKET}
      tracks:
        - {id: branch, name: Gilgowie Branch, line: gilgowie, from: "0.000", to: "24.000", kind: MAIN, running: BOTH, bufferStops: ["24.000"]}
      signals: [{id: DJ9, track: branch, km: "0.400", faces: DOWN, kind: CONTROLLED, panel: durran}]
  request:
    summary: Request a TOA, TWA or SPA
    example:
      actor: {id: po-7, name: Alex Moran}
      kind: TOA
      holder: {id: po-7, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Replace a broken rail
      finish: "2027-03-03T16:00:00+11:00"
      limits: [{track: branch, from: {signal: DJ9}, to: "22.500"}]
      worksites: [{track: branch, from: "9.100", to: "9.300"}]
      protection: {signals: [DJ9]}
  confer:
    summary: Record an agreement
    description: The first takes `with` and `agreed`, and the second takes `coordinator`.
    example: {actor: {id: nc-2, name: Jo Lindqvist, desk: plains}, coordinator: plains}
  block:
    summary: Block nominated devices
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}, devices: [DJ9]}
  unblock:
    summary: Remove this authority's blocks
    description: Before the authority is live, it withdraws the panel's assurance.
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}, devices: [DJ9]}
  assure:
    summary: Give a panel's assurance
    description: Each panel gives one, once its devices are blocked. A TWA needs `runningInformation`.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      lastTraffic: {train: "3822", location: Gilgowie yard}
      checks: {noTrafficApproaching: true}
  sight-train:
    summary: Report seeing a train pass
    example: {actor: {id: po-7, name: Alex Moran}, train: "3822", leadUnit: "8166"}
  authorise:
    summary: Authorise
    example: {actor: {id: nc-2, name: Jo Lindqvist, desk: plains}, issuingPanel: durran}
  read-back:
    summary: Read the authority back
    example:
      actor: {id: po-7, name: Alex Moran}
      limits: [{track: branch, from: "0.400", to: "22.500"}]
      finish: "2027-03-03T16:00:00+11:00"
      lastTraffic: {train: "3822", location: Gilgowie yard}
      checks: {noTrafficApproaching: true, entriesProtected: true}
  issue:
    summary: Issue
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}, medium: FORM, staffs: [DG-1]}
  extend:
    summary: Extend a TOA or TWA
    example: {actor: {id: nc-2, name: Jo Lindqvist, desk: plains}, finish: "2027-03-03T17:30:00+11:00"}
  fulfil:
    summary: Fulfil
    description: A holder must give `location` and `restrictions`.
    example:
      actor: {id: po-7, name: Alex Moran}
      location: {track: branch, km: "9.100"}
      restrictions: [{track: branch, from: "9.100", to: "9.300", speedKmh: 20, note: "Plated joint, until welded"}]
      checks: {workersClear: true, equipmentClear: true, protectionRemoved: true, signalsRestored: true, trackSafe: true}
  confirm-fulfilment:
    summary: Confirm that a TOA or TWA is fulfilled
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}}
  cancel:
    summary: Cancel
    example: {actor: {id: po-7, name: Alex Moran}, reason: The welder is not available}
  report:
    summary: Report where a train is
    description: Never refused.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      track: main
      km: "350.400"
      direction: DOWN
      lengthMetres: 640
      state: MOVING
      leadUnit: "8166"
  lift-block:
    summary: Lift a block for one train
    description: It is for associated traffic or a transit. `block` restores it.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      device: DJ9
      train: TM41
      checks: {holderAgrees: true}
  take-staff:
    summary: Take a staff
    description: It must have been named at issue.
    example:
      actor: {id: po-7, name: Alex Moran}
      staff: DG-1
  return-staff:
    summary: Return a staff
    description: Work that relied on it stops.
    example:
      actor: {id: po-7, name: Alex Moran}
      staff: DG-1
  place-protection:
    summary: Record protection placed
    description: List the items in the order that they were placed.
    example:
      actor: {id: po-7, name: Alex Moran}
      items:
        - {kind: TRACK_SIGNALS, track: branch, km: "8.600", trackSignals: 3, marker: true}
        - {kind: TRACK_SIGNALS, track: branch, km: "9.800", trackSignals: 3, marker: true}
  remove-protection:
    summary: Record protection removed
    description: It stops the work.
    example:
      actor: {id: po-7, name: Alex Moran}
      all: true
  start-work:
    summary: Start work
    description: A refusal says what is missing, and where.
    example:
      actor: {id: po-7, name: Alex Moran}
  begin-transit:
    summary: Let a train through a TWA's worksites
    description: Answers with each Handsignaller's instructions.
    example:
      actor: {id: po-7, name: Alex Moran}
      train: "3822"
      movement: CAUTION
      checks: {workersInSafePlaces: true, lineClear: true, lineSafe: true}
  end-transit:
    summary: End a transit
    description: "`start-work` comes next."
    example:
      actor: {id: po-7, name: Alex Moran}
      train: "3822"
      checks: {trackSignalsReplaced: true}
  permit-entry:
    summary: Let a SPA's movement into a yard
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      yard: durran-yard
  request-extension:
    summary: Ask for more time
    example:
      actor: {id: po-7, name: Alex Moran}
      finish: "2027-03-03T17:30:00+11:00"
  hand-over:
    summary: Pass the authority to a new holder
    description: The new holder reads it back.
    example:
      actor: {id: po-7, name: Alex Moran}
      holder: {id: po-9, name: Robin Achterberg, contact: 0491 570 313, designation: PO3}
      checks: {briefed: true}
  acknowledge:
    summary: Acknowledge a duty
    example:
      actor: {id: nc-2, name: Jo Lindqvist, desk: plains}
      duty: NOTE_ISSUE
  sign-on:
    summary: Sign a work group on
    description: The actor becomes the group's leader.
    example: {actor: {id: gl-31, name: Dinh Tran}, group: Welders}
  sign-off:
    summary: Sign a work group off
    example: {actor: {id: gl-31, name: Dinh Tran}, group: Welders}
  book-out:
    summary: Book equipment out of use
    example: {actor: {id: po-7, name: Alex Moran}, equipment: Stock Route, kind: LEVEL_CROSSING}
  book-in:
    summary: Book equipment back in
    example: {actor: {id: po-7, name: Alex Moran}, equipment: Stock Route}
  protect-adjacent:
    summary: Say what protects the work from an adjacent line
    description: The authority's `adjacentLines` lists them. One that is `foul` needs the means AUTHORITY, with `under`.
    example: {actor: {id: po-7, name: Alex Moran}, track: main, means: LOOKOUT}
  impose-restriction:
    summary: Impose a restriction that stands alone
    description: By a desk over that track. Each driver must then be warned, unless `warnTrains` is false.
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}, track: branch, from: "15.000", to: "15.400", speedKmh: 10, note: Temporary rail joint}
  warn:
    summary: Record that a driver has been warned of a restriction
    description: By any desk, with the speed as the driver read it back.
    example: {actor: {id: sig-4, name: Sam Iyer, desk: durran}, restriction: RST-000001, speedKmh: 20}
  report-batch:
    summary: Report up to 1,000 trains at once
    description: A report that is wrong is listed in `rejected`, and the rest are taken.
    example:
      actor: {id: feed, name: Train feed}
      advisory: true
      nextWithinSeconds: 60
      reports: [{train: "3822", track: main, km: "390.000", direction: DOWN, lengthMetres: 640, state: MOVING}]
  register-person:
    summary: Put a person in the register of competence
    description: It replaces whatever the register said of them.
    example: {name: Alex Moran, competences: [{kind: TOA, until: "2028-06-30T00:00:00+10:00"}]}
  list-people: {summary: The register of competence}
  get-warning-form: {summary: "A restriction as a driver's written warning, to print"}
  restrain:
    summary: Restrain a train
    description: Records how its crew was told not to move.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      means: CAN form
  release:
    summary: Release a restrained train
    description: With the permission of each holder who relies on the restraint.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      permittedBy: [po-7]
  clear:
    summary: Take a train off the network
    description: It has left, or been lifted off the track.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
  take:
    summary: Take over a desk
    description: Lists every live authority that affects it, as `GET /desks` does.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      authorities: [TOA-000001]
  acknowledge-alarm:
    summary: Acknowledge an alarm
    description: By an affected desk.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      note: Spoke to the driver, who has stopped
  lift-restriction:
    summary: Lift a restriction
    description: By an affected desk.
    example:
      actor: {id: sig-4, name: Sam Iyer, desk: durran}
      note: The joint has been welded
  plan:
    summary: Plan protection
    description: Records nothing. Answers with the nearest devices that satisfy the rules and what to place, or with why none do.
    example:
      kind: TOA
      limits: [{track: branch, from: {signal: DJ9}, to: "22.500"}]
      worksites: [{track: branch, from: "9.100", to: "9.300"}]
  get-network: {summary: The network in force}
  search-authorities:
    summary: Search authorities, open or ended
    description: "`from` and `to` are times, between which the authority was open. `holder` is anyone who has held it."
  get-authority: {summary: One authority}
  get-history:
    summary: An authority's audit trail, with its refusals
    description: The command scope is enough only while the authority is open.
  list-occupancy: {summary: The live authorities}
  list-blocks:
    summary: The blocked devices
    answer: {position: 2412, items: [{device: DJ9, lifted: false, authorities: [TOA-000123]}]}
  list-trains: {summary: The trains as last reported}
  list-restrictions: {summary: The restrictions in force}
  list-alarms:
    summary: Alarms
    description: >-
      By `state`: `open`, the default, for those that nobody has acknowledged; `active`, for those whose cause lasts; or
      `all`, with their history, for those that were active at some time between `from` and `to`.
  list-duties: {summary: The duties that are owed}
  list-desks: {summary: "Who is at each desk, and what is live there"}
  list-entries: {summary: The journal's entries}
  get-record:
    summary: An authority's permanent record, as a page to print
    description: The command scope is enough only while the authority is open.
  get-timeline:
    summary: Everything that touched a place in a period, in plain sentences
    description: A page may be short or empty and still have a `next`, since one request replays at most 200,000 entries.
  get-graph: {summary: "The authorities and trains of a place and a period, for a time-distance graph", description: "Without the audit scope, `from` must be within the last 25 hours."}
  search-history: {summary: "Entries about a train, a person, a place, an alarm or some words: alarms first, then the newest"}
  report-occupancy: {summary: "Authorities and track-hours, by kind, line and control area"}
  report-issue-times: {summary: The time from request to issue}
  report-overruns: {summary: Overruns and extensions}
  report-refusals: {summary: "Refusals, by rule"}
  report-alarms: {summary: "Alarms, by kind"}
  get-raw-entry: {summary: "An entry's stored bytes, which are Merkle leaf position - 1"}
  get-checkpoint: {summary: A C2SP signed note over every entry answered so far}
  get-checkpoint-key: {summary: The C2SP verifier key of the checkpoints}
  prove-inclusion: {summary: An RFC 6962 audit path}
  prove-consistency: {summary: An RFC 6962 consistency proof}
  export: {summary: "An evidence bundle for an authority, or for a place and a period"}
  get-procedures: {summary: "Each kind's steps, who takes them, and the questions and checks of every form"}
  get-session: {summary: "The calling client, the ledger's time, and whether this is a bundle"}
  stream-entries:
    summary: Entries as server-sent events
    description: >-
      Each event's id is its position. Without `after` or Last-Event-ID it starts at the next entry. The audit scope
      gets an Entry as each event's data, and the read scope gets a Notice. An event named `alarm` has no id. Its data
      is an AlarmView, and says that an authority has just become overdue.
