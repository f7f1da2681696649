# What `trackledger demo` acts out on gilgowie-lines.yaml. Everyone is invented, and the phone numbers are ones set
# aside for fiction. The Gilgowie branch is left free for visitors. Each finish is replaced when the request is made.

services:
  - train: W512
    leadUnit: "2851"
    lengthMetres: 100
    speedKmh: 70
    firstAfterMinutes: 0
    layoverMinutes: 12
    legs:
      - {track: down-main, from: 278.700, to: 298.800}
      - {track: up-main, from: 298.700, to: 278.500}
  - train: "3822"
    leadUnit: "8166"
    lengthMetres: 640
    speedKmh: 60
    firstAfterMinutes: 2
    layoverMinutes: 25
    legs:
      - {track: main, from: 301.800, to: 345.500}
      - {track: main, from: 344.860, to: 300.900}
  - train: "8934"
    leadUnit: "4891"
    lengthMetres: 420
    speedKmh: 50
    firstAfterMinutes: 5
    layoverMinutes: 30
    legs:
      - {track: main, from: 369.400, to: 399.400}
      - {track: main, from: 398.980, to: 368.900}

bookings:
  - firstAfterMinutes: 20
    workMinutes: 80
    overrunMinutes: 6
    restMinutes: 100
    request:
      kind: TOA
      holder: {id: po-1041, name: Mereana Tait, contact: 0491 570 156, designation: PO3}
      purpose: Replace a closure rail, and weld
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.200, to: 311.450}]
      protection: {signals: [BA3, CN2]}

  # Across two control areas.
  - firstAfterMinutes: 45
    workMinutes: 150
    restMinutes: 25
    request:
      kind: TOA
      holder: {id: po-2207, name: Dinh Abara, contact: 0491 570 157, designation: PO3}
      purpose: Clean out culverts
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: DJ3}, to: {signal: EU2}}]
      worksites: [{track: main, from: 353.000, to: 353.300}, {track: main, from: 360.100, to: 360.250}]
      protection: {signals: [DJ3, EU2]}

  # In Train Order territory, so with a security code.
  - firstAfterMinutes: 70
    workMinutes: 60
    restMinutes: 130
    request:
      kind: TOA
      holder: {id: po-3318, name: Col Petrakis, contact: 0491 570 158, designation: PO2}
      purpose: Resleeper a bridge approach
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: EU3}, to: {signal: FK2}}]
      worksites: [{track: main, from: 384.600, to: 384.900}]
      protection: {signals: [EU3, FK2]}

  - firstAfterMinutes: 10
    workMinutes: 110
    restMinutes: 35
    request:
      kind: TWA
      holder: {id: po-4452, name: Imogen Rasheed, contact: 0491 570 159, designation: PO4}
      purpose: Repair the platform coping at Kurrabel
      finish: 2026-01-01T00:00:00Z
      limits: [{track: up-main, from: {signal: U285.0}, to: {signal: U282.0}}]
      worksites: [{track: up-main, from: 283.600, to: 283.800}]
      protection: {}

  - firstAfterMinutes: 130
    workMinutes: 30
    restMinutes: 200
    request:
      kind: SPA
      holder: {id: driver-5590, name: Bryn Okafor, contact: 0491 570 110, designation: Driver}
      purpose: The starting signal at Coolabin has failed
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: CN3}, to: {signal: DJ2}}]
      journey: {track: main, km: 323.000, direction: DOWN}
      associatedTraffic: [D551]
      speedKmh: 40
      passSignals: [CN3]
      protection: {signals: [CN3, DJ2], points: [{id: WS51, lie: NORMAL}]}
