import type { Constraint } from '@trieway/core'
import type { Context } from '@trieway/core/app'
import semver from 'semver'
import { checkKeys } from '../../check-keys.ts'
import { choose, type Offer } from './choose.ts'

interface Terms {
  /** Exact, as in `1.5.0`. The client's `Accept-Version` has the range. */
  version?: string | readonly string[]
  /** The media type of the reply, as in `text/csv`. In a list, the first is the default. */
  type?: string | readonly string[]
}

const WORD = '[\\w!#$&^.+-]+'
const MEDIA_TYPE = new RegExp(
  `^${WORD}/${WORD}(?: *; *(?!q=)${WORD}=(?:${WORD}|"[ !#-~]*"))*$`,
  'i',
)

/** The `constraints` of a route that answers for some versions, with some media types, or both. */
export function offers(terms: Terms): { readonly offers: Constraint<Context> } {
  checkKeys(terms, ['version', 'type'], 'offers()')
  const versions = listOf(terms, 'version', readVersion)
  const types = listOf(terms, 'type', readType)
  if (versions.length + types.length === 0) {
    throw new TypeError('offers() needs a version, a type or both.')
  }
  const value = [...versions.map(({ version }) => version).sort(), ...types.toSorted()].join(' ')
  const offer: Offer = { versions, types, value, test, choose }
  return { offers: offer }
}

/** Every offer passes, so that the path and the method decide as if there were none. */
function test(c: Context): true {
  if (typeof c.setHeader === 'function') return true
  throw new TypeError('offers() is for the routes of an App. A Router alone cannot negotiate.')
}

function listOf<T>(terms: Terms, key: keyof Terms, read: (given: unknown) => T): T[] {
  if (!(key in terms)) return []
  const list = [terms[key]].flat()
  if (list.length === 0) throw new TypeError(`The list of ${key}s is empty.`)
  return list.map(read)
}

function readVersion(given: unknown): semver.SemVer {
  const version = typeof given === 'string' && semver.parse(given)
  if (version) return version
  throw new TypeError(`A route's version is exact, such as "1.5.0", not "${given}".`)
}

function readType(given: unknown): string {
  if (typeof given === 'string' && MEDIA_TYPE.test(given)) {
    return given.replace(/^[^;]+/, (essence) => essence.toLowerCase())
  }
  throw new TypeError(`A route's type is one media type, such as "text/csv", not "${given}".`)
}
