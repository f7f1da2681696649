# A pattern drawn from excerpts of ATSB REPCON RR201500001: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A TOA across two control areas, with one controller not told
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: durran, name: Lee Baptiste, desk: durran}
  - {id: eumarra, name: Pat Yilmaz, desk: eumarra}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "12:00"
    by: po
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: {signal: DJ3}, to: {signal: EU2}}]
      worksites: [{track: main, from: 353.000, to: 353.300}]
      protection: {signals: [DJ3, EU2]}
  - at: "12:02"
    by: durran
    block: {authority: the TOA, devices: [DJ3]}
  - at: "12:03"
    by: eumarra
    block: {authority: the TOA, devices: [EU2]}
  - at: "12:04"
    by: durran
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "12:05"
    by: eumarra
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "12:07"
    by: plains
    note: Outback Control has heard nothing.
    authorise: {authority: the TOA, issuingPanel: durran}
