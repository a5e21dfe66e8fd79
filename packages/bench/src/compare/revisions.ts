// Copies the engine out of a repository. Nothing here writes to the checkout or to git's state.
import { execFileSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

export const ENGINE = 'packages/core'
const SOURCES = [ENGINE, 'scripts', 'tsconfig.base.json']
const MAIN_LINES = ['origin/HEAD', 'origin/main', 'main']

function git(repository: string, ...args: string[]): Buffer {
  // Without the flag, `git status` rewrites the index.
  return execFileSync('git', ['--no-optional-locks', ...args], {
    cwd: repository,
    stdio: 'pipe',
    maxBuffer: 2 ** 28,
  })
}

/** Gives nothing where git fails or prints nothing. */
function ask(repository: string, ...args: string[]): string | undefined {
  try {
    return (
      git(repository, ...args)
        .toString()
        .trim() || undefined
    )
  } catch {
    return undefined
  }
}

function filesOf(listing: Buffer): string[] {
  return listing.toString().split('\0').filter(Boolean)
}

/**
 * The commit to compare with. By default it is where the branch left main. With nothing new since
 * then it is the commit before, or the same one in a clone too shallow to have another.
 */
export function findBase(repository: string, revision?: string): string {
  const commitOf = (name: string): string | undefined =>
    ask(repository, 'rev-parse', '--verify', '--quiet', '--end-of-options', `${name}^{commit}`)
  const head = commitOf('HEAD')
  if (head === undefined) throw new Error('A comparison needs git, and a clone with a commit.')
  if (revision !== undefined) {
    const commit = commitOf(revision)
    if (commit !== undefined) return commit
    throw new Error(`There is no revision "${revision}". If this clone is shallow, fetch it first.`)
  }
  const fork =
    MAIN_LINES.map((line) => ask(repository, 'merge-base', 'HEAD', line)).find(Boolean) ?? head
  if (fork !== head || ask(repository, 'status', '--porcelain')) return fork
  return commitOf('HEAD^') ?? head
}

export function copyCommit(repository: string, commit: string, folder: string): void {
  for (const file of filesOf(
    git(repository, 'ls-tree', '-rz', '--name-only', commit, '--', ...SOURCES),
  )) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), git(repository, 'cat-file', 'blob', `${commit}:${file}`))
  }
}

/** With edits and new files, and without what git ignores. */
export function copyWorkingTree(repository: string, folder: string): void {
  const listing = git(
    repository,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    '--',
    ...SOURCES,
  )
  for (const file of filesOf(listing)) {
    if (existsSync(join(repository, file))) cpSync(join(repository, file), join(folder, file))
  }
}
