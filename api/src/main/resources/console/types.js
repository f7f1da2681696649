// The parts of the API's answers that the console reads. Kilometrages are text, such as "270.512", and times ISO 8601.

/**
 * @typedef {"TOA" | "TWA" | "SPA"} Kind
 * @typedef {"DOWN" | "UP"} Direction
 * @typedef {{track: string, km: string}} Place
 * @typedef {{track: string, from: string, to: string}} Range
 * @typedef {{id: string, name: string, desk?: string}} Actor
 *
 * @typedef {{id: string, name: string, line: string, from: string, to: string, kind: string, running: string, bufferStops: string[]}} Track
 * @typedef {{id: string, name: string, kind: string, line: string, from: string, to: string, panel: string, system: string, staffs: string[]}} Zone
 * @typedef {Place & {id: string, faces: Direction, kind: string, panel?: string}} Signal
 * @typedef {Place & {id: string, facing: Direction, branch: Place, panel: string}} Points
 * @typedef {Range & {id: string, station: string, number: string}} Platform
 * @typedef {{name: string, timeZone: string, zones: Zone[], tracks: Track[], joins: {a: Place, b: Place}[], points: Points[], signals: Signal[], platforms: Platform[]}} Network
 *
 * @typedef {{kind: string, track?: string, km?: string, trackSignals?: number, marker?: boolean, person?: string, points?: string}} Item
 * @typedef {{signals: string[], points: {id: string, lie: string}[]}} Protection
 * @typedef {{protection: Protection, items: Item[]}} Plan
 * @typedef {{command: string, from: string[], code?: string, message: string}} Awaited
 * @typedef {"NONE" | {train: string, location: string | Place}} LastTraffic
 *
 * @typedef {object} Authority
 * @property {string} id
 * @property {Kind} kind
 * @property {string} status
 * @property {boolean} overdue
 * @property {boolean} working
 * @property {Awaited[]} waitingFor
 * @property {{id: string, name: string, contact?: string, designation: string}} holder
 * @property {string} purpose
 * @property {string} finish
 * @property {string} [requestedFinish]
 * @property {Range[]} limits
 * @property {Range[]} worksites
 * @property {Range[]} protectedArea
 * @property {Place & {direction: Direction}} [journey]
 * @property {Protection} protection
 * @property {string[]} affectedSignals
 * @property {string[]} associatedTraffic
 * @property {string[]} passSignals
 * @property {number} [speedKmh]
 * @property {string} [instructions]
 * @property {string[]} panels
 * @property {string[]} controlAreas
 * @property {string} [coordinator]
 * @property {string} [issuingPanel]
 * @property {string[]} blocks
 * @property {Item[]} placed
 * @property {string} [transit]
 * @property {string[]} staffs
 * @property {string[]} staffsHeld
 * @property {{panel: string, lastTraffic: LastTraffic, runningInformation?: string}[]} assurances
 * @property {boolean} securityCodeRequired
 * @property {string} requestedAt
 * @property {string} [authorisedAt]
 * @property {string} [issuedAt]
 * @property {string} [fulfilledAt]
 * @property {string} [cancelledAt]
 */

/**
 * @typedef {{device: string, lie?: string, lifted: boolean, authorities: string[]}} Block
 * @typedef {{id: string, track?: string, km?: string, direction?: Direction, state?: string, covers: Range[], reach: Range[], namedAt?: Place, restrained: boolean}} Train
 * @typedef {Range & {id: string, speedKmh?: number, note: string, desks: string[]}} Restriction
 * @typedef {{id: string, kind: string, authority?: string, train?: string, raisedAt: string, message: string, desks: string[], active: boolean, acknowledged: boolean}} Alarm
 * @typedef {{kind: string, authority: string, owedBy: string, since: string, endedBy: string, note?: string}} Duty
 * @typedef {{id: string, name: string, heldBy?: Actor, authorities: string[]}} Desk
 * @typedef {{position: number, recordedAt: string, occurredAt?: string, refused: boolean, alarm: boolean, text: string}} TimelineItem
 * @typedef {{client: string, scopes: string[], position: number, now: string, since?: string, bundle?: {subject: string, from: string, to: string}}} Session
 * @typedef {{position: number, command: {type: string, authority?: string}, events: {type: string, authority?: string}[]}} Notice
 *
 * @typedef {{authority: string, kind: Kind, holder: string, limits: Range, worksites: Range[], since: string, until?: string, finishes: string[]}} Box
 * @typedef {{to: string, boxes: Box[], traces: {train: string, fixes: {at: string, km: string}[]}[], truncated: boolean}} Graph
 *
 * @typedef {{code: string, message: string, source: string, subjects: string[]}} Refusal
 * @typedef {{status: number, detail: string, refusals?: Refusal[], errors?: {path: string, message: string}[]}} Problem
 * @typedef {{post: string, track: string, km: string, person?: string, steps: string[]}} Instruction
 * @typedef {{authority?: Authority, warnings?: {message: string}[], securityCode?: string, instructions?: Instruction[]}} Accepted
 *
 * @typedef {{element: HTMLElement | HTMLElement[], update: () => void}} Page
 */

export {};
