/** Asks the error handlers, from the app whose layer threw outward, until one answers. */
import { isError } from '../../http/refusal.ts'
import type { Context } from '../context.ts'
import type { Callback } from '../definition.ts'
import type { Mount } from '../mounts.ts'
import { sendError, turnToError } from '../respond.ts'
import type { RequestState } from '../state.ts'

/** Gives nothing if none of those apps has a handler. */
export function onError<Sent>(
  state: RequestState<Sent>,
  error: unknown,
): Promise<Sent> | undefined {
  const { failure, routing } = state
  const thrower = failure && failure.error === error ? failure.call.layer.mount : undefined
  const { lineage } = thrower ?? (routing.mounts.at(-1) as Mount)
  const handlers = lineage.flatMap(({ app }) => app.errorHandler ?? []).reverse()
  return handlers.length > 0 ? ask(handlers, state, error) : undefined
}

async function ask<Sent>(
  handlers: Callback[],
  state: RequestState<Sent>,
  error: unknown,
): Promise<Sent> {
  const c = state.context as Context
  let answer: unknown
  for (const handler of handlers) {
    turnToError(state, error)
    answer = await handler(error, c)
    if (answer !== undefined) break
  }
  const shown = isError(answer) ? answer : error
  if (answer === undefined || isError(answer)) turnToError(state, shown)
  else state.noteAnswer(answer, state.call)
  return sendError(state, error, shown, c.status)
}
