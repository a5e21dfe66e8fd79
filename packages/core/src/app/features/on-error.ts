/** Asks the error handlers, from the app whose layer threw outward, until one answers. */

import { hookContext } from '../call.ts'
import { errorReplyOf } from '../http/problem.ts'
import { isError } from '../http/refusal.ts'
import type { Mount } from '../mounts.ts'
import { sendError, turnToError } from '../respond.ts'
import type { Draft, RequestState } from '../state.ts'

/** What the handlers have made of an error before it reached the top. */
interface Foreseen {
  readonly error: unknown
  readonly outcome: Promise<{ shown: unknown; status: number; apply(): void }>
}

const foreseen = new WeakMap<Draft, Foreseen>()

/** Gives nothing if none of those apps has a handler. */
export function onError<Sent>(
  state: RequestState<Sent>,
  error: unknown,
): Promise<Sent> | undefined {
  const known = foreseen.get(state.draft)
  if (known && known.error === error) {
    return known.outcome.then(({ shown, status, apply }) => {
      apply()
      return sendError(state, error, shown, status)
    })
  }
  const mounts = mountsToAsk(state.draft, error)
  if (mounts.length === 0) return undefined
  return ask(mounts, state.draft, error).then(({ shown, status }) =>
    sendError(state, error, shown, status),
  )
}

/**
 * The status that an error will be sent with if it reaches the top. The handlers are asked now, and not
 * again. What they set is kept aside until then, since middleware upstream may yet recover.
 */
export async function foreseeStatus(draft: Draft, error: unknown): Promise<number> {
  const mounts = mountsToAsk(draft, error)
  if (mounts.length === 0 || draft !== draft.routing.state.draft) return errorReplyOf(error).status
  const known = foreseen.get(draft)
  const outcome = known && known.error === error ? known.outcome : askAside(mounts, draft, error)
  foreseen.set(draft, { error, outcome })
  return outcome.then(
    ({ status }) => status,
    () => 500,
  )
}

async function askAside(mounts: Mount[], draft: Draft, error: unknown): Foreseen['outcome'] {
  const aside = draft.copy()
  turnToError(aside, error)
  const before = aside.headers.copy()
  const { shown, status } = await ask(mounts, aside, error)
  function apply(): void {
    draft.turnTo(status)
    draft.headers.applyChanges(before, aside.headers)
    draft.answer = aside.answer
    draft.problem = aside.problem
  }
  return { shown, status, apply }
}

/** The mounts that have an error handler, from the app of the layer that threw outward. */
function mountsToAsk({ failure, routing }: Draft, error: unknown): Mount[] {
  const thrower = failure && failure.error === error ? failure.mount : undefined
  const { lineage } = thrower ?? (routing.mounts.at(-1) as Mount)
  return lineage.filter(({ app }) => app.errorHandler).reverse()
}

/** Leaves the answer in the draft, and gives its status and the error that it stands for. */
async function ask(
  mounts: Mount[],
  draft: Draft,
  error: unknown,
): Promise<{ shown: unknown; status: number }> {
  let answer: unknown
  for (const mount of mounts) {
    turnToError(draft, error)
    answer = await mount.app.errorHandler?.(error, hookContext(mount, draft))
    if (answer !== undefined) break
  }
  const shown = isError(answer) ? answer : error
  if (answer === undefined || isError(answer)) turnToError(draft, shown)
  else draft.noteAnswer(answer)
  return { shown, status: hookContext(mounts[0], draft).status }
}
