# The lawful twin of ../lapsed-competence.yaml, which the rules allow. Its places and people are invented.
title: A Protection Officer's qualification is current
network: ../../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran, competences: [{kind: TOA, until: 2027-02-01 00:00}]}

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
