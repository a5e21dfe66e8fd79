import { execFileSync } from 'node:child_process'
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

export function versionOf({ command }: Runtime): string {
  const output = execFileSync(command, ['--version'], { encoding: 'utf8', env: RUNTIME_ENV })
  return /\d+\.\d+\.\d+/.exec(output)?.[0] ?? output.trim()
}
