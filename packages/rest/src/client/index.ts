export { Client } from './client.ts'
export { ReplyError } from './reply-error.ts'
export type { ClientOptions, Reply, RequestOptions } from './types.ts'
