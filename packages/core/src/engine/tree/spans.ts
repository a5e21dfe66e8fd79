import { Span } from '../base/layout.ts'

/**
 * Where the last walk found its values: the start and the end of each, in turn.
 * Every router shares it, so read it before calling anything that could walk again.
 */
export let spans: Int32Array = new Int32Array(Span.SIZE)

/** The SIMD walker can only write to its own memory, so once it exists, the spans live there. */
export function moveSpans(view: Int32Array): void {
  spans = view
}

/** The values of the walk that has just reached a leaf, as they stand in its target. */
export function valuesIn(url: string): string[] {
  const values = new Array<string>(spans[Span.COUNT])
  for (let index = 0; index < values.length; index++) {
    values[index] = url.slice(spans[index * 2], spans[index * 2 + 1])
  }
  return values
}
