import { Random } from '../random.ts'
import type { Route } from '../tables.ts'
import { editPath, missOf } from './requests.ts'
import { uniform } from './uniform.ts'
import { word } from './values.ts'
import type { Probe, Workload } from './workload.ts'

const METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE']
const SCANS = ['/wp-login.php', '/.env', '/.git/config', '/favicon.ico', '/admin/config.json']

const ARCHIVE: Route = {
  method: 'GET',
  pattern: '/archive/:year(\\d{4})/:month(\\d\\d)',
  regExp: '/archive/(?<year>\\d{4})/(?<month>\\d\\d)',
}

type Spoil = (hit: Probe, random: Random) => Probe

const scan: Spoil = (_, random) => missOf('GET', random.pick(SCANS))

const wrongMethod: Spoil = ({ target }, random) => missOf(random.pick(METHODS), target)

const extraSegment: Spoil = ({ method, target }, random) =>
  missOf(
    method,
    editPath(target, (segments) => [...segments, word(random)]),
  )

const typo: Spoil = ({ method, target }, random) => {
  const misspelt = editPath(target, (segments) => {
    const at = random.integer(1, segments.length - 1)
    return segments.with(at, `${segments[at]}x`)
  })
  return missOf(method, misspelt)
}

export function withRegExpRoute(routes: readonly Route[]): Route[] {
  return [...routes, ARCHIVE]
}

/** Spoilt hits. Some still match a route, and `courseOf` drops those. */
export const misses: Workload = (routes, count, seed) => {
  const random = new Random(seed)
  const spoils = [scan, wrongMethod, wrongMethod, extraSegment, extraSegment, typo, typo, typo]
  const plain = routes.filter(({ regExp }) => regExp === undefined)
  return uniform(plain, count, seed).map((hit) => random.pick(spoils)(hit, random))
}
