/** Runs one step, and through its `next` all that lies downstream. */
import { isThenable } from '../thenable.ts'
import { Downstream, type Owner } from './downstream.ts'
import type { Flow } from './flow.ts'
import { fit, type Leg } from './legs.ts'
import type { Location } from './location.ts'
import { withoutRepeats } from './repeats.ts'
import type { Step } from './scope.ts'

/** After this many nested steps the next one starts on a new stack. */
const MAX_NESTING = 100

let nesting = 0

/** Gives the answer of a leg's steps from `from` on, or a native promise of it, or throws. */
export function runSteps(flow: Flow, first: Leg, from: number, caller?: Frame): unknown {
  let leg = first
  for (let index = from; ; index++) {
    if (index === leg.steps.length) {
      leg = withoutRepeats(leg.onward(flow, leg), caller)
      index = 0
    }
    let step: Step | undefined = leg.steps[index]
    // A mounted app's `pre` goes by the target as earlier ones have left it.
    if (step.phase === 'pre') [step] = fit(step, leg.location)
    if (step) return new Frame(flow, leg, index, step, caller).run()
  }
}

export class Frame implements Owner {
  readonly step: Step
  readonly leg: Leg
  /** The frame that this one lies downstream of. */
  readonly caller: Frame | undefined
  /** Set while what lies downstream is a reroute. */
  reroutedTo: Location | undefined
  readonly #flow: Flow
  readonly #index: number
  #downstream: Downstream | undefined
  #calledNext = false
  #misuse: Error | undefined
  #answered = false

  constructor(flow: Flow, leg: Leg, index: number, step: Step, caller: Frame | undefined) {
    this.step = step
    this.caller = caller
    this.leg = leg
    this.#flow = flow
    this.#index = index
  }

  run(): unknown {
    const flow = this.#flow
    flow.leg = this.leg
    flow.innermost = this
    this.resume()
    let answer: unknown
    try {
      answer = this.step.handler(flow.context, () => this.#next())
    } catch (error) {
      return this.#fail(error)
    }
    if (answer === this.#downstream || !isThenable(answer)) return this.#finish(answer)
    return Promise.resolve(answer).then(
      (value) => this.#finish(value),
      (error) => this.#fail(error),
    )
  }

  /** Runs `work` as what lies downstream, in place of anything that did before. */
  descend(work: () => unknown): Downstream {
    if (this.#answered)
      return this.#refuse('A handler went on after it had answered. Return or await the call.')
    this.#downstream?.abandon()
    nesting++
    this.#downstream = new Downstream(
      nesting > MAX_NESTING ? () => Promise.resolve().then(work) : work,
      this,
    )
    nesting--
    return this.#downstream
  }

  resume(): void {
    if (!this.#answered) this.#flow.enter(this)
  }

  report(error: unknown): void {
    this.#flow.log(error)
  }

  outlive(work: Promise<unknown>): void {
    this.#flow.watch?.waitFor(work)
  }

  #next(): Downstream {
    if (this.#calledNext) return this.#refuse('next() was called twice by one handler.')
    this.#calledNext = true
    this.reroutedTo = undefined
    return this.descend(() => runSteps(this.#flow, this.leg, this.#index + 1, this))
  }

  /** It does not throw, since from a timer that would end the process. The request fails, if it still can. */
  #refuse(reason: string): Downstream {
    const error = new Error(reason)
    if (this.#answered) this.report(error)
    else this.#misuse = error
    return new Downstream(() => Promise.reject(error), this)
  }

  #finish(answer: unknown): unknown {
    if (this.#misuse || answer instanceof Error) return this.#fail(this.#misuse ?? answer)
    this.#answered = true
    const downstream = this.#downstream
    if (downstream && (answer === undefined || answer === downstream)) return downstream.adopt()
    downstream?.abandon()
    this.#flow.noteAnswer(answer)
    return answer
  }

  #fail(error: unknown): never {
    this.#answered = true
    this.#downstream?.abandon()
    this.#flow.noteThrow(error, this)
    throw error
  }
}
