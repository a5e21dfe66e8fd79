/**
 * A call is one layer's turn in one request, and is also the context that the layer is given. So what
 * a layer reads or does is known to be its own, however many others are at work.
 * docs/reference/middleware.md states the rules of `next`, and of what a layer's return means.
 */

import { Context, type Turn } from './context.ts'
import { isError, refusalIn } from './http/refusal.ts'
import type { Layer, Mount } from './mounts.ts'
import { NextPromise } from './next.ts'
import type { Draft, Routing } from './state.ts'

/** Gives an answer or a promise of one, or throws. It makes no promise unless a layer does. */
export type Chain = (routing: Routing, caller: Call | undefined) => unknown

export class Call implements Turn {
  readonly layer: Layer
  /** The one that it was called for, which is where its `next` leads. */
  readonly routing: Routing
  /** The call that led here, and the one that this has last led to. */
  readonly caller: Call | undefined
  callee: Call | undefined
  draft: Draft
  /** What it last got from `next` or `c.reroute`. */
  downstream: NextPromise | undefined
  /** The status that this layer set last, since it last went on. */
  ownStatus: number | undefined
  /** Whether it has looked at `c.route`, and so may have decided by the route's `meta`. */
  hasSeenRoute = false
  #hasCalledNext = false
  #isDone = false
  /** A wrong use of `next`, which fails the request whatever the middleware answers. */
  #misuse: Error | undefined

  static {
    // In place of `extends`, with which a plain request takes 100 ns longer on Node 20.
    Object.setPrototypeOf(Call.prototype, Context.prototype)
  }

  constructor(layer: Layer, routing: Routing, caller: Call | undefined) {
    this.layer = layer
    this.routing = routing
    this.caller = caller
    this.draft = (caller ?? routing.state).draft
  }

  /** Runs the layer's own code, or a step's. */
  start(code: Layer['handler'], next?: unknown): unknown {
    if (this.caller) this.caller.callee = this
    this.draft.routing = this.routing
    this.routing.state.watcher?.count(this.layer.phase, 1)
    try {
      return code(this, next)
    } catch (error) {
      throw this.fail(error)
    }
  }

  /** `given` is what the middleware passed to `next`. */
  goNext(rest: Chain, given: unknown): NextPromise {
    if (this.#hasCalledNext) return this.#refuse('next() was called twice by one handler.')
    this.#hasCalledNext = true
    const refusal = refusalIn(given)
    return this.goOn(refusal ? () => Promise.reject(refusal) : rest)
  }

  /** Runs `work` as what lies downstream, in place of anything that did before. */
  goOn(work: Chain): NextPromise {
    if (this.#isDone) {
      return this.#refuse('A handler went on after it had answered. Return or await the call.')
    }
    this.#abandonDownstream()
    this.ownStatus = undefined
    try {
      const result = work(this.routing, this)
      this.downstream = result instanceof NextPromise ? result : new NextPromise().follow(result)
    } catch (error) {
      this.downstream = new NextPromise().fail(error)
    }
    return this.downstream
  }

  /** Gives what the layer's return stands for. No answer, after going on, is the one from downstream. */
  finish(answer: unknown): unknown {
    if (this.#misuse || isError(answer)) throw this.fail(this.#misuse ?? answer)
    const { downstream } = this
    this.leave()
    if (downstream && (answer === undefined || answer === downstream)) {
      return downstream.unwrap(this.routing.state)
    }
    this.#abandonDownstream()
    this.draft.noteAnswer(answer)
    return answer
  }

  /** An error belongs to the layer that threw it first, however many throw it on. */
  fail(error: unknown): unknown {
    const { draft } = this
    this.leave()
    this.#abandonDownstream()
    if (!draft.failure || draft.failure.error !== error) {
      draft.failure = { error, mount: this.layer.mount }
    }
    return error
  }

  leave(): void {
    if (!this.#isDone) this.routing.state.watcher?.count(this.layer.phase, -1)
    this.#isDone = true
  }

  /** A logger that is given a context must not walk on to the request's headers. */
  toJSON(): object {
    return {}
  }

  /** Layers that are still at work go on, but what they set no longer reaches the reply. */
  #abandonDownstream(): void {
    this.downstream?.abandon(this.routing.state)
    if (this.downstream?.status !== 'pending') return
    const copy = this.draft.copy()
    for (let call = this.callee; call; call = call.callee) call.draft = copy
  }

  /** A wrong use of `next` does not throw, since from a timer that would end the process. The request fails, if it still can. */
  #refuse(reason: string): NextPromise {
    const error = new Error(reason)
    if (this.#isDone) this.routing.state.log(error)
    else this.#misuse = error
    return new NextPromise().follow(Promise.reject(error))
  }
}

/** The context for an app's code that is no layer, such as `onError`. */
export function hookContext(mount: Mount, draft: Draft): Context {
  const call = new Call(mount.hookLayer, draft.routing, undefined)
  call.draft = draft
  return call as object as Context
}
