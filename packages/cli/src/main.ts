#!/usr/bin/env node
import process from 'node:process'
import { type CommandLine, HELP, readCommandLine } from './command-line.ts'
import { check, diff, match, type Result, routes, snapshot } from './commands.ts'
import { loadRouter, takesOptions } from './load-router.ts'

async function perform(command: CommandLine): Promise<Result> {
  const { verb, inputs, out, request } = command
  if (command.options && !inputs.some(takesOptions)) {
    throw new Error(
      "A module's router and a snapshot have options of their own. Leave out --options.",
    )
  }
  // What a module prints must not end up in the JSON.
  if (command.json)
    Object.assign(console, { log: console.error, info: console.error, debug: console.error })
  const router = await loadRouter(inputs[0], command)
  if (verb === 'snapshot') return snapshot(router, out)
  if (verb === 'match') return match(router, request.method, request.url, request.host)
  if (verb === 'diff') return diff(router, await loadRouter(inputs[1], command))
  return verb === 'check' ? check(router) : routes(router)
}

/** Resolves once a pipe has taken it all, or its reader has left. */
function print(stream: NodeJS.WriteStream, text: string): Promise<unknown> {
  return new Promise((resolve) => stream.on('error', resolve).write(`${text}\n`, resolve))
}

/** Gives the exit code: 1 for bad input or a failed check, and 2 for a bad command line. */
async function run(): Promise<number> {
  let command: CommandLine | undefined
  try {
    command = readCommandLine()
    const { lines, data, fails } = command
      ? await perform(command)
      : { lines: [HELP], data: null, fails: false }
    await print(process.stdout, command?.json ? JSON.stringify(data, null, 2) : lines.join('\n'))
    return Number(fails)
  } catch (error) {
    await print(
      process.stderr,
      `trieway: ${Object(error).message ?? error}${command ? '' : ' See trieway --help.'}`,
    )
    return command ? 1 : 2
  }
}

// A module may have left a server or a timer running.
process.exit(await run())
