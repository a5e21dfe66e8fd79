// Writes the derived fields into the manifests. Run it after changing `exports` or a dependency.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { legacyFields, rootFields } from './derive.js'
import { mirroredPackages, readManifest, root } from './workspace.js'

function update(folder, fields) {
  const manifest = { ...readManifest(folder), ...fields }
  writeFileSync(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`)
}

const packages = mirroredPackages()
for (const { folder, manifest } of packages) update(folder, legacyFields(manifest.exports))
update(root, rootFields(packages))
