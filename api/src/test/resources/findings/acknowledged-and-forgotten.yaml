title: "GANG_IN_REACH in single: TOA and TOA, with a rogue: nothing stops T1 short of the gang working under TOA-000001"
network: acknowledged-and-forgotten.network.json
people: [{"id":"driver-T1","name":"Worker driver-T1"},{"id":"po-3","name":"Worker po-3"},{"id":"on-panel","name":"Officer on-panel","desk":"panel"},{"id":"on-control","name":"Officer on-control","desk":"control"}]
steps:
  - {"at":"2026-03-02T21:00:02Z","by":"driver-T1","occurredAt":"2026-03-02T21:00:01Z","report":{"train":"T1","track":"main","km":"0.520","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:04Z","by":"po-3","as":"TOA-000001","request":{"kind":"TOA","holder":{"id":"po-3","name":"Worker po-3","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":"6.000","to":"11.000"}],"worksites":[{"track":"main","from":"7.000","to":"7.100"}],"protection":{"signals":["A","B"],"points":[]}}}
  - {"at":"2026-03-02T21:00:05Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["A"]}}
  - {"at":"2026-03-02T21:00:06Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["B"]}}
  - {"at":"2026-03-02T21:00:07Z","by":"on-panel","assure":{"authority":"TOA-000001","lastTraffic":"NONE","checks":{"noTrafficApproaching":true}}}
  - {"at":"2026-03-02T21:00:08Z","by":"on-control","authorise":{"authority":"TOA-000001","issuingPanel":"panel","checks":{}}}
  - {"at":"2026-03-02T21:00:10Z","by":"po-3","read-back":{"authority":"TOA-000001","limits":[{"track":"main","from":"6.000","to":"11.000"}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:11Z","by":"on-panel","issue":{"authority":"TOA-000001","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:14Z","by":"driver-T1","occurredAt":"2026-03-02T21:00:13Z","report":{"train":"T1","track":"main","km":"0.920","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:17Z","by":"driver-T1","occurredAt":"2026-03-02T21:00:16Z","report":{"train":"T1","track":"main","km":"5.920","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:19Z","by":"po-3","start-work":{"authority":"TOA-000001","checks":{"signalsHeldAtStop":true}}}
