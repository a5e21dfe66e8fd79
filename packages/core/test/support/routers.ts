import { readFileSync } from 'node:fs'
import { Router } from '@trieway/core'
import { FrozenRouter } from '@trieway/core/frozen'
import { toSnapshot } from '@trieway/core/snapshot'

export const WALKERS = ['typescript', 'simd', 'compiled']

/** For `routerOf`: the walkers of a router, and those of a snapshot of one. */
export const ALL_WALKERS = [...WALKERS, 'frozen typescript', 'frozen simd']

export const freeze = (router) => new FrozenRouter(toSnapshot(router))

/** Splits `GET /price list` at its first space. */
export function splitLine(line) {
  const space = line.indexOf(' ')
  return [line.slice(0, space), line.slice(space + 1)]
}

/** A router of `METHOD pattern` lines, each line being its route's value. */
export function routerOf(lines, options) {
  if (options?.walker?.startsWith('frozen ')) {
    return freeze(routerOf(lines, { ...options, walker: options.walker.split(' ')[1] }))
  }
  const router = new Router(options)
  for (const line of lines) router.add(...splitLine(line), line)
  // A forced walker is set up by a lookup, so without this one a test's first would not reach it.
  router.findRoute('GET', '/')
  return router
}

/** Looks up enough targets for a router that is left to itself to choose its walker. */
export function makeBusy(router) {
  for (let count = 0; count < 20_000; count++) router.findRoute('GET', '/')
  return router
}

/** All that a router says about a request, as plain data: a match, or the reason for a miss. */
export function answer(router, method, target) {
  const match = router.find(method, target)
  if (!match) return router.explainMiss(method, target)
  return { value: match.value, params: { ...match.params } }
}

export function readCases() {
  return JSON.parse(readFileSync(new URL('../engine/cases/matching.json', import.meta.url), 'utf8'))
}

export function readTable(name) {
  const file = new URL(`../../../bench/tables/${name}.txt`, import.meta.url)
  return readFileSync(file, 'utf8').trim().split('\n')
}
