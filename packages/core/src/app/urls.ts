import type { UrlOptions } from '../internal.ts'
import type { RequestState } from './state.ts'

interface NamedPath {
  /** In the outermost router. */
  name: string
  methods: string[]
  path: string
}

/**
 * Finds a named route from the app of the running handler outward. What the prefixes of that app's
 * mounts have captured need not be given again.
 */
export function pathOfName(
  { pipeline: { root }, call, routing }: RequestState,
  given: string,
  params: object,
  options?: UrlOptions,
): NamedPath {
  for (const mount of (call?.layer.mount ?? root).lineage.toReversed()) {
    const found = mount.app.resolve(given)
    if (found === undefined) continue
    const name = mount.tag + found.name
    const captured = mount.prefix.match(routing.target, routing.match?.params)?.params
    return {
      name,
      methods: found.methods,
      path: root.app.router.url(name, { ...captured, ...params }, options),
    }
  }
  throw new RangeError(`No route is named "${given}".`)
}
