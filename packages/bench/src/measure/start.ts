// The rows that time loading, seen from outside their processes.
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build, type Plugin } from 'esbuild'
import type { Contestant } from '../contestants/contestant.ts'
import { snapshotOf } from '../contestants/trieway-snapshot.ts'
import { routesFor } from './entrant.ts'
import { Lane } from './lane.ts'
import type { Field } from './race.ts'
import { runtimeFor, within } from './runner.ts'
import type { Runtime } from './runtimes.ts'
import type { Commands } from './starter.ts'
import type { Reading } from './worker.ts'

const STARTER = new URL('./starter.js', import.meta.url)
const INSTALLED = fileURLToPath(new URL('../../node_modules', import.meta.url))

/** Leaves packages to the runtime, and drops the import of one that the contestant does not use. */
const AS_INSTALLED: Plugin = {
  name: 'as-installed',
  setup({ onResolve }) {
    onResolve({ filter: /^[@a-z]/ }, () => ({ external: true, sideEffects: false }))
  },
}

/** A minified module that exports the contestant's entry as `build`, with only what that uses. */
export async function bundleOf(contestant: Contestant, withPackages = true): Promise<string> {
  const { module, entry } = contestant.opener ?? contestant
  const file = fileURLToPath(module)
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${entry} as build } from ${JSON.stringify(file)}`,
      resolveDir: dirname(file),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'node',
    plugins: withPackages ? [] : [AS_INSTALLED],
    write: false,
    logLevel: 'silent',
  })
  return outputFiles[0].text
}

/** Deno also caches what it learns by parsing a module, so it gets a new folder for that. */
function withoutCodeCache(runtime: Runtime, folder: string): Runtime {
  return {
    ...runtime,
    flags: runtime.name === 'deno' ? [...runtime.flags, '--no-code-cache'] : runtime.flags,
    env: {
      ...runtime.env,
      NODE_DISABLE_COMPILE_CACHE: '1',
      BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
      DENO_DIR: join(folder, 'deno'),
    },
  }
}

/** Starts the bundle in a new process, from a new folder. */
export async function readStart(
  contestant: Contestant,
  code: string,
  { runtime, course, patienceMs }: Field,
  command: keyof Commands,
): Promise<Reading> {
  const folder = mkdtempSync(join(tmpdir(), 'trieway-start-'))
  function write(name: string, text: string | Uint8Array): string {
    writeFileSync(join(folder, name), text)
    return pathToFileURL(join(folder, name)).href
  }
  if (contestant.opener) write('routes.bin', snapshotOf(course.routes))
  write('package.json', '{}')
  symlinkSync(INSTALLED, join(folder, 'node_modules'), 'junction')
  const start = {
    bundle: write('bundle.mjs', code),
    empty: write('empty.mjs', 'export const build = null'),
    routes: routesFor(contestant, course),
    job: contestant.job,
    course,
  }
  const uncached = withoutCodeCache(runtime, folder)
  const lane = new Lane<Commands>(runtimeFor(uncached, contestant), STARTER)
  const reading = await within(patienceMs, lane, () => lane.call(command, start))
  await lane.close()
  rmSync(folder, { recursive: true, force: true })
  return reading
}
