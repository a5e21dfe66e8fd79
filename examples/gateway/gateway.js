// A gateway: each service's OpenAPI document becomes a router, mounted under the service's name.
import { createServer, request } from 'node:http'
import { pipeline } from 'node:stream'
import { findRaw, Router } from '@trieway/core'
import { diffRoutes } from '@trieway/core/inspect'
import { fromOpenApi } from '@trieway/core/syntax'

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch']
/** These are about one connection, and are not passed on. */
const HOP_BY_HOP = ['connection', 'keep-alive', 'proxy-connection', 'te', 'trailer', 'upgrade']

export function createGateway() {
  const router = new Router()
  const services = new Map()

  /** Loads a service, or loads it again. If its document is refused, the old routes stay. */
  async function load(name, origin) {
    const { paths } = await (await fetch(`${origin}/openapi.json`)).json()
    const next = new Router()
    for (const [path, item] of Object.entries(paths)) {
      for (const method of METHODS.filter((key) => key in item)) {
        const parameters = [...(item.parameters ?? []), ...(item[method].parameters ?? [])]
        next.add(method.toUpperCase(), patternOf(path, parameters), origin)
      }
    }
    const previous = services.get(name)
    router.mount(`/${name}`, next, { replace: previous })
    services.set(name, next)
    return diffRoutes(previous ?? new Router(), next)
  }

  const server = createServer((req, res) => {
    const match = findRaw(router, req.method, req.url)
    if (!match) {
      const { status, allow } = router.explainMiss(req.method, req.url)
      return res.writeHead(status, allow && { allow: allow.join(', ') }).end()
    }
    // The path that was routed, without the service's name. `req.url` could lead to another.
    const path = (match.path.replace(/^\/[^/]*/, '') || '/') + (/\?[^#]*/.exec(req.url)?.[0] ?? '')
    const headers = { ...endToEnd(req.headers), host: new URL(match.value).host }
    const upstream = request(match.value, { method: req.method, path, headers }, (reply) => {
      pipeline(reply, res.writeHead(reply.statusCode, endToEnd(reply.headers)), () => {})
    })
    upstream.on('error', () => (res.headersSent ? res.destroy() : res.writeHead(502).end()))
    res.on('close', () => upstream.destroy())
    req.pipe(upstream)
  })
  return { server, load }
}

/** OpenAPI has no wildcards. `toOpenApi` and GitHub mark a parameter that may hold slashes. */
function patternOf(path, parameters) {
  const wide = parameters.filter((one) => one['x-multi-segment']).map(({ name }) => name)
  return fromOpenApi(path).replace(/\\.|:("[^"]+"|[\w$]+)/g, (whole, name) =>
    wide.includes(name?.replaceAll('"', '')) ? `*${name}` : whole,
  )
}

function endToEnd(headers) {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.includes(name)))
}
