import { PatternError, Router } from '@trieway/core'
import * as assert from 'uvu/assert'

/** The params that a router with this one pattern finds, or null. */
export function paramsOf(pattern, path) {
  const match = new Router().add('GET', pattern, 1).find('GET', path)
  return match && { ...match.params }
}

/** The `PatternError` that `run` throws. */
export function refusal(run) {
  try {
    run()
  } catch (error) {
    if (error instanceof PatternError) return error
    throw error
  }
  return assert.unreachable('nothing was refused')
}

/** Each row is a source, the index of its fault, and words of the reason. */
export function assertRefusals(convert, rows) {
  for (const [source, index, words] of rows) {
    const error = refusal(() => convert(source))
    assert.equal([error.pattern, error.index], [source, index], error.message)
    assert.match(error.message, words)
  }
}
