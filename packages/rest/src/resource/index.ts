export type { ResourceOptions } from './options.ts'
export { type Resource, resource } from './resource.ts'
export type { Store } from './store.ts'
