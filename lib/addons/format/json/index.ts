export type { Document, Location } from '../../../index.js'
export { json } from './json.js'
