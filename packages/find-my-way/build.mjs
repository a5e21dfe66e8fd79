// The package holds its own copy of the drop-in, so that an override needs no other tarball.
import { copyFileSync } from 'node:fs'

copyFileSync('../adapters/dist/frameworks/find-my-way/index.bundle.cjs', 'lib/drop-in.cjs')
copyFileSync('../adapters/dist/frameworks/find-my-way/index.d.cts', 'lib/drop-in.d.cts')
