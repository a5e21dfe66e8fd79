export { toListener } from './node/listener.ts'
export { type ServeOptions, type Server, serve } from './node/serve.ts'
