// The package holds its own copy of the drop-in, so that an override needs no other tarball.
import { copyFileSync } from 'node:fs'

copyFileSync('../adapters/dist/find-my-way.bundle.cjs', 'lib/drop-in.cjs')
copyFileSync('../adapters/dist/find-my-way.d.cts', 'lib/drop-in.d.cts')
