/** A user's project in an empty folder outside the checkout, and what must work in it. */
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import * as assert from 'uvu/assert'
import { RUNTIME_ENV, RUNTIMES } from '../../packages/bench/dist/measure/runtimes.js'
import { mirroredPackages, readManifest, root } from '../../scripts/workspace.js'
import { examplesIn, withChecks } from './examples.ts'

/** Turns the workspace's names into those that the project has installed. */
type Rename = (code: string) => string

export const scratch = mkdtempSync(join(tmpdir(), 'trieway-install-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

export function run(cwd: string, command: string, ...args: string[]): string {
  const options = { cwd, env: RUNTIME_ENV, encoding: 'utf8', timeout: 200_000 } as const
  const { status, stdout, stderr, error } = spawnSync(command, args, options)
  assert.is(status, 0, `${command} ${args.join(' ')}\n${stdout}${stderr}${error ?? ''}`)
  return stdout
}

const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund']

/** The one command of each package manager, but for what it installs. */
export const ADD = {
  npm: ['npm', ...INSTALL],
  pnpm: ['npx', '--yes', readManifest(root).packageManager, 'add', '--prefer-offline'],
  bun: [RUNTIMES[1].command, 'add'],
}

export function newProject(name: string, manifest = {}): string {
  const project = join(scratch, name)
  mkdirSync(project, { recursive: true })
  writeFileSync(join(project, 'package.json'), JSON.stringify({ type: 'module', ...manifest }))
  return project
}

/** A copy of the working tree, without what is installed or built. */
export function copySource(name: string): string {
  const filter = (path: string) => !/^(node_modules|dist|lib|\.git|\.turbo)$/.test(basename(path))
  cpSync(root, join(scratch, name), { recursive: true, filter })
  return join(scratch, name)
}

export function installProject(...specs: string[]): string {
  const project = newProject('project')
  run(project, 'npm', ...INSTALL, ...specs, '@types/node@20')
  return project
}

function optionalPeers(): [string, unknown][] {
  return mirroredPackages()
    .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies ?? {}))
    .filter(([name]) => !name.startsWith('@trieway/'))
}

/** As `name@range`. The entry points for a database need theirs. */
export function peerSpecs(): string[] {
  return optionalPeers().map(([name, range]) => `${name}@${range}`)
}

export function addPeers(project: string): void {
  run(project, 'npm', ...INSTALL, ...peerSpecs())
}

export function checkWithoutPeers(project: string): void {
  const installed = Object.keys(
    JSON.parse(readFileSync(join(project, 'package-lock.json'), 'utf8')).packages,
  ).map((path) => path.split('node_modules/').pop())
  assert.ok(installed.includes('@trieway/rest'))
  for (const [name] of optionalPeers()) assert.not.ok(installed.includes(name), name)
  const parts = ['resource', 'validate', 'negotiate', 'client']
  const code = parts.map((part) => `import '@trieway/rest/${part}'`).join('\n')
  runEverywhere(project, 'without-peers.js', code)
}

function entryPoints(): string[] {
  return mirroredPackages().flatMap(({ manifest }) =>
    Object.keys(manifest.exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => manifest.name + subpath.slice(1)),
  )
}

export function runEverywhere(project: string, file: string, code: string): string[] {
  writeFileSync(join(project, file), code)
  return RUNTIMES.map(({ command, flags }) => run(project, command, ...flags, file))
}

export function checkReadme(project: string, rename: Rename): void {
  const examples = examplesIn(readFileSync(join(root, 'README.md'), 'utf8'))
  assert.ok(examples.length > 0)
  for (const { code, line } of examples) {
    runEverywhere(project, `readme-${line}.js`, rename(withChecks(code)))
  }
}

/** Each must export what it does in the workspace, and `require` must give the very same things. */
export function checkEntryPoints(project: string, rename: Rename): void {
  const code = `
    import assert from 'node:assert'
    import { createRequire } from 'node:module'
    for (const name of ${JSON.stringify(entryPoints())}) {
      const imported = await import(name)
      const required = createRequire(import.meta.url)(name)
      for (const [key, value] of Object.entries(imported)) {
        const other = key === 'default' ? (required.default ?? required) : required[key]
        // Deno's require has no "deno" condition, so it takes the adapter for Node.
        if (globalThis.Deno && name === '@trieway/adapters') assert.equal(typeof other, typeof value)
        else assert.ok(other === value, name)
      }
      console.log(Object.keys(imported).sort().join())
    }`
  const expected = run(join(root, 'test'), process.execPath, '--input-type=module', '-e', code)
  for (const output of runEverywhere(project, 'entries.js', rename(code))) {
    assert.is(output, expected)
  }
}

export function checkStackTraces(project: string, rename: Rename): void {
  const code = rename(`
    import { findSourceMap } from 'node:module'
    import { Router } from '@trieway/core'
    try {
      new Router().add('GET', '/:', 1)
    } catch ({ stack }) {
      const map = findSourceMap(import.meta.resolve('@trieway/core').replace('index', 'shared/engine'))
      console.log(stack, map?.payload.sourcesContent.join(''))
    }`)
  const outputWith = (...flags: string[]): string =>
    run(project, process.execPath, ...flags, '--input-type=module', '--eval', code)
  assert.match(outputWith(), /at parsePattern \(.*engine\.js:/)
  const mapped = outputWith('--enable-source-maps')
  assert.match(mapped, /at parsePattern \(.*core.src.engine.pattern.parse\.ts:/)
  assert.match(mapped, 'export function parsePattern(source: ')
}

export function checkTypes(project: string, rename: Rename): void {
  const code = `
    ${entryPoints()
      .map((name, index) => `export * as entry${index} from '${name}'`)
      .filter((line) => !line.includes('find-my-way'))
      .join('\n')}
    import { serve } from '@trieway/adapters/node'
    import FindMyWay from '@trieway/adapters/find-my-way'
    import { Router } from '@trieway/core'
    import { App } from '@trieway/core/app'

    // @ts-expect-error The values are numbers.
    new Router<number>().add('GET', '/', 'text')
    // @ts-expect-error The pattern has no such parameter.
    new App().get('/:id', (c) => c.params.other)
    export const app = new App().get('/:id', (c) => c.params.id)
    export const group = new Router<number>().group('/a')
    export const server = serve(app, { port: 0 })
    export const router: FindMyWay.Instance<FindMyWay.HTTPVersion.V1> = FindMyWay()`
  const files = ['imports.mts', 'requires.cts']
  for (const file of files) writeFileSync(join(project, file), rename(code))
  const flags = '--declaration --outDir out --strict --module nodenext --types node'.split(' ')
  run(project, join(root, 'node_modules/.bin/tsc'), ...flags, ...files)
}

export function checkCommand(project: string, rename: Rename): void {
  const code = `import { Router } from '@trieway/core'\nexport default new Router().get('/', 1)`
  writeFileSync(join(project, 'routes.js'), rename(code))
  const command = join(project, 'node_modules/.bin/trieway')
  assert.match(run(project, command, 'snapshot', 'routes.js', '-o', 'routes.bin'), 'Wrote 1 route')
}

export function checkPackaging(tarball: string): void {
  const tool = (name: string): string => join(root, 'node_modules/.bin', name)
  run(scratch, tool('publint'), 'run', tarball, '--strict')
  // This rule says that `require` cannot load an ES module. It can, on every Node that we support.
  const allowed = ['--ignore-rules', 'cjs-resolves-to-esm']
  run(scratch, tool('attw'), tarball, '--no-definitely-typed', ...allowed)
}
