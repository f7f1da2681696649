title: "GANG_IN_REACH in single: TOA and TOA with a machine, with a rogue: nothing stops M1 short of the gang working under TOA-000001"
network: machine-on-a-neighbours-worksite.network.json
people: [{"id":"po-7","name":"Worker po-7"},{"id":"on-panel","name":"Officer on-panel","desk":"panel"},{"id":"on-control","name":"Officer on-control","desk":"control"},{"id":"po-8","name":"Worker po-8"},{"id":"driver-M1","name":"Worker driver-M1"}]
steps:
  - {"at":"2026-03-02T21:00:03Z","by":"po-7","as":"TOA-000001","request":{"kind":"TOA","holder":{"id":"po-7","name":"Worker po-7","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":"6.000","to":"11.000"}],"worksites":[{"track":"main","from":"7.000","to":"7.100"}],"protection":{"signals":["A","B"],"points":[]}}}
  - {"at":"2026-03-02T21:00:04Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["A"]}}
  - {"at":"2026-03-02T21:00:05Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["B"]}}
  - {"at":"2026-03-02T21:00:06Z","by":"on-panel","assure":{"authority":"TOA-000001","lastTraffic":"NONE","checks":{"noTrafficApproaching":true}}}
  - {"at":"2026-03-02T21:00:07Z","by":"on-control","authorise":{"authority":"TOA-000001","issuingPanel":"panel","checks":{}}}
  - {"at":"2026-03-02T21:00:09Z","by":"po-7","read-back":{"authority":"TOA-000001","limits":[{"track":"main","from":"6.000","to":"11.000"}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:10Z","by":"on-panel","issue":{"authority":"TOA-000001","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:12Z","by":"po-8","as":"TOA-000002","request":{"kind":"TOA","holder":{"id":"po-8","name":"Worker po-8","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":"1.000","to":"6.000"}],"worksites":[{"track":"main","from":"3.000","to":"3.100"}],"protection":{"signals":["A","B"],"points":[]},"associatedTraffic":["M1"]}}
  - {"at":"2026-03-02T21:00:13Z","by":"on-panel","block":{"authority":"TOA-000002","devices":["A"]}}
  - {"at":"2026-03-02T21:00:14Z","by":"on-panel","block":{"authority":"TOA-000002","devices":["B"]}}
  - {"at":"2026-03-02T21:00:15Z","by":"on-panel","assure":{"authority":"TOA-000002","lastTraffic":"NONE","checks":{"noTrafficApproaching":true}}}
  - {"at":"2026-03-02T21:00:16Z","by":"on-control","authorise":{"authority":"TOA-000002","issuingPanel":"panel","checks":{}}}
  - {"at":"2026-03-02T21:00:18Z","by":"po-7","place-protection":{"authority":"TOA-000001","items":[{"kind":"TRACK_SIGNALS","track":"main","km":"6.500","trackSignals":3,"marker":true},{"kind":"TRACK_SIGNALS","track":"main","km":"7.600","trackSignals":3,"marker":true}]}}
  - {"at":"2026-03-02T21:00:20Z","by":"po-7","start-work":{"authority":"TOA-000001","checks":{"signalsHeldAtStop":true}}}
  - {"at":"2026-03-02T21:00:22Z","by":"po-8","read-back":{"authority":"TOA-000002","limits":[{"track":"main","from":"1.000","to":"6.000"}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:23Z","by":"on-panel","issue":{"authority":"TOA-000002","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:26Z","by":"driver-M1","occurredAt":"2026-03-02T21:00:25Z","report":{"train":"M1","track":"main","km":"5.920","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:29Z","by":"driver-M1","occurredAt":"2026-03-02T21:00:28Z","report":{"train":"M1","track":"main","km":"6.420","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:32Z","by":"driver-M1","occurredAt":"2026-03-02T21:00:31Z","report":{"train":"M1","track":"main","km":"6.920","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
