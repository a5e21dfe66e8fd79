// Real servers for tests, on loopback. A test that needs a program that is not on PATH is skipped.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

const TIME_LIMIT_MS = 15_000

export function findProgram(...names: string[]): string | undefined {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path))
}

/** Whether a test can run. If not, it says so. */
export function hasPrograms(test: string, ...names: string[]): boolean {
  const missing = names.filter((name) => !findProgram(name))
  if (missing.length > 0) console.log(`Skipped, since no ${missing[0]} is on PATH: ${test}`)
  return missing.length === 0
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

export async function eventually(condition: () => unknown): Promise<void> {
  const deadline = performance.now() + TIME_LIMIT_MS
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Out of time, waiting for ${condition}`)
    await sleep(10)
  }
}

function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1')
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy())
}

/** Resolves, once it listens, with the function that kills it. */
async function start(name: string, port: number, flags: (folder: string) => string[]) {
  const folder = mkdtempSync(join(tmpdir(), `trieway-${name}-`))
  const child = spawn(findProgram(name), flags(folder), {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const exited = once(child, 'exit')
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  await eventually(() => isListening(port))
  return async () => {
    process.off('exit', kill)
    kill()
    await exited
    rmSync(folder, { recursive: true, force: true })
  }
}

export function startValkey(port: number) {
  return start('valkey-server', port, () => [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
  ])
}

/** `lines` go into its `http` block. */
export function startNginx(port: number, lines: string) {
  return start('nginx', port, (folder) => {
    const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
      (kind) => `${kind}_temp_path ${folder};`,
    )
    // As root it looks for a group "nobody", which Debian does not have.
    const user = process.getuid?.() === 0 ? 'user root root;' : ''
    const main = `${user} daemon off; master_process off; pid ${folder}/pid; error_log stderr crit; events {}`
    writeFileSync(
      join(folder, 'conf'),
      `${main} http { access_log off; ${paths.join(' ')}\n${lines}\n}`,
    )
    return ['-p', folder, '-e', 'stderr', '-c', join(folder, 'conf')]
  })
}
