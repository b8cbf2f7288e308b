import type {MistakeKind} from '../coach/mistake-kinds.js';
import {diagnose} from '../coach/reasons.js';
import {legalGroups} from '../puzzle/groups.js';
import {identityOf} from '../puzzle/identity.js';
import {banksOf, type Position} from '../puzzle/position.js';
import {type Group, type Puzzle, type PuzzleDraft, toDraft} from '../puzzle/puzzle.js';
import {pick, type Random, shuffled} from '../puzzle/random.js';
import type {Mix} from '../puzzle/random-twists.js';
import {nextStep, positionOf, type Run} from '../puzzle/run.js';
import {twistNames} from '../puzzle/twists.js';
import {bestRun, canFinish} from '../solver/index.js';
import {LEVELS, levelGame} from './campaign.js';
import {DAILY_KINDS, dailyGame} from './daily.js';
import {createGame} from './game.js';
import {drawPuzzle} from './generator.js';
import {drawTwistedPuzzle} from './twisted-generator.js';

// Makes rounds of drills. A drill shows a position and asks for one move, to give practice at avoiding one
// kind of mistake.

/**
 * The player has to find the next move of `run`. `kind` is the mistake that is tempting there. `isOwn` is set
 * if the position comes from one of the player's own games.
 */
export type Drill = {run: Run; kind: MistakeKind; isOwn: boolean};

/**
 * A mistake that the player once made, at the position where `run` ends. `isOpen` says whether the player may
 * see that puzzle's answer. If not, the position is never used as a drill, because a drill reveals a best
 * move.
 */
export type PastMistake = {run: Run; kind: MistakeKind; isOpen: boolean};

/**
 * What the player has done so far: their recent mistakes, and the largest capacity of a puzzle they finished.
 */
export type Experience = {mistakes: readonly PastMistake[]; widestBridge: number};

const ROUND_LENGTH = 10;
/** The most drills in a round that repeat one of the player's own positions. */
const MOST_OWN = 4;
/** A larger position cannot be taken in at a glance. */
const MOST_PEOPLE = 16;
/** Some mistakes are very rare on a bridge for two, so after this many puzzles another topic is picked. */
const MOST_DRAWS = 100;

/** The kinds of mistake that any player may be drilled on, even one who has never made them. */
const BASIC_KINDS: MistakeKind[] = ['slow-return', 'slow-apart', 'no-returner', 'costly-guide'];

/** Moves that a player might well make. With twists, these are all the legal moves. */
function temptations(puzzle: Puzzle, position: Position): Group[] {
	if (puzzle.twists) return legalGroups(puzzle, position);
	const {byPace, capacity} = puzzle;
	const bank = banksOf(byPace, position)[position.torch];
	if (position.torch === 'north') return [bank.slice(1, 2), bank.slice(0, 2)];
	const escorting = (count: number): Group => [bank[0], ...bank.slice(1).slice(-count)];
	const short = capacity > 2 ? [bank.slice(0, capacity - 1), escorting(capacity - 2)] : [bank.slice(-1)];
	return [bank.slice(0, capacity), bank.slice(-capacity), escorting(capacity - 1), ...short];
}

/** What to practise: a kind of mistake, and the twists of the puzzle in which it was made. */
type Topic = {kind: MistakeKind; mix: Mix};

/** A small random puzzle to search for a drill on this topic. */
function drawDraft(random: Random, {kind, mix}: Topic, mostAbreast: number): PuzzleDraft {
	const capacity = kind === 'free-place' ? mostAbreast : random(2, mostAbreast);
	const isTwisted = mix.length > 0;
	const people = random(capacity + 2, capacity + (isTwisted ? 3 : 4));
	if (isTwisted) return drawTwistedPuzzle(random, mix, people, capacity);
	const draft = drawPuzzle(random, people, capacity);
	// Shuffle the times, so that the fastest person is not always A.
	return {...draft, times: shuffled(random, draft.times)};
}

/**
 * Draws puzzles until one has a position, along its best plan, where a tempting move would be the topic's
 * kind of mistake. `excludedKeys` holds the keys of puzzles that must not be used.
 */
function drawDrill(
	random: Random,
	topic: Topic,
	mostAbreast: number,
	excludedKeys: readonly string[],
): Drill | undefined {
	const {kind} = topic;
	for (let draws = 0; draws < MOST_DRAWS; draws++) {
		const {puzzle, start} = createGame('Drill', drawDraft(random, topic, mostAbreast));
		if (!canFinish(puzzle, start) || excludedKeys.includes(identityOf({puzzle, start}).key)) continue;
		for (const {before} of shuffled(random, bestRun(puzzle, start).steps.slice(0, -1))) {
			const run: Run = {puzzle, start: before, steps: []};
			const invites = temptations(puzzle, before).some((group) => {
				const step = nextStep(run, group);
				return !('rule' in step) && diagnose(puzzle, step)?.kind === kind;
			});
			if (invites) return {run, kind, isOwn: false};
		}
	}
	return undefined;
}

/** The same text for two runs that stand in the same position of the same puzzle. */
function positionKey(run: Run): string {
	const {north, torch} = positionOf(run);
	const {times, capacity, twists} = toDraft(run.puzzle);
	return JSON.stringify([String(north), torch, times, capacity, twists]);
}

/**
 * A round of drills: some of the player's own mistakes again, and new positions that invite the kinds of
 * mistake they make most. It uses no twist, and no bridge for three, that the player has not met. The round
 * never starts with the position of `justAnswered`.
 */
export function drillRound(
	random: Random,
	{mistakes, widestBridge}: Experience,
	today: string,
	justAnswered?: Run,
): Drill[] {
	const mostAbreast = Math.min(widestBridge, 3);
	const topics: Topic[] = [
		...BASIC_KINDS.map((kind) => ({kind, mix: []})),
		...(mostAbreast > 2 ? [{kind: 'free-place' as const, mix: []}] : []),
		...mistakes
			.filter(({kind}) => kind !== 'other')
			.map(({kind, run}) => ({kind, mix: run.puzzle.twists ? twistNames(run.puzzle.twists) : []})),
	];
	const usable = mistakes.filter(({run, isOpen}) => isOpen && run.puzzle.people.length <= MOST_PEOPLE);
	const distinct = [...new Map(usable.map((mistake) => [positionKey(mistake.run), mistake])).values()];
	const own = shuffled(random, distinct)
		.slice(0, MOST_OWN)
		.map(({run, kind}) => ({run, kind, isOwn: true}));
	// A random puzzle could happen to be a level or one of today's dailies, and its drill would spoil the
	// answer.
	const games = [...LEVELS.map(levelGame), ...DAILY_KINDS.map((kind) => dailyGame(today, today, kind))];
	const excludedKeys = games.map((game) => identityOf(game).key);
	const fresh: Drill[] = [];
	while (own.length + fresh.length < ROUND_LENGTH) {
		const drill = drawDrill(random, pick(random, topics), mostAbreast, excludedKeys);
		if (drill) fresh.push(drill);
	}
	const [first, ...rest] = shuffled(random, [...own, ...fresh]);
	const isRepeat = justAnswered && positionKey(first.run) === positionKey(justAnswered);
	return isRepeat ? [...rest, first] : [first, ...rest];
}
