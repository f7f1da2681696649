# A pattern drawn from excerpts of ATSB RO-2013-017: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: Blocks set for shorter limits than are worked
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}

steps:
  - at: "08:00"
    by: po
    note: The work is in Coolabin yard, but the signals are those for the section alone.
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN3}}]
      worksites: [{track: main, from: 322.000, to: 322.100}]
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
