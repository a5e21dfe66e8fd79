// Runs a Worker on the real workerd, on loopback.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bounded } from './wire.ts'

const { default: program, compatibilityDate } = createRequire(import.meta.url)('workerd')

/** Under the newer date a Worker may compile WebAssembly while it starts, though never in a request. */
export const COMPATIBILITY_DATES = ['2025-01-01', compatibilityDate]

// The service named "internet" is where a Worker's own requests go. This one allows none.
const configFor = (date: string, binaries: string[]) => `
using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [
        (name = "worker.js", esModule = embed "worker.js"),
        ${binaries.map((name) => `(name = "${name}", data = embed "${name}")`)}
      ],
      compatibilityDate = "${date}",
      bindings = [(name = "GREETING", text = "Hello")],
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`

export async function startWorkerd(date: string, code: string, binaries = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'trieway-workerd-'))
  const files = {
    ...binaries,
    'worker.js': code,
    'config.capnp': configFor(date, Object.keys(binaries)),
  }
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  const workerd = spawn(program, ['serve', join(folder, 'config.capnp'), '--control-fd=3'], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  })
  function stop() {
    workerd.kill('SIGKILL')
    rmSync(folder, { recursive: true })
  }
  try {
    const [message] = await bounded(once(workerd.stdio[3], 'data'))
    return { url: `http://127.0.0.1:${JSON.parse(message).port}`, stop }
  } catch (error) {
    stop()
    throw error
  }
}
