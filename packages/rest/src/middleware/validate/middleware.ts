import { exchangeOf } from '@trieway/core/adapter'
import type { Next } from '@trieway/core/app'
import { checkKeys } from '../../check-keys.ts'
import { checkedBodies } from '../../checked-bodies.ts'
import { validators } from '../../described.ts'
import { isRecord } from '../../is-record.ts'
import { check, pathOf } from './check.ts'
import { type Location, ValidationError, type ValidationIssue } from './error.ts'
import { findHazard } from './hazards.ts'
import { type AnyContext, BODY_FORMATS, type BodyFormat, type Reading, read } from './read.ts'
import type { StandardSchema } from './standard.ts'

/** In the order of checking. The body is last, so that `firstOnly` may spare reading it. */
const LOCATIONS: readonly Location[] = ['params', 'query', 'headers', 'body']

type Schemas = { readonly [L in Location]?: StandardSchema }

type Values<S> = {
  -readonly [L in keyof S]: S[L] extends StandardSchema<infer Output> | undefined ? Output : never
}

/** How `validate` reads a request, and how much it reports. */
export interface ValidateOptions {
  /** Reports the first problem, and checks no later location. Default: `false`. */
  firstOnly?: boolean
  /** Keys of the query or of a form that give an array even when they are sent once. */
  arrays?: readonly string[]
  /** What a body may be. Any other is a 415. Default: both. */
  formats?: readonly BodyFormat[]
  /** Fields that the body's schema makes from others. A resource writes them as if they were sent. */
  derived?: readonly string[]
}

/** Middleware that lets only valid requests through. */
export interface Validator<V> {
  (c: AnyContext, next: Next): Promise<unknown>
  /** What the schemas made of this request. It throws unless the middleware has let it through. */
  values(c: AnyContext): V
}

/** Makes middleware from a Standard Schema for each part of the request that is to be checked. */
export function validate<S extends Schemas>(
  schemas: S & Record<Exclude<keyof S, Location>, never>,
  options: ValidateOptions = {},
): Validator<Values<S>> {
  const checks = checksOf(schemas)
  const reading = readingOf(options)
  const { firstOnly = false } = options
  const derived = keysOf('derived', options.derived)
  // By exchange, since middleware under a prefix may get a context of its own.
  const passed = new WeakMap<object, Values<S>>()

  async function middleware(c: AnyContext, next: Next): Promise<unknown> {
    const found: Partial<Record<Location, unknown>> = {}
    const issues: ValidationIssue[] = []
    let sent = {}
    for (const [location, schema] of checks) {
      const input = await read(c, location, reading)
      // Noted first, since a schema may fill in its input.
      if (location === 'body' && isRecord(input)) sent = { ...input }
      const hazard = findHazard(input)
      const result = hazard ? { issues: [hazard] } : await check(schema, input, location)
      if (!result.issues) {
        found[location] = result.value
        continue
      }
      // A failure with no reason is a failure still.
      for (const issue of result.issues.length > 0 ? result.issues : [{ message: 'Invalid' }]) {
        issues.push({ location, path: pathOf(issue).join('.'), message: issue.message })
        if (firstOnly) throw new ValidationError(issues)
      }
    }
    if (issues.length > 0) throw new ValidationError(issues)
    passed.set(exchangeOf(c), found as Values<S>)
    if ('body' in found)
      checkedBodies.set(exchangeOf(c), {
        value: found.body,
        sent,
        named: [...derived, ...Object.keys(sent)],
        derives: options.derived !== undefined,
        recheck,
      })
    return next()
  }

  async function recheck(input: unknown): Promise<Record<string, unknown> | undefined> {
    return Object(await (schemas as Schemas).body?.['~standard'].validate(input)).value
  }

  function values(c: AnyContext): Values<S> {
    const found = passed.get(exchangeOf(c))
    if (found) return found
    throw new Error('This validator has not passed this request. List it before the handler.')
  }

  validators.set(middleware, { schemas: new Map(checks), formats: reading.formats })
  return Object.assign(middleware, { values })
}

function checksOf(schemas: Schemas): [Location, StandardSchema][] {
  if ('~standard' in Object(schemas)) {
    throw new TypeError('Say what the schema is for, as in validate({ body: schema }).')
  }
  checkKeys(schemas, LOCATIONS, 'validate()')
  const named = LOCATIONS.filter((location) => location in schemas)
  if (named.length === 0) throw new TypeError('validate() needs at least one schema.')
  return named.map((location) => {
    const schema = schemas[location]
    if (typeof schema?.['~standard']?.validate === 'function') return [location, schema]
    throw new TypeError(`"${location}" must be a Standard Schema, such as z.object({ … }).`)
  })
}

function readingOf(options: ValidateOptions): Reading {
  checkKeys(options, ['firstOnly', 'arrays', 'formats', 'derived'], "validate()'s second argument")
  const { formats = ['json', 'form'] } = options
  const isFormat = (name: string): boolean => Object.hasOwn(BODY_FORMATS, name)
  if (!Array.isArray(formats) || formats.length === 0 || !formats.every(isFormat)) {
    throw new TypeError('"formats" is a list of "json", "form" or both.')
  }
  return { arrays: new Set(keysOf('arrays', options.arrays)), formats: [...formats] }
}

function keysOf(option: string, keys: readonly string[] = []): string[] {
  if (Array.isArray(keys) && keys.every((key) => typeof key === 'string')) return [...keys]
  throw new TypeError(`"${option}" is a list of keys, such as ["tag"].`)
}
