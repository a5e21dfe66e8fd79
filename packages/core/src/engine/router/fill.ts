/** Puts values into a pattern. It knows no table, so `href` brings in none of the engine. */
import { type Form, fillForm, formsOf } from '../pattern/forms.ts'
import type { ParamsOf } from '../pattern/params-of.ts'
import { fail, type Parameter, type Pattern } from '../pattern/parse.ts'
import { parseOwnPattern } from '../pattern/spellings.ts'

export const DOT_SEGMENT: RegExp = /(^|\/)\.\.?(\/|$)/

type Scalar = string | number | bigint | boolean

/** `null` and `undefined` stand for no value. A list is a wildcard's segments, or a repeated query field. */
export type UrlValue = Scalar | readonly Scalar[] | null | undefined

/** An interface has no index signature, so the keys are those of the caller's own type. */
export type UrlParams<Given> = object & { readonly [Key in keyof Given]: UrlValue }

export interface UrlOptions {
  /** `true` puts the params that the route has no place for into the query. An object is the query. */
  query?: boolean | object
}

type HrefParams<Names> = {
  readonly [Key in keyof Names]: Exclude<
    UrlValue,
    undefined extends Names[Key] ? never : null | undefined
  >
}

export interface Filled {
  path: string
  /** Decoded, as `params` would give them. */
  values: Map<string, string>
}

/**
 * The path of a pattern with these values, each percent-encoded. The compiler checks the keys. Unlike
 * `router.url`, it tests no regex and knows of no other route.
 */
export function href<Source extends string>(
  pattern: Source,
  ...[params]: Record<never, never> extends ParamsOf<Source>
    ? [
        params?: keyof ParamsOf<Source> extends never
          ? Record<string, never>
          : HrefParams<ParamsOf<Source>>,
      ]
    : [params: HrefParams<ParamsOf<Source>>]
): string {
  const parsed = parseOwnPattern(pattern)
  return fill(parsed, formsOf(parsed, {}), params ?? {}, false).path
}

export function fill(pattern: Pattern, forms: Form[], params: object, allowEmpty: boolean): Filled {
  const values = new Map<string, string>()
  const encoded = new Map<Parameter, string>()
  for (const parameter of pattern.parameters) {
    const given = ownValue(params, parameter.name)
    if (given === undefined) continue
    const isParam = parameter.kind === 'param'
    const segments = isParam
      ? [given]
      : Array.isArray(given)
        ? given
        : isScalar(given)
          ? String(given).split('/')
          : [given]
    if (!segments.every(isScalar))
      refuse(pattern, parameter, 'must be a string, a finite number or a boolean')
    const value = segments.join('/')
    if (/[\ud800-\udfff]/u.test(value))
      refuse(pattern, parameter, 'has a lone surrogate, which no URL can hold')
    if (value === '' && isParam && !allowEmpty) refuse(pattern, parameter, 'cannot be empty')
    values.set(parameter.name, value)
    encoded.set(parameter, segments.map((segment) => encodeURIComponent(`${segment}`)).join('/'))
  }

  // The shortest form with a place for every value. Forms that lack a part come later.
  const form = forms
    .filter(
      ({ parameters }) =>
        parameters.filter((parameter) => encoded.has(parameter)).length === encoded.size,
    )
    .reduce((best, next) => (next.parameters.length <= best.parameters.length ? next : best))
  const path = fillForm(
    form,
    (parameter) =>
      encoded.get(parameter) ??
      fail(pattern, 'MISSING_VALUE', `Give a value for "${parameter.name}".`, parameter.index),
  )
  if (DOT_SEGMENT.test(path)) {
    refuseReturn(
      pattern,
      path,
      'has a dot segment, which clients and routers resolve',
      form.parameters.find((parameter) => DOT_SEGMENT.test(encoded.get(parameter) as string)),
    )
  }
  // A browser would take "//x" for a host. As data, the second slash gives the same value.
  return { path: path.replace(/^\/\//, '/%2F'), values }
}

export function ownValue(params: object, name: string): unknown {
  return (Object.hasOwn(params, name) ? params[name as keyof object] : undefined) ?? undefined
}

export function isScalar(given: unknown): given is Scalar {
  return Number.isFinite(given) || /^(string|bigint|boolean)$/.test(typeof given)
}

export function refuse(pattern: Pattern, { name, index }: Parameter, fault: string): never {
  return fail(pattern, 'BAD_VALUE', `The value of "${name}" ${fault}.`, index)
}

export function refuseReturn(
  pattern: Pattern,
  path: string,
  outcome: string,
  parameter?: Parameter,
): never {
  const reason = `These values could not come back: ${path.slice(0, 200)} ${outcome}.`
  return fail(pattern, 'BAD_VALUE', reason, parameter?.index ?? 0)
}
