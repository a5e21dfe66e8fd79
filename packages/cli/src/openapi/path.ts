/** Converts the path of an operation: as it is written, or as its real URLs are. */
import { Router } from '@trieway/core'
import { fromOpenApi } from '@trieway/core/syntax'
import type { Operation } from './document.ts'

export interface Reading {
  readonly pattern: string
  readonly where: Record<string, RegExp> | undefined
  /** Where the route falls short of the operation's URLs. */
  readonly warnings: string[]
}

/** A parameter's regex or its `?`, to pass over them, or else the start of a query or a fragment. */
const END_OF_PATH = /\}(?:\(.*\))?(?:\?(?![\w$]))?|(\{[?#&]|[?#])/g
/** `{proxy+}`, `{+path}`, `{*path}`, `{path*}`, `{name=**}` and `{name=shelves/*}`. No plain reading takes these. */
const TEMPLATE = /\{(?:(?:\+|\*+)([^{}*][^{}]*)|([^{}=*]+)[+*]|([^{}=]+)=([^{}]+))\}/g
const ANY_TEXT = '.+'

/** Splits off the query or the fragment that some documents use to tell operations apart. */
export function cutPath(path: string): [path: string, rest: string] {
  const end = [...path.matchAll(END_OF_PATH)].find((match) => match[1])?.index ?? path.length
  return [path.slice(0, end), path.slice(end)]
}

/** Collects the values that need more than a plain parameter, and puts them in once the path is converted. */
class Values {
  readonly warnings: string[] = []
  readonly #spelt: [sign: string, name: string][] = []
  readonly #where = new Map<string, RegExp>()

  /** Gives what stands in for it in the path. One whose regex a router would refuse takes any text. */
  add(sign: ':' | '*', name: string, regex?: string): string {
    if (regex) this.#where.set(name, compile(regex) ?? new RegExp(ANY_TEXT))
    return `{value${this.#spelt.push([sign, name]) - 1}_}`
  }

  get hasWildcard(): boolean {
    return this.#spelt.some(([sign]) => sign === '*')
  }

  convert(path: string): Reading {
    const pattern = fromOpenApi(path).replace(/:("?)value(\d+)_\1/g, (whole, quote, at) => {
      const [sign, name] = this.#spelt[at] ?? [whole, '']
      return (
        sign + (name && (quote || !/^[A-Za-z_$][\w$]*$/.test(name)) ? JSON.stringify(name) : name)
      )
    })
    const where = this.#where.size > 0 ? Object.fromEntries(this.#where) : undefined
    return { pattern, where, warnings: this.warnings }
  }
}

/** The path alone, with only what is marked in it as taking several segments. */
export function readAsWritten({ path }: Operation): Reading {
  const values = new Values()
  return values.convert(withTemplates(cutPath(path)[0], values))
}

/** Gives a reading for each base path, and says in what they differ from the path as written. */
export function readRealUrls({ path, bases, parameters }: Operation): {
  readings: Reading[]
  differences: string[]
} {
  const values = new Values()
  const differences: string[] = []
  function note(difference: string, text: string): string {
    differences.push(difference)
    return text
  }
  const spanning = [...path.matchAll(/(?<=\{)[^{}]+/g)]
    .flat()
    .filter((name) => spanningRegexOf(parameters.get(name)))
  const real = withTemplates(cutPath(path)[0], values)
    .replace(/(?<=\/):([\w-]+)/g, (whole, name) =>
      parameters.has(name) ? note(`${whole} is a parameter`, `{${name}}`) : whole,
    )
    .replace(/\{([^{}]+)\}(?![(?])/g, (whole, name) => {
      const regex = spanningRegexOf(parameters.get(name))
      if (!regex) return whole
      if (name === spanning.at(-1) && !values.hasWildcard)
        return note(`${whole} takes several segments`, values.add('*', name, regex))
      values.warnings.push(
        `${whole} takes a slash only as %2F, since a pattern has one wildcard at most.`,
      )
      return whole
    })
    .replace(/\/\*{1,2}$/, (whole) => note(`${whole} takes any text`, `/${values.add('*', '')}`))
  return { readings: bases.map((base) => values.convert(base + real)), differences }
}

function withTemplates(path: string, values: Values): string {
  return path.replace(TEMPLATE, (_, reserved, greedy, named, form?: string) => {
    if (form === undefined || form === '**')
      return values.add('*', reserved ?? greedy ?? named, ANY_TEXT)
    if (form === '*') return `{${named}}`
    const regex = form.replace(/\*\*?|[^\w/-]/g, (part) =>
      part === '**' ? ANY_TEXT : part === '*' ? '[^/]+' : `\\${part}`,
    )
    return values.add(/\/|\*\*/.test(form) ? '*' : ':', named, regex)
  })
}

/** The regex of a parameter that takes slashes. A slash in `[^/]` does not count. */
function spanningRegexOf(parameter: Record<string, unknown> = {}): string | undefined {
  const { pattern, 'x-multi-segment': isMarked } = parameter
  if (typeof pattern === 'string' && pattern.replace(/\[\^(?:\\.|[^\]])*\]/g, '').includes('/')) {
    // One with no anchor at all is meant for the whole value, as grpc-gateway writes it.
    return /^\^.*[^$]$/.test(pattern) ? `(?:${pattern}).*` : pattern
  }
  return isMarked === true ? ANY_TEXT : undefined
}

function compile(source: string): RegExp | undefined {
  try {
    const value = new RegExp(source, source.includes('\\p{') ? 'u' : '')
    new Router().get('/*value', 0, { where: { value } })
    return value
  } catch {
    return undefined
  }
}
