// tags: slow
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { createLinter } from 'actionlint'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { type Duel, duelOf, isLost } from '../dist/compare/duel.js'
import { comparisonToMarkdown } from '../dist/compare/report.js'
import { copyCommit, copyWorkingTree, ENGINE, findBase } from '../dist/compare/revisions.js'
import { heatsOf } from '../dist/options.js'

const scratch = mkdtempSync(join(tmpdir(), 'compare-'))
test.after(() => rmSync(scratch, { recursive: true }))

function git(cwd: string, ...args: string[]): string {
  const settings = ['user.name=Ada', 'user.email=ada@example.com', 'commit.gpgsign=false']
  const flags = settings.flatMap((setting) => ['-c', setting])
  return execFileSync('git', [...flags, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' }).trim()
}

function write(repository: string, files: Record<string, string>): void {
  mkdirSync(join(repository, ENGINE), { recursive: true })
  for (const [name, text] of Object.entries(files))
    writeFileSync(join(repository, ENGINE, name), text)
}

function commit(repository: string, files: Record<string, string>): string {
  write(repository, files)
  git(repository, 'add', '.')
  git(repository, 'commit', '-m', 'Change')
  return git(repository, 'rev-parse', 'HEAD')
}

function create(name: string): string {
  git(scratch, 'init', '-b', 'main', name)
  return join(scratch, name)
}

test('the base is where the work began, in whatever the clone has', () => {
  const repository = create('bases')
  const first = commit(repository, { a: '1' })
  const second = commit(repository, { a: '2' })
  assert.is(findBase(repository), first)
  git(scratch, 'clone', '--depth=1', pathToFileURL(repository).href, 'shallow')
  assert.is(findBase(join(scratch, 'shallow')), second)
  write(repository, { a: 'edited' })
  assert.is(findBase(repository), second)
  git(repository, 'checkout', '-b', 'topic')
  commit(repository, { a: '3' })
  commit(repository, { a: '4' })
  assert.is(findBase(repository), second)
  assert.is(findBase(repository, 'main^'), first)
  assert.throws(() => findBase(repository, 'absent'), /There is no revision "absent"/)
})

test('uncommitted work is copied, and the index is left as it was', () => {
  const repository = create('copies')
  commit(repository, { '.gitignore': 'built', edited: 'old', gone: 'old' })
  write(repository, { edited: 'new', added: 'new', built: 'new' })
  rmSync(join(repository, ENGINE, 'gone'))
  const index = readFileSync(join(repository, '.git/index'))
  copyCommit(repository, findBase(repository), join(scratch, 'base'))
  copyWorkingTree(repository, join(scratch, 'head'))
  const contentsOf = (side: string): string[] =>
    readdirSync(join(scratch, side, ENGINE))
      .sort()
      .slice(1)
      .map((name) => `${name} ${readFileSync(join(scratch, side, ENGINE, name))}`)
  assert.equal(contentsOf('base'), ['edited old', 'gone old'])
  assert.equal(contentsOf('head'), ['added new', 'edited new'])
  assert.equal(readFileSync(join(repository, '.git/index')), index)
})

const duel = (rest: Partial<Duel>): Duel => ({
  ...duelOf(heatsOf(['uniform'], ['small'], ['trieway'])[0]),
  ...rest,
})

test('a slowdown is flagged, and fails nothing', () => {
  const slower = duel({ figures: { base: [100, 400], head: [200, 800], yardstick: [800, 800] } })
  assert.match(
    comparisonToMarkdown([slower]).replace(/ +/g, ' '),
    '| 200 ns (4.00x) | 400 ns (2.00x) | 800 ns | 2.00x | ±2% | **WORSE** |',
  )
  assert.is(isLost(slower), false)
})

test('a wrong answer fails the comparison only if the working tree gave it', () => {
  const wrong = { status: 'wrong', reason: 'GET / gave no match' } as const
  const duels = [duel({ failures: { head: wrong } }), duel({ failures: { base: wrong } })]
  assert.equal(duels.map(isLost), [true, false])
  assert.match(comparisonToMarkdown(duels), 'the working tree: `GET / gave no match`')
})

test('actionlint passes each workflow, and would not pass a broken one', async () => {
  const folder = new URL('../../../.github/workflows/', import.meta.url)
  const names = readdirSync(folder)
  assert.equal(names, ['compare.yml', 'test.yml'])
  for (const name of names) {
    const workflow = readFileSync(new URL(name, folder), 'utf8')
    const lint = async (text: string) => (await createLinter())(text, name).map(({ kind }) => kind)
    assert.equal(await lint(workflow), [], name)
    assert.equal(await lint(workflow.replace('github.ref', 'github.reff')), ['expression'])
  }
})

test.run()
