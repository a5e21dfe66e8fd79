import { createServer } from 'node:http'
import { createServer as createServer2 } from 'node:http2'
import FindMyWay, { type HTTPMethod, type HTTPVersion } from '@trieway/adapters/find-my-way'

const method: HTTPMethod = 'GET'
const router = FindMyWay({ defaultRoute: (_req, res) => res.end() })
router.on([method, 'POST'], '/:id', (_req, res, params, store) => res.end(params.id + store.x), {})
router.get('/', { constraints: { host: /a/ } }, (req) => req.headers.host)
createServer((req, res) => router.lookup(req, res))

const second = FindMyWay<HTTPVersion.V2>()
second.all('/', (req) => req.authority)
createServer2((req, res) => second.compile().lookup(req, res, { greeting: 'hello' }))

// @ts-expect-error Not a method.
router.on('FETCH', '/', () => {})
// @ts-expect-error Only an HTTP/2 request has one.
router.get('/', (req) => req.authority)
// @ts-expect-error It may be null.
router.find('GET', '/').params
