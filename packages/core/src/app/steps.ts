/**
 * A step is middleware that only runs before the handler. It is an ordinary function of `(c, next)`,
 * but a chain calls the steps that stand in a row in one loop, with no `next` and no promise of its own.
 */
import { isError } from '../http/refusal.ts'
import { isResponse } from '../http/response.ts'
import { isThenable, type Params } from '../internal.ts'
import { type Chain, fail, finish, noteFailure, startCall } from './call.ts'
import { type AnyEnv, type Context, contextFor, stateOf } from './context.ts'
import type { Callback } from './definition.ts'
import type { Layer } from './mounts.ts'
import { functionOf } from './options.ts'
import type { Call, RequestState, Routing } from './state.ts'
import type { Middleware, Next, Provider } from './types.ts'

interface Step {
  readonly run: (c: never) => unknown
  /** Where in `c.state` its value goes, if it provides one. */
  readonly key: string | undefined
}

/** A value with a name and a message is not yet an error. */
type Value<Given> = Given extends Error ? ('stack' extends keyof Given ? never : Given) : Given

/** The state of a step that names none. Unlike `AnyState`, an interface fits it. */
type LooseState = AnyEnv

const steps = new WeakMap<Callback, Step>()

/** Middleware that goes on if `run` gives `undefined`. Anything else is the answer, and an error refuses. */
export function before<State = LooseState, P = Params, Env = AnyEnv>(
  run: (c: Context<P, State, Env>) => unknown,
): Middleware<State, P, Env> {
  return middlewareFor({ run: functionOf(run, 'before()'), key: undefined })
}

/** Middleware that puts what `run` gives into `c.state`, unless that is an error, which refuses. */
export function provide<Key extends string, Given, State = LooseState, P = Params, Env = AnyEnv>(
  key: Key,
  run: (c: Context<P, State, Env>) => Given,
): Provider<{ [Name in Key]: Value<Awaited<Given>> }, State, P, Env> {
  if (typeof key !== 'string' || key === '__proto__') {
    throw new TypeError('provide() takes the name of a field of c.state, and then a function.')
  }
  return middlewareFor({ run: functionOf(run, 'provide()'), key })
}

export function stepOf(handler: Callback): Step | undefined {
  return steps.get(handler)
}

/** What runs where a chain does not know it for a step, as when other middleware wraps it. */
function middlewareFor(step: Step): Callback {
  function middleware(c: Context, next: Next): unknown {
    const call = stateOf(c).call as Call
    const conclude = (value: unknown): unknown =>
      goesOn(step, call, value) ? next() : answerOf(step, call, value)
    const value = step.run(c as never)
    return isThenable(value) ? (async () => await conclude(await value))() : conclude(value)
  }
  steps.set(middleware, step)
  return middleware
}

/** A step that has rerouted or redirected has answered, even if it gives nothing. */
function goesOn({ key }: Step, call: Call, value: unknown): boolean {
  if (call.downstream || call.hasSet === 'redirect') return false
  if (key === undefined) return value === undefined
  if (isError(value)) return false
  const { state } = call.routing.state.context as Context
  state[key] = value
  return true
}

/** A value that was meant for `c.state` is never sent. */
function answerOf({ key }: Step, call: Call, value: unknown): unknown {
  return key === undefined || isError(value) || (isResponse(value) && !call.downstream)
    ? value
    : undefined
}

export function linkSteps(layers: Layer[], rest: Chain): Chain {
  const list = layers.map(({ handler }) => steps.get(handler) as Step)
  return (routing, caller) => {
    const row = new Row(layers, list, rest, routing, caller)
    const result = row.advance()
    if (!row.isWaiting) return result
    const promise = awaitRow(row, result, caller ? undefined : routing.state)
    if (!caller) routing.state.sending = promise
    return promise
  }
}

/** It is given the request if it is the outermost layer, and then sends the answer too. */
async function awaitRow(row: Row, first: unknown, state?: RequestState): Promise<unknown> {
  let result = first
  try {
    while (row.isWaiting) result = row.resume(await result)
    // To return a promise would take two turns more.
    if (result instanceof Promise) result = await result
  } catch (error) {
    if (row.isWaiting) noteFailure(row.call as Call, error)
    if (!state) throw error
    return state.pipeline.recover(state, error)
  }
  return state ? state.pipeline.send(state, result) : result
}

/** One request's way through the steps of a row. */
class Row {
  /** That of the last step begun, or else of whoever led here. */
  call: Call | undefined
  /** Whether the last result is a step's promise, and not the answer. */
  isWaiting = false
  readonly #layers: Layer[]
  readonly #steps: Step[]
  readonly #rest: Chain
  readonly #routing: Routing
  #at = -1

  constructor(
    layers: Layer[],
    list: Step[],
    rest: Chain,
    routing: Routing,
    caller: Call | undefined,
  ) {
    this.call = caller
    this.#layers = layers
    this.#steps = list
    this.#rest = rest
    this.#routing = routing
  }

  /** Runs steps until one answers or has to be waited for, and after the last the rest of the chain. */
  advance(): unknown {
    const routing = this.#routing
    while (++this.#at < this.#layers.length) {
      const layer = this.#layers[this.#at]
      const head = layer.isConditional && layer.prefix.match(routing.target, routing.match?.params)
      if (head === undefined) continue
      this.call = startCall(layer, routing, this.call)
      const { run } = this.#steps[this.#at]
      let value: unknown
      try {
        value = run((head ? contextFor(routing, head.params) : routing.state.context) as never)
      } catch (error) {
        fail(this.call, error)
      }
      this.isWaiting = isThenable(value)
      if (this.isWaiting) return value
      if (!this.#passes(value)) return this.#answer(value)
    }
    return this.#rest(routing, this.call)
  }

  /** Goes on with what the last step's promise gave. */
  resume(value: unknown): unknown {
    this.isWaiting = false
    return this.#passes(value) ? this.advance() : this.#answer(value)
  }

  #passes(value: unknown): boolean {
    const call = this.call as Call
    call.isDone = goesOn(this.#steps[this.#at], call, value)
    return call.isDone
  }

  #answer(value: unknown): unknown {
    const call = this.call as Call
    return finish(call, answerOf(this.#steps[this.#at], call, value))
  }
}
