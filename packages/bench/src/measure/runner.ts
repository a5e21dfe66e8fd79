import type { Contestant } from '../contestants/contestant.ts'
import type { Course, Failure } from './check.ts'
import { Lane } from './lane.ts'
import { type Runtime, withEngineFlags } from './runtimes.ts'
import type { Commands } from './worker.ts'

const WORKER = new URL('./worker.js', import.meta.url)

export type Runner = Lane<Commands>

export function runtimeFor(
  runtime: Runtime,
  contestant: Contestant,
  flags: string[] = [],
): Runtime {
  const noEval = contestant.forbidsEval ? ['--disallow-code-generation-from-strings'] : []
  return withEngineFlags(runtime, [...flags, ...noEval])
}

export function startRunner(runtime: Runtime, contestant: Contestant, flags?: string[]): Runner {
  return new Lane<Commands>(runtimeFor(runtime, contestant, flags), WORKER)
}

export function unfitFor({ needs }: Course, { lacks }: Contestant): Failure | undefined {
  const reason = needs && lacks?.[needs]
  return reason ? { status: 'unfit', reason } : undefined
}

/** Gives the result of `work`, or why there is none. The process is ended once `ms` have passed. */
export async function within<T>(
  ms: number,
  runner: Pick<Runner, 'close'>,
  work: () => Promise<T>,
): Promise<T | Failure> {
  let late = false
  const timer = setTimeout(() => {
    late = true
    runner.close()
  }, ms)
  try {
    return await work()
  } catch (error) {
    if (!late) return crash(error)
    return { status: 'slow', reason: `Stopped after ${ms / 1000} s. --patience allows longer` }
  } finally {
    clearTimeout(timer)
  }
}

export function crash(error: unknown): Failure {
  return { status: 'crashed', reason: (error as Error).message }
}
