# A pattern drawn from excerpts of ATSB RO-2010-004: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A TOA behind a train that both parties think has passed
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: po, name: Alex Moran}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "10:52"
    by: bindara
    report: {train: 3822, track: main, km: 308.400, direction: DOWN, lengthMetres: 640, state: MOVING}
  - at: "10:58"
    by: po
    note: The form has no place for the worksite.
    as: the first request
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      protection: {signals: [BA3, CN2]}
  - at: "11:00"
    by: po
    note: The same request, had the worksite been asked for.
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.200, to: 311.450}]
      protection: {signals: [BA3, CN2]}
  - at: "11:02"
    by: bindara
    block: {authority: the TOA, devices: [BA3]}
  - at: "11:03"
    by: coolabin
    block: {authority: the TOA, devices: [CN2]}
  - at: "11:04"
    by: bindara
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "11:05"
    by: coolabin
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "11:17"
    by: plains
    note: Each takes it that the train is beyond the work.
    authorise: {authority: the TOA, issuingPanel: bindara}
  - at: "11:18"
    by: bindara
    issue: {authority: the TOA}
