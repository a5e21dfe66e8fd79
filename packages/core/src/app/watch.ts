/** Times a request and calls its after-request hooks. Only an app that has some makes one. */
import type { End } from './exchange.ts'
import type { Flow } from './flow.ts'
import { legsUpTo } from './legs.ts'
import type { Phase } from './scope.ts'
import type { Outcome } from './types.ts'

/** As nginx logs it. */
const CLIENT_LEFT = 499

export class Watch {
  error: unknown
  readonly #flow: Flow
  readonly #start = performance.now()
  readonly #times = { pre: 0, use: 0, route: 0 }
  #phase: Phase | undefined
  #since = this.#start
  /** The reply, and each handler that outlives it. */
  #awaited = 1
  #status: number | undefined
  #end: End | undefined
  #fired = false

  constructor(flow: Flow) {
    this.#flow = flow
  }

  /** Puts the time since the last call down to the phase that was running. */
  enter(phase: Phase | undefined): void {
    const now = performance.now()
    if (this.#phase) this.#times[this.#phase] += now - this.#since
    this.#phase = phase
    this.#since = now
  }

  waitFor(work: Promise<unknown>): void {
    this.#awaited++
    work.then(() => this.#release())
  }

  replied(status: number): void {
    this.#status = status
    this.enter(undefined)
    this.#release()
  }

  ended(end: End): void {
    this.#end = end
    this.#fireIfDue()
  }

  #release(): void {
    this.#awaited--
    this.#fireIfDue()
  }

  #fireIfDue(): void {
    const end = this.#end
    if (this.#fired || !end || (this.#awaited > 0 && !end.aborted)) return
    this.#fired = true
    this.enter(undefined)
    const flow = this.#flow
    const outcome: Outcome = {
      route: flow.route,
      status: end.status ?? this.#status ?? CLIENT_LEFT,
      error: this.error,
      aborted: end.aborted,
      times: { ...this.#times, total: this.#since - this.#start },
    }
    const sites = legsUpTo(flow.leg)
      .reverse()
      .flatMap((leg) => leg.scopes.map((scope) => scope.site))
    for (const hook of [...new Set(sites)].flatMap((site) => site.afterHooks)) {
      new Promise((resolve) => resolve(hook(outcome, flow.context))).catch((error) =>
        flow.log(error),
      )
    }
  }
}
