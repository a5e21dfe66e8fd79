export { Client } from './client/client.ts'
export { ReplyError } from './client/reply-error.ts'
export type { ClientOptions, Reply, RequestOptions } from './client/types.ts'
