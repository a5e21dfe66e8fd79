// tags: slow
/** Follows the recipes in docs/guides/frameworks.md in new projects. It installs from the registry. */
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const FRAMEWORKS = { fastify: '5.12.10', restify: '12.0.0', '0http': '4.3.0' }
const ECOSYSTEM = {
  '@fastify/cors': '^11',
  '@fastify/express': '^4',
  '@fastify/middie': '9.3.9',
  '@fastify/static': '^10.1.10',
  '@fastify/swagger': '^9',
  '@fastify/websocket': '^11',
  '@nestjs/common': '12.6.3',
  '@nestjs/core': '12.6.3',
  '@nestjs/platform-fastify': '12.6.3',
  jest: '30.5.2',
  'reflect-metadata': '0.2.2',
  rxjs: '7.8.2',
}
const TYPES = { '@types/node': '^20.19.0' }

const here = fileURLToPath(new URL('.', import.meta.url))
const root = join(here, '../../../../..')
const read = (path: string): string => readFileSync(join(root, path), 'utf8')
const PNPM = `npx --yes ${JSON.parse(read('package.json')).packageManager}`
const INSTALL = {
  npm: 'npm install --prefer-offline --ignore-scripts --no-audit --no-fund',
  pnpm: `${PNPM} install --prefer-offline --ignore-scripts`,
}
const scratch = mkdtempSync(join(tmpdir(), 'trieway-override-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))

function run(command: string, cwd: string): string {
  const options = { cwd, shell: true, encoding: 'utf8', timeout: 120_000 } as const
  const { status, stdout, stderr } = spawnSync(command, options)
  assert.is(status, 0, `${command}\n${stdout}${stderr}`)
  return stdout
}

/** restify 12 needs Node 22. */
function newerNode(): string {
  if (Number.parseInt(process.versions.node, 10) >= 22) return process.execPath
  const folder = join(scratch, 'node')
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{}')
  run('npm install --prefer-offline --no-audit --no-fund node@22', folder)
  return join(folder, 'node_modules/.bin/node')
}

let node: string

test('the packages can be packed', () => {
  assert.match(read('README.md'), 'npm run tarballs -- ')
  // That script's last step. Its first would build again, under the other tests.
  run(`"${process.execPath}" scripts/tarballs.js "${join(scratch, 'vendor')}"`, root)
  node = newerNode()
})

for (const [manager, install] of Object.entries(INSTALL)) {
  const project = join(scratch, manager)

  test(`Fastify, restify and 0http run on our engine with the override for ${manager}`, () => {
    const block = new RegExp(`^### ${manager}\n.*?\`\`\`json\n(.*?)\`\`\``, 'ms')
    const recipe = JSON.parse(block.exec(read('docs/guides/frameworks.md'))?.[1] as string)
    const dependencies = { ...FRAMEWORKS, ...ECOSYSTEM, ...TYPES, ...recipe.dependencies }
    cpSync(join(here, 'app'), project, { recursive: true })
    cpSync(join(scratch, 'vendor'), join(project, 'vendor'), { recursive: true })
    writeFileSync(join(project, 'package.json'), JSON.stringify({ ...recipe, dependencies }))
    run(install, project)
    assert.match(run(`"${node}" --test-reporter=tap frameworks.cjs`, project), '# pass 3\n')
  })

  test(`Fastify's plugins and NestJS run with the override for ${manager}`, () => {
    assert.match(run(`"${node}" --test-reporter=tap ecosystem.mjs`, project), '# pass 7\n')
  })

  test(`a Fastify app's tests run under Jest with the override for ${manager}`, () => {
    assert.match(
      run(`"${process.execPath}" node_modules/jest/bin/jest.js 2>&1`, project),
      '1 passed',
    )
  })

  test(`Fastify's types compile against ours with the override for ${manager}`, () => {
    assert.is(run('tsc --project .', project), '')
  })
}

test.run()
