/** Shows an app to `@trieway/core/inspect`. */

import { authorityOf, type Inspectable, type Route } from '../engine/internal.ts'
import { hookContext } from './call.ts'
import type { AppRoute } from './definition.ts'
import { FetchExchange } from './http/fetch.ts'
import type { Mount } from './mounts.ts'
import { type Pipeline, RequestState } from './state.ts'

interface Facts {
  host?: string
  headers?: HeadersInit
  url?: string
}

export function inspectableOf(pipeline: Pipeline): Inspectable & { mount: Mount } {
  return {
    mount: pipeline.root,
    router: pipeline.root.app.router as never,
    show: ({ value, ...route }: Route<AppRoute>) => ({
      ...route,
      name: value.name,
      value: value.handlers.at(-1),
    }),
    requestFor(method, url, given) {
      const facts = (given ?? {}) as Facts
      const headers = new Headers(facts.headers)
      const host = facts.host ?? headers.get('host') ?? authorityOf(facts.url ?? '')
      if (host !== undefined) headers.set('host', host)
      const exchange = new FetchExchange(new Request('http://localhost', { headers }), url)
      const state = new RequestState(Object.assign(exchange, { method }), pipeline, pipeline.root)
      return hookContext(pipeline.root, state.draft)
    },
  }
}
