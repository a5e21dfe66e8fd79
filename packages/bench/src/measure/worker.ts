// The process of one contestant. It answers each line of JSON on stdin with one on stdout.
import process from 'node:process'
import { createInterface } from 'node:readline'
import type { Build, Contestant } from '../contestants/contestant.ts'
import { type Course, check, type Failure } from './check.ts'
import { Stopwatch, type WarmUp } from './stopwatch.ts'
import { Traffic } from './traffic.ts'

type Admission = Failure | { readonly status: 'right'; readonly note?: string }

export type Commands = typeof commands

let stopwatch: Stopwatch

const commands = {
  async enter(contestant: Contestant, course: Course): Promise<Admission> {
    const build: Build = (await import(contestant.module))[contestant.entry]
    const verdict = check(build, contestant.job, course)
    if (verdict.status !== 'right') return verdict
    stopwatch = new Stopwatch(verdict.matcher, new Traffic(course.probes))
    return { status: 'right', note: verdict.matcher.note }
  },
  warmUp: (plan: WarmUp): void => stopwatch.warmUp(plan),
  round: (ms: number): Promise<number> => stopwatch.round(ms),
}

for await (const line of createInterface({ input: process.stdin })) {
  const { name, args } = JSON.parse(line) as { name: keyof Commands; args: unknown[] }
  const result: unknown = await Reflect.apply(commands[name], undefined, args)
  process.stdout.write(`${JSON.stringify({ result })}\n`)
}
