import { checkKeys } from '../../../engine/base/settings.ts'
import type { RouterOptions } from '../../../engine/base/types.ts'
import { PatternError } from '../../../engine/pattern/error.ts'
import { letGlobsGiveWay } from '../../../engine/router/globstar.ts'
import { Router } from '../../../engine/router/router.ts'
import { decode } from '../../../engine/url/escapes.ts'
import { endOfPath } from '../../../engine/url/target.ts'
import { reasonOf, refuse, refuseDoubtful } from '../errors.ts'
import { readGlob } from '../glob.ts'
import { writePattern } from '../write.ts'
import { type Rule, readIni } from './ini.ts'
import { fillTarget, markEncodedSlashes, readTarget, type Target } from './target.ts'

/** Targets by glob, or the text or bytes of an INI file. */
export type RewriteRules = Readonly<Record<string, string>> | string | Uint8Array | ArrayBuffer

/** How a rewriter matches, and what it does with a URL that no rule matches. */
export interface RewriteOptions
  extends Pick<
    RouterOptions,
    'caseSensitive' | 'ignoreTrailingSlash' | 'ignoreDuplicateSlashes' | 'generateCode'
  > {
  /** Gives back a URL that no rule matches, instead of `null`. Default: `false`. */
  passThrough?: boolean
}

const OPTIONS = [
  'passThrough',
  'caseSensitive',
  'ignoreTrailingSlash',
  'ignoreDuplicateSlashes',
  'generateCode',
]
/** A character that is escaped, to pass over it; percent-encoding; or a capture or an anchor of a router or a regex. */
const FOREIGN =
  /\\.|((?:%[\da-f]{2})+)|((?<=^|\/):[a-z_]\w*|\{\w+\}|\[[\w.]+\]|<[\w:]+>|\(\.[*+]\)|^\^)/gis
/** Rules have no method, so all of them are filed under this one. */
const METHOD = 'GET'

/** Makes a function that rewrites a request target by the best rule that matches it. */
export function createRewriter(
  rules: RewriteRules,
  options: RewriteOptions & { passThrough: true },
): (url: string) => string
export function createRewriter(
  rules: RewriteRules,
  options?: RewriteOptions,
): (url: string) => string | null
export function createRewriter(
  rules: RewriteRules,
  options: RewriteOptions = {},
): (url: string) => string | null {
  checkKeys(options, OPTIONS, 'option')
  const { passThrough = false, ...routerOptions } = options
  if (typeof passThrough !== 'boolean') {
    throw new TypeError(`The option "passThrough" must be true or false, not ${passThrough}.`)
  }
  const router = new Router<Target>({ ...routerOptions, warnings: 'off' })
  letGlobsGiveWay(router)
  for (const rule of listRules(rules)) {
    try {
      addRule(router, rule)
    } catch (error) {
      throw error instanceof PatternError ? restate(error, rule) : error
    }
  }

  return (url) => {
    const end = endOfPath(url)
    const match = router.find(METHOD, markEncodedSlashes(url.slice(0, end)))
    const rewritten = match && fillTarget(match.value, match.params, url.slice(end))
    return rewritten ?? (passThrough ? url : null)
  }
}

function listRules(rules: RewriteRules): Rule[] {
  if (typeof rules === 'string' || rules instanceof Uint8Array) return readIni(rules)
  if (rules instanceof ArrayBuffer) return readIni(new Uint8Array(rules))
  const type = Object.prototype.toString.call(rules).slice('[object '.length, -1)
  if (type !== 'Object' && type !== 'Module') {
    const wanted = 'an object of targets by glob, or the text or bytes of an INI file'
    throw new TypeError(`Rules are ${wanted}, not ${type}.`)
  }
  return Object.entries(rules).map(([glob, target]) => ({ glob, target }))
}

function addRule(router: Router<Target>, { glob, target }: Rule): void {
  if (glob.includes('?')) {
    refuse(glob, glob.indexOf('?'), 'A rule matches only the path. Remove the query.')
  }
  checkSpelling(glob)
  const tokens = readGlob(glob)
  const captures = tokens.filter(({ kind }) => kind === 'param' || kind === 'wildcard').length
  router.add(METHOD, writePattern(glob, tokens), readTarget(target, captures))
}

/** A glob would take these as text, and the rule would never match. */
function checkSpelling(glob: string): void {
  for (const { 0: found, 1: escapes, 2: syntax, index } of glob.matchAll(FOREIGN)) {
    const text = escapes && decode(escapes, String.fromCodePoint)
    const advice = syntax ? 'Capture with "*" or "**"' : text && `Write it decoded, as "${text}"`
    const reason = `${found} is plain text in a glob. ${advice}, or escape it with "\\" to keep it.`
    if (advice) refuseDoubtful(glob, index, reason)
  }
}

/** Speaks of the rule as it was written, and not of the route that it became. */
function restate(error: PatternError, { glob, line }: Rule): PatternError {
  const where = line === undefined ? '' : `Line ${line}: `
  if (error.code !== 'CONFLICT') {
    return new PatternError(error.code, where + reasonOf(error), error.pattern, error.index)
  }
  const reason = 'An earlier rule matches the same paths. Change or remove one.'
  return new PatternError(error.code, where + reason, glob, 0)
}
