export type { ResourceOptions } from './resource/options.ts'
export { type Resource, resource } from './resource/resource.ts'
export type { Store } from './resource/store.ts'
