/**
 * A host is matched as if it were a path, so a tree tells thousands of them apart.
 *
 *   :tenant.example.com   is planned as   /:tenant/example/com
 */
import { PatternError } from '../pattern/error.ts'
import type { Form } from '../pattern/forms.ts'
import { fail, type Pattern, parsePattern } from '../pattern/parse.ts'
import type { Settings } from '../settings.ts'
import type { Checks } from '../tree/tree.ts'
import type { Params, Where } from '../types.ts'
import { checksOf } from './plan.ts'

export interface HostPlan {
  form: Form
  checks: Checks
}

const IPV6 = /^\[[\da-f:.]+\]$/i
/** Gives the name, without a final dot or a port. */
const AUTHORITY = /^([\w~-]+(?:\.[\w~-]+)*|\[[\da-f:.]+\])\.?(?::\d*)?$/i
/** As in DNS, with room for a port. */
const MAX_AUTHORITY_LENGTH = 260

export function planHost(host: string, settings: Settings, where?: Where): HostPlan {
  try {
    const pattern = parsePattern(`/${IPV6.test(host) ? host.replaceAll(':', '\\:') : host}`)
    return { form: formOf(pattern, IPV6.test(host)), checks: checksOf(pattern, settings, where) }
  } catch (error) {
    if (!(error instanceof PatternError)) throw error
    const isPort = /^:\d/.test(host.slice(error.index - 1))
    const reason = isPort
      ? 'A host matches on any port. Remove this.'
      : error.message.split('\n')[0]
    throw new PatternError(error.code, reason, host, Math.max(error.index - 1, 0))
  }
}

function formOf(pattern: Pattern, isAddress: boolean): Form {
  const texts = ['']
  for (const part of pattern.parts) {
    if (part.kind === 'text') texts[texts.length - 1] += part.text
    else if (part.kind !== 'group' && !part.optional) texts.push('')
    else fail(pattern, 'SYNTAX', 'A host has no optional parts. Add a route for each.', part.index)
  }
  if (!isAddress && !AUTHORITY.test(texts.join('x').slice(1))) {
    const reason = 'A host is labels of ASCII letters, digits and hyphens, with dots between them.'
    fail(pattern, 'SYNTAX', reason, 1)
  }
  if (texts.join('').length - 1 > MAX_AUTHORITY_LENGTH) {
    const reason = `A host may have ${MAX_AUTHORITY_LENGTH} characters at most.`
    fail(pattern, 'LIMIT', reason, 1)
  }
  pattern.holes.forEach(({ kind, index }, place) => {
    if (kind === 'wildcard' && place > 0 && !texts[place].includes('.')) {
      fail(pattern, 'SYNTAX', 'Only text may precede a wildcard in its label.', index)
    }
  })
  texts.push((texts.pop() as string).replace(/\.$/, ''))
  return { texts: texts.map(asPath), holes: pattern.holes }
}

/** The path that stands for a request's host. Nothing, if that is not a host. */
export function hostPath(authority: unknown): string | undefined {
  if (typeof authority !== 'string' || authority.length > MAX_AUTHORITY_LENGTH) return undefined
  const name = AUTHORITY.exec(authority)?.[1]
  return name && `/${asPath(name)}`
}

function asPath(text: string): string {
  return text.toLowerCase().replaceAll('.', '/')
}

/** A bare `*` captures nothing, which leaves that key to the path. */
export function hostParams({ form }: HostPlan, values: string[]): Params {
  const params: Params = {}
  form.holes.forEach(({ name }, index) => {
    if (name !== '*') params[name] = values[index].replaceAll('/', '.')
  })
  return params
}
