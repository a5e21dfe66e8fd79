import { DropIn } from './router.ts'
import { removeDuplicateSlashes, sanitizeUrlPath, trimLastSlash } from './target.ts'
import type { Options } from './types.ts'

/** Not a class, because callers use it both with `new` and without. */
export function FindMyWay(options?: Options): DropIn {
  return new DropIn(options ?? {})
}

Object.assign(FindMyWay, {
  prototype: DropIn.prototype,
  sanitizeUrlPath,
  removeDuplicateSlashes,
  trimLastSlash,
})
