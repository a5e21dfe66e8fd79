// No type of semver's may show here: users do not install its declarations.
import { type Choice, choiceOf } from '@trieway/core/adapter'
import type { Context } from '@trieway/core/app'

interface Agreement {
  readonly version: string | undefined
  readonly type: string | undefined
}

export const agreements = new WeakMap<Choice, Agreement>()

/** The version and the type that the route was chosen for. Each is `undefined` if it offers none. */
export function negotiated(c: Context<unknown, unknown>): Agreement {
  const choice = choiceOf(c)
  return (choice && agreements.get(choice)) ?? { version: undefined, type: undefined }
}
