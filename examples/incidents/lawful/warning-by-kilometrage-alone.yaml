# The lawful twin of ../warning-by-kilometrage-alone.yaml, which the rules allow. Its places and people are invented.
title: A warning is given in the ledger's words, with the line and the nearest places
network: ../../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: durran, name: Mina Haddad, desk: durran}

steps:
  - at: "09:00"
    by: durran
    as: TSR-12
    impose-restriction: {track: branch, from: 12.600, to: 12.800, speedKmh: 20, note: Flood water is near the rails}
  - at: "09:02"
    by: durran
    report: {train: 5166, track: branch, km: 1.000, direction: DOWN, state: MOVING}
  - at: "09:03"
    by: durran
    warn: {train: 5166, restriction: TSR-12, speedKmh: 20}
  - at: "09:20"
    by: durran
    report: {train: 5166, track: branch, km: 11.000, direction: DOWN, state: MOVING}
