// The process of one contestant in a row that times loading. It loads little else before the clock stops.
import { createRequire } from 'node:module'
import type { Build, Contestant } from '../contestants/contestant.ts'
import type { Reply } from '../http/load/replies.ts'
import type { Start as StartServer } from '../http/servers/server.ts'
import type { Route } from '../tables.ts'
import type { Course } from './check.ts'
import { obey } from './obey.ts'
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

/** Milliseconds from loading the bundle to the last of `count` answers. */
async function timeRouter(
  { bundle, empty, routes, job, course }: Start,
  count: number,
): Promise<Reading> {
  // A bundled CommonJS package gets the runtime's own modules from this.
  Object.assign(globalThis, { require: createRequire(bundle) })
  // It loads `node:http`, which a server must load on the clock.
  const { Traffic } = await import('./traffic.ts')
  const { methods, targets } = new Traffic(course.probes).take(count)
  const answers: unknown[] = []
  // The module loader and the clock both cost more at their first use.
  await import(empty)
  performance.now()
  try {
    const start = performance.now()
    const { build }: { build: Build } = await import(bundle)
    const { lookup, read, note } = build(routes, course.needs)
    for (let index = 0; index < count; index++) {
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
}

/** Milliseconds from loading a server to its first reply, on a bare socket: `fetch` is slow to load. */
async function timeServer({ bundle, empty, course: { routes, probes } }: Start): Promise<Reading> {
  const { connect } = await import('node:net')
  const { ReplyReader } = await import('../http/load/replies.ts')
  const { HOSTNAME, labelOf } = await import('../http/servers/server.ts')
  const [{ method, target, route, params }] = probes
  const replies = new ReplyReader()
  await import(empty)
  performance.now()

  const start = performance.now()
  const { build }: { build: StartServer } = await import(bundle)
  const socket = connect(await build(routes, []), HOSTNAME)
  socket.write(`${method} ${target} HTTP/1.1\r\nHost: ${HOSTNAME}\r\n\r\n`)
  const reply = await new Promise<Reply>((resolve, reject) => {
    socket.on('error', reject).on('data', (bytes) => {
      replies.push(bytes.toString('latin1'))
      const whole = replies.next()
      if (whole) resolve(whole)
    })
  })
  const value = performance.now() - start

  const { faultOf } = await import('../http/load/judge.ts')
  const fault = faultOf(reply, { route: labelOf(routes[route as number]), params })
  if (fault) return { status: 'wrong', reason: `${method} ${target} gave ${fault}` }
  return { status: 'right', value }
}

const commands = {
  start: (start: Start) => timeRouter(start, FIRST_ANSWERS),
  import: (start: Start) => timeRouter(start, 1),
  serve: timeServer,
}

await obey(commands)
