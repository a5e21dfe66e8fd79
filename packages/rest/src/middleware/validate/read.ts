/** Turns each part of a request into the plain value that its schema is given. */
import { type Context, UnsupportedMediaTypeError } from '@trieway/core/app'
import type { Location } from './error.ts'

export type AnyContext = Context<unknown, unknown>
export type BodyFormat = 'json' | 'form'

export interface Reading {
  readonly arrays: ReadonlySet<string>
  readonly formats: readonly BodyFormat[]
}

export const BODY_FORMATS: Record<BodyFormat, { pattern: RegExp; names: string }> = {
  json: { pattern: /^application\/(?:[\w.+-]+\+)?json\s*(?:;|$)/i, names: 'application/json' },
  form: {
    pattern: /^(?:application\/x-www-form-urlencoded|multipart\/form-data)\s*(?:;|$)/i,
    names: 'application/x-www-form-urlencoded, multipart/form-data',
  },
}

const lower = (key: string | symbol): string | symbol =>
  typeof key === 'string' ? key.toLowerCase() : key

/** A schema finds a header under whatever capitals it has for the name. */
const IN_ANY_CASE: ProxyHandler<object> = {
  get: (fields, key) => Reflect.get(fields, lower(key)),
  set: (fields, key, value) => Reflect.set(fields, lower(key), value),
  has: (fields, key) => lower(key) in fields,
  getOwnPropertyDescriptor: (fields, key) => Reflect.getOwnPropertyDescriptor(fields, lower(key)),
}

export function read(c: AnyContext, location: Location, reading: Reading): unknown {
  switch (location) {
    case 'params':
      return { ...(c.params as object) }
    case 'query':
      return fieldsOf(c.query, reading.arrays)
    case 'headers':
      return new Proxy(fieldsOf(c.request.headers), IN_ANY_CASE)
    case 'body':
      return readBody(c, reading)
  }
}

async function readBody(c: AnyContext, { arrays, formats }: Reading): Promise<unknown> {
  const type = c.header('content-type') ?? ''
  const format = formats.find((name) => BODY_FORMATS[name].pattern.test(type))
  // A browser sends no bytes for a form of unticked boxes.
  if ((await c.bytes()).length === 0) return format === 'form' ? fieldsOf([]) : undefined
  if (format === 'json') return c.json()
  if (format === 'form') return fieldsOf(await c.form(), arrays)
  const accept = formats.map((name) => BODY_FORMATS[name].names).join(', ')
  throw new UnsupportedMediaTypeError(`The request's Content-Type must be one of: ${accept}`, {
    headers: { accept },
  })
}

/** Whether a body came as a form. No value of JSON's lacks a prototype. */
export function isForm(body: unknown): boolean {
  return Object.getPrototypeOf(Object(body)) === null
}

/** The result has no prototype, so a field named `constructor` is absent unless it was sent. */
function fieldsOf(pairs: Iterable<[string, unknown]>, arrays?: ReadonlySet<string>): object {
  const fields: Record<string, unknown> = Object.create(null)
  for (const [key, value] of pairs) {
    // This is what a browser sends for a file input with no file chosen.
    if (value instanceof File && !value.name && value.size === 0) continue
    const earlier = fields[key]
    if (Array.isArray(earlier)) earlier.push(value)
    else if (earlier !== undefined) fields[key] = [earlier, value]
    else fields[key] = arrays?.has(key) ? [value] : value
  }
  return fields
}
