#!/usr/bin/env node
import process from 'node:process'
import { Accepted } from './accepted.ts'
import { handOver, IS_APART, type Outcome, runApart } from './apart.ts'
import { type CommandLine, HELP, readCommandLine } from './command-line.ts'
import { match, routes, snapshot } from './commands.ts'
import { check, diff } from './gates.ts'
import { ruleOf } from './input.ts'
import { isModule, loadRouter } from './load-router.ts'
import { IS_COLOURED, type Result } from './output.ts'

async function perform(command: CommandLine): Promise<Result> {
  const { verb, inputs, out, request } = command
  const accepted = await Accepted.read(command.accept)
  const first = await loadRouter(inputs[0], command)
  const second = verb === 'diff' ? await loadRouter(inputs[1], command) : first
  for (const flag of ['options', 'order'] as const) {
    if (command[flag] && !first.takesOptions && !second.takesOptions)
      throw new Error(`A program and a snapshot have options of their own. Leave out --${flag}.`)
  }
  const { table } = first
  if (verb === 'snapshot') return snapshot(table, out)
  const result = {
    match: () => match(table, request.method, request.url, request.host),
    diff: () => diff(first, second, accepted),
    check: () => check(first, accepted),
    routes: () => routes(table),
  }[verb]()
  const rule = `Rule: ${[...new Set([ruleOf(first), ruleOf(second)])].join('; in the new table, ')}.`
  const notes = [...(result.notes ?? []), rule]
  if (command.json) console.error(notes.join('\n'))
  return { ...result, lines: [...result.lines, ...notes] }
}

/** The exit code is 1 for bad input or a failed check, and 2 for a bad command line. */
async function run(): Promise<Outcome> {
  let command: CommandLine | undefined
  try {
    command = readCommandLine()
    if (!command) return { stream: 'stdout', text: HELP, code: 0 }
    if (!IS_APART && command.inputs.some(isModule))
      return await runApart(new URL(import.meta.url), IS_COLOURED)
    const { lines, data, fails } = await perform(command)
    const text = command.json ? JSON.stringify(data, null, 2) : lines.join('\n')
    return { stream: 'stdout', text, code: Number(fails) }
  } catch (error) {
    const text = `trieway: ${Object(error).message ?? error}${command ? '' : ' See trieway --help.'}`
    return { stream: 'stderr', text, code: command ? 1 : 2 }
  }
}

const outcome = await run()
if (IS_APART) await handOver(outcome)
process.exitCode = outcome.code
// The reader of a pipe may have left.
process[outcome.stream].on('error', () => {}).write(`${outcome.text}\n`)
