// A router with every kind of route that a snapshot can hold. version-1.bin is made of it, so it never changes.
import { Router } from '@trieway/core'

export function sampleRouter(options = {}) {
  const host = (host, more = {}) => ({ constraints: { host }, ...more })
  const pages = new Router().get(/\/p(\d+)(?:-(?<slug>[a-z]+)\b)?/i, 'page')
  return new Router({ ignoreTrailingSlash: true, maxParamLength: 50, ...options })
    .get('/', null)
    .add(
      ['GET', 'POST', 'PURGE'],
      '/users/:id(\\d+)',
      { list: [1, true, 'é\ud800'] },
      { name: 'user' },
    )
    .all('/users/:name', 'by name')
    .get('/städte/:lat-:lng{.:format}', 1.5, { where: { format: ['json', /x.l/i] } })
    .get('/v:major/a-rather-long-segment/100%', 'version')
    .get('/files/*path', 'file')
    .get('/files/*path/edit', 'edit', { where: { path: /[^.]+/ } })
    .get('/home', 'any host')
    .get('/home', 'exact', host('example.test'))
    .get('/home/:tab?', 'tenant', host(':tenant.example.test', { where: { tenant: /[a-z]+/ } }))
    .get('/home', 'deep', host('*site.sites.test'))
    .get(/\/legacy\/(.+)\.php/, 'legacy')
    .post(/\/legacy\/(.+)\.php/, 'legacy post', host('example.test'))
    .mount('/:lang?/docs', pages)
}

const PATHS = `/ /users/7/ /users/a%20b /users/${'x'.repeat(51)} /st%C3%A4dte/1-2.XML /städte/1-2 /v2/a-rather-long-segment/100%25
  /files/a/b.c /files/a/b/edit /home /home/x /legacy/a%2Fb.php /de/docs/P1-tea /docs/p2 /none /%zz /users/../home?a`
const HOSTS = [undefined, 'Example.test:80', 'red.example.test', 'a.b.sites.test']

export const REQUESTS = PATHS.split(/\s+/).flatMap((path) =>
  ['GET', 'POST', 'PURGE'].flatMap((method) => HOSTS.map((host) => [method, path, { host }])),
)

/** All that a router says of a request. */
export function allAnswers(router, request) {
  const match = router.find(...request)
  return [
    match,
    router.findRoute(...request),
    router.findAll(...request),
    match ?? router.explainMiss(...request),
  ]
}
