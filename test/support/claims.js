import {exhaustiveCosts, FACTS, legalMoves, mayCross, returns, trips} from './search.js';

// What each of the coach's claims (source/coach/claims.ts) means, written as a check against complete lists
// of best plans. The coach never lists plans, so this tests its answers by a different route.

const isSame = (one, other) => one.length === other.length && one.every((person) => other.includes(person));
const isNorth = ({north}, {index}) => ((north >> BigInt(index)) & 1n) === 1n;
const bank = (puzzle, position, side) =>
	puzzle.people.filter((person) => isNorth(position, person) === (side === 'north'));
/** How many times a person walks back in a plan. */
const walks = (plan, person) => returns(plan).filter((group) => group.includes(person)).length;
/** Whether a person is the slowest, or tied for slowest, on some trip north in a plan. */
const paces = (plan, person) =>
	trips(plan).some((group) => group.includes(person) && group.every(({time}) => time <= person.time));
/** How many people in a plan's first move walk back later: 'none', 'one' or 'several'. */
const guidesOf = (plan) =>
	['none', 'one'][plan[0].group.filter((person) => walks(plan, person) > 0).length] ?? 'several';

/**
 * For each nudge (a hint at the best move), whether it is true. `legal` is every legal move from the
 * position, and `best` is every best plan.
 */
export const NUDGES = {
	forced: ({legal}) => legal.length === 1,
	'last-trip': ({best}) => best.length === 1 && best[0].length === 1,
	'no-company': ({legal}) => legal.every(({group}) => group.length === 1),
	'go-alone': ({legal, best}) =>
		legal.some(({group}) => group.length > 1) && best.every(([{group}]) => group.length === 1),
	'quickest-return'({legal, best}, {among}) {
		const quick = best.filter(([{time}]) => legal.every((other) => other.time >= time)).length;
		return {
			all: quick === best.length,
			none: quick === 0,
			'not-all': quick > 0 && quick < best.length,
			some: quick > 0,
		}[among];
	},
	guides({best}, {count, scope}) {
		const fits = best.filter((plan) => guidesOf(plan) === count).length;
		return {every: fits === best.length, some: fits > 0}[scope];
	},
	sends({best}, {person, isInEvery}) {
		const sending = best.filter(([{group}]) => group.includes(person)).length;
		return sending > 0 && isInEvery === (sending === best.length);
	},
	'leave-room': ({puzzle, best}) =>
		best.every(
			([{group, before}]) => group.length < Math.min(puzzle.capacity, bank(puzzle, before, 'south').length),
		),
};

/**
 * Gathers what the checks in CAUSES need to know about one move, `step`. They receive it as `at`. `best` is
 * every best plan from before the move. `now` is every plan made of the move and a best finish after it.
 * `shown` is the better move that the player is shown.
 */
export function situation({puzzle, step, ledger, best, now, shown}) {
	const costOf = exhaustiveCosts(puzzle);
	const totalOf = (move) => (move ? move.time + costOf(move.after) : Infinity);
	const moveOf = (group) => legalMoves(puzzle, step.before).find((move) => isSame(move.group, group));
	return {
		...{puzzle, step, best, now, shown},
		isShown: (group) => isSame(group, shown),
		south: bank(puzzle, step.after, 'south'),
		north: bank(puzzle, step.after, 'north'),
		isAdult: (person) => !puzzle.twists?.children.includes(person),
		// Whether the ledger, the list of crossings that differ from the best plan's, shows one at this
		// person's pace as an extra cost. With `from`, only crossings from that bank count.
		blames: (person, from) =>
			ledger.played.some((entry) => entry.pacer === person && (from ?? entry.from) === entry.from),
		saves: (group) => totalOf(step) - totalOf(moveOf(group)),
		// The move's group with `out` replaced by `into`. Empty if `out` was not in it.
		swapping: (out, ...into) =>
			step.group.includes(out) ? [...step.group.filter((one) => one !== out), ...into] : [],
		walksMore: (person) =>
			Math.min(...now.map((plan) => walks(plan, person))) >
			Math.max(...best.map((plan) => walks(plan, person))),
		// Whether these people cross together in every best plan, and now never do.
		isSplit: (people) =>
			best.every((plan) => FACTS.together(plan, people)) && now.every((plan) => FACTS.apart(plan, people)),
		// Whether `person` may not cross as a pair with any of `others`.
		keptFrom: (person, others) =>
			others.every((other) => other === person || !mayCross(puzzle, [person, other])),
	};
}

/** Whether each pair that a claim calls forbidden really is, and by the twist that the claim names. */
export function areForbidden({twists}, {person, from}) {
	const holds = {
		weight: (other) =>
			twists.load.weights[person.index] + twists.load.weights[other.index] > twists.load.most,
		rivals: (other) => twists.rivals.some((pair) => isSame(pair, [person, other])),
		children: (other) => twists.children.includes(person) && twists.children.includes(other),
	};
	return from.length > 0 && from.every(({other, twist}) => other !== person && holds[twist](other));
}

const isFastestAdult = (at, walker) =>
	at.north.includes(walker) && at.north.every((person) => person.time >= walker.time || !at.isAdult(person));

/** For each cause (a reason why a move lost time), a list of conditions that must all be true. */
export const CAUSES = {
	'group-return': (at, {group, better}) => [
		isSame(group, at.step.group) && group.length > 1,
		at.isShown([better]),
		at.best.every(([first]) => first.group.length === 1),
		group.some((person) => at.blames(person)),
	],
	'slow-return': (at, {walker, better}) => [
		isSame([walker], at.step.group),
		at.isShown([better]),
		better.time < walker.time,
		at.blames(walker, 'north'),
	],
	'needed-back': (at, {needed, forbidden}) => [
		isSame([forbidden.person], at.step.group),
		at.best.every(
			(plan) => isSame(plan[0].group, [needed]) && FACTS.together(plan, [needed, forbidden.from[0].other]),
		),
	],
	'cannot-fetch': (at, {forbidden}) => [
		isSame([forbidden.person], at.step.group),
		at.keptFrom(forbidden.person, at.south),
		at.south.some((person) => person !== forbidden.person && !at.keptFrom(at.shown[0], [person])),
		at.best.every(([{group}]) => !group.includes(forbidden.person)),
	],
	'free-place': (at, {extra, saved}) => [
		at.saves([...at.step.group, extra]) === saved && saved > 0,
		at.isShown([...at.step.group, extra]),
	],
	'straight-back': (at, {walker, isFirstOver}) => [
		at.now.every(([over, back]) => isSame(over.group, [walker]) && isSame(back.group, [walker])),
		isFirstOver === (at.north.length === 1),
		at.blames(walker, 'north'),
	],
	'costly-guide'(at, {guide, rider, saved}) {
		const instead = rider ? at.swapping(guide, rider) : at.swapping(guide);
		return [
			at.isShown(instead),
			at.saves(instead) === saved,
			at.walksMore(guide),
			at.best.every((plan) => walks(plan, guide) === 0),
			at.blames(guide, 'north'),
		];
	},
	'costly-ferry': (at, {guide, group}) => [
		isSame(group, at.step.group) && at.north.includes(guide) && at.walksMore(guide),
		at.best.every((plan) => FACTS.stays(plan, [guide]) && FACTS.apart(plan, group)),
		at.blames(guide, 'north'),
	],
	'slow-guide': (at, {guide, better, company, saved}) => [
		isSame(at.swapping(guide), company) && better.time < guide.time,
		at.isShown([...company, better]) && at.saves([...company, better]) === saved,
		at.blames(guide, 'north'),
	],
	'slow-apart': (at, {slower, faster}) => [
		at.isSplit([slower, faster]),
		at.now.every((plan) => paces(plan, slower) && paces(plan, faster)),
		at.blames(faster, 'south'),
	],
	'no-returner': (at, {walker, children, better}) => [
		isFastestAdult(at, walker),
		isSame(
			children,
			at.north.filter(({time}) => time < walker.time),
		),
		at.best.every((plan) => plan[1]?.time < walker.time),
		at.best.some(([first, back]) => at.isShown(first.group) && isSame(back.group, [better])),
		at.shown.includes(better) && !at.step.group.includes(better),
		at.blames(walker, 'north'),
	],
	'now-walks-back': (at, {walker}) => [
		at.walksMore(walker),
		at.best.every((plan) => FACTS.stays(plan, [walker])),
		at.blames(walker, 'north'),
	],
	'now-sets-pace': (at, {person, carrier}) => [
		at.now.every((plan) => paces(plan, person)),
		at.best.every((plan) => !paces(plan, person) && trips(plan).flat().includes(person)),
		!carrier ||
			(carrier.time > person.time && at.best.every((plan) => FACTS.together(plan, [person, carrier]))),
		at.blames(person, 'south'),
	],
	'partner-gone': (at, {partner, forbidden}) => [
		at.step.group.includes(partner),
		at.south.includes(forbidden.person),
		at.isSplit([partner, forbidden.person]),
	],
	'must-fetch': (at, {walker, forbidden}) => [
		at.walksMore(walker),
		at.south.includes(forbidden.person) &&
			at.now.every((plan) => FACTS.together(plan, [walker, forbidden.person])),
		at.keptFrom(
			forbidden.person,
			at.puzzle.people.filter((person) => person.time < walker.time && at.isAdult(person)),
		),
		at.blames(walker, 'north'),
	],
	'left-alone': (at, {forbidden: {person}}) => [
		at.now.every((plan) => FACTS.alone(plan, [person])),
		at.best.every((plan) => !FACTS.alone(plan, [person]) && trips(plan).flat().includes(person)),
		at.blames(person, 'south'),
	],
	'idle-guide': (at, {walker, forbidden: {person}}) => [
		at.north.includes(person) && person.time < walker.time,
		at.keptFrom(person, at.south),
		at.walksMore(walker),
		at.blames(walker, 'north'),
	],
	'guide-barred': (at, {walker, forbidden}) => [
		at.step.group.length < at.puzzle.capacity,
		at.now.every(([, back]) => back.group.includes(walker)),
		at.south.includes(forbidden.person) && forbidden.person.time < walker.time,
		at.shown.includes(forbidden.person),
		at.best.some(([first, back]) => at.isShown(first.group) && !back.group.includes(walker)),
		forbidden.from.every(({other}) => at.step.group.includes(other)),
		at.best.every((plan) => walks(plan, forbidden.person) > 0),
		at.blames(walker, 'north'),
	],
};
