export type { Document, Location } from '../../../index.js'
export { yaml } from './yaml.js'
