// tags: slow
/** Follows the docs in a project that has only what they say to install. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { RUNTIME_ENV, RUNTIMES } from '../../packages/bench/dist/measure/runtimes.js'
import { examplesIn, readPages, root, withChecks } from '../support/examples.ts'
import * as user from '../support/project.ts'

const pages = readPages()
const namedIn = (text: string) =>
  [...text.matchAll(/npm install ((?:[a-z@][\w@/.-]*(?: |(?=`|\n)))+)[`\n]/g)].flatMap(([, list]) =>
    list.split(' '),
  )
let project: string

test('each page names the other packages that its examples import', () => {
  for (const { page, text } of pages) {
    const named = namedIn(text).map((spec) => spec.replace(/(?<=.)@.*/, ''))
    for (const [, name] of text.matchAll(
      /^import .* from '(?!node:|@trieway|\.)((?:@[^/]+\/)?[^/']+)/gm,
    )) {
      assert.ok(named.includes(name), `${page} imports ${name}`)
    }
  }
})

test('every example runs as it is pasted', () => {
  const vendor = join(user.scratch, 'vendor')
  user.run(root, process.execPath, 'scripts/tarballs.js', vendor)
  const others = new Set(pages.flatMap(({ text }) => namedIn(text)))
  project = user.installProject(...readdirSync(vendor).map((name) => join(vendor, name)), ...others)
  for (const { code } of pages.flatMap(({ text }) => examplesIn(text))) {
    writeFileSync(join(project, 'example.mjs'), code)
    user.run(project, process.execPath, 'example.mjs')
  }
})

test('every recipe does what it says on every runtime', () => {
  const { text } = pages.find(({ page }) => page.endsWith('recipes.md'))
  for (const { code } of examplesIn(text)) {
    const printed = user.runEverywhere(
      project,
      'recipe.mjs',
      `${withChecks(code)}\nconsole.log('done')`,
    )
    assert.equal(
      printed.map((output) => output.trim()),
      ['done', 'done', 'done'],
    )
  }
})

/** What a fragment takes from the text around it. */
const AROUND = `
declare const app: import('@trieway/core/app').App
declare const guard: import('@trieway/core/app').Middleware
declare const serve: typeof import('@trieway/adapters').serve
declare const toListener: typeof import('@trieway/adapters/node').toListener
declare const fromConnect: typeof import('@trieway/adapters/node').fromConnect
declare const readFile: typeof import('node:fs/promises').readFile
declare const serverless: typeof import('serverless-http')
declare const serveStatic: typeof import('serve-static')`

test('the TypeScript compiles under strict, and does what it says', () => {
  user.run(project, ...user.ADD.npm, 'serverless-http', '@types/serve-static')
  const blocks = pages.flatMap(({ text }) => examplesIn(text, 'ts'))
  const files = blocks.map(({ code }, index) => {
    writeFileSync(join(project, `block-${index}.mts`), code)
    return `block-${index}.mts`
  })
  writeFileSync(join(project, 'around.d.ts'), AROUND)
  const flags = '--noEmit --strict --skipLibCheck --module nodenext --types node'.split(' ')
  user.run(project, join(root, 'node_modules/.bin/tsc'), ...flags, 'around.d.ts', ...files)

  const checked = blocks.filter(({ code }) => code.includes('// =>'))
  assert.ok(checked.length > 0)
  for (const { code } of checked) {
    writeFileSync(join(project, 'example.mts'), withChecks(code))
    user.run(project, RUNTIMES[1].command, 'example.mts')
  }
})

const COMMANDS = {
  node: { serve: [], test: ['--test'] },
  bun: { serve: ['run'], test: ['test'] },
  deno: { serve: ['run', '--allow-net', '--allow-env'], test: ['test', '--allow-env'] },
}

for (const { name, command } of RUNTIMES) {
  test(`the first service serves, and passes its tests, on ${name}`, async () => {
    const { text } = pages.find(({ page }) => page.endsWith('first-service.md'))
    for (const [, file, code] of text.matchAll(/```js (\S+)\n(.*?)```/gs))
      writeFileSync(join(project, file), code)
    user.run(project, command, ...COMMANDS[name].test)

    const env = { ...RUNTIME_ENV, TOKEN: 'secret', PORT: '0' }
    const child = spawn(command, [...COMMANDS[name].serve, 'main.js'], {
      cwd: project,
      env,
      timeout: 30_000,
    })
    try {
      const [url] = /http:\S+/.exec(
        String(await Promise.race([once(child.stdout, 'data'), once(child, 'exit')])),
      )
      const headers = { authorization: 'Bearer secret', 'content-type': 'application/json' }
      await fetch(`${url}/notes`, { method: 'POST', headers, body: '{"text":"Buy tea"}' })
      assert.equal(await (await fetch(`${url}/notes/1`)).json(), { id: '1', text: 'Buy tea' })
    } finally {
      child.kill()
    }
  })
}

test.run()
