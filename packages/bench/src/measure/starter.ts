// The process of one contestant in the `start` row. It loads little else before the clock stops.
import { createRequire } from 'node:module'
import type { Build, Contestant } from '../contestants/contestant.ts'
import type { Route } from '../tables.ts'
import type { Course } from './check.ts'
import { obey } from './obey.ts'
import { Traffic } from './traffic.ts'
import type { Reading } from './worker.ts'

const FIRST_ANSWERS = 100

export interface Start {
  /** The URLs of the router's bundle, and of an empty module beside it. */
  readonly bundle: string
  readonly empty: string
  /** In the order in which the router is to get them. */
  readonly routes: readonly Route[]
  readonly job: Contestant['job']
  readonly course: Course
}

export type Commands = typeof commands

const commands = {
  /** Milliseconds from loading the bundle to the last of the first answers. */
  async start({ bundle, empty, routes, job, course }: Start): Promise<Reading> {
    // A bundled CommonJS package gets the runtime's own modules from this.
    Object.assign(globalThis, { require: createRequire(bundle) })
    const { methods, targets } = new Traffic(course.probes).take(FIRST_ANSWERS)
    const answers: unknown[] = []
    // The module loader and the clock both cost more at their first use.
    await import(empty)
    performance.now()
    try {
      const start = performance.now()
      const { build }: { build: Build } = await import(bundle)
      const { lookup, read, note } = build(routes, course.needs)
      for (let index = 0; index < FIRST_ANSWERS; index++) {
        answers.push(lookup(methods[index], targets[index]))
      }
      const value = performance.now() - start

      const noted = note?.()
      const { check } = await import('./check.ts')
      // The timed answers are judged first, and then those to the remaining probes.
      const replay: typeof lookup = (method, target) =>
        answers.length > 0 ? answers.shift() : lookup(method, target)
      const verdict = check(() => ({ lookup: replay, read }), job, course)
      return verdict.status === 'right' ? { status: 'right', note: noted, value } : verdict
    } catch (error) {
      const { summarize } = await import('./check.ts')
      return { status: 'refused', reason: summarize(error) }
    }
  },
}

await obey(commands)
