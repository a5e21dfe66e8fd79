import type { Options } from './types.ts'

/** The options that decide what matches. */
export interface Rules {
  readonly caseSensitive: boolean
  readonly ignoreTrailingSlash: boolean
  readonly ignoreDuplicateSlashes: boolean
  readonly useSemicolonDelimiter: boolean
  readonly allowUnsafeRegex: boolean
  readonly maxParamLength: number
}

export function readRules(options: Options): Rules {
  return {
    caseSensitive: options.caseSensitive === undefined || Boolean(options.caseSensitive),
    ignoreTrailingSlash: Boolean(options.ignoreTrailingSlash),
    ignoreDuplicateSlashes: Boolean(options.ignoreDuplicateSlashes),
    useSemicolonDelimiter: Boolean(options.useSemicolonDelimiter),
    allowUnsafeRegex: Boolean(options.allowUnsafeRegex),
    maxParamLength: Number(options.maxParamLength || 100),
  }
}
