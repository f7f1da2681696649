// Short names for the API's types, which `npm run check` generates from the OpenAPI document.

/** @import {components} from "../../../../target/api-types.js" */

/**
 * @typedef {components["schemas"]} Schemas
 *
 * @typedef {Schemas["AuthorityKind"]} Kind
 * @typedef {Schemas["Direction"]} Direction
 * @typedef {Schemas["Place"]} Place
 * @typedef {Schemas["Range"]} Range
 * @typedef {Schemas["Actor"]} Actor
 *
 * @typedef {Schemas["Track"]} Track
 * @typedef {Schemas["Zone"]} Zone
 * @typedef {Schemas["Signal"]} Signal
 * @typedef {Schemas["Points"]} Points
 * @typedef {Schemas["Platform"]} Platform
 * @typedef {Schemas["Layout"]} Network
 *
 * @typedef {Schemas["Item"]} Item
 * @typedef {Schemas["Protection"]} Protection
 * @typedef {Schemas["Plan"]} Plan
 * @typedef {Schemas["Awaited"]} Awaited
 * @typedef {Schemas["LastTraffic"]} LastTraffic
 * @typedef {Schemas["AuthorityView"]} Authority
 *
 * @typedef {Schemas["BlockView"]} Block
 * @typedef {Schemas["TrainView"]} Train
 * @typedef {Schemas["RestrictionView"]} Restriction
 * @typedef {Schemas["AlarmView"]} Alarm
 * @typedef {Schemas["DutyView"]} Duty
 * @typedef {Schemas["DeskView"]} Desk
 * @typedef {Schemas["TimelineItem"]} TimelineItem
 * @typedef {Schemas["Session"]} Session
 * @typedef {Schemas["Notice"]} Notice
 * @typedef {Schemas["Box"]} Box
 * @typedef {Schemas["Graph"]} Graph
 *
 * @typedef {Schemas["Rulebook"]} Rulebook
 * @typedef {Schemas["StepView"]} Step
 * @typedef {Schemas["FormView"]} Form
 * @typedef {Schemas["Question"]} Question
 *
 * @typedef {Schemas["Refusal"]} Refusal
 * @typedef {Omit<Schemas["Problem"], "type" | "title">} Problem
 * @typedef {Schemas["Accepted"]} Accepted
 *
 * @typedef {{element: HTMLElement | HTMLElement[], update: () => void}} Page
 */

export {};
