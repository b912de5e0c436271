// A program that needs no permission of its own.
import { command, main } from 'clip-ts'

await main(command.new('app'))
