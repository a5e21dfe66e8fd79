/** Folds a list of layers into one function. */
import { isThenable } from '../internal.ts'
import { callNext, fail, finish } from './call.ts'
import { contextFor } from './context.ts'
import type { Callback } from './definition.ts'
import type { Layer } from './mounts.ts'
import { after } from './next.ts'
import type { Call, Routing } from './state.ts'

/** Gives an answer or a promise of one, or throws. It makes no promise unless a layer does. */
export type Chain = (routing: Routing, caller: Call | undefined) => unknown

/** After this many layers the next starts on a new stack, so that no length overflows it. */
const LAYERS_A_STACK = 100

/** `last` is what the last layer's `next` runs. `wrap` may put another function in a layer's place. */
export function compose(layers: Layer[], last: Chain, wrap?: (layer: Layer) => Callback): Chain {
  return layers.reduceRight<Chain>((rest, layer, index) => {
    const chain = link(layer, wrap?.(layer) ?? layer.handler, rest)
    if (index === 0 || index % LAYERS_A_STACK !== 0) return chain
    return (routing, caller) => Promise.resolve().then(() => chain(routing, caller))
  }, last)
}

function link(layer: Layer, handler: Callback, rest: Chain): Chain {
  return (routing, caller) => {
    const { state } = routing
    const head = layer.isConditional && layer.prefix.match(routing.target, routing.match?.params)
    if (head === undefined) return rest(routing, caller)

    const call: Call = {
      layer,
      routing,
      caller,
      downstream: undefined,
      reroutedTo: undefined,
      misuse: undefined,
      hasSeenRoute: false,
      isDone: false,
    }
    state.routing = routing
    state.call = call
    let calls = 0
    const next = (given?: unknown): unknown => callNext(call, rest, ++calls, given)
    let answer: unknown
    try {
      answer = handler(head ? contextFor(routing, head.params) : state.context, next)
    } catch (error) {
      return fail(call, error)
    }
    if (answer === call.downstream || !isThenable(answer)) return finish(call, answer)
    return after(
      answer,
      (value) => finish(call, value),
      (error) => fail(call, error),
    )
  }
}
