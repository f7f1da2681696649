# A pattern drawn from excerpts of ATSB REPCON RR2025-00011: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A Protection Officer's qualification has lapsed
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran, competences: [{kind: TOA, until: 2026-02-01 00:00}]}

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
