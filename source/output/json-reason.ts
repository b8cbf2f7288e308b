import type {Cause} from '../coach/claims.js';
import {type Ledger, type PacedCrossing, sumOf} from '../coach/ledger.js';
import type {Diagnosis} from '../coach/reasons.js';
import {whyForbidden} from '../coach/wording.js';
import {duration, nameOf, namesOf, withPace} from '../puzzle/phrases.js';
import {fromTicks, type Person, type Puzzle} from '../puzzle/puzzle.js';
import {widthOf} from './columns.js';

// Writes the `reason` field of `score --json` and of the library's `score`, which says why a move lost time.
// Programs may compare this text, so it must stay the same from release to release. That is why the
// sentences here differ from those on screen.

const SUM_WIDTH = 100;
const MOST_TERMS = 5;

type Wording = (entry: PacedCrossing) => string;

const inFull: Wording = ({pacer, from}) =>
	`${nameOf(pacer)}'s ${from === 'south' ? 'crossing' : 'walk back'}`;
const inBrief: Wording = ({pacer, from}) => `${nameOf(pacer)} ${from === 'south' ? 'over' : 'back'}`;
const byId: Wording = ({pacer, from}) => `${pacer.id} ${from === 'south' ? 'over' : 'back'}`;

/**
 * Writes crossings as a sum, such as "Cleo's crossing 11 + Ada's walk back 2 = 13". If that is too long, it
 * tries "Cleo over 11", then "C over 11", and then merges the shortest crossings into "the rest".
 */
export function formatSum(puzzle: Puzzle, entries: readonly PacedCrossing[]): string {
	if (entries.length === 0) return 'nothing';
	const amount = (part: readonly PacedCrossing[]): number => fromTicks(puzzle, sumOf(part));
	const spell = (wording: Wording, count: number): string => {
		const terms = entries.slice(0, count).map((entry) => `${wording(entry)} ${amount([entry])}`);
		if (count < entries.length) terms.push(`the rest ${amount(entries.slice(count))}`);
		return terms.length > 1 ? `${terms.join(' + ')} = ${amount(entries)}` : terms[0];
	};
	const most = Math.min(entries.length, MOST_TERMS);
	const shortened = Array.from({length: most}, (_, dropped) =>
		[inBrief, byId].map((wording) => spell(wording, most - dropped)),
	);
	const versions = [spell(inFull, most), ...shortened.flat()];
	return versions.find((text) => widthOf(text) <= SUM_WIDTH) ?? versions[versions.length - 1];
}

/**
 * The reason given when the coach has no explanation: just the crossings that differ from the best plan's.
 */
function ledgerReason(puzzle: Puzzle, {played, best}: Ledger): string {
	const [costs, saves] = [played, best].map((entries) => formatSum(puzzle, entries));
	return `Against the best plan this costs ${costs}, and saves ${saves}.`;
}

function causeReason(puzzle: Puzzle, cause: Cause): string {
	const paced = (person: Person): string => withPace(puzzle, person);
	const who = 'forbidden' in cause ? nameOf(cause.forbidden.person) : '';
	switch (cause.claim) {
		case 'group-return':
			return `${namesOf(cause.group)} walked back and must cross again; ${paced(cause.better)} could have carried the torch alone.`;
		case 'slow-return':
			return `${paced(cause.walker)} carried the torch back, though ${paced(cause.better)} was there to do it.`;
		case 'needed-back':
			return `${who} ${whyForbidden(cause.forbidden)}, so ${paced(cause.needed)} was needed back to fetch ${nameOf(cause.forbidden.from[0].other)}.`;
		case 'free-place':
			return `A place on the bridge was left free; taking ${paced(cause.extra)} too would have saved ${duration(puzzle, cause.saved)}.`;
		case 'must-fetch':
			return `${paced(cause.walker)} must now make an extra walk back, to fetch ${who}, who ${whyForbidden(cause.forbidden)}.`;
		case 'cannot-fetch':
			return `${who} ${whyForbidden(cause.forbidden)}, so can fetch nobody from the south bank.`;
		case 'straight-back':
			return `${paced(cause.walker)} crossed alone with ${cause.isFirstOver ? 'nobody' : 'no better guide'} waiting north, and must bring the torch straight back.`;
		case 'costly-guide': {
			const instead = cause.rider
				? `giving that place to ${nameOf(cause.rider)}`
				: `crossing without ${nameOf(cause.guide)}`;
			return `As a guide ${paced(cause.guide)} must walk back, which does not pay; ${instead} was ${duration(puzzle, cause.saved)} faster.`;
		}
		case 'costly-ferry':
			return `As a guide ${paced(cause.guide)} must walk back and cross again, which costs more than sending ${namesOf(cause.group)} together saves.`;
		case 'slow-guide':
			return `${paced(cause.better)} ${puzzle.twists ? 'may' : 'could'} cross with ${namesOf(cause.company)} too, and is a quicker guide than ${paced(cause.guide)}; that saves ${duration(puzzle, cause.saved)}.`;
		case 'slow-apart':
			return cause.isAllowed
				? `${paced(cause.slower)} and ${paced(cause.faster)} may cross together, and do in every best plan; now both times are paid.`
				: `${paced(cause.slower)} and ${paced(cause.faster)} now cross apart, so both times are paid; every best plan sends them together.`;
		case 'no-returner':
			return cause.children.length > 0
				? `A child cannot walk back alone, so ${namesOf(cause.children)} cannot bring the torch back, and no adult north is faster than ${paced(cause.walker)}.`
				: `The fastest who can now bring the torch back is ${paced(cause.walker)}. The better move sends the faster ${paced(cause.better)} to do that.`;
		case 'now-walks-back':
			return `${paced(cause.walker)} ${cause.isDone ? 'walked back and must' : 'must now walk back and'} cross again, which no best plan asks of ${nameOf(cause.walker)}.`;
		case 'now-sets-pace':
			return `${paced(cause.person)} now sets the pace of a trip; in every best plan ${nameOf(cause.person)} rides free with ${cause.carrier ? paced(cause.carrier) : 'someone slower'}.`;
		case 'partner-gone':
			return `This uses up ${nameOf(cause.partner)}. Every best plan saves ${nameOf(cause.partner)} for ${who}, who ${whyForbidden(cause.forbidden)}.`;
		case 'left-alone':
			return `${who} ${whyForbidden(cause.forbidden)}, and must now cross alone; every best plan finds ${who} company.`;
		case 'idle-guide':
			return `${who} ${whyForbidden(cause.forbidden)}, so can fetch nobody who is left, and ${paced(cause.walker)} must make an extra walk back.`;
		case 'guide-barred':
			return `${paced(cause.forbidden.person)} ${whyForbidden(cause.forbidden)}, so stayed south. That leaves the torch to ${paced(cause.walker)}.`;
	}
}

export function jsonReason(puzzle: Puzzle, {cause, ledger}: Diagnosis): string {
	return cause ? causeReason(puzzle, cause) : ledgerReason(puzzle, ledger);
}
