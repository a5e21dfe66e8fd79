/** The rules of `next`, and of what a middleware's return means. docs/reference/middleware.md states them. */
import { isError, refusalIn } from '../http/refusal.ts'
import { NextPromise } from './next.ts'
import type { Call, Routing } from './state.ts'

/** `count` is 1 for a middleware's first call of `next`, and `given` is what it passed. */
export function callNext(
  call: Call,
  rest: (routing: Routing, caller: Call) => unknown,
  count: number,
  given: unknown,
): NextPromise {
  if (count > 1) return refuse(call, 'next() was called twice by one handler.')
  // In Express these two stop the request. Going on would run what a guard meant to refuse.
  if (given === 'route' || given === 'router') {
    return refuse(call, `next('${given}') is Express's own. Throw, or answer.`)
  }
  const refusal = refusalIn(given)
  if (refusal) return goOn(call, () => Promise.reject(refusal))
  call.reroutedTo = undefined
  return goOn(call, () => rest(call.routing, call))
}

/** Runs `work` as what lies downstream of a call, in place of anything that did before. */
export function goOn(call: Call, work: () => unknown): NextPromise {
  if (call.isDone) {
    return refuse(call, 'A handler went on after it had answered. Return or await the call.')
  }
  const { state } = call.routing
  abandonDownstream(call)
  call.downstream = new NextPromise(work, () => {
    if (!call.isDone) state.call = call
  })
  return call.downstream
}

/** No answer, from a middleware that has gone on, means the one from downstream. */
export function finish(call: Call, answer: unknown): unknown {
  if (call.misuse || isError(answer)) return fail(call, call.misuse ?? answer)
  const { downstream, routing } = call
  call.isDone = true
  if (downstream && (answer === undefined || answer === downstream)) {
    return downstream.unwrap((error) => routing.state.log(error))
  }
  abandonDownstream(call)
  routing.state.noteAnswer(answer, call)
  return answer
}

/** An error belongs to the layer that threw it first, however many throw it on. */
export function fail(call: Call, error: unknown): never {
  const { state } = call.routing
  call.isDone = true
  abandonDownstream(call)
  if (!state.failure || state.failure.error !== error) state.failure = { error, call }
  throw error
}

function abandonDownstream({ downstream, routing }: Call): void {
  downstream?.abandon((error) => routing.state.log(error))
}

/** It does not throw, since from a timer that would end the process. The request fails, if it still can. */
function refuse(call: Call, reason: string): NextPromise {
  const error = new Error(reason)
  if (call.isDone) call.routing.state.log(error)
  else call.misuse = error
  return new NextPromise(() => Promise.reject(error))
}
