title: "GANG_IN_REACH in single: TOA and SPA past A: nothing stops M1 short of the gang working under TOA-000001"
network: spa-past-the-protecting-signal.network.json
people: [{"id":"po-25","name":"Worker po-25"},{"id":"on-panel","name":"Officer on-panel","desk":"panel"},{"id":"on-control","name":"Officer on-control","desk":"control"},{"id":"po-26","name":"Worker po-26"},{"id":"driver-M1","name":"Worker driver-M1"}]
steps:
  - {"at":"2026-03-02T21:00:03Z","by":"po-25","as":"TOA-000001","request":{"kind":"TOA","holder":{"id":"po-25","name":"Worker po-25","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":"6.000","to":"11.000"}],"worksites":[{"track":"main","from":"7.000","to":"7.100"}],"protection":{"signals":["A","B"],"points":[]}}}
  - {"at":"2026-03-02T21:00:04Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["A"]}}
  - {"at":"2026-03-02T21:00:05Z","by":"on-panel","block":{"authority":"TOA-000001","devices":["B"]}}
  - {"at":"2026-03-02T21:00:06Z","by":"on-panel","assure":{"authority":"TOA-000001","lastTraffic":"NONE","checks":{"noTrafficApproaching":true}}}
  - {"at":"2026-03-02T21:00:07Z","by":"on-control","authorise":{"authority":"TOA-000001","issuingPanel":"panel","checks":{}}}
  - {"at":"2026-03-02T21:00:09Z","by":"po-25","read-back":{"authority":"TOA-000001","limits":[{"track":"main","from":"6.000","to":"11.000"}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:10Z","by":"on-panel","issue":{"authority":"TOA-000001","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:12Z","by":"po-25","start-work":{"authority":"TOA-000001","checks":{"signalsHeldAtStop":true}}}
  - {"at":"2026-03-02T21:00:14Z","by":"po-26","as":"SPA-000002","request":{"kind":"SPA","holder":{"id":"po-26","name":"Worker po-26","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":"0.200","to":"1.000"}],"journey":{"track":"main","km":"0.200","direction":"DOWN"},"protection":{"signals":["W","X"],"points":[]},"associatedTraffic":["M1"],"passSignals":["A"]}}
  - {"at":"2026-03-02T21:00:15Z","by":"on-panel","block":{"authority":"SPA-000002","devices":["W"]}}
  - {"at":"2026-03-02T21:00:16Z","by":"on-panel","block":{"authority":"SPA-000002","devices":["X"]}}
  - {"at":"2026-03-02T21:00:17Z","by":"on-panel","assure":{"authority":"SPA-000002","lastTraffic":"NONE","checks":{"noTrafficApproaching":true}}}
  - {"at":"2026-03-02T21:00:18Z","by":"on-control","authorise":{"authority":"SPA-000002","checks":{"noTrafficApproaching":true,"entriesProtected":true,"communicationEstablished":true,"priorAuthoritiesEnded":true,"panelsNotSwitched":true,"obstructionsProtected":true,"facingPointsSecured":true,"workersClear":true,"equipmentClear":true,"protectionRemoved":true,"signalsRestored":true,"trackSafe":true,"movementCompleted":true,"movementNotCompleted":true,"workersTold":true,"blocksToBeRemoved":true,"clipsRemoved":true,"holderTold":true,"holderAgrees":true,"signalsHeldAtStop":true,"workersInSafePlaces":true,"lineClear":true,"lineSafe":true,"clearToNextSignal":true,"trackSignalsReplaced":true,"briefed":true,"runningInformationConfirmed":true,"passedComplete":true,"certifiedFit":true}}}
  - {"at":"2026-03-02T21:00:20Z","by":"po-26","read-back":{"authority":"SPA-000002","limits":[{"track":"main","from":"0.200","to":"1.000"}],"finish":"2026-03-02T23:00:00Z","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:21Z","by":"on-control","issue":{"authority":"SPA-000002","medium":"ELECTRONIC","workersTold":["po-25"]}}
  - {"at":"2026-03-02T21:00:22Z","by":"on-panel","permit-entry":{"authority":"SPA-000002","yard":"west"}}
  - {"at":"2026-03-02T21:00:25Z","by":"driver-M1","occurredAt":"2026-03-02T21:00:24Z","report":{"train":"M1","track":"main","km":"0.220","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
