/** Converts the path of an operation to the patterns of its real URLs. */
import { fromOpenApi } from '@trieway/core/syntax'
import type { Operation } from './document.ts'
import { isUsable, regexOfSchema, spanningRegexOf } from './values.ts'

export interface Reading {
  /** One for each base path. */
  readonly patterns: string[]
  /** The values that the document allows. */
  readonly where: Record<string, RegExp>
  readonly notes: string[]
}

/** A parameter's regex or its `?`, to pass over them, or else the start of a query or a fragment. */
const END_OF_PATH = /\}(?:\(.*\))?(?:\?(?![\w$]))?|(\{[?#&]|[?#])/g
/** `{proxy+}`, `{+path}`, `{*path}`, `{path*}`, `{name=**}` and `{name=shelves/*}`. */
const TEMPLATE = /\{(?:(?:\+|\*+)([^{}*][^{}]*)|([^{}=*]+)[+*]|([^{}=]+)=([^{}]+))\}/g
const ANY_TEXT = '[^]+'

/** Splits off the query or the fragment that some documents use to tell operations apart. */
export function cutPath(path: string): [path: string, rest: string] {
  const end = [...path.matchAll(END_OF_PATH)].find((match) => match[1])?.index ?? path.length
  return [path.slice(0, end), path.slice(end)]
}

export function readPath({ path, bases, parameters }: Operation, heedsValues: boolean): Reading {
  const values: [sign: string, name: string, regex: string][] = []
  const where: Reading['where'] = Object.create(null)
  const notes: string[] = []

  function usable(regex: string): boolean {
    if (isUsable(regex)) return true
    notes.push(
      'A parameter takes any text, since its pattern needs backtracking, is too large, or is no regex.',
    )
    return false
  }

  /** Gives what stands in for a value until the path is converted. */
  function value(sign: ':' | '*', name: string, regex?: string): string {
    const inline = regex === undefined ? '' : `(${usable(regex) ? regex : ANY_TEXT})`
    if (sign === '*' && values.some(([other]) => other === sign))
      throw new Error(
        'Two of its parameters take several segments, and a pattern has one wildcard.',
      )
    return `{value${values.push([sign, name, inline]) - 1}_}`
  }

  function template(reserved?: string, greedy?: string, named = '', form = '**'): string {
    if (form === '**') return value('*', reserved ?? greedy ?? named, ANY_TEXT)
    if (form === '*') return `{${named}}`
    const regex = form.replace(/\*\*?|[^\w/-]/g, (part) =>
      part === '**' ? ANY_TEXT : part === '*' ? '[^/]+' : `\\${part}`,
    )
    return value(/\/|\*\*/.test(form) ? '*' : ':', named, regex)
  }

  const marked = cutPath(path)[0]
    .replace(TEMPLATE, (_, reserved, greedy, named, form) =>
      template(reserved, greedy, named, form),
    )
    .replace(/(?<=\/):([\w-]+)/g, (whole, name) => (parameters.has(name) ? `{${name}}` : whole))
    .replace(/\{([^{}]+)\}(?![(?])/g, (whole, name) => {
      const schema = parameters.get(name)
      const spanning = spanningRegexOf(schema)
      if (spanning) return value('*', name, spanning)
      const regex = heedsValues && schema && regexOfSchema(schema)
      if (regex && usable(regex)) where[name] = new RegExp(regex, regex.includes('\\p{') ? 'u' : '')
      return whole
    })
    .replace(/\/\*{1,2}$/, () => `/${value('*', '')}`)
  const patterns = bases.map((base) =>
    fromOpenApi(base + marked).replace(/:("?)value(\d+)_\1/g, (whole, quote, at) => {
      const [sign, name, regex] = values[at] ?? [whole, '', '']
      return (
        sign +
        (name && (quote || !/^[A-Za-z_$][\w$]*$/.test(name)) ? JSON.stringify(name) : name) +
        regex
      )
    }),
  )
  return { patterns, where: { ...where }, notes }
}
