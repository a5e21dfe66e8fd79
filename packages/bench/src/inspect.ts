// Times checkRoutes and diffRoutes, each in its first run: `pnpm bench:inspect`.
import { Router } from '@trieway/core'
import { checkRoutes, diffRoutes } from '@trieway/core/inspect'
import { GENERATED, generateTable } from './generated-table.ts'
import { loadTable, type Route } from './tables.ts'

function routerOf(routes: readonly Route[]): Router {
  const router = new Router()
  for (const { method, pattern } of routes) router.add(method, pattern, 0)
  return router
}

function seconds(work: () => boolean): string {
  const start = performance.now()
  if (!work()) throw new Error('The answer is wrong.')
  return ((performance.now() - start) / 1000).toFixed(2)
}

/** Whether it is found shows that the search was made. */
const DEAD = ['/dead/:slug([a-z\\d]+)', '/dead/:id(\\d+)'].map((pattern) => ({
  method: 'GET',
  pattern,
}))

const generated = generateTable('github-x10', GENERATED['github-x10'])
console.log('| Table | Routes | checkRoutes, s | diffRoutes, s |\n| --- | ---: | ---: | ---: |')
for (const { name, routes } of [loadTable('github'), generated]) {
  const kept = routes.filter((_, at) => at % 100 !== 0)
  const [whole, cut, withDead] = [routes, kept, [...routes, ...DEAD]].map(routerOf)
  const check = seconds(
    () =>
      checkRoutes(withDead)
        .map(({ kind }) => kind)
        .join() === 'unreachable',
  )
  const diff = seconds(
    () =>
      new Set(diffRoutes(whole, cut).map(({ before }) => before)).size ===
      routes.length - kept.length,
  )
  console.log(`| ${name} | ${routes.length} | ${check} | ${diff} |`)
}
