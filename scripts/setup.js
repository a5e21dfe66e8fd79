// Installs and builds the workspace with the pinned pnpm, given only Node and npm.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const { packageManager } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'))

for (const task of ['install --frozen-lockfile --config.confirmModulesPurge=false', 'run build']) {
  const command = `npx --yes ${packageManager} ${task}`
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
