// tags: slow
/** Installs the root package from a repository of the working tree, as npm would from a git host. */
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { mirroredPackages, toRootNames } from '../../scripts/workspace.js'
import * as user from '../support/project.ts'

let project: string
let installed: string

test('the repository installs in an empty folder', () => {
  const repository = user.copySource('repository')
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.test']
  user.run(repository, 'git', 'init')
  user.run(repository, 'git', 'add', '.')
  user.run(repository, 'git', ...author, 'commit', '--no-gpg-sign', '--message', 'Snapshot')
  project = user.installProject(`git+${pathToFileURL(repository)}`, ...user.peerSpecs())
  installed = join(project, 'node_modules/trieway')
})

test('it holds the code that the workspace builds', () => {
  for (const { id, folder } of mirroredPackages()) {
    const names = readdirSync(join(installed, 'dist', id), { recursive: true, encoding: 'utf8' })
    assert.ok(names.length > 0)
    for (const name of names.filter((name) => /\.[cm]?js$/.test(name))) {
      const built = toRootNames(readFileSync(join(folder, 'dist', name), 'utf8'))
      assert.is(readFileSync(join(installed, 'dist', id, name), 'utf8'), built, name)
    }
  }
})

test("the README's examples run on every runtime", () => user.checkReadme(project, toRootNames))

test('every entry point loads through import and require', () => {
  user.checkEntryPoints(project, toRootNames)
})

test('a stack trace leads to the TypeScript', () => user.checkStackTraces(project, toRootNames))

test('the command runs', () => user.checkCommand(project, toRootNames))

test('the types compile through import and require', () => user.checkTypes(project, toRootNames))

test('publint and attw find nothing', () => {
  const tarball = join(user.scratch, 'trieway.tgz')
  cpSync(installed, join(user.scratch, 'package'), { recursive: true })
  user.run(user.scratch, 'tar', '-czf', tarball, 'package')
  user.checkPackaging(tarball)
})

test.run()
