# A pattern drawn from excerpts of ATSB RO-2016-008: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A team works outside the limits, unknown to the Protection Officer
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "08:00"
    by: po
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.200, to: 311.450}]
      protection: {signals: [BA3, CN2]}
  - at: "08:02"
    by: bindara
    block: {authority: the TOA, devices: [BA3]}
  - at: "08:03"
    by: coolabin
    block: {authority: the TOA, devices: [CN2]}
  - at: "08:04"
    by: bindara
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "08:05"
    by: coolabin
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "08:08"
    by: plains
    authorise: {authority: the TOA, issuingPanel: bindara}
  - at: "08:10"
    by: bindara
    issue: {authority: the TOA}
  - at: "09:15"
    by: coolabin
    note: A team is at 323.400. Nobody has said so, and the ledger sees nothing wrong.
    report: {train: 3822, track: main, km: 323.400, direction: UP, lengthMetres: 640, state: MOVING}
