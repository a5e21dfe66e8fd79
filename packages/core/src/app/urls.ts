import type { UrlOptions } from '../engine/internal.ts'
import type { Layer } from './mounts.ts'
import type { Routing } from './state.ts'

interface NamedPath {
  /** In the outermost router. */
  name: string
  methods: string[]
  path: string
}

/**
 * Finds a named route from the app of a layer outward. What the prefixes of that app's
 * mounts have captured need not be given again.
 */
export function pathOfName(
  { layer, routing }: { layer: Layer; routing: Routing },
  given: string,
  params: object,
  options?: UrlOptions,
): NamedPath {
  const { lineage } = layer.mount
  for (const mount of lineage.toReversed()) {
    const found = mount.app.resolve(given)
    if (found === undefined) continue
    const name = mount.tag + found.name
    const captured = mount.prefix.match(routing.target, routing.match?.params)?.params
    return {
      name,
      methods: found.methods,
      path: lineage[0].app.router.url(name, { ...captured, ...params }, options),
    }
  }
  throw new RangeError(`No route is named "${given}".`)
}
