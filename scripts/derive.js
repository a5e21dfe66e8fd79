// The fields of the manifests that follow from the packages' `exports` and dependencies.
const DEPENDENCY_FIELDS = [
  'dependencies',
  'optionalDependencies',
  'peerDependencies',
  'peerDependenciesMeta',
]

export function rootFields(packages) {
  const exports = {}
  const bin = {}
  for (const { id, manifest } of packages) {
    Object.assign(bin, moved(manifest.bin ?? {}, id))
    for (const [subpath, target] of Object.entries(manifest.exports)) {
      if (subpath === './package.json') continue
      exports[id === 'core' ? subpath : `./${id}${subpath.slice(1)}`] = moved(target, id)
    }
  }
  const dependencies = DEPENDENCY_FIELDS.map((field) => [field, merged(packages, field)])
  return { exports, bin, ...legacyFields(exports), ...Object.fromEntries(dependencies) }
}

/** For tools that do not read `exports`, such as TypeScript 5 with `"module": "commonjs"`. */
export function legacyFields(exports) {
  const subpaths = Object.entries(exports)
    .filter(([subpath, target]) => subpath !== '.' && pick(target, 'types'))
    .map(([subpath, target]) => [subpath.slice(2), [pick(target, 'types')]])
  return {
    main: pick(exports['.'], 'default'),
    types: pick(exports['.'], 'types'),
    typesVersions: subpaths.length > 0 ? { '*': Object.fromEntries(subpaths) } : undefined,
  }
}

/** The names of the fields in which a manifest differs. Order counts, as it does in `exports`. */
export function staleFields(manifest, fields) {
  return Object.keys(fields).filter(
    (field) => JSON.stringify(manifest[field]) !== JSON.stringify(fields[field]),
  )
}

function pick(target, condition) {
  return target?.require?.[condition] ?? target?.[condition]
}

function moved(target, id) {
  if (typeof target !== 'string') {
    return Object.fromEntries(Object.entries(target).map(([key, to]) => [key, moved(to, id)]))
  }
  if (!target.startsWith('./dist/')) throw new Error(`${id} exports ${target}, outside its dist.`)
  return target.replace('./dist/', `./dist/${id}/`)
}

function merged(packages, field) {
  const ours = packages.map(({ manifest }) => manifest.name)
  const all = new Map()
  for (const { manifest } of packages) {
    for (const [name, wanted] of Object.entries(manifest[field] ?? {})) {
      if (all.has(name) && JSON.stringify(all.get(name)) !== JSON.stringify(wanted)) {
        throw new Error(`The packages differ about ${name} in "${field}". Make them agree.`)
      }
      if (!ours.includes(name)) all.set(name, wanted)
    }
  }
  const names = [...all.keys()].sort()
  return all.size > 0 ? Object.fromEntries(names.map((name) => [name, all.get(name)])) : undefined
}
