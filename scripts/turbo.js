// Runs a turbo task with telemetry off, which only the environment can ask for.
import { spawnSync } from 'node:child_process'

const { status } = spawnSync(`turbo run ${process.argv[2]} --output-logs=errors-only`, {
  env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1' },
  shell: true,
  stdio: 'inherit',
})
process.exit(status ?? 1)
