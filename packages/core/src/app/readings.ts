/**
 * A file server reads some paths otherwise than the router does. It would find `admin/f` at each of
 * these, none of which lies under `/admin`:
 *
 *   //admin/f    /admin%2Ff    /x/..%2Fadmin/f    /admin%5Cf (on Windows)    /Admin/f
 */
import { Location } from './location.ts'
import { Prefix } from './prefix.ts'
import type { Scope } from './scope.ts'

/** What may count as one slash, on POSIX and on Windows. */
const SEPARATORS = [/(?:\/|%2F)+/g, /(?:\/|%2F|%5C)+/g]
const DOT_SEGMENT = /\/\.\.?(?:\/|$)/

/**
 * Whether such a reading of `path`, which is `location`'s in its normal encoding, lies under a prefix
 * that the router's does not. One with a dot segment is taken to, since servers resolve it variously.
 */
export function slipsUnderPrefix(root: Scope, location: Location, path: string): boolean {
  const passedBy = [...root.pres, ...root.family.flatMap((scope) => scope.uses)].filter(
    ({ prefix }) => !prefix.headOf(location),
  )
  const anyCase = { ...root.site.settings, caseSensitive: false }
  return SEPARATORS.some((separator) => {
    const reading = new Location(path.replace(separator, '/'), root.site.settings)
    return (
      DOT_SEGMENT.test(reading.target) ||
      passedBy.some(({ prefix }) => new Prefix(prefix.source, anyCase).headOf(reading))
    )
  })
}
