/** Times a request, and calls the after-hooks once its reply is out and its handlers are done. */
import type { End } from '../../http/exchange.ts'
import { isThenable } from '../../internal.ts'
import { type Context, stateOf } from '../context.ts'
import type { Callback } from '../definition.ts'
import type { Layer, Phase } from '../mounts.ts'
import { after } from '../next.ts'
import { historyOf, type RequestState } from '../state.ts'
import type { Outcome } from '../types.ts'

/** As nginx logs it. */
const CLIENT_LEFT = 499
const INNERMOST_FIRST: Phase[] = ['route', 'use', 'pre']

const timers = new WeakMap<RequestState, RequestTimer>()

export function watch(state: RequestState): void {
  state.peerAddress()
  timers.set(state, new RequestTimer(state))
}

export function timeLayer({ handler, phase }: Layer): Callback {
  return (c, next) => {
    // The request may be older than the app's first hook.
    const timer = timers.get(stateOf(c))
    const leave = (): void => timer?.count(phase, -1)
    let promise: Promise<unknown> | undefined
    timer?.count(phase, 1)
    try {
      const answer = handler(c, next)
      if (isThenable(answer)) promise = Promise.resolve(answer)
      return promise ?? answer
    } finally {
      if (promise) after(promise, leave, leave)
      else leave()
    }
  }
}

class RequestTimer {
  readonly #state: RequestState
  readonly #start = performance.now()
  #since = this.#start
  readonly #times = { pre: 0, use: 0, route: 0 }
  /** How many layers of each phase are at work. Time goes to the innermost phase that has any. */
  readonly #running = { pre: 0, use: 0, route: 0 }
  #end: End | undefined
  #hasFired = false

  constructor(state: RequestState) {
    this.#state = state
    state.onSent = () => this.#fireIfDue()
    state.exchange.onEnd((end) => {
      this.#end = end
      this.#fireIfDue()
    })
  }

  count(phase: Phase, change: number): void {
    this.#charge()
    this.#running[phase] += change
    this.#fireIfDue()
  }

  get #phase(): Phase | undefined {
    return INNERMOST_FIRST.find((phase) => this.#running[phase] > 0)
  }

  #charge(): void {
    const now = performance.now()
    const phase = this.#phase
    if (phase) this.#times[phase] += now - this.#since
    this.#since = now
  }

  #fireIfDue(): void {
    const state = this.#state
    const end = this.#end
    if (this.#hasFired || !end) return
    if (!end.aborted && (state.sentStatus === undefined || this.#phase)) return
    this.#hasFired = true
    this.#charge()
    const c = state.context as Context
    const outcome: Outcome = {
      route: c.route,
      status: end.status ?? state.sentStatus ?? CLIENT_LEFT,
      error: state.error,
      aborted: end.aborted,
      times: { ...this.#times, total: this.#since - this.#start },
    }
    const mounts = historyOf(state.routing)
      .reverse()
      .flatMap((routing) => routing.mounts)
    for (const hook of [...new Set(mounts.map(({ app }) => app))].flatMap(
      (app) => app.afterHooks,
    )) {
      new Promise((resolve) => resolve(hook(outcome, c))).catch((error) => state.log(error))
    }
  }
}
