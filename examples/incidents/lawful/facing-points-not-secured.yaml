# The lawful twin of ../facing-points-not-secured.yaml, which the rules allow. Its places and people are invented.
title: A SPA's facing points are named, set and blocked
network: ../networks/crossover.yaml
date: 2026-03-03

people:
  - {id: driver, name: Bryn Okafor}
  - {id: tarlee, name: Sam Iyer, desk: tarlee}
  - {id: ranges, name: Ewan Pryce, desk: ranges}

steps:
  - at: "13:55"
    fact: Points TE52 lie for the crossover, and a train is standing on the Up Main.
  - at: "14:00"
    by: driver
    as: the SPA
    request:
      kind: SPA
      holder: {id: driver, name: Bryn Okafor}
      purpose: Set back in the wrong direction
      finish: "15:00"
      limits: [{track: down-main, from: {signal: TE3}, to: {signal: YA1}}]
      journey: {track: down-main, km: 51.000, direction: UP}
      associatedTraffic: [3822]
      speedKmh: 25
      protection: {signals: [TE3], points: [{id: TE52, lie: NORMAL}]}
  - at: "14:02"
    by: tarlee
    block: {authority: the SPA, devices: [TE3, TE52]}
  - at: "14:04"
    by: tarlee
    assure: {authority: the SPA, lastTraffic: NONE, checks: {noTrafficApproaching: true}}
  - at: "14:08"
    by: ranges
    authorise:
      authority: the SPA
      checks: {communicationEstablished: true, priorAuthoritiesEnded: true, panelsNotSwitched: true, obstructionsProtected: true, facingPointsSecured: true}
