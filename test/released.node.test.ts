/** Runs the examples in each release's docs on today's code. They are read from git's history. */
import { spawnSync } from 'node:child_process'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { examplesIn, root, runExample } from './support/examples.ts'

const RELEASES = ['205155e', '9cdeff5']

const git = (...args: string[]) => spawnSync('git', args, { cwd: root, encoding: 'utf8' })

for (const release of RELEASES) {
  const { status, stdout } = git('ls-tree', '-r', '--name-only', release, 'README.md', 'docs')
  if (status !== 0) {
    test.skip(`${release} is not in this clone's history`, () => {})
    continue
  }
  test(`the examples of release ${release} still do what they say`, () => {
    const examples = stdout
      .match(/^.+\.md$/gm)
      .flatMap((page) =>
        examplesIn(git('show', `${release}:${page}`).stdout).map((one) => ({ page, ...one })),
      )
    assert.ok(examples.length > 0)
    for (const { page, line, code } of examples) {
      const failure = runExample(code)
      assert.is(failure, null, `${page}:${line}\n${failure}`)
    }
  })
}

test.run()
