title: "GANG_IN_REACH in one-way: TWA and TWA behind the same signal: nothing stops T1 short of the gang working under TWA-000001"
network: transit-past-a-shared-signal.network.json
people: [{"id":"driver-T1","name":"Worker driver-T1"},{"id":"po-5","name":"Worker po-5"},{"id":"on-panel","name":"Officer on-panel","desk":"panel"},{"id":"on-control","name":"Officer on-control","desk":"control"},{"id":"po-6","name":"Worker po-6"}]
steps:
  - {"at":"2026-03-02T21:00:02Z","by":"driver-T1","occurredAt":"2026-03-02T21:00:01Z","report":{"train":"T1","track":"main","km":"0.520","direction":"DOWN","lengthMetres":10,"state":"MOVING"}}
  - {"at":"2026-03-02T21:00:04Z","by":"po-5","as":"TWA-000001","request":{"kind":"TWA","holder":{"id":"po-5","name":"Worker po-5","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":{"signal":"A"},"to":{"signal":"B"}}],"worksites":[{"track":"main","from":"1.600","to":"1.700"}],"protection":{"signals":["A"],"points":[]}}}
  - {"at":"2026-03-02T21:00:05Z","by":"on-panel","block":{"authority":"TWA-000001","devices":["A"]}}
  - {"at":"2026-03-02T21:00:06Z","by":"on-panel","assure":{"authority":"TWA-000001","lastTraffic":"NONE","checks":{"noTrafficApproaching":true},"runningInformation":"None due"}}
  - {"at":"2026-03-02T21:00:07Z","by":"on-control","authorise":{"authority":"TWA-000001","checks":{}}}
  - {"at":"2026-03-02T21:00:09Z","by":"po-5","read-back":{"authority":"TWA-000001","limits":[{"track":"main","from":{"signal":"A"},"to":{"signal":"B"}}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:10Z","by":"on-panel","issue":{"authority":"TWA-000001","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:12Z","by":"po-5","place-protection":{"authority":"TWA-000001","items":[{"kind":"INNER_HANDSIGNALLER","track":"main","km":"1.000","trackSignals":3}]}}
  - {"at":"2026-03-02T21:00:14Z","by":"po-5","start-work":{"authority":"TWA-000001","checks":{"signalsHeldAtStop":true}}}
  - {"at":"2026-03-02T21:00:16Z","by":"po-6","as":"TWA-000002","request":{"kind":"TWA","holder":{"id":"po-6","name":"Worker po-6","contact":"0491 570 156","designation":"PO2"},"purpose":"Resleepering","finish":"2026-03-02T23:00:00Z","limits":[{"track":"main","from":{"signal":"A"},"to":{"signal":"B"}}],"worksites":[{"track":"main","from":"1.800","to":"1.900"}],"protection":{"signals":["A"],"points":[]}}}
  - {"at":"2026-03-02T21:00:17Z","by":"on-panel","block":{"authority":"TWA-000002","devices":["A"]}}
  - {"at":"2026-03-02T21:00:18Z","by":"on-panel","assure":{"authority":"TWA-000002","lastTraffic":"NONE","checks":{"noTrafficApproaching":true},"runningInformation":"None due"}}
  - {"at":"2026-03-02T21:00:21Z","by":"po-5","confer":{"authority":"TWA-000002","with":"TWA-000001","agreed":true}}
  - {"at":"2026-03-02T21:00:23Z","by":"on-control","authorise":{"authority":"TWA-000002","checks":{}}}
  - {"at":"2026-03-02T21:00:25Z","by":"po-6","read-back":{"authority":"TWA-000002","limits":[{"track":"main","from":{"signal":"A"},"to":{"signal":"B"}}],"finish":"2026-03-02T23:00:00Z","lastTraffic":"NONE","checks":{"noTrafficApproaching":true,"entriesProtected":true}}}
  - {"at":"2026-03-02T21:00:26Z","by":"on-panel","issue":{"authority":"TWA-000002","medium":"ELECTRONIC"}}
  - {"at":"2026-03-02T21:00:28Z","by":"po-6","place-protection":{"authority":"TWA-000002","items":[{"kind":"INNER_HANDSIGNALLER","track":"main","km":"1.000","trackSignals":3}]}}
  - {"at":"2026-03-02T21:00:30Z","by":"po-6","begin-transit":{"authority":"TWA-000002","train":"T1","movement":"CAUTION","checks":{"workersInSafePlaces":true,"lineClear":true,"lineSafe":true,"clearToNextSignal":true}}}
  - {"at":"2026-03-02T21:00:34Z","by":"on-panel","lift-block":{"authority":"TWA-000002","device":"A","train":"T1","checks":{"holderAgrees":true}}}
