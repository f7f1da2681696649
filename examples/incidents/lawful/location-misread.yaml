# The lawful twin of ../location-misread.yaml, which the rules allow. Its places and people are invented.
title: The holder reads back where the people really are
network: ../../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: coolabin, name: Sam Iyer, desk: coolabin}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "07:00"
    by: po
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran}
      purpose: Replace sleepers
      finish: "15:00"
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.000, to: 311.600}]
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
  - at: "07:11"
    by: po
    read-back:
      authority: the TOA
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.000, to: 311.600}]
      finish: "15:00"
      lastTraffic: NONE
      checks: {noTrafficApproaching: true, entriesProtected: true}
