import {uniformInt} from 'pure-rand/distribution/uniformInt';
import {xoroshiro128plus} from 'pure-rand/generator/xoroshiro128plus';

/**
 * Draws a whole number from `least` to `most`, inclusive. Only integers are used, so that a seed gives the
 * same draws on every machine.
 */
export type Random = (least: number, most: number) => number;

export const MAX_SEED = 2 ** 32 - 1;

export function seeded(seed: number): Random {
	const generator = xoroshiro128plus(seed | 0);
	// Skip ahead, because seeds that are close together, such as dates, would start with similar draws.
	generator.jump();
	return (least, most) => uniformInt(generator, least, most);
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
	return items[random(0, items.length - 1)];
}

export function shuffled<Item>(random: Random, items: readonly Item[]): Item[] {
	const left = [...items];
	return items.map(() => left.splice(random(0, left.length - 1), 1)[0]);
}
