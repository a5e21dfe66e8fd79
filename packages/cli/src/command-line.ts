import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { ReadOptions } from './load-router.ts'

export const HELP = `Usage: trieway snapshot <input> --out <file>   Writes a snapshot for FrozenRouter
       trieway routes <input>                  Lists the routes
       trieway match <input> [method] <url>    Says where a request goes, and why. Exits 1 for a miss
       trieway check <input>                   Finds routes that cannot win. Exits 1 for a dead one
       trieway diff <old> <new>                Finds URLs that have changed. Exits 1 for a lost or moved one

An input is a file, a pipe, or "-" for standard input. It holds one of:

  a table file          One "METHOD pattern" a line. "#" starts a comment. A route's value is its line.
  an OpenAPI document   JSON or YAML. A route's value is its operationId, or else "METHOD path".
  a program             One that exports a Router or an App, or that builds an app of Express, NestJS,
                        Koa or Hono. The command RUNS it, but lets it open no port.
  a snapshot

  -o, --out <file>      Where to write. The file is replaced whole, or not at all.
      --host <name>     The host of the request, for match.
      --json            Prints JSON, for programs.
      --options <json>  Router options for a table file or a document: '{"caseSensitive":false}'
      --order added     The first match wins, in a table file or a document. The default is "specific".
      --accept <file>   For check and diff: a list of routes whose findings are shown, but do not fail.
      --no-real-urls    Leaves a document's base path off.
      --skip-bad        Names a bad line or operation, and goes on without it.
  -h, --help            Shows this text.`

export interface CommandLine extends ReadOptions {
  readonly verb: 'snapshot' | 'routes' | 'match' | 'check' | 'diff'
  readonly inputs: string[]
  readonly out: string
  readonly request: { method: string; url: string; host: string | undefined }
  readonly json: boolean
  readonly accept: string | undefined
}

/** Gives nothing for `--help`. */
export function readCommandLine(): CommandLine | undefined {
  const flag = { type: 'boolean', default: false } as const
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    allowNegative: true,
    options: {
      out: { type: 'string', short: 'o' },
      host: { type: 'string' },
      options: { type: 'string' },
      order: { type: 'string' },
      json: flag,
      accept: { type: 'string' },
      'real-urls': { type: 'boolean', default: true },
      'skip-bad': flag,
      help: { type: 'boolean', short: 'h' },
    },
  })
  if (values.help) return undefined
  const [verb, ...inputs] = positionals as [CommandLine['verb'], ...string[]]
  if (!['snapshot', 'routes', 'match', 'check', 'diff'].includes(verb)) {
    throw new Error('The commands are snapshot, routes, match, check and diff.')
  }
  const { out = '', host, json, accept } = values
  const request = verb === 'match' ? readRequest(inputs.splice(1)) : { method: '', url: '' }
  if (inputs.length !== (verb === 'diff' ? 2 : 1)) {
    throw new Error(
      verb === 'diff' ? 'Give the old input and the new one.' : 'Give one input file.',
    )
  }
  if (verb === 'snapshot' && !out) throw new Error('Say where to write, with --out.')
  if (verb !== 'snapshot' && out) throw new Error('Only snapshot takes --out.')
  if (verb !== 'match' && host !== undefined) throw new Error('Only match takes --host.')
  const isGate = verb === 'check' || verb === 'diff'
  if (!isGate && accept !== undefined) throw new Error('Only check and diff take --accept.')
  if ([...inputs, accept].filter((file) => file === '-').length > 1)
    throw new Error('Standard input can be read only once.')
  if (out && resolve(inputs[0]) === resolve(out)) throw new Error('--out would replace the input.')
  const order = values.order as ReadOptions['order']
  if (order !== undefined && order !== 'added' && order !== 'specific')
    throw new Error('--order takes "added" or "specific".')
  if (verb === 'snapshot' && order === 'added')
    throw new Error('In a snapshot, the most specific route wins. Leave out --order.')
  const reading = {
    order,
    heedsValues: isGate,
    options: readOptions(values.options),
    realUrls: values['real-urls'],
    skipBad: values['skip-bad'],
  }
  return { verb, inputs, out, request: { ...request, host }, json, accept, ...reading }
}

function readRequest(words: string[]): { method: string; url: string } {
  const [method, url] = words.length === 1 ? ['GET', words[0]] : words
  if (words.length > 2 || !/^(\/|\*$|https?:\/\/)/i.test(url ?? '')) {
    throw new Error(
      'Give an input, perhaps a method, and then a URL that starts with "/" or "http://".',
    )
  }
  return { method: method.toUpperCase(), url }
}

function readOptions(text: string | undefined): ReadOptions['options'] {
  try {
    return text === undefined ? undefined : JSON.parse(text)
  } catch {
    throw new Error(`--options takes a JSON object, such as '{"caseSensitive":false}'.`)
  }
}
