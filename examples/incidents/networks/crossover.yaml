# An invented double line, with a crossover in the middle of its one section.
name: Tarlee to Yanga
timeZone: Australia/Sydney

controlAreas:
  - {id: ranges, name: Ranges Control, toaProcedure: NPR_701, requires: [FACING_POINTS]}

panels:
  - {id: tarlee, name: Tarlee panel, controlArea: ranges}

zones:
  - {id: tarlee-yanga, name: Tarlee to Yanga, kind: SECTION, line: coast, from: 40.000, to: 52.000, panel: tarlee, system: RAIL_VEHICLE_DETECTION}

tracks:
  - {id: down-main, name: Down Main, line: coast, from: 40.000, to: 52.000, kind: MAIN, running: DOWN}
  - {id: up-main, name: Up Main, line: coast, from: 40.000, to: 52.000, kind: MAIN, running: UP}
  - {id: crossover, name: Emergency Crossover, line: coast, from: 46.000, to: 46.100, kind: CROSSOVER, running: BOTH}

points:
  - {id: TE51, track: up-main, km: 46.000, facing: DOWN, branch: {track: crossover, km: 46.000}, panel: tarlee}
  - {id: TE52, track: down-main, km: 46.100, facing: UP, branch: {track: crossover, km: 46.100}, panel: tarlee}

signals:
  - {id: TE3, track: down-main, km: 41.000, faces: DOWN, kind: CONTROLLED, panel: tarlee}
  - {id: YA1, track: down-main, km: 51.000, faces: DOWN, kind: CONTROLLED, panel: tarlee}
  - {id: YA4, track: up-main, km: 51.000, faces: UP, kind: CONTROLLED, panel: tarlee}
