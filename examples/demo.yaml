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

rosters:
  - {desk: harwick, people: [Noor Haddad, Ewan Pryce, Lucia Ferraro]}
  - {desk: bindara, people: [Tom Whelan, Asha Menon, Greg Sorensen]}
  - {desk: outback, people: [Marg Dunleavy, Kiri Ngata, Paolo Reyes]}

# With no `protection`, the ledger plans it.
cautions:
  - firstAfterMinutes: 1300
    desk: coolabin
    restriction: {track: main, from: 336.000, to: 336.400, speedKmh: 20, note: Rough riding reported}

bookings:
  # With the staff in place of track signals. It runs late, and leaves a restriction.
  - firstAfterMinutes: 20
    workMinutes: 80
    restMinutes: 210
    runsLate: true
    staffs: [BC-1]
    groups:
      - {name: Welders, leader: {id: gl-31, name: Dinh Tran}}
      - {name: Rail gang, leader: {id: gl-44, name: Carmel Ostrowski}}
    restrictions: [{track: main, from: 311.200, to: 311.450, speedKmh: 40, note: New welds}]
    request:
      kind: TOA
      holder: {id: po-1041, name: Mereana Tait, contact: 0491 570 156, designation: PO3}
      purpose: Replace a closure rail, and weld
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: BA3}, to: {signal: CN2}}]
      worksites: [{track: main, from: 311.200, to: 311.450}]

  # Two worksites with a midway set, across two control areas, handed over half way.
  - firstAfterMinutes: 45
    workMinutes: 190
    restMinutes: 25
    relief: {id: po-2260, name: Hana Brandt, contact: 0491 570 737, designation: PO3}
    request:
      kind: TOA
      holder: {id: po-2207, name: Dinh Abara, contact: 0491 570 157, designation: PO3}
      purpose: Clean out culverts
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: DJ3}, to: {signal: EU2}}]
      worksites: [{track: main, from: 353.000, to: 353.300}, {track: main, from: 354.100, to: 354.250}]

  # A TWA, joint with that TOA.
  - firstAfterMinutes: 100
    workMinutes: 70
    restMinutes: 170
    request:
      kind: TWA
      holder: {id: po-4470, name: Sefa Tuala, contact: 0491 571 266, designation: PO4}
      purpose: Cut back vegetation
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: DJ3}, to: {signal: EU2}}]
      worksites: [{track: main, from: 362.000, to: 362.400}]

  # In Train Order territory: a security code, and no track signals while it is alone.
  - firstAfterMinutes: 70
    workMinutes: 60
    restMinutes: 240
    request:
      kind: TOA
      holder: {id: po-3318, name: Col Petrakis, contact: 0491 570 158, designation: PO2}
      purpose: Resleeper a bridge approach
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: EU3}, to: {signal: FK2}}]
      worksites: [{track: main, from: 384.600, to: 384.900}]

  # A second TOA, under which the same work goes on.
  - firstAfterMinutes: 105
    workMinutes: 60
    restMinutes: 240
    request:
      kind: TOA
      holder: {id: po-3350, name: Rhea Lindgren, contact: 0491 571 491, designation: PO2}
      purpose: Finish resleepering a bridge approach
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: EU3}, to: {signal: FK2}}]
      worksites: [{track: main, from: 384.600, to: 384.900}]

  # Trains transit this one, with the outer Handsignaller at a permissive signal.
  - firstAfterMinutes: 10
    workMinutes: 280
    restMinutes: 20
    request:
      kind: TWA
      holder: {id: po-4452, name: Imogen Rasheed, contact: 0491 570 159, designation: PO4}
      purpose: Repair the platform coping at Kurrabel
      finish: 2026-01-01T00:00:00Z
      limits: [{track: up-main, from: {signal: U285.0}, to: {signal: U282.0}}]
      worksites: [{track: up-main, from: 283.600, to: 283.800}]

  # Through Coolabin yard, and past the silo siding.
  - firstAfterMinutes: 215
    workMinutes: 36
    restMinutes: 330
    request:
      kind: SPA
      holder: {id: driver-5590, name: Bryn Okafor, contact: 0491 570 110, designation: Driver}
      purpose: Signals at Coolabin have failed
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: CN1}, to: {signal: DJ2}}]
      journey: {track: main, km: 321.000, direction: DOWN}
      associatedTraffic: [D551]
      speedKmh: 40
      passSignals: [CN1, CN5, CN3]

  # A convoy, whose leading machine runs past its limit. It happens once a day.
  - firstAfterMinutes: 1190
    workMinutes: 40
    restMinutes: 1380
    overshootMetres: 150
    request:
      kind: TOA
      holder: {id: po-5120, name: Owen Castellano, contact: 0491 571 804, designation: PO3}
      purpose: Move a tamper and a regulator to Durran
      finish: 2026-01-01T00:00:00Z
      limits: [{track: main, from: {signal: CN3}, to: {signal: DJ2}}]
      journey: {track: main, km: 323.000, direction: DOWN}
      associatedTraffic: [TM41, BR17]

  # Around a disabled train, under NPR 701.
  - firstAfterMinutes: 400
    workMinutes: 30
    restMinutes: 600
    standing: {train: HR9, track: down-main, km: 294.200, direction: DOWN, lengthMetres: 20, state: DISABLED}
    request:
      kind: TOA
      holder: {id: po-6033, name: Yusuf Karim, contact: 0491 572 549, designation: PO3}
      purpose: Recover a failed road/rail vehicle
      finish: 2026-01-01T00:00:00Z
      limits: [{track: down-main, from: {signal: IM5}, to: {signal: JJ1}}]
      worksites: [{track: down-main, from: 294.100, to: 294.300}]
      between: [D293.0, D295.5]

  # Beside a stabled train.
  - firstAfterMinutes: 700
    workMinutes: 45
    restMinutes: 800
    standing: {train: K72, track: harwick-siding, km: 279.580, direction: DOWN, lengthMetres: 160, state: STABLED}
    request:
      kind: TOA
      holder: {id: po-6101, name: Tess Moriarty, contact: 0491 572 665, designation: PO2}
      purpose: Renew sleepers in the stabling siding
      finish: 2026-01-01T00:00:00Z
      limits: [{track: harwick-siding, from: 279.050, to: 279.600}]
      worksites: [{track: harwick-siding, from: 279.100, to: 279.300}]
      stabledTraffic: [K72]

  # On the Signaller's word, in an attended yard.
  - firstAfterMinutes: 250
    workMinutes: 50
    restMinutes: 380
    medium: SPOKEN
    request:
      kind: TOA
      holder: {id: po-7010, name: Arlo Whitfield, contact: 0491 572 983, designation: PO1}
      purpose: Oil fishplates in the loop
      finish: 2026-01-01T00:00:00Z
      limits: [{track: bindara-loop, from: 300.750, to: 301.850}]
      worksites: [{track: bindara-loop, from: 301.000, to: 301.200}]

# What the cast's Protection Officer asks for, while a visitor is at a desk.
forVisitors:
  firstAfterMinutes: 0
  workMinutes: 1
  restMinutes: 2
  request:
    kind: TOA
    holder: {id: po-21, name: Robin Achebe, contact: 0491 570 110, designation: PO2}
    purpose: Clear a fallen tree
    finish: 2026-01-01T00:00:00Z
    limits: [{track: branch, from: {signal: DJ9}, to: {signal: GG2}}]
    worksites: [{track: branch, from: 15.200, to: 15.300}]
