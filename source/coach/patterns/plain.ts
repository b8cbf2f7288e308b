import {minutes, nameOf, namesOf, withPace} from '../../puzzle/phrases.js';
import {bankOf} from '../../puzzle/position.js';
import {type Person, slowestOf} from '../../puzzle/puzzle.js';
import {everyOther, type Pattern, savedBy, walksBack} from './pattern.js';

export const badReturn: Pattern = ({puzzle, before, group, bestPlan}) => {
	if (before.torch === 'south') return undefined;
	const [fastest] = bestPlan[0];
	if (group.length > 1) {
		return [
			'group-return',
			`${namesOf(group)} walked back and must cross again; ${withPace(puzzle, fastest)} could have carried the torch alone.`,
		];
	}
	return [
		'slow-return',
		`${withPace(puzzle, group[0])} carried the torch back, though ${withPace(puzzle, fastest)} was there to do it.`,
	];
};

export const freePlace: Pattern = (mistake) => {
	const {puzzle, group, time, waiting} = mistake;
	if (group.length >= puzzle.capacity || waiting.length === 0) return undefined;
	const freeRider = waiting.findLast((person) => person.time <= time) ?? waiting[0];
	const [[extra, saved]] = [freeRider, waiting[0]]
		.map((person) => [person, savedBy(mistake, [...group, person])] as const)
		.sort((one, other) => other[1] - one[1]);
	if (saved <= 0) return undefined;
	return [
		'free-place',
		`A place on the bridge was left free; taking ${withPace(puzzle, extra)} too would have saved ${minutes(puzzle, saved)}.`,
	];
};

/** `share` is how much of the loss the slower return must account for. */
function slowReturner(share: number): Pattern {
	return ({puzzle, before, group, lost, bestPlan, sequel}) => {
		const [returner] = sequel[0];
		const better = bestPlan[1]?.[0];
		if (!better || returner.time - better.time < Math.max(1, share * lost)) return undefined;
		const wasSentAhead =
			bankOf(before, returner) === 'north' && puzzle.byPace.indexOf(returner) < puzzle.capacity;
		if (wasSentAhead && walksBack(returner, everyOther(bestPlan, 1)) === 0) {
			return [
				'costly-guide',
				`As a guide ${withPace(puzzle, returner)} must walk back and cross again, which costs more than sending ${namesOf(group)} together saves.`,
			];
		}
		return [
			'no-returner',
			`Nobody faster than ${withPace(puzzle, returner)} was north to bring the torch back; the best move leaves that to ${withPace(puzzle, better)}.`,
		];
	};
}

export const slowApart: Pattern = ({puzzle, group, bestPlan, sequel}) => {
	const slow = slowestOf(group);
	const staysOver = (person: Person): boolean =>
		person.time > puzzle.byPace[1].time &&
		walksBack(person, [...everyOther(bestPlan, 1), ...everyOther(sequel, 0)]) === 0;
	const setsThePace = (person: Person): boolean =>
		everyOther(sequel, 1).some((trip) => trip.includes(person) && slowestOf(trip).time === person.time);
	const companions = everyOther(bestPlan, 0).find((trip) => trip.includes(slow)) ?? [];
	const parted = companions.filter(
		(person) => !group.includes(person) && staysOver(person) && setsThePace(person),
	);
	if (!staysOver(slow) || parted.length === 0) return undefined;
	return [
		'slow-apart',
		`${withPace(puzzle, slow)} and ${withPace(puzzle, slowestOf(parted))} now cross apart, so both times are paid; the best plan sends them together.`,
	];
};

export const costlyGuide: Pattern = (mistake) => {
	const {puzzle, group, time, sequel, waiting} = mistake;
	const returns = everyOther(sequel, 0);
	const guides = group.filter((person) => walksBack(person, returns) > 0);
	if (guides.length === 0) return undefined;
	const guide = slowestOf(guides);
	const rest = group.filter((person) => person !== guide);
	const passengers = waiting.filter((person) => person.time > guide.time);
	const stand = passengers.findLast((person) => person.time <= time) ?? passengers[0];
	for (const substitute of [stand && [stand], []]) {
		const saved = substitute ? savedBy(mistake, [...rest, ...substitute]) : 0;
		if (!substitute || saved <= 0) continue;
		const instead =
			substitute.length > 0
				? `giving that place to ${nameOf(substitute[0])}`
				: `crossing without ${nameOf(guide)}`;
		return [
			'costly-guide',
			`As a guide ${withPace(puzzle, guide)} must walk back, which does not pay; ${instead} was ${minutes(puzzle, saved)} faster.`,
		];
	}
	return undefined;
};

export const PLAIN_PATTERNS: Pattern[] = [
	badReturn,
	freePlace,
	slowReturner(0.5),
	slowApart,
	costlyGuide,
	slowReturner(0),
];
