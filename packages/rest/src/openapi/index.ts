export { type OpenApiDocument, toOpenApi } from './document.ts'
