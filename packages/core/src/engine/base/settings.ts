import type { RouterOptions } from './types.ts'

export type Settings = Readonly<Required<RouterOptions>>

/** Stands for "no limit", and fits a word of the tree. No string is longer. */
export const UNLIMITED = 2 ** 30 - 1

export const DEFAULTS: Settings = {
  caseSensitive: true,
  ignoreTrailingSlash: false,
  ignoreDuplicateSlashes: false,
  allowEmptyParams: false,
  resolveDots: true,
  escapesMatchReserved: true,
  maxParamLength: UNLIMITED,
  maxUrlLength: 65_536,
  allowUnsafeRegex: false,
  walker: 'auto',
  generateCode: true,
  warnings: 'error',
}

/** By default value. */
const CHOICES: Record<string, string[]> = {
  auto: ['auto', 'compiled', 'simd', 'typescript'],
  error: ['error', 'warn', 'off'],
}

/** Fills in the defaults. A misspelt option is an error, since it would change answers silently. */
export function readSettings(options: RouterOptions): Settings {
  checkKeys(options, Object.keys(DEFAULTS), 'option')
  const settings: Record<string, unknown> = { ...DEFAULTS }
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue
    const wanted = whatIsWanted(settings[key], value)
    if (wanted) throw new TypeError(`The option "${key}" must be ${wanted}, not ${String(value)}.`)
    settings[key] = typeof value === 'number' ? Math.min(value, UNLIMITED) : value
  }
  return settings as Settings
}

function whatIsWanted(usual: unknown, value: unknown): string | false {
  if (typeof usual === 'boolean') return typeof value !== 'boolean' && 'true or false'
  if (typeof usual === 'number') {
    return !(typeof value === 'number' && value >= 1 && !(value % 1)) && 'a positive integer'
  }
  const choices = CHOICES[usual as string]
  return !choices.includes(value as string) && `one of "${choices.join('", "')}"`
}

export function checkKeys(given: object, known: readonly string[], what: string): void {
  if (Object(given) !== given) throw new TypeError(`Expected an object of ${what}s, not ${given}.`)
  for (const key of Object.keys(given)) {
    if (!known.includes(key)) {
      throw new TypeError(`Unknown ${what} "${key}". Use one of: ${known.join(', ')}.`)
    }
  }
}
