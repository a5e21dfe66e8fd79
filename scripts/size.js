// Measures the engine as a bundler would ship it: `node scripts/size.js`, after a build.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { root } from './workspace.js'

export const BUNDLES = {
  Router: "export { PatternError, Router } from '@trieway/core'",
  FrozenRouter: "export * from '@trieway/core/frozen'",
}

/** The bundle of what a statement exports, the files that it loads, and its minified bytes by folder. */
export function bundleOf(contents) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    write: false,
  })
  const folders = {}
  const [{ inputs }] = Object.values(metafile.outputs)
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const folder = file.includes('.generated.') ? 'wasm' : (/dist\/(\w+)\//.exec(file)?.[1] ?? '.')
    folders[folder] = (folders[folder] ?? 0) + bytesInOutput
  }
  const [{ text }] = outputFiles
  const files = Object.keys(metafile.inputs)
  return {
    text,
    files,
    folders,
    minified: text.length,
    gzipped: gzipSync(text, { level: 9 }).length,
  }
}

if (process.argv[1] === import.meta.filename) {
  for (const [name, contents] of Object.entries(BUNDLES)) {
    const { folders, minified, gzipped } = bundleOf(contents)
    console.log(`${name}: ${minified} bytes minified, ${gzipped} gzipped`)
    console.table(folders)
  }
}
