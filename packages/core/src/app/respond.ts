/** Hands a request's answer, or the reply for its error, to the server. */

import { hookContext } from './call.ts'
import type { Reply } from './http/exchange.ts'
import { headerIn, withoutFraming } from './http/headers.ts'
import { errorReplyOf, isWorthLogging } from './http/problem.ts'
import { type Head, streamReply, toReply, usualReply } from './http/reply.ts'
import type { Sources } from './http/sources.ts'
import { problemOf } from './http/status.ts'
import { isSource, type Source } from './http/stream.ts'
import type { Mount } from './mounts.ts'
import type { Draft, RequestState } from './state.ts'

/** Throws or rejects, with nothing sent, if the answer cannot be. */
export function sendAnswer<Sent>(state: RequestState<Sent>, answer: unknown): Sent | Promise<Sent> {
  const { lastWord } = state
  if (lastWord) {
    state.lastWord = undefined
    return lastWord(answer).then((last) => sendAnswer(state, last))
  }
  const isUsual = state.draft.status === undefined && !state.sources && !state.body
  const usual = isUsual && usualReply(answer, state.draft.headerList)
  if (usual) return send(state, usual)
  const reply = replyFor(state.draft, answer)
  if (reply instanceof Promise) return reply.then((opened) => send(state, opened))
  const reading = state.exchange.dropsBody && reply.status < 400 && state.body?.reading
  return reading ? reading.then(() => send(state, reply)) : send(state, reply)
}

export function replyFor(draft: Draft, answer: unknown): Reply | Promise<Reply> {
  const isProblem = answer !== undefined && answer === draft.problem
  const mount = isProblem ? draft.routing.mounts.at(-1) : undefined
  return mount?.formatError ? formatted(draft, mount, answer) : unformatted(draft, answer)
}

/** If `formatError` fails or gives nothing, the client still gets the default. */
async function formatted(draft: Draft, mount: Mount, problem: unknown): Promise<Reply> {
  const status = draft.status as number
  try {
    const answer = (await mount.formatError?.(problem, hookContext(mount, draft))) ?? problem
    if (isSource(answer)) draft.noteAnswer(answer)
    return await unformatted(draft, answer)
  } catch (error) {
    draft.routing.state.log(error)
    draft.turnTo(status)
    return unformatted(draft, problem)
  }
}

function unformatted(draft: Draft, answer: unknown): Reply | Promise<Reply> {
  const { sources } = draft.routing.state
  return sources && isSource(answer)
    ? openStream(draft, sources, answer)
    : toReply(answer, headOf(draft))
}

/** Until its first chunk, a stream can still set the status and headers, or fail with a 500. */
async function openStream(draft: Draft, sources: Sources, source: Source): Promise<Reply> {
  const { state } = draft.routing
  // A generator that has not named a type may be yet to describe its reply, however long it takes.
  const mayDescribe = (): boolean =>
    'next' in source && headerIn(draft.headerList, 'content-type') === undefined
  const isDue = (isSlow: boolean): boolean =>
    state.exchange.signal().aborted || (isSlow && !mayDescribe())
  state.peerAddress()
  const reader = await sources.open(source, isDue)
  return streamReply(reader, headOf(draft))
}

/** Sets the answer and the status that an error has unless a handler gives it others. Returns the status. */
export function turnToError(draft: Draft, error: unknown): number {
  const { status, problem } = errorReplyOf(error)
  draft.turnTo(status)
  draft.answer = draft.problem = problem
  return status
}

/** Sends the state's answer for the error `shown`, which `onError` may have put in place of `thrown`. */
export function sendError<Sent>(
  state: RequestState<Sent>,
  thrown: unknown,
  shown: unknown,
  status: number,
): Sent | Promise<Sent> {
  const own = errorReplyOf(shown)
  // An error's headers go with its status. They may say how it is cached, but not how it is framed.
  if (status === own.status) {
    for (const [name, value] of withoutFraming(own.headers ?? []))
      state.draft.headers.set(name, value)
  }
  for (const error of [thrown, shown]) if (isWorthLogging(error, status)) state.log(error)
  return sendAnswer(state, state.draft.answer)
}

/** A reply that takes nothing from the handlers. It cannot fail, though `formatError` is asked. */
export function sendStatus<Sent>(state: RequestState<Sent>, status: number): Sent | Promise<Sent> {
  const problem = problemOf(status)
  function reset(): void {
    state.draft.status = status
    state.draft.answer = state.draft.problem = problem
    state.draft.headers.forgetAll()
  }
  function sendPlain(): Sent {
    reset()
    return send(state, toReply(problem, headOf(state.draft)))
  }
  if (!state.draft.routing.mounts.at(-1)?.formatError) return sendPlain()
  reset()
  return (sendAnswer(state, problem) as Promise<Sent>).catch(sendPlain)
}

function headOf(draft: Draft): Head {
  const { state } = draft.routing
  return {
    isHead: state.exchange.method === 'HEAD',
    status: draft.status,
    headers: draft.headers.toList(),
    report(error) {
      state.error = error
      state.log(error)
    },
  }
}

function send<Sent>(state: RequestState<Sent>, reply: Reply): Sent {
  const sent = state.exchange.send(reply)
  state.sentStatus = reply.status
  if (state.body) state.body.isLate = true
  // A streamed reply may have been made from any of them.
  if (state.sources && !reply.response && !(reply.body instanceof ReadableStream)) {
    state.sources.release()
  }
  state.watcher?.onSent()
  return sent
}
