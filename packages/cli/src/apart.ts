/**
 * A user's program runs in a second process of the command, whose stdout is our stderr. So nothing that
 * it prints, even from a logger's thread, gets into the result, and it cannot end us with a code of 0.
 */
import { fork } from 'node:child_process'
import { once } from 'node:events'
import process from 'node:process'

const MARK = 'TRIEWAY_APART'

/** What the command prints, and its exit code. */
export interface Outcome {
  readonly stream: 'stdout' | 'stderr'
  readonly text: string
  readonly code: number
}

export const IS_APART: boolean = process.env[MARK] === '1'
delete process.env[MARK]

export async function runApart(main: URL, isColoured: boolean): Promise<Outcome> {
  const env = { ...process.env, [MARK]: '1', TRIEWAY_COLOUR: isColoured ? '1' : '' }
  const child = fork(main, process.argv.slice(2), { env, stdio: ['inherit', 2, 2, 'ipc'] })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => child.kill(signal))
  let outcome: Outcome | undefined
  child.on('message', (message) => {
    outcome ??= Object(message)[MARK]
    if (outcome) child.kill('SIGKILL')
  })
  await once(child, 'close')
  if (!outcome) throw new Error('The program ended its process before its routes could be read.')
  return outcome
}

/** The first process ends this one, once it has the outcome. */
export function handOver(outcome: Outcome): Promise<never> {
  process.send?.({ [MARK]: outcome })
  return new Promise(() => process.on('disconnect', () => process.exit(1)))
}
