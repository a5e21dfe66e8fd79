// Runs a turbo task with telemetry off, which only the environment can ask for.
import { spawnSync } from 'node:child_process'
import { readManifest, root } from './workspace.js'

const { packageManager } = readManifest(root)

// turbo calls pnpm, which npx lends to a script that npm started.
const isUnderPnpm = process.env.npm_config_user_agent?.startsWith('pnpm/')
const turbo = isUnderPnpm ? 'turbo' : `npx --yes --package=${packageManager} -- turbo`

const { status } = spawnSync(`${turbo} run ${process.argv[2]} --output-logs=errors-only`, {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  shell: true,
  stdio: 'inherit',
})
process.exit(status ?? 1)
