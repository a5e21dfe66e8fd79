// The packages that users install, as their own manifests describe them.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

export function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
}

/** Each comes after those that it depends on. */
export function publicPackages() {
  const all = readdirSync(join(root, 'packages'))
    .sort()
    .map((id) => ({ id, folder: join(root, 'packages', id) }))
    .filter(({ folder }) => existsSync(join(folder, 'package.json')))
    .map((found) => ({ ...found, manifest: readManifest(found.folder) }))
    .filter(({ manifest }) => !manifest.private)
  const ordered = new Set()
  function visit(item) {
    const needs = { ...item.manifest.dependencies, ...item.manifest.peerDependencies }
    all.filter(({ manifest }) => manifest.name in needs).forEach(visit)
    ordered.add(item)
  }
  all.forEach(visit)
  return [...ordered]
}

/** Those that the root package holds. One without `exports` only stands in for another package. */
export function mirroredPackages() {
  return publicPackages().filter(({ manifest }) => manifest.exports)
}

/** `@trieway/core/app` is `trieway/app`, and `@trieway/adapters/node` is `trieway/adapters/node`. */
export function toRootNames(code) {
  return code.replace(/(?<=['"])@trieway\/(?:core(?=['"/])|([\w-]+))/g, (_, id) =>
    id ? `trieway/${id}` : 'trieway',
  )
}
