import { MAX_PARAMS } from '../base/limits.ts'

/** From here on, spans are written by trial fits and never read. */
export const SPARE_SPANS = MAX_PARAMS * 2

/**
 * Where the last walk found its values: the start and the end of each, in turn.
 * Every router shares it, so read it before calling anything that could walk again.
 */
export let spans: Int32Array = new Int32Array(SPARE_SPANS * 2)

/** The SIMD walker can only write to its own memory, so once it exists, the spans live there. */
export function moveSpans(view: Int32Array): void {
  spans = view
}

/** The first `count` values of the last walk, as they stand in its target. */
export function valuesIn(url: string, count: number): string[] {
  const values = new Array<string>(count)
  for (let index = 0; index < count; index++) {
    values[index] = url.slice(spans[index * 2], spans[index * 2 + 1])
  }
  return values
}
