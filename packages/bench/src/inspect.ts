// Times checkRoutes and diffRoutes, each in a process of its own: `pnpm bench:inspect`.
import { execFileSync } from 'node:child_process'
import { Router } from '@trieway/core'
import { checkRoutes, diffRoutes } from '@trieway/core/inspect'
import { GENERATED, generateTable } from './generated-table.ts'
import { loadTable, type Route } from './tables.ts'

function routerOf(routes: readonly Route[]): Router {
  const router = new Router()
  for (const { method, pattern, constraint: host } of routes)
    router.add(method, pattern, 0, host === undefined ? undefined : { constraints: { host } })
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

/** An item of each resource, under an optional locale. */
function localised(count: number): Route[] {
  return Array.from({ length: count }, (_, n) => ({
    method: 'GET',
    pattern: `{/:locale}/things${n}/:id{.:format}`,
  }))
}

/** A page and a fallback for each host. */
function tenants(count: number): Route[] {
  return Array.from({ length: count }, (_, n) => ({
    method: 'GET',
    pattern: n % 2 ? '/*' : `/page${n}`,
    constraint: `t${n >> 1}.example.com`,
  }))
}

const TABLES: Record<string, () => readonly Route[]> = {
  github: () => loadTable('github').routes,
  'github-x10': () => generateTable('github-x10', GENERATED['github-x10']).routes,
  'locales-2k': () => localised(2000),
  'locales-20k': () => localised(20_000),
  'tenants-2k': () => tenants(2000),
  'tenants-20k': () => tenants(20_000),
}

const JOBS: Record<string, (routes: readonly Route[]) => string> = {
  check(routes) {
    const router = routerOf([...routes, ...DEAD])
    return seconds(
      () =>
        checkRoutes(router)
          .map(({ kind }) => kind)
          .join() === 'unreachable',
    )
  },
  diff(routes) {
    const kept = routes.filter((_, at) => at % 100 !== 0)
    const [whole, cut] = [routes, kept].map(routerOf)
    return seconds(
      () =>
        new Set(diffRoutes(whole, cut).map(({ before }) => before)).size ===
        routes.length - kept.length,
    )
  },
}

const [table, job] = process.argv.slice(2)
if (table)
  console.log(
    `${JOBS[job](TABLES[table]())} s, ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
  )
else {
  console.log('| Table | checkRoutes | diffRoutes |\n| --- | ---: | ---: |')
  for (const name of Object.keys(TABLES)) {
    const run = (job: string): string =>
      execFileSync(process.execPath, [process.argv[1], name, job], { encoding: 'utf8' }).trim()
    console.log(`| ${name} | ${Object.keys(JOBS).map(run).join(' | ')} |`)
  }
}
