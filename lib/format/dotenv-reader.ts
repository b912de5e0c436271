import { parse } from 'dotenv'
import type { Datum } from './datum.js'

/** Reads a `.env` file as the dotenv package does. */
export const readDotenv = (text: string): Datum => new Map(Object.entries(parse(text, { fast: true })))
