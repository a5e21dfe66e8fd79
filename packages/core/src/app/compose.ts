/** Folds a list of layers into one function. */
import { isThenable } from '../engine/internal.ts'
import { Call, type Chain } from './call.ts'
import type { Layer } from './mounts.ts'
import { after, NextPromise } from './next.ts'
import { linkSteps, rowsOf } from './steps.ts'

/** After this many layers the next starts on a new stack, so that no length overflows it. */
const LAYERS_A_STACK = 100

/** `last` is what the last layer's `next` runs. */
export function compose(layers: Layer[], last: Chain): Chain {
  let links = 0
  return rowsOf(layers).reduceRight((rest: Chain, row) => {
    if (Array.isArray(row)) return linkSteps(row, rest)
    const onNewStack: Layer['handler'] = (c, next) => after(0, () => row.handler(c, next))
    return link(row, ++links % LAYERS_A_STACK === 0 ? onNewStack : row.handler, rest)
  }, last)
}

function link(layer: Layer, handler: Layer['handler'], rest: Chain): Chain {
  return (routing, caller) => {
    const call = new Call(layer, routing, caller)
    const answer = call.start(handler, (given?: unknown) => call.goNext(rest, given))
    if (answer === call.downstream || !isThenable(answer)) return call.finish(answer)
    return caller ? finishLater(call, answer) : sendLater(call, answer)
  }
}

/** Gives the very promise that the caller's `next` returns. */
function finishLater(call: Call, answer: unknown): NextPromise {
  const promise = new NextPromise()
  function finish(value: unknown): void {
    try {
      promise.follow(call.finish(value))
    } catch (error) {
      promise.fail(error)
    }
  }
  after(answer, finish, (error) => void promise.fail(call.fail(error)))
  return promise
}

/** The outermost layer sends its own answer, which saves a promise. */
function sendLater(call: Call, answer: unknown): Promise<unknown> {
  const { state } = call.routing
  function send(value: unknown): unknown {
    try {
      return state.pipeline.send(state, call.finish(value))
    } catch (error) {
      return state.pipeline.recover(state, error)
    }
  }
  state.sending = after(answer, send, (error) => state.pipeline.recover(state, call.fail(error)))
  return state.sending
}
