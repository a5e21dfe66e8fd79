import { once } from 'node:events'
import { Agent, createServer, request } from 'node:http'
import { createRequire } from 'node:module'
import { text } from 'node:stream/consumers'

export const require = createRequire(import.meta.url)

/** By the alias that each is installed under. */
export const EXPRESSES = ['express', 'express-4'].map((name) => [name, require(name)])
export const KOA_ROUTERS = ['@koa/router', 'koa-router-14', 'koa-router-13', 'koa-router-12'].map(
  (name) => [name, require(name).Router ?? require(name)],
)

/** Sends a target as it is, where fetch would tidy it. */
export async function ask(port, line, { headers = {}, body = '', agent = false } = {}) {
  const [method, path] = line.split(' ')
  const options = { host: '127.0.0.1', port, method, path, headers, agent, timeout: 10_000 }
  const sent = request(options).end(body)
  sent.on('timeout', () => sent.destroy(new Error(`No reply to ${line}`)))
  const [reply] = await once(sent, 'response')
  const { date, ...rest } = reply.headers
  return { status: reply.statusCode, headers: rest, body: await text(reply) }
}

/** Runs `body` with a function that asks a listener, through one server on loopback. */
export async function withServer(body) {
  let current = null
  const server = createServer((req, res) => current(req, res))
  const agent = new Agent({ keepAlive: true })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  try {
    return await body((listener, line, options) => {
      current = listener
      return ask(server.address().port, line, { ...options, agent })
    })
  } finally {
    agent.destroy()
    server.close()
  }
}

/** How many layers a framework tries during some work. `layer` is any one of its layers. */
export async function countTries(layer, work) {
  const prototype = Object.getPrototypeOf(layer)
  const { match } = prototype
  let tries = 0
  prototype.match = function (path) {
    tries++
    return match.call(this, path)
  }
  try {
    await work()
  } finally {
    prototype.match = match
  }
  return tries
}

/** Makes a stack long enough to be indexed. */
export function pad(router, count = 100) {
  for (let n = 0; n < count; n++) router.get(`/pad${n}/:id`, (_, res) => res.end?.(`pad${n}`))
  return router
}
