// Runs every `*.test.ts` on Node, Bun and Deno, and every `*.node.test.ts` on Node alone.
// Arguments narrow the run: `node scripts/test.js bun engine/regex`. Without any it is the short run.
// `--all` widens that: every file runs on its runtimes, the seeded tests run in full, and so do the
// tests that install packages or start benchmarks.
import { execFile } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { RUNTIME_ENV, RUNTIMES } from '../packages/bench/dist/measure/runtimes.js'

const TIME_LIMIT_MS = 240_000
const SHORT_FUZZ_SCALE = 0.125
/** What a file may say of itself in its first line, as in `// tags: heavy, waits`. */
const TAGS = {
  slow: 'It installs packages or starts benchmarks, and runs only with --all.',
  waits:
    'It sits out real timeouts and needs little CPU, so a short run gives it a worker of its own.',
  heavy: 'It takes seconds of CPU on each runtime, so a short run gives it to Node alone.',
  'large-wasm': 'It starts PGlite or Binaryen. Optimising those would nearly double its CPU time.',
}

const isWide = process.argv.includes('--all')

const root = fileURLToPath(new URL('..', import.meta.url))
const env = {
  FUZZ_SCALE: String(isWide ? 1 : SHORT_FUZZ_SCALE),
  ...RUNTIME_ENV,
  PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
  NO_COLOR: '1',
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

/** A seeded file is heavy without saying so. */
function tagsOf(file) {
  const text = readFileSync(join(root, file), 'utf8')
  const tags = /^\/\/ tags: (.*)/.exec(text)?.[1].split(', ') ?? []
  const unknown = tags.find((tag) => !Object.hasOwn(TAGS, tag))
  if (unknown)
    throw new Error(`${file} has the tag "${unknown}". Use: ${Object.keys(TAGS).join(', ')}.`)
  return text.includes('support/fuzz.ts') ? [...tags, 'heavy'] : tags
}

/** uvu exits 0 when a hook throws or nothing ran, so its own counts decide. */
function count(output, crashed) {
  const read = (label) => Number(output.match(new RegExp(`^ +${label}: +(\\d+)`, 'm'))?.[1] ?? 0)
  const passed = read('Passed')
  const failed = read('Total') - passed
  const skipped = read('Skipped')
  return { passed, failed: failed || (crashed || passed + skipped === 0 ? 1 : 0), skipped }
}

function run({ name, command, flags, file }) {
  const loader = name === 'node' ? ['--import', '@oxc-node/core/register'] : []
  const tiers = tagsOf(file).includes('large-wasm') ? ['--liftoff-only'] : []
  const options = { cwd: root, env, timeout: TIME_LIMIT_MS, killSignal: 'SIGKILL' }
  return new Promise((resolve) => {
    execFile(command, [...flags, ...tiers, ...loader, file], options, (error, stdout, stderr) => {
      const result = count(stdout, error !== null)
      const skips = result.skipped ? `, ${result.skipped} skipped` : ''
      const verdict = result.failed ? 'FAIL' : result.passed ? 'ok  ' : 'skip'
      console.log(`${verdict} ${name.padEnd(4)} ${file} (${result.passed}${skips})`)
      if (result.failed) console.log(stdout, stderr, error?.killed ? 'Out of time.' : error?.code)
      resolve(result)
    })
  })
}

const words = process.argv.slice(2).filter((word) => word !== '--all')
const runtimes = words.filter((word) => RUNTIMES.some(({ name }) => name === word))
const filters = words.filter((word) => !runtimes.includes(word))
// Those for Node alone include the longest, which would keep one core busy at the end.
const isForNode = (file) => file.endsWith('.node.test.ts')
const files = [...testFiles('.')].sort((a, b) => isForNode(b) - isForNode(a))
const isShort = !isWide && filters.length === 0
const leftOut = files.filter((file) => isShort && tagsOf(file).includes('slow'))
const jobs = files
  .filter((file) => !leftOut.includes(file))
  .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)))
  .flatMap((file) => RUNTIMES.map((runtime) => ({ ...runtime, file })))
  .filter(({ name, file }) => name === 'node' || !isForNode(file))
  .filter(({ name, file }) => {
    if (runtimes.length > 0) return runtimes.includes(name)
    return name === 'node' || !(isShort && tagsOf(file).includes('heavy'))
  })

const total = { passed: 0, failed: 0, skipped: 0 }
async function work(queue) {
  while (queue.length > 0) {
    const result = await run(queue.shift())
    for (const key of Object.keys(total)) total[key] += result[key]
  }
}
const waiting = jobs.filter(({ file }) => !isWide && tagsOf(file).includes('waits'))
const busy = jobs.filter((job) => !waiting.includes(job))
await Promise.all([
  work(waiting),
  ...Array.from({ length: availableParallelism() }, () => work(busy).then(() => work(waiting))),
])

for (const [server, variable, standIn] of [
  ['PostgreSQL', 'DATABASE_URL', 'PGlite'],
  ['MongoDB', 'MONGODB_URL', 'an in-process stand-in'],
]) {
  if (!process.env[variable])
    console.log(`No ${server} server: ${variable} is not set, so its tests use ${standIn}.`)
}
if (leftOut.length > 0)
  console.log(
    `${leftOut.length} slow files, such as those that install packages, run only with --all, as in .ci/run.`,
  )
if (total.skipped) console.log(`${total.skipped} skipped`)
console.log(`${total.passed} passed, ${total.failed} failed`)
process.exitCode = total.failed === 0 && total.passed + total.skipped > 0 ? 0 : 1
