import chalk from 'chalk';
import type {Person} from '../puzzle/puzzle.js';

export type Paint = (text: string) => string;

/**
 * The game's colours and text styles, named by what they mean. Nothing is conveyed by colour alone, and no
 * style sets a background colour.
 */
export const paint = {
	plain: (text: string): string => text,
	strong: chalk.bold,
	faint: chalk.dim,
	// Yellow is hard to read on a light background, so `torch` and `flame` are never used for words.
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

/** The colour in which a person is drawn. */
export function colourOf(person: Person): Paint {
	return COATS[person.index % COATS.length];
}
