/** The rules of `next`, and of what a middleware's return means. docs/reference/middleware.md states them. */
import { isError, refusalIn } from '../http/refusal.ts'
import type { Layer } from './mounts.ts'
import { after, NextPromise } from './next.ts'
import type { Call, Routing } from './state.ts'

/** Gives an answer or a promise of one, or throws. It makes no promise unless a layer does. */
export type Chain = (routing: Routing, caller: Call | undefined) => unknown

/** From now on, the code that runs is this layer's. */
export function startCall(layer: Layer, routing: Routing, caller: Call | undefined): Call {
  const { state } = routing
  state.routing = routing
  state.call = {
    layer,
    routing,
    caller,
    downstream: undefined,
    hasCalledNext: false,
    reroutedTo: undefined,
    misuse: undefined,
    hasSeenRoute: false,
    hasSet: undefined,
    isDone: false,
  }
  return state.call
}

/** `given` is what the middleware passed to `next`. */
export function callNext(call: Call, rest: Chain, given: unknown): NextPromise {
  if (call.hasCalledNext) return refuse(call, 'next() was called twice by one handler.')
  call.hasCalledNext = true
  // In Express these two stop the request. Going on would run what a guard meant to refuse.
  if (given === 'route' || given === 'router') {
    return refuse(call, `next('${given}') is Express's own. Throw, or answer.`)
  }
  const refusal = refusalIn(given)
  if (refusal) return goOn(call, () => Promise.reject(refusal))
  call.reroutedTo = undefined
  return goOn(call, rest)
}

/** Runs `work` as what lies downstream of a call, in place of anything that did before. */
export function goOn(call: Call, work: Chain): NextPromise {
  if (call.isDone) {
    return refuse(call, 'A handler went on after it had answered. Return or await the call.')
  }
  abandonDownstream(call)
  call.downstream = promiseOf(work, call)
  return call.downstream
}

function promiseOf(work: Chain, call: Call): NextPromise {
  try {
    const result = work(call.routing, call)
    const isOurs = result instanceof NextPromise && result.waiter === call
    return isOurs ? result : new NextPromise(call).follow(result)
  } catch (error) {
    return new NextPromise(call).fail(error)
  }
}

/** For a layer that has returned a promise. It settles the very one that its caller's `next` returns. */
export function finishLater(call: Call, answer: unknown): Promise<unknown> {
  const { state } = call.routing
  if (!call.caller) {
    state.sending = after(
      answer,
      (value) => finishAndSend(call, value),
      (error) => state.pipeline.recover(state, noteFailure(call, error)),
    )
    return state.sending
  }
  const promise = new NextPromise(call.caller)
  after(
    answer,
    (value) => {
      try {
        promise.follow(finish(call, value))
      } catch (error) {
        promise.fail(error)
      }
    },
    (error) => void promise.fail(noteFailure(call, error)),
  )
  return promise
}

function finishAndSend(call: Call, answer: unknown): unknown {
  const { state } = call.routing
  try {
    return state.pipeline.send(state, finish(call, answer))
  } catch (error) {
    return state.pipeline.recover(state, error)
  }
}

/** No answer, from a middleware that has gone on, means the one from downstream. */
export function finish(call: Call, answer: unknown): unknown {
  if (call.misuse || isError(answer)) return fail(call, call.misuse ?? answer)
  const { downstream, routing } = call
  call.isDone = true
  if (downstream && (answer === undefined || answer === downstream)) {
    return downstream.unwrap(routing.state)
  }
  abandonDownstream(call)
  routing.state.noteAnswer(answer, call)
  return answer
}

export function fail(call: Call, error: unknown): never {
  throw noteFailure(call, error)
}

/** An error belongs to the layer that threw it first, however many throw it on. */
export function noteFailure(call: Call, error: unknown): unknown {
  const { state } = call.routing
  call.isDone = true
  abandonDownstream(call)
  if (!state.failure || state.failure.error !== error) state.failure = { error, call }
  return error
}

function abandonDownstream({ downstream, routing }: Call): void {
  downstream?.abandon(routing.state)
}

/** It does not throw, since from a timer that would end the process. The request fails, if it still can. */
function refuse(call: Call, reason: string): NextPromise {
  const error = new Error(reason)
  if (call.isDone) call.routing.state.log(error)
  else call.misuse = error
  return new NextPromise().follow(Promise.reject(error))
}
