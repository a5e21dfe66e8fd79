/** What our middleware tells `toOpenApi` of itself, by function. */

import type { Location } from './middleware/validate/error.ts'
import type { BodyFormat } from './middleware/validate/read.ts'
import type { StandardSchema } from './middleware/validate/standard.ts'
import type { Action, ResourceOptions } from './resource/options.ts'
import type { Plan } from './resource/plan.ts'

export interface DescribedValidator {
  readonly schemas: ReadonlyMap<Location, StandardSchema>
  readonly formats: readonly BodyFormat[]
}

export interface DescribedAction {
  readonly action: Action
  readonly plan: Plan
  readonly wrap: ResourceOptions['wrap']
  readonly hasAfter: boolean
}

export const validators = new WeakMap<object, DescribedValidator>()
export const actions = new WeakMap<object, DescribedAction>()
