# A pattern drawn from excerpts of ATSB RO-2015-021: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: Blocks applied behind a train that is already heading for the site
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: harwick, name: Noor Haddad, desk: harwick}
  - {id: po, name: Alex Moran}
  - {id: ranges, name: Ewan Pryce, desk: ranges}

steps:
  - at: "09:58"
    by: harwick
    report: {train: W512, track: down-main, km: 281.000, direction: DOWN, lengthMetres: 100, state: MOVING}
  - at: "10:00"
    by: po
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: down-main, from: 285.000, to: 288.000}]
      worksites: [{track: down-main, from: 286.400, to: 286.500}]
      protection: {signals: [HK3]}
  - at: "10:01"
    by: harwick
    note: The train passed this signal two minutes ago.
    block: {authority: the TOA, devices: [HK3]}
  - at: "10:02"
    by: harwick
    assure: {authority: the TOA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "10:03"
    by: ranges
    authorise: {authority: the TOA}
