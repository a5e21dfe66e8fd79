/** WebSocket routes. The switch comes when the reply would be sent, so after all middleware. */
import { exchangeOf, refusalIn, routedHost } from '@trieway/core/adapter'
import { before, type Context, HttpError } from '@trieway/core/app'
import { handshakes, type Upgradable, websocketModule } from '../sockets.ts'
import { type Acceptance, adapterFor, type SocketHooks } from './adapter.ts'

websocketModule.isLoaded = true

const HOOKS = ['upgrade', 'open', 'message', 'close', 'error', 'drain', 'ping', 'pong']
const OF_ACCEPTANCE = [
  'headers',
  'protocol',
  'perMessageDeflate',
  'namespace',
  'context',
  'handled',
]

/**
 * Return this from a handler to make its connection a WebSocket, with crossws's hooks. A request that
 * does not ask for one gets a 426.
 */
export async function upgrade(c: Context<unknown, unknown>, hooks: SocketHooks): Promise<Response> {
  checkHooks(hooks)
  checkHandshake(c)
  const exchange = exchangeOf(c) as Partial<Upgradable> as Upgradable
  const sockets = (exchange as Partial<Upgradable>).server?.sockets
  if (!sockets) {
    throw new TypeError(
      'upgrade() needs the connection. Serve the app with serve() from "@trieway/adapters".',
    )
  }
  // It is kept from its first read, and a server forgets it at the switch.
  void c.ip
  const adapter = await adapterFor(exchange.runtime, sockets)
  const decided = await decide(c, hooks)
  if (isResponse(decided)) return decided

  // No constructor takes this status.
  const answer = Object.defineProperty(new Response(null), 'status', { value: 101 })
  const namespace = decided.namespace || (routedHost(c) ?? '') + c.path
  handshakes.set(answer, (replyHeaders) => {
    const headers = new Headers([...replyHeaders])
    for (const [name, value] of new Headers(decided.headers as HeadersInit))
      headers.append(name, value)
    const { protocol, ...rest } = decided
    if (protocol) headers.set('sec-websocket-protocol', protocol)
    return adapter.accept(exchange, { ...rest, headers, namespace }, { c, hooks })
  })
  return answer
}

/** The `upgrade` hook is a step. As in crossws, it may also throw a `Response`, or say how to accept. */
async function decide(
  c: Context<unknown, unknown>,
  hooks: SocketHooks,
): Promise<Acceptance | Response> {
  let acceptance: Acceptance = {}
  const step = before<unknown, unknown>(async () => {
    const said = await hooks.upgrade?.(c.request)
    if (!isAcceptance(said)) return isResponse(said) ? said : refusalIn(said)
    acceptance = said
    return undefined
  })
  try {
    const outcome = await step(c, async () => acceptance)
    if (outcome === acceptance || isResponse(outcome)) return outcome
    throw outcome ?? new TypeError('The upgrade hook cannot reroute. Do that in the handler.')
  } catch (error) {
    const response = Object(error).response ?? error
    if (isResponse(response)) return response
    throw error
  }
}

/** An object such as `{ error: 'No' }` is none. */
function isAcceptance(value: unknown): value is Acceptance {
  const isPlain = (value as object | undefined)?.constructor === Object
  return isPlain && Object.keys(value as object).every((key) => OF_ACCEPTANCE.includes(key))
}

/** Also one that another package has made. */
function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]'
}

function checkHooks(hooks: SocketHooks): void {
  const wrong = Object.entries(Object(hooks)).find(
    ([name, hook]) => hook !== undefined && HOOKS.includes(name) !== (typeof hook === 'function'),
  )
  if (typeof hooks === 'object' && hooks !== null && !wrong) return
  const fault = wrong ? ` "${wrong[0]}" is not one.` : ''
  throw new TypeError(`upgrade() takes an object of functions: ${HOOKS.join(', ')}.${fault}`)
}

function checkHandshake(c: Context<unknown, unknown>): void {
  const isAsked =
    c.method === 'GET' &&
    c.header('upgrade')?.toLowerCase() === 'websocket' &&
    /\bupgrade\b/i.test(c.header('connection') ?? '')
  if (!isAsked || c.header('sec-websocket-version') !== '13') {
    const headers = { upgrade: 'websocket', 'sec-websocket-version': '13' }
    throw new HttpError(426, 'This is a WebSocket route', { headers })
  }
  if (!/^[+/\da-z]{22}==$/i.test(c.header('sec-websocket-key') ?? '')) {
    throw new HttpError(400, 'The Sec-WebSocket-Key header is missing or malformed')
  }
}
