/** Times a request, and calls the after-hooks once its reply is out and its handlers are done. */

import { hookContext } from '../call.ts'
import type { End } from '../http/exchange.ts'
import type { Mount, Phase } from '../mounts.ts'
import { historyOf, type RequestState } from '../state.ts'
import type { Outcome } from '../types.ts'

/** As nginx logs it. */
const CLIENT_LEFT = 499
const INNERMOST_FIRST: Phase[] = ['route', 'use', 'pre']

export function watch(state: RequestState): void {
  state.peerAddress()
  state.watcher = new RequestTimer(state)
}

class RequestTimer {
  readonly #state: RequestState
  readonly #start = performance.now()
  #since = this.#start
  readonly #times = { pre: 0, use: 0, route: 0, hook: 0 }
  /** How many layers of each phase are at work. Time goes to the innermost phase that has any. */
  readonly #running = { pre: 0, use: 0, route: 0, hook: 0 }
  #end: End | undefined
  /** Takes the work of the hooks. It is gone once they have been called. */
  #fire: ((work: Promise<unknown>) => void) | undefined

  constructor(state: RequestState) {
    this.#state = state
    const work = new Promise((resolve) => {
      this.#fire = resolve
    })
    state.exchange.waitUntil?.(work)
    state.exchange.onEnd((end) => {
      this.#end = end
      this.#fireIfDue()
    })
  }

  count(phase: Phase, change: number): void {
    this.#charge()
    this.#running[phase] += change
    // Not at once, since the layer after a step is yet to start.
    if (this.#end) queueMicrotask(() => this.#fireIfDue())
  }

  onSent(): void {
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
    const fire = this.#fire
    if (!fire || !end) return
    if (!end.aborted && (state.sentStatus === undefined || this.#phase)) return
    this.#fire = undefined
    this.#charge()
    const { pre, use, route } = this.#times
    const outcome: Outcome = {
      route: hookContext(state.pipeline.root, state.draft).route,
      status: end.status ?? state.sentStatus ?? CLIENT_LEFT,
      error: state.error,
      aborted: end.aborted,
      times: { pre, use, route, total: this.#since - this.#start },
    }
    const met = historyOf(state.draft.routing)
      .reverse()
      .flatMap(({ mounts }) => mounts)
    // An app that is mounted twice hears of a request once.
    const mounts: Iterable<Mount> = new Map(met.map((mount) => [mount.app, mount])).values()
    const work = [...mounts].flatMap((mount) =>
      mount.app.afterHooks.map(async (hook) => hook(outcome, hookContext(mount, state.draft))),
    )
    fire(Promise.all(work.map((one) => one.catch((error) => state.log(error)))))
  }
}
