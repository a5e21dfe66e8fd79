/** Asks the error handlers, from the app whose layer threw outward, until one answers. */
import { errorReplyOf } from '../../http/problem.ts'
import { isError } from '../../http/refusal.ts'
import type { Context } from '../context.ts'
import type { Callback } from '../definition.ts'
import type { Mount } from '../mounts.ts'
import { sendError, turnToError } from '../respond.ts'
import type { RequestState } from '../state.ts'

/** What the handlers have made of an error before it reached the top. */
interface Foreseen {
  readonly error: unknown
  readonly outcome: Promise<{ shown: unknown; status: number; apply(): void }>
}

const foreseen = new WeakMap<RequestState, Foreseen>()

/** Gives nothing if none of those apps has a handler. */
export function onError<Sent>(
  state: RequestState<Sent>,
  error: unknown,
): Promise<Sent> | undefined {
  const known = foreseen.get(state)
  if (known && known.error === error) {
    return known.outcome.then(({ shown, status, apply }) => {
      apply()
      return sendError(state, error, shown, status)
    })
  }
  const handlers = handlersFor(state, error)
  if (handlers.length === 0) return undefined
  return ask(handlers, state, error).then((shown) =>
    sendError(state, error, shown, statusOf(state)),
  )
}

/**
 * The status that an error will be sent with if it reaches the top. The handlers are asked now, and not
 * again. What they set is kept aside until then, since middleware upstream may yet recover.
 */
export async function foreseeStatus(state: RequestState, error: unknown): Promise<number> {
  const handlers = handlersFor(state, error)
  if (handlers.length === 0 || state.isAnswered) return errorReplyOf(error).status
  const known = foreseen.get(state)
  const outcome = known && known.error === error ? known.outcome : askAside(handlers, state, error)
  foreseen.set(state, { error, outcome })
  return outcome.then(
    ({ status }) => status,
    () => 500,
  )
}

async function askAside(
  handlers: Callback[],
  state: RequestState,
  error: unknown,
): Foreseen['outcome'] {
  const { status, answer, answeredBy, headers, call } = state
  state.headers = headers.copy()
  state.call = state.failure?.call
  state.isAnswered = true
  try {
    turnToError(state, error)
    const before = state.headers.copy()
    const shown = await ask(handlers, state, error)
    const own = { status: statusOf(state), answer: state.answer, problem: state.problem }
    const after = state.headers
    function apply(): void {
      state.turnTo(own.status)
      state.headers.applyChanges(before, after)
      Object.assign(state, own)
    }
    return { shown, status: own.status, apply }
  } finally {
    const isSent = state.sentStatus !== undefined
    if (!isSent)
      Object.assign(state, { status, answer, answeredBy, headers, call, isAnswered: false })
  }
}

function handlersFor({ failure, routing }: RequestState, error: unknown): Callback[] {
  const thrower = failure && failure.error === error ? failure.call.layer.mount : undefined
  const { lineage } = thrower ?? (routing.mounts.at(-1) as Mount)
  return lineage.flatMap(({ app }) => app.errorHandler ?? []).reverse()
}

/** Leaves the answer and its status in the state, and gives the error that they stand for. */
async function ask(handlers: Callback[], state: RequestState, error: unknown): Promise<unknown> {
  let answer: unknown
  for (const handler of handlers) {
    turnToError(state, error)
    answer = await handler(error, state.context)
    if (answer !== undefined) break
  }
  const shown = isError(answer) ? answer : error
  if (answer === undefined || isError(answer)) turnToError(state, shown)
  else state.noteAnswer(answer, state.call)
  return shown
}

function statusOf(state: RequestState): number {
  return (state.context as Context).status
}
