# A pattern drawn from excerpts of TAIC RO-2011-101: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A wrong-line movement, with an opposing train signalled toward it
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: driver, name: Bryn Okafor}
  - {id: ranges, name: Ewan Pryce, desk: ranges}

steps:
  - at: "14:00"
    by: driver
    note: Nothing is named to hold Down trains back.
    as: the first request
    request:
      kind: SPA
      holder: {id: driver, name: Bryn Okafor, contact: 0491 570 006, designation: Driver}
      purpose: Pass a failed train
      finish: "15:00"
      limits: [{track: down-main, from: {signal: HK3}, to: {signal: IM1}}]
      journey: {track: down-main, km: 288.000, direction: UP}
      associatedTraffic: [W513]
      protection: {}
  - at: "14:02"
    by: driver
    note: Had the signal been named, but not blocked.
    as: the SPA
    request:
      kind: SPA
      holder: {id: driver, name: Bryn Okafor, contact: 0491 570 006, designation: Driver}
      purpose: Pass a failed train
      finish: "15:00"
      limits: [{track: down-main, from: {signal: HK3}, to: {signal: IM1}}]
      journey: {track: down-main, km: 288.000, direction: UP}
      associatedTraffic: [W513]
      protection: {signals: [HK3]}
  - at: "14:05"
    by: ranges
    authorise: {authority: the SPA, checks: {communicationEstablished: true, priorAuthoritiesEnded: true, panelsNotSwitched: true, obstructionsProtected: true, facingPointsSecured: true}}
