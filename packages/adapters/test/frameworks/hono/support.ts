import { TriewayRouter } from '@trieway/adapters/hono'

export type Table = [method: string, pattern: string][]
export type Answer = [route: number, params: Record<string, string>][]

/** Each handler is its place in the table. */
export function filled(table: Table, router = new TriewayRouter()) {
  for (const [index, [method, pattern]] of table.entries()) router.add(method, pattern, index)
  return router
}

/** Puts either of Hono's two result formats in one. */
export function answerOf(router, method: string, path: string): Answer {
  const [handlers, stash] = router.match(method, path)
  return handlers.map(([handler, params]) => [
    handler,
    Object.fromEntries(
      Object.entries(params).map(([name, value]) => [name, stash ? stash[value] : value]),
    ),
  ])
}
