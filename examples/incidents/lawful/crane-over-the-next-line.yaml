# The lawful twin of ../crane-over-the-next-line.yaml, which the rules allow. Its places and people are invented.
title: The next line is answered for before a crane starts work
network: ../../gilgowie-lines.yaml
date: 2026-03-03
requires: [ADJACENT_LINES]

people:
  - {id: po, name: Alex Moran}
  - {id: harwick, name: Priya Nand, desk: harwick}
  - {id: ranges, name: Ewan Pryce, desk: ranges}

steps:
  - at: "07:00"
    by: po
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran}
      purpose: Lift rail with a crane
      finish: "15:00"
      limits: [{track: down-main, from: {signal: HK3}, to: {signal: IM1}}]
      worksites: [{track: down-main, from: 284.200, to: 284.400}]
      protection: {signals: [HK3]}
  - at: "07:02"
    by: harwick
    block: {authority: the TOA, devices: [HK3]}
  - at: "07:04"
    by: harwick
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "07:08"
    by: ranges
    authorise: {authority: the TOA, issuingPanel: harwick}
  - at: "07:11"
    by: po
    read-back:
      authority: the TOA
      limits: [{track: down-main, from: {signal: HK3}, to: {signal: IM1}}]
      worksites: [{track: down-main, from: 284.200, to: 284.400}]
      finish: "15:00"
      lastTraffic: NONE
      checks: {noTrafficApproaching: true, entriesProtected: true}
  - at: "07:12"
    by: harwick
    issue: {authority: the TOA}
  - at: "07:25"
    by: po
    place-protection:
      authority: the TOA
      items:
        - {kind: TRACK_SIGNALS, track: down-main, km: 283.700, trackSignals: 3, marker: true}
        - {kind: TRACK_SIGNALS, track: down-main, km: 284.900, trackSignals: 3, marker: true}
  - at: "07:28"
    by: po
    protect-adjacent: {authority: the TOA, track: up-main, means: SIGNAL_BLOCKING}
  - at: "07:30"
    by: po
    start-work: {authority: the TOA}
