import { main } from 'clip-ts'
import { app } from './app.js'

await main(app)
