// Installs and builds the workspace with the pinned pnpm, given only Node and npm.
import { spawnSync } from 'node:child_process'
import { readManifest, root } from './workspace.js'

const { packageManager } = readManifest(root)

for (const task of ['install --frozen-lockfile --config.confirmModulesPurge=false', 'run build']) {
  const command = `npx --yes ${packageManager} ${task}`
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
