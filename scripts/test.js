// Runs every `*.test.ts` on Node, Bun and Deno, and every `*.node.test.ts` on Node alone.
// Arguments narrow the run: `node scripts/test.js bun core/test/regex`.
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const TIME_LIMIT_MS = 300_000
const RUNTIMES = {
  node: [process.execPath, '--import', 'tsx'],
  bun: ['bun', 'run'],
  deno: ['deno', 'run', '--allow-all', '--no-lock'],
}

const root = fileURLToPath(new URL('..', import.meta.url))
const env = {
  ...process.env,
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
}

function* testFiles(folder) {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.name.endsWith('.test.ts')) yield path
    else if (entry.isDirectory() && !/^(\.|node_modules$|dist$)/.test(entry.name)) {
      yield* testFiles(path)
    }
  }
}

/** uvu exits 0 when a hook throws or nothing ran, so its own counts decide. */
function count(output, crashed) {
  const read = (label) => Number(output.match(new RegExp(`^ +${label}: +(\\d+)`, 'm'))?.[1] ?? 0)
  const passed = read('Passed')
  const failed = read('Total') - passed
  return { passed, failed: failed || (crashed || passed === 0 ? 1 : 0), skipped: read('Skipped') }
}

function run({ runtime, file }) {
  const [command, ...flags] = RUNTIMES[runtime]
  const options = { cwd: root, env, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' }
  return new Promise((resolve) => {
    execFile(command, [...flags, file], options, (error, stdout, stderr) => {
      const result = count(stdout, error !== null)
      const skips = result.skipped ? `, ${result.skipped} skipped` : ''
      const verdict = result.failed ? 'FAIL' : 'ok  '
      console.log(`${verdict} ${runtime.padEnd(4)} ${file} (${result.passed}${skips})`)
      if (result.failed) console.log(stdout, stderr, error?.killed ? 'Out of time.' : error?.code)
      resolve(result)
    })
  })
}

const words = process.argv.slice(2)
const runtimes = words.filter((word) => Object.hasOwn(RUNTIMES, word))
const filters = words.filter((word) => !runtimes.includes(word))
const jobs = [...testFiles('.')]
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .flatMap((file) => Object.keys(RUNTIMES).map((runtime) => ({ runtime, file })))
  .filter(({ runtime, file }) => runtime === 'node' || !file.endsWith('.node.test.ts'))
  .filter(({ runtime }) => runtimes.length === 0 || runtimes.includes(runtime))

const total = { passed: 0, failed: 0, skipped: 0 }
async function work() {
  while (jobs.length > 0) {
    const result = await run(jobs.shift())
    for (const key of Object.keys(total)) total[key] += result[key]
  }
}
await Promise.all(Array.from({ length: availableParallelism() }, work))

const skips = total.skipped ? `, ${total.skipped} skipped` : ''
console.log(`${total.passed} passed, ${total.failed} failed${skips}`)
process.exitCode = total.failed === 0 && total.passed > 0 ? 0 : 1
