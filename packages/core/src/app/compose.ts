/** Folds a list of layers into one function. */
import { isThenable } from '../internal.ts'
import { type Chain, callNext, fail, finish, finishLater, startCall } from './call.ts'
import { contextFor } from './context.ts'
import type { Callback } from './definition.ts'
import type { Layer } from './mounts.ts'
import { linkSteps, stepOf } from './steps.ts'

/** After this many layers the next starts on a new stack, so that no length overflows it. */
const LAYERS_A_STACK = 100

/** `last` is what the last layer's `next` runs. `wrap` may put another function in a layer's place. */
export function compose(layers: Layer[], last: Chain, wrap?: (layer: Layer) => Callback): Chain {
  const isStep = (index: number): boolean =>
    !wrap && index >= 0 && Boolean(stepOf(layers[index].handler))
  let chain = last
  for (let end = layers.length, links = 1; end > 0; links++) {
    let start = end - 1
    while (isStep(start) && isStep(start - 1)) start--
    const layer = layers[start]
    const linked = isStep(start)
      ? linkSteps(layers.slice(start, end), chain)
      : link(layer, wrap?.(layer) ?? layer.handler, chain)
    chain = start > 0 && links % LAYERS_A_STACK === 0 ? onNewStack(linked) : linked
    end = start
  }
  return chain
}

function onNewStack(chain: Chain): Chain {
  return (routing, caller) =>
    caller ? Promise.resolve().then(() => chain(routing, caller)) : chain(routing, caller)
}

function link(layer: Layer, handler: Callback, rest: Chain): Chain {
  return (routing, caller) => {
    const { state } = routing
    const head = layer.isConditional && layer.prefix.match(routing.target, routing.match?.params)
    if (head === undefined) return rest(routing, caller)

    const call = startCall(layer, routing, caller)
    const next = (given?: unknown): unknown => callNext(call, rest, given)
    let answer: unknown
    try {
      answer = handler(head ? contextFor(routing, head.params) : state.context, next)
    } catch (error) {
      return fail(call, error)
    }
    if (answer === call.downstream || !isThenable(answer)) return finish(call, answer)
    return finishLater(call, answer)
  }
}
