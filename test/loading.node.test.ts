/** The built packages, as a program with no bundler loads them. */
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { mirroredPackages, root } from '../scripts/workspace.js'
import { checkStackTraces } from './support/project.ts'

const MOST_FILES = {
  '@trieway/core': 2,
  '@trieway/core/syntax': 2,
  '@trieway/core/app': 3,
  '@trieway/core/frozen': 3,
  '@trieway/core/snapshot': 3,
  '@trieway/adapters': 3,
  '@trieway/adapters/hono': 6,
  '@trieway/adapters/bun': 5,
  '@trieway/adapters/deno': 5,
  '@trieway/rest/client': 5,
}

/** Our files that an import of this entry point loads. */
function filesOf(entry: string): string[] {
  const { metafile } = buildSync({
    stdin: { contents: `export * from '${entry}'`, resolveDir: root },
    bundle: true,
    platform: 'node',
    metafile: true,
    write: false,
  })
  return Object.keys(metafile.inputs).filter((file) => /packages\/\w+\/dist\//.test(file))
}

function builtFiles(pattern: RegExp): string[] {
  return mirroredPackages()
    .filter(({ id }) => id !== 'cli')
    .flatMap(({ folder }) =>
      readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
        .filter((name) => pattern.test(name))
        .map((name) => join(folder, 'dist', name)),
    )
}

test('each main entry point loads a few files', () => {
  for (const [entry, most] of Object.entries(MOST_FILES)) {
    const files = filesOf(entry)
    assert.ok(files.length > 0 && files.length <= most, `${entry} loads ${files.join(', ')}`)
  }
})

test('each source file is in one built file, so entry points share one engine', () => {
  const sources = builtFiles(/\.js\.map$/).flatMap((file) =>
    JSON.parse(readFileSync(file, 'utf8')).sources.map((path: string) => join(file, '..', path)),
  )
  assert.ok(sources.some((source) => source.endsWith('router.ts')))
  assert.equal(
    sources.filter((source, index) => sources.indexOf(source) !== index),
    [],
  )
})

test('the built files are ASCII, and keep their constants constant', () => {
  for (const file of builtFiles(/\.js$/))
    assert.is(readFileSync(file, 'utf8').match(/[\u0080-\uffff]|^var .*/gm), null, file)
})

test('each built file tells Bun that it needs no transpiling', () => {
  for (const file of builtFiles(/\.js$/))
    assert.match(readFileSync(file, 'utf8'), /^(#!.*\n)?\/\/ @bun\n/, file)
})

test('a plain server loads none of the modules that only some requests need', () => {
  const code = `
    const { App } = await import('@trieway/core/app')
    const { serve } = await import('@trieway/adapters/node')
    await (await serve(new App(), { port: 0 })).close()
    console.log(process.moduleLoadList.join('\\n'))`
  const flags = ['--input-type=module', '--eval', code]
  const loaded = execFileSync(process.execPath, flags, { cwd: root, encoding: 'utf8' })
  assert.match(loaded, /^NativeModule http$/m)
  assert.is(loaded.match(/^NativeModule (zlib|http2|.*undici)$/gm), null)
})

test('a stack trace has our names, and leads to the TypeScript', () => {
  checkStackTraces(root, (code) => code)
})

test.run()
