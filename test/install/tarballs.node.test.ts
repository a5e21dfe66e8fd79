// tags: slow
/** Installs the packed packages, and their dependencies from the registry. */
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { publicPackages, root } from '../../scripts/workspace.js'
import * as user from '../support/project.ts'

const vendor = join(user.scratch, 'vendor')
const asWritten = (code: string): string => code
let tarballs: string[]
let project: string

test('the tarballs install in an empty folder', () => {
  user.run(root, process.execPath, 'scripts/tarballs.js', vendor)
  tarballs = readdirSync(vendor).map((name) => join(vendor, name))
  assert.is(tarballs.length, publicPackages().length)
  project = user.installProject(...tarballs)
})

test('no database library comes along, and the rest loads without one', () => {
  user.checkWithoutPeers(project)
})

test('the optional peers can be added', () => user.addPeers(project))

test("the README's examples run on every runtime", () => user.checkReadme(project, asWritten))

test('every entry point loads through import and require', () => {
  user.checkEntryPoints(project, asWritten)
})

test('a stack trace leads to the TypeScript', () => user.checkStackTraces(project, asWritten))

test('the command runs', () => user.checkCommand(project, asWritten))

test('the types compile through import and require', () => user.checkTypes(project, asWritten))

test('publint and attw find nothing', () => tarballs.forEach(user.checkPackaging))

test.run()
