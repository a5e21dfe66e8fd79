// Builds the root package, `trieway`: every package's dist in one, under the root's own names.
// npm runs this in a fresh clone that has only the root's dependencies, so it uses no pnpm or turbo.
import { execSync } from 'node:child_process'
import * as fs from 'node:fs'
import { basename, delimiter, dirname, join } from 'node:path'
import { mirroredPackages, root, toRootNames } from './workspace.js'

// pnpm runs `prepare` on every install of the workspace, and `prepack` when it needs the package.
const underPnpm = basename(process.env.npm_execpath ?? '').includes('pnpm')
if (underPnpm && process.argv.includes('--unless-pnpm')) process.exit(0)

const dist = join(root, 'dist')
const env = { ...process.env, PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH }

function build({ folder, manifest }) {
  // The types of optional peers are not installed here. Checking is the job of `typecheck`.
  const command = manifest.scripts.build.replace(/\btsc\b|scripts\/build\.js/g, '$& --noCheck')
  execSync(command, { cwd: folder, env, stdio: 'inherit' })
  const link = join(root, 'node_modules', manifest.name)
  if (fs.existsSync(link)) return
  fs.mkdirSync(dirname(link), { recursive: true })
  fs.symlinkSync(folder, link, 'junction')
}

function copy({ id, folder }) {
  fs.cpSync(join(folder, 'dist'), join(dist, id), { recursive: true })
  for (const name of fs.readdirSync(join(dist, id), { recursive: true })) {
    const file = join(dist, id, name)
    if (/\.[cm]?[jt]s$/.test(name)) {
      fs.writeFileSync(file, toRootNames(fs.readFileSync(file, 'utf8')))
    } else if (name.endsWith('.map')) {
      // A map holds its sources, and names them by their place in the repository.
      const map = JSON.parse(fs.readFileSync(file, 'utf8'))
      map.sources = map.sources.map((path) => path.replace('../src/', `../../packages/${id}/src/`))
      fs.writeFileSync(file, JSON.stringify(map))
    }
  }
}

fs.rmSync(dist, { recursive: true, force: true })
for (const item of mirroredPackages()) {
  build(item)
  copy(item)
}
