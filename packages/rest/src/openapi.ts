export { type OpenApiDocument, toOpenApi } from './openapi/document.ts'
