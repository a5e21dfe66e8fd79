import { execFileSync, execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export interface Runtime {
  readonly name: string
  readonly command: string
  /** What comes before a script's path. */
  readonly flags: readonly string[]
  /** Added to the environment. */
  readonly env?: Readonly<Record<string, string>>
}

/** The program itself. Its launcher in `.bin` would leave it running when killed. */
function installed(path: string): string {
  return fileURLToPath(new URL(`../../../../node_modules/${path}`, import.meta.url))
}

const DENO = installed(process.platform === 'win32' ? 'deno/deno.exe' : 'deno/deno')

export const RUNTIMES: readonly Runtime[] = [
  { name: 'node', command: process.execPath, flags: [] },
  { name: 'bun', command: installed('bun/bin/bun.exe'), flags: ['run'] },
  { name: 'deno', command: DENO, flags: ['run', '--allow-all', '--no-lock'] },
]

export const RUNTIME_ENV = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

const CURRENT_NODE = 'node@26'

/** npm keeps it in its own cache, so that it never stands in for the workspace's Node. */
function fetchCurrentNode(): string {
  const command = `npx --yes --package ${CURRENT_NODE} -- node -p process.execPath`
  return execSync(command, { cwd: tmpdir(), encoding: 'utf8' }).trim()
}

/** Takes a runtime's name, `node-current`, or the path of a program. */
export function findRuntime(choice: string): Runtime {
  const named = RUNTIMES.find(({ name }) => name === choice)
  if (named) return named
  const command = choice === 'node-current' ? fetchCurrentNode() : resolve(choice)
  const kind = RUNTIMES.find(({ name }) => basename(command).startsWith(name))
  if (kind && existsSync(command)) return { ...kind, command }
  throw new Error(
    `There is no runtime "${choice}". Choose from node, node-current, bun, deno, or give the path of one.`,
  )
}

/** Takes flags as Node spells them. */
export function withEngineFlags(runtime: Runtime, flags: readonly string[]): Runtime {
  if (flags.length === 0) return runtime
  if (runtime.name !== 'deno') return { ...runtime, flags: [...flags, ...runtime.flags] }
  return { ...runtime, flags: [...runtime.flags, `--v8-flags=${flags.join(',')}`] }
}

export function versionOf({ command }: Runtime): string {
  const output = execFileSync(command, ['--version'], { encoding: 'utf8', env: RUNTIME_ENV })
  return /\d+\.\d+\.\d+/.exec(output)?.[0] ?? output.trim()
}
