/** Writes one form of a route's pattern as an OpenAPI path. */
import type { RouteDescription } from '@trieway/core/adapter'
import { strictPattern } from './pattern.ts'
import { type Json, unique } from './schemas.ts'

type Pieces = RouteDescription['paths'][number]['pieces']

const BRACED = /\{([^}]+)\}/g

export interface Template {
  readonly path: string
  /** By the name that the route has for it, each parameter as OpenAPI has it. */
  readonly parameters: Map<string, Json>
}

export class Templates {
  /** Paths that differ only in their names are one path to OpenAPI, so the first names stand. */
  readonly #names = new Map<string, string[]>()

  /** The names in the user's own paths come first. */
  constructor(given: readonly string[]) {
    for (const path of given) {
      const names = [...path.matchAll(BRACED)].map(([, name]) => name)
      this.#names.set(path.replace(BRACED, '{}'), names)
    }
  }

  of(pieces: Pieces): Template {
    const values = pieces.filter((piece) => typeof piece !== 'string')
    const texts = pieces.filter((piece) => typeof piece === 'string').map(encode)
    texts[0] ||= '/'
    const taken = new Set<string>()
    const own = values.map(({ name }) => {
      const free = unique(name === '*' ? 'rest' : name.replace(/[^\w-]/g, '_'), taken)
      taken.add(free)
      return free
    })
    const names = this.#names.get(texts.join('{}')) ?? own
    this.#names.set(texts.join('{}'), names)
    const parameters = values.map(({ name, isWildcard, allowed }, at): [string, Json] => [
      name,
      {
        name: names[at],
        in: 'path',
        required: true,
        schema: schemaOf(allowed),
        ...(isWildcard && { 'x-multi-segment': true }),
      },
    ])
    return {
      path: texts.reduce((path, text, at) => `${path}{${names[at - 1]}}${text}`),
      parameters: new Map(parameters),
    }
  }
}

/** To `fromOpenApi`, a "(" after a parameter would start a regex. */
function encode(text: string): string {
  return text.replace(/[^\w/.~!$&'()*+,;=:@-]/gu, encodeURIComponent).replace(/^\(/, '%28')
}

/** A `pattern` has no flags, so a regex that ignores case gives none. */
function schemaOf(allowed: readonly (string | RegExp)[]): Json {
  if (allowed.length === 0 || allowed.some((item) => item instanceof RegExp && item.ignoreCase))
    return { type: 'string' }
  if (allowed.every((item) => typeof item === 'string'))
    return { type: 'string', enum: [...allowed] }
  const sources = allowed.map((item) =>
    typeof item === 'string' ? item.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&') : item.source,
  )
  const joined = sources.join('|')
  return {
    type: 'string',
    pattern: strictPattern(/[|^$]/.test(joined) ? `^(?:${joined})$` : `^${joined}$`),
  }
}
