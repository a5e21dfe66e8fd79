// For a bundle with a snapshot beside it. Reading the file is timed, as part of loading.
import type { Match } from '@trieway/core'
import type { Build } from './contestant.ts'
import { matcherOf } from './trieway-frozen.ts'

interface Host {
  Bun?: { file(url: URL): { bytes(): Promise<Uint8Array> } }
  Deno?: { readFileSync(url: URL): Uint8Array }
}

const { Bun, Deno } = globalThis as Host
const file = new URL('routes.bin', import.meta.url)
// Each runtime's own way: Deno and Bun take longer to load `node:fs` than to read the file.
const bytes = Bun
  ? await Bun.file(file).bytes()
  : (Deno ?? process.getBuiltinModule('node:fs')).readFileSync(file)

export const fromFile: Build<Match<number>> = (routes) => matcherOf(bytes, routes)
