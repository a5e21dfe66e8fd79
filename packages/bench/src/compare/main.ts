import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { announce, describeHost, readOptions, showProgress } from '../cli.ts'
import { buildEngine } from './build.ts'
import { type Builds, duelOf, isLost, runPass } from './duel.ts'
import { type Options, parseOptions, REPOSITORY, USAGE } from './options.ts'
import { comparisonToMarkdown } from './report.ts'
import { copyCommit, copyWorkingTree } from './revisions.ts'

async function buildBoth(commit: string): Promise<Builds> {
  const scratch = mkdtempSync(join(tmpdir(), 'trieway-compare-'))
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(130))

  announce('Building the base and the working tree')
  const folders = [join(scratch, 'base'), join(scratch, 'head')]
  copyCommit(REPOSITORY, commit, folders[0])
  copyWorkingTree(REPOSITORY, folders[1])
  const [base, head] = await Promise.allSettled(
    folders.map((folder) => buildEngine(REPOSITORY, folder)),
  )
  showProgress('')
  if (head.status === 'rejected') {
    console.error(`The working tree does not build. ${head.reason.message}`)
    process.exit(1)
  }
  if (base.status === 'fulfilled') return { base: base.value, head: head.value }
  console.error(base.reason.message)
  console.log('The base does not build, so the working tree runs alone.\n')
  return { head: head.value }
}

async function compare({ base, runtime, heats, passes, effort }: Options): Promise<void> {
  console.log(`## The working tree against ${base.slice(0, 7)}\n`)
  console.log(`${describeHost(runtime)}. ${passes} processes for each figure.\n`)
  const builds = await buildBoth(base)
  const duels = heats.map(duelOf)
  // A row's passes are spread over the run, so that no slow spell of the machine has them all.
  for (let pass = 1; pass <= passes; pass++) {
    announce(`Pass ${pass} of ${passes}`)
    for (const duel of duels) await runPass(duel, builds, runtime, effort)
  }
  showProgress('')
  console.log(comparisonToMarkdown(duels))
  if (duels.some(isLost)) process.exitCode = 1
}

const options = readOptions(parseOptions, USAGE)
if (options.help) console.log(USAGE)
else await compare(options)
