// Packs the built packages into a folder: `node scripts/tarballs.js ../app/vendor`.
// It takes pnpm to turn `workspace:` ranges into versions.
import { execSync } from 'node:child_process'
import { resolve } from 'node:path'
import { publicPackages, readManifest, root } from './workspace.js'

const destination = resolve(process.argv[2] ?? 'tarballs')
const filters = publicPackages().map(({ manifest }) => `--filter ${manifest.name}`)
const pnpm = `npx --yes ${readManifest(root).packageManager}`
execSync(`${pnpm} ${filters.join(' ')} pack --pack-destination "${destination}"`, {
  cwd: root,
  stdio: ['ignore', 'ignore', 'inherit'],
})
console.log(`Packed into ${destination}`)
