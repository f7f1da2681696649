# A pattern drawn from excerpts of ATSB RO-2014-021: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: Protection granted just after a change of Signaller
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}
  - {id: relief, name: Asha Menon, desk: bindara}

steps:
  - at: "05:45"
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
  - at: "06:02"
    by: bindara
    block: {authority: the TOA, devices: [BA3]}
  - at: "06:03"
    by: coolabin
    block: {authority: the TOA, devices: [CN2]}
  - at: "06:04"
    by: bindara
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "06:05"
    by: coolabin
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "06:07"
    by: plains
    authorise: {authority: the TOA, issuingPanel: bindara}
  - at: "06:08"
    by: relief
    note: The hand-over does not mention the TOA.
    take: {desk: bindara, authorities: []}
  - at: "06:09"
    by: relief
    note: Had it been mentioned.
    take: {desk: bindara, authorities: [the TOA]}
  - at: "06:10"
    by: relief
    note: On the word of a Signaller who has gone home.
    issue: {authority: the TOA}
