/**
 * Requests are numbered, and no two are alike. Request `n` is the bytes of a probe, taken in
 * rotation, with `n` stamped on the end of its last param, or into its query if it has none.
 *
 *   GET /repos/ada/kit/issues/4200001234?page=2 HTTP/1.1
 *                               ^^^^^^^^
 */
import { Buffer } from 'node:buffer'
import type { Course } from '../../measure/check.ts'
import { keyOf, keysOf } from '../../tables.ts'
import { type Body, HOSTNAME, labelOf } from '../servers/server.ts'

const STAMP_LENGTH = 8
const ZERO = '0'.charCodeAt(0)

interface Template {
  readonly bytes: Buffer
  readonly stampAt: number
  /** The right answer, before the stamp is added to the param named `key`. */
  readonly body: Body
  readonly key: string | undefined
}

function stampOf(serial: number): string {
  return String(serial).padStart(STAMP_LENGTH, '0').slice(-STAMP_LENGTH)
}

/** Cuts a target where the stamp goes. */
function cut(target: string, pattern: string): [before: string, after: string] {
  const last = pattern.split('/').findLastIndex((segment) => keyOf(segment) !== undefined)
  if (last === -1) return [`${target}${target.includes('?') ? '&' : '?'}n=`, '']
  const [path] = target.split('?')
  const before = path.split('/', last + 1).join('/')
  return [before, target.slice(before.length)]
}

export class Script {
  readonly #templates: Template[]
  /** The length of the longest request, in bytes. */
  readonly longest: number

  constructor({ routes, probes }: Course) {
    this.#templates = probes.map(({ method, target, route, params }) => {
      if (route === null) throw new Error(`${method} ${target} is a miss. Only hits are sent.`)
      const { pattern } = routes[route]
      const [before, after] = cut(target, pattern)
      const start = `${method} ${before}`
      const length = /^(POST|PUT|PATCH)$/.test(method) ? 'Content-Length: 0\r\n' : ''
      const end = `${after} HTTP/1.1\r\nHost: ${HOSTNAME}\r\n${length}\r\n`
      return {
        bytes: Buffer.from(start + stampOf(0) + end),
        stampAt: Buffer.byteLength(start),
        body: { route: labelOf(routes[route]), params },
        key: keysOf(pattern).at(-1),
      }
    })
    this.longest = this.#templates.reduce((most, { bytes }) => Math.max(most, bytes.length), 0)
  }

  /** Puts a request into `out` at `offset`, and gives the offset of its end. */
  write(serial: number, out: Uint8Array, offset: number): number {
    const { bytes, stampAt } = this.#templateOf(serial)
    out.set(bytes, offset)
    let at = offset + stampAt + STAMP_LENGTH
    for (let rest = serial % 10 ** STAMP_LENGTH; rest > 0; rest = Math.floor(rest / 10)) {
      out[--at] = ZERO + (rest % 10)
    }
    return offset + bytes.length
  }

  /** The method and target of a request. */
  describe(serial: number): string {
    const out = Buffer.alloc(this.longest)
    return out.toString('latin1', 0, this.write(serial, out, 0)).split(' HTTP/')[0]
  }

  answerTo(serial: number): Body {
    const { body, key } = this.#templateOf(serial)
    if (key === undefined) return body
    return { ...body, params: { ...body.params, [key]: body.params[key] + stampOf(serial) } }
  }

  #templateOf(serial: number): Template {
    return this.#templates[serial % this.#templates.length]
  }
}
