export { fromConnect, nodeOf } from './connect.ts'
export { toListener } from './listener.ts'
export { type ServeOptions, type Server, serve } from './serve.ts'
