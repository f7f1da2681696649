# A pattern drawn from excerpts of TAIC RO-2025-101: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A restriction is noted, and the only driver near it is never told
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: bindara, name: Tom Whelan, desk: bindara}
  - {id: plains, name: Jo Lindqvist, desk: plains}

steps:
  - at: "13:00"
    by: bindara
    report: {train: 3822, track: main, km: 303.000, direction: DOWN, state: MOVING}
  - at: "13:02"
    by: plains
    as: TSR-12
    impose-restriction: {track: main, from: 314.000, to: 314.200, speedKmh: 10, note: The track has buckled}
  - at: "13:03"
    fact: Another call comes in, and nobody rings the driver.
  - at: "13:10"
    by: bindara
    report: {train: 3822, track: main, km: 312.000, direction: DOWN, state: MOVING}
