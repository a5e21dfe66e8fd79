#!/usr/bin/env node
import { resolve } from 'node:path'
import process from 'node:process'
import { parseArgs } from 'node:util'
import { toSnapshot } from '@trieway/core/snapshot'
import { loadRouter } from './load-router.ts'
import { writeAtomically } from './write-atomically.ts'

const HELP = `Usage: trieway snapshot <input> --out <file> [--options <json>]

Writes a snapshot for FrozenRouter. The input is one of:

  a table file          One "METHOD pattern" a line. "#" starts a comment. A route's value is its line.
  an OpenAPI document   JSON or YAML. A route's value is its operationId, or else "METHOD path".
  a module              A .js, .mjs, .cjs or .ts file that exports one Router. It is run.

  -o, --out <file>      Where to write. The file is replaced whole, or not at all.
      --options <json>  Router options for a table file or a document: '{"caseSensitive":false}'
  -h, --help            Shows this text.`

interface Command {
  input: string
  out: string
  options: object | undefined
}

function readCommand(): Command | undefined {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string', short: 'o' },
      options: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return undefined
  const [verb, input, ...more] = positionals
  if (verb !== 'snapshot') throw new Error('The only command is "snapshot".')
  if (input === undefined || more.length > 0) throw new Error('Give one input file.')
  if (!values.out) throw new Error('Say where to write, with --out.')
  if (resolve(input) === resolve(values.out)) throw new Error('--out would replace the input.')
  try {
    return {
      input,
      out: values.out,
      options: values.options === undefined ? undefined : JSON.parse(values.options),
    }
  } catch {
    throw new Error(`--options takes a JSON object, such as '{"caseSensitive":false}'.`)
  }
}

/** Gives the exit code: 1 for bad input, and 2 for a bad command line. */
async function run(): Promise<number> {
  let command: Command | undefined
  try {
    command = readCommand()
    if (!command) {
      console.log(HELP)
      return 0
    }
    const router = await loadRouter(command.input, command.options)
    const bytes = toSnapshot(router)
    writeAtomically(command.out, bytes)
    const { length } = router.routes
    console.log(
      `Wrote ${length} route${length === 1 ? '' : 's'} to ${command.out} (${bytes.length} bytes).`,
    )
    return 0
  } catch (error) {
    console.error(
      `trieway: ${Object(error).message ?? error}${command ? '' : ' See trieway --help.'}`,
    )
    return command ? 1 : 2
  }
}

// A module may have left a server or a timer running.
process.exit(await run())
