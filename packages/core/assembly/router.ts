/** A router's module. A reader of snapshots has walk.ts alone. */
export { add } from './add'
export { walk } from './walk'
