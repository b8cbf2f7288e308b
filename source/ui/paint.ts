import chalk from 'chalk';
import type {Person} from '../puzzle/puzzle.js';

export type Paint = (text: string) => string;

/** Colours by meaning. None is ever the only signal, and none sets the terminal's background. */
export const paint = {
	plain: (text: string): string => text,
	strong: chalk.bold,
	faint: chalk.dim,
	// Yellow vanishes on a light background, so these two are for pictures and never for words.
	torch: chalk.yellow,
	flame: chalk.bold.yellow,
	water: chalk.blue,
	grass: chalk.green,
	good: chalk.green,
	bad: chalk.red,
	accent: chalk.cyan,
	chosen: chalk.bold.cyan,
	yours: chalk.magenta,
	solid: chalk.inverse,
} satisfies Record<string, Paint>;

const COATS = [chalk.cyan, chalk.magenta, chalk.green, chalk.redBright, chalk.blueBright];

export function coatOf(person: Person): Paint {
	return COATS[person.index % COATS.length];
}
