# The lawful twin of ../restriction-not-passed-on.yaml, which the rules allow. Its places and people are invented.
title: A restriction is noted, and the driver near it is warned
network: ../../gilgowie-lines.yaml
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
    by: plains
    warn: {train: 3822, restriction: TSR-12, speedKmh: 10}
  - at: "13:10"
    by: bindara
    report: {train: 3822, track: main, km: 312.000, direction: DOWN, state: MOVING}
