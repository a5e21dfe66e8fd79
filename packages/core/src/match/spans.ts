import { MAX_PARAMS } from '../limits.ts'

/**
 * Where the last walk found its values: the start and the end of each, in turn. The second half
 * is for trial fits.
 * Every router shares it, so read it before calling anything that could walk again.
 */
export let spans: Int32Array = new Int32Array(MAX_PARAMS * 4)

/** The SIMD walker can only write to its own memory, so once it exists, the spans live there. */
export function moveSpans(view: Int32Array): void {
  spans = view
}
