# A pattern drawn from excerpts of TAIC RO-2011-105: a model-written reading, with invented places and people.
# That the rules stop a pattern does not mean that they would have prevented the accident.
title: A junction within the limits is forgotten
network: ../gilgowie-lines.yaml
date: 2026-03-03

people:
  - {id: po, name: Alex Moran}
  - {id: durran, name: Lee Baptiste, desk: durran}

steps:
  - at: "13:00"
    by: po
    note: Both ends are protected. The Gilgowie branch is not.
    as: the TOA
    request:
      kind: TOA
      holder: {id: po, name: Alex Moran, contact: 0491 570 006, designation: PO2}
      purpose: Track maintenance
      finish: "15:00"
      limits: [{track: main, from: 345.900, to: {signal: EU2}}]
      worksites: [{track: main, from: 348.000, to: 348.200}]
      protection: {signals: [DJ5, DJ7, EU2]}
  - at: "13:02"
    by: durran
    block: {authority: the TOA, devices: [DJ5, DJ7]}
