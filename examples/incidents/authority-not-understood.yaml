# A pattern drawn from excerpts of ATSB RO-2020-002: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: Nothing confirms that a driver has understood a changed authority
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: driver, name: Bryn Okafor}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "11:00"
    by: driver
    as: the SPA
    request:
      kind: SPA
      holder: {id: driver, name: Bryn Okafor, contact: 0491 570 006, designation: Driver}
      purpose: Pass a failed train
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      journey: {track: main, km: 302.500, direction: DOWN}
      associatedTraffic: [3822]
      speedKmh: 15
      protection: {signals: [BA3, CN2]}
  - at: "11:02"
    by: bindara
    block: {authority: the SPA, devices: [BA3]}
  - at: "11:03"
    by: coolabin
    block: {authority: the SPA, devices: [CN2]}
  - at: "11:04"
    by: bindara
    assure: {authority: the SPA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "11:05"
    by: coolabin
    assure: {authority: the SPA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "11:08"
    by: plains
    authorise: {authority: the SPA, checks: {communicationEstablished: true, priorAuthoritiesEnded: true, panelsNotSwitched: true, obstructionsProtected: true, facingPointsSecured: true}}
  - at: "11:10"
    by: plains
    issue: {authority: the SPA}
  - at: "11:11"
    by: driver
    note: What the driver had in mind. The ledger cannot make anyone read.
    read-back: {authority: the SPA, limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}], finish: "15:00", speedKmh: 80}
