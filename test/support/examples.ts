/**
 * Runs the ```js blocks of a Markdown page. Two comments in a block are checks:
 *
 *   router.find('GET', '/users/7').params // => { id: '7' }
 *   // router.add('GET', '/:a/:a', 1) // throws PatternError
 *
 * `=>` is followed by an expression that is deeply equal, and `throws` by the start of the error
 * as `String(error)` gives it. The checked expression is one line; its comment may be on the next.
 * A line that throws is commented out, so that the block also runs as it is pasted.
 */
import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

// PGlite starts sooner if V8 does not optimise it.
const FLAGS = ['--input-type=module', '--liftoff-only']

const CHECK = /^ *(?!\/\/)(\S.*?)(\s+)\/\/ (=>|throws)(?: (.*))?$/gm

// Cloning sets prototypes aside: the reader sees only keys and values.
const CHECKERS = `
import * as $assert from 'node:assert'
function $equal(actual, expected) {
  $assert.deepStrictEqual(structuredClone(actual), structuredClone(expected))
}
function $throws(run, start) {
  return $assert.rejects(run, (error) => String(error).startsWith(start))
}`

/** The README, the page for contributors, the changelog and the docs, each with its text. */
export function readPages() {
  const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`)
  return ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...docs]
    .filter((page) => page.endsWith('.md'))
    .map((page) => ({ page, text: readFileSync(join(root, page), 'utf8') }))
}

export function examplesIn(markdown, language = 'js') {
  const block = new RegExp(`^ *\`{3}${language}\\n(.*?)^ *\`{3}`, 'gms')
  return [...markdown.matchAll(block)].map(({ 1: code, index }) => ({
    code,
    line: markdown.slice(0, index).split('\n').length,
  }))
}

/** A block as a program that fails where one of its checks does. */
export function withChecks(code) {
  const checked = code
    .replace(/^\/\/ (?=.* \/\/ throws)/gm, '')
    .replace(CHECK, (_, expression, space, kind, expected = '') =>
      kind === '=>'
        ? `$equal((${expression}),${space}(${expected}))`
        : `await $throws(async () => (${expression}),${space}${JSON.stringify(expected)})`,
    )
  return checked + CHECKERS
}

/** Runs a block in a process of its own. Returns what went wrong, or null. */
export function runExample(code, timeout = 30_000) {
  const { status, stderr, error } = spawnSync(process.execPath, FLAGS, {
    input: withChecks(code),
    cwd: root,
    encoding: 'utf8',
    timeout,
    killSignal: 'SIGKILL',
  })
  return status === 0 ? null : (error?.message ?? stderr)
}
