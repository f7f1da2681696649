# A pattern drawn from excerpts of ATSB RO-2022-005: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A warning gives only a kilometrage, and the driver takes it for another place
network: ../gilgowie-lines.yaml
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
    fact: The driver is told only "20 at 12.6", and takes it for a place on another line.
  - at: "09:20"
    by: durran
    report: {train: 5166, track: branch, km: 11.000, direction: DOWN, state: MOVING}
