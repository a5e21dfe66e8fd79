/**
 * A step is middleware that only runs before the handler. It is an ordinary function of `(c, next)`,
 * but a chain calls the steps that stand in a row in one loop, with no `next` and no promise of its own.
 */

import { isThenable } from '../engine/internal.ts'
import { Call, type Chain } from './call.ts'
import type { Callback } from './definition.ts'
import { isError, refusalIn } from './http/refusal.ts'
import { isResponse } from './http/response.ts'
import type { Layer } from './mounts.ts'

export interface Step {
  readonly run: Callback
  /** Where in `c.state` its value goes, if it provides one. */
  readonly key: string | undefined
}

type Row = (Layer & Step)[]

const GO_ON = Symbol()

export const steps: WeakMap<Callback, Step> = new WeakMap()

/** What runs where a chain does not know it for a step, as when other middleware wraps it. */
export function middlewareFor(step: Step): Callback {
  function middleware(call: Call, next: () => unknown): unknown {
    const { downstream } = call
    function conclude(value: unknown): unknown {
      const verdict = verdictOf(step, call, value, call.downstream !== downstream)
      return verdict === GO_ON ? next() : verdict
    }
    const value = step.run(call, undefined)
    return isThenable(value) ? (async () => await conclude(await value))() : conclude(value)
  }
  steps.set(middleware, step)
  return middleware
}

/** Gives `GO_ON`, or else the answer or the error. A value that was meant for `c.state` is never sent. */
function verdictOf({ key }: Step, call: Call, value: unknown, hasRerouted: boolean): unknown {
  const isAnswer =
    key === undefined
      ? value !== undefined && typeof value !== 'boolean'
      : isError(value) || isResponse(value)
  if (isAnswer) return value
  if (hasRerouted) return undefined
  const { ownStatus = 0, routing } = call
  if (ownStatus >= 400) return refusalIn(ownStatus)
  if (ownStatus >= 300) return new Response(null, { status: ownStatus })
  if (key === undefined) return refusalIn(value) ?? GO_ON
  routing.state.provide(key, value)
  return GO_ON
}

/** Gathers the steps that stand in a row. */
export function rowsOf(layers: Layer[]): (Layer | Row)[] {
  const rows: (Layer | Row)[] = []
  for (const layer of layers) {
    const step = steps.get(layer.handler)
    const last = rows.at(-1)
    if (step && Array.isArray(last)) last.push({ ...layer, ...step })
    else rows.push(step ? [{ ...layer, ...step }] : layer)
  }
  return rows
}

export function linkSteps(row: Row, rest: Chain): Chain {
  /** Goes on from the first step that has to be waited for. With no caller, it sends the answer too. */
  async function resume(at: number, call: Call, value: unknown, sends: boolean): Promise<unknown> {
    const { routing } = call
    const { state } = routing
    try {
      let verdict = conclude(row[at], call, await value)
      while (verdict === GO_ON && ++at < row.length) {
        call = new Call(row[at], routing, call)
        value = call.start(row[at].run)
        verdict = conclude(row[at], call, isThenable(value) ? await value : value)
      }
      const result = verdict === GO_ON ? rest(routing, call) : verdict
      // To return a promise would take two turns more.
      const answer = result instanceof Promise ? await result : result
      return sends ? state.pipeline.send(state, answer) : answer
    } catch (error) {
      if (!sends) throw call.fail(error)
      return state.pipeline.recover(state, call.fail(error))
    }
  }

  return (routing, caller) => {
    let call = caller
    for (let at = 0; at < row.length; at++) {
      call = new Call(row[at], routing, call)
      const value = call.start(row[at].run)
      if (isThenable(value)) {
        const promise = resume(at, call, value, !caller)
        if (!caller) routing.state.sending = promise
        return promise
      }
      const verdict = conclude(row[at], call, value)
      if (verdict !== GO_ON) return verdict
    }
    return rest(routing, call)
  }
}

function conclude(step: Step, call: Call, value: unknown): unknown {
  const verdict = verdictOf(step, call, value, call.downstream !== undefined)
  if (verdict !== GO_ON) return call.finish(verdict)
  call.leave()
  return GO_ON
}
