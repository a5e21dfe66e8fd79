import { Hono } from 'hono'
import type { Router } from 'hono/router'
import type { Route } from '../tables.ts'
import type { Answer, Build } from './contestant.ts'
import { asHonoCalls } from './hono-app.ts'

export const honoDefault: Build<Answer> = (routes) => {
  // A router does not look into its handlers, so a route may stand for one.
  const router = new Hono().router as Router<unknown> as Router<Route>
  const matcher = asHonoCalls(router, routes)
  // It makes its choice of router at the first match.
  router.match('GET', '/')
  return { ...matcher, note: () => router.name }
}
