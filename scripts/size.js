// Measures the engine as a bundler would ship it: `node scripts/size.js`, after a build.
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { root } from './workspace.js'

/** The bundle of all that `@trieway/core` exports, and its minified bytes by folder. */
export function bundleEngine() {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: "export * from '@trieway/core'", resolveDir: root },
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
  const [{ text, contents }] = outputFiles
  return { text, folders, minified: contents.length, gzipped: gzipSync(text, { level: 9 }).length }
}

if (process.argv[1] === import.meta.filename) {
  const { folders, minified, gzipped } = bundleEngine()
  console.table(folders)
  console.log(`${minified} bytes minified, ${gzipped} gzipped`)
}
