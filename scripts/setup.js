// Installs and builds the workspace with the pinned pnpm, given only Node and npm.
// pnpm takes ten seconds to find nothing to do, so without `--install` it is asked only after a change.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { readManifest, root } from './workspace.js'

const { packageManager } = readManifest(root)

function pnpm(task) {
  const command = `npx --yes ${packageManager} ${task}`
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

const wanted = readFileSync(join(root, 'pnpm-lock.yaml'))
/** A copy of the lockfile, written once an install has succeeded. */
const installed = join(root, 'node_modules/.installed-lock.yaml')
const isInstalled = existsSync(installed) && readFileSync(installed).equals(wanted)

if (!isInstalled || process.argv.includes('--install')) {
  rmSync(installed, { force: true })
  pnpm('install --frozen-lockfile --config.confirmModulesPurge=false')
  writeFileSync(installed, wanted)
}
pnpm('run build')
