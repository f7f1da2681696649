# A pattern drawn from excerpts of ATSB RO-2011-013: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A track machine runs past its limit
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: operator, name: Owen Castellano}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "09:00"
    by: operator
    as: the TOA
    request:
      kind: TOA
      holder: {id: operator, name: Owen Castellano, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      journey: {track: main, km: 302.500, direction: DOWN}
      associatedTraffic: [TM41]
      protection: {signals: [BA3, CN2]}
  - at: "09:02"
    by: bindara
    block: {authority: the TOA, devices: [BA3]}
  - at: "09:03"
    by: coolabin
    block: {authority: the TOA, devices: [CN2]}
  - at: "09:04"
    by: bindara
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "09:05"
    by: coolabin
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "09:08"
    by: plains
    authorise: {authority: the TOA, issuingPanel: bindara}
  - at: "09:10"
    by: bindara
    issue: {authority: the TOA}
  - at: "09:30"
    by: operator
    report: {train: TM41, track: main, km: 314.000, direction: DOWN, lengthMetres: 40, state: MOVING}
  - at: "09:44"
    by: operator
    note: It does not stop at the yard limit.
    report: {train: TM41, track: main, km: 321.180, direction: DOWN, lengthMetres: 40, state: MOVING}
