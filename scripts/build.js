// Builds the package in the current folder. tsc writes the types and a module for each source file,
// and rolldown joins the modules, since a runtime takes longer to load a file than to run it.
// Any arguments go to tsc.
import { execSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, isAbsolute, join, relative } from 'node:path'
import { rolldown } from 'rolldown'
import { markPure } from './pure.js'

/**
 * The files that entry points share, by package. Each takes the modules whose paths match, and what
 * those import, unless an earlier file has it. Any other module goes with the entries that use it.
 * Each further file costs Node 20 about 0.4 ms, so the engine is one.
 */
const SHARED = {
  core: {
    engine: /^engine\/(router\/|pattern\/write)/,
    app: /^app\/(?!index)/,
  },
  adapters: {
    server: /^servers\/(server|sockets)\.js/,
    translate: /^frameworks\/(regex-source|hono\/translate)\.js/,
  },
}

function targetsOf(exports) {
  return typeof exports === 'string' ? [exports] : Object.values(exports).flatMap(targetsOf)
}

/** tsc's module with its map, so that the joined file's map leads to the TypeScript. */
function load(file) {
  return { code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }
}

/** rolldown declares a class with `var`, which V8 has to read again at each use. */
function keepClassesConstant(code) {
  return { code: code.replace(/^var(?= [\w$]+ = class\b)/gm, 'const'), map: null }
}

const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entries = targetsOf(exports).filter((target) => target.endsWith('.js'))
const inDist = (file) => relative('dist', file).replaceAll('\\', '/')
const groups = Object.entries(SHARED[basename(name)] ?? {}).map(([name, pattern], index, all) => ({
  name,
  test: (file) => pattern.test(inDist(file)),
  priority: all.length - index,
}))

rmSync('dist', { recursive: true, force: true })
// For an older target, tsc follows some classes with a statement that no bundler can drop.
const flags = ['--target esnext --sourceMap --inlineSources', ...process.argv.slice(2)]
execSync(`tsc ${flags.join(' ')}`, { stdio: 'inherit' })

const bundle = await rolldown({
  input: Object.fromEntries(entries.map((file) => [inDist(file).replace(/\.js$/, ''), file])),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  platform: 'neutral',
  transform: { target: 'es2022' },
  preserveEntrySignatures: 'strict',
  plugins: [{ name: 'tsc', load, transform: markPure, renderChunk: keepClassesConstant }],
  experimental: { attachDebugInfo: 'none' },
})
const modules = readdirSync('dist', { recursive: true }).filter((file) =>
  /\.js(\.map)?$/.test(file),
)
const output = {
  dir: 'dist',
  chunkFileNames: 'shared/[name].js',
  codeSplitting: { groups },
  minifyInternalExports: false,
  comments: { annotation: true, jsdoc: false, legal: false },
  minify: {
    compress: false,
    mangle: false,
    codegen: { asciiOnly: true, removeWhitespace: false },
  },
  // Bun then runs the file as it is, with no pass of its transpiler, and reads it as Latin-1.
  postBanner: '// @bun',
  sourcemap: true,
}
const written = (await bundle.write(output)).output.map(({ fileName }) => join(fileName))
await bundle.close()
for (const file of modules) if (!written.includes(file)) rmSync(join('dist', file))
