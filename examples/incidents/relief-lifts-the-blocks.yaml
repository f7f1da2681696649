# A pattern drawn from excerpts of ATSB RO-2019-018: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A relieving Signaller lifts blocks that a gang relies on
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}
  - {id: relief, name: Asha Menon, desk: bindara}

steps:
  - at: "07:00"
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
  - at: "07:02"
    by: bindara
    block: {authority: the TOA, devices: [BA3]}
  - at: "07:03"
    by: coolabin
    block: {authority: the TOA, devices: [CN2]}
  - at: "07:04"
    by: bindara
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "07:05"
    by: coolabin
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "07:08"
    by: plains
    authorise: {authority: the TOA, issuingPanel: bindara}
  - at: "07:10"
    by: bindara
    issue: {authority: the TOA}
  - at: "09:00"
    by: relief
    take: {desk: bindara, authorities: [the TOA]}
  - at: "09:40"
    by: relief
    note: A train is waiting, and the block looks left over.
    unblock: {authority: the TOA, devices: [BA3]}
