export { type Captured, type CaptureOptions, capture } from './run/capture.js'
