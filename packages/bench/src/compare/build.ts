import { exec } from 'node:child_process'
import { copyFileSync, existsSync, readFileSync, symlinkSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { ENGINE } from './revisions.ts'

const CONTESTANT = new URL('../contestants/trieway.js', import.meta.url)

/**
 * Builds a copy of the engine by its own script, with the compilers installed in the repository.
 * Gives the URL of a module with Trieway's contestants, running on that copy.
 */
export async function buildEngine(repository: string, folder: string): Promise<string> {
  const engine = join(folder, ENGINE)
  const manifest = join(engine, 'package.json')
  if (!existsSync(manifest)) throw new Error(`It has no ${ENGINE}.`)
  const installed = ['.', ENGINE].map((part) => {
    const modules = join(repository, part, 'node_modules')
    symlinkSync(modules, join(folder, part, 'node_modules'), 'junction')
    return join(modules, '.bin')
  })
  const { scripts }: { scripts: { build: string } } = JSON.parse(readFileSync(manifest, 'utf8'))
  const env = { ...process.env, PATH: [...installed, process.env.PATH].join(delimiter) }
  try {
    await promisify(exec)(scripts.build, { cwd: engine, env })
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string }
    throw new Error(`${message}${stdout}`.trim())
  }
  // Inside a package, that package's own name resolves to itself.
  const module = join(engine, 'contestant.js')
  copyFileSync(CONTESTANT, module)
  return pathToFileURL(module).href
}
