// A stand-in for a service. It serves its document, and answers anything else with the target that it got.
import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'

/** `paths` may be changed later, as a deploy would. */
export function startUpstream(name, paths) {
  const app = new App()
    .get('/openapi.json', () => ({ openapi: '3.1.0', info: { title: name, version: '1' }, paths }))
    .all('*', async (c) => ({ service: name, target: c.target, body: await c.text() }))
  return serve(app, { port: 0 })
}
