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

function ideaReason(puzzle: Puzzle, idea: Cause): string {
	const paced = (person: Person): string => withPace(puzzle, person);
	const who = 'forbidden' in idea ? nameOf(idea.forbidden.person) : '';
	switch (idea.claim) {
		case 'group-return':
			return `${namesOf(idea.group)} walked back and must cross again; ${paced(idea.better)} could have carried the torch alone.`;
		case 'slow-return':
			return `${paced(idea.walker)} carried the torch back, though ${paced(idea.better)} was there to do it.`;
		case 'needed-back':
			return `${who} ${whyForbidden(idea.forbidden)}, so ${paced(idea.needed)} was needed back to fetch ${nameOf(idea.forbidden.from[0].other)}.`;
		case 'free-place':
			return `A place on the bridge was left free; taking ${paced(idea.extra)} too would have saved ${duration(puzzle, idea.saved)}.`;
		case 'must-fetch':
			return `${paced(idea.walker)} must now make an extra walk back, to fetch ${who}, who ${whyForbidden(idea.forbidden)}.`;
		case 'cannot-fetch':
			return `${who} ${whyForbidden(idea.forbidden)}, so can fetch nobody from the south bank.`;
		case 'straight-back':
			return `${paced(idea.walker)} crossed alone with ${idea.isFirstOver ? 'nobody' : 'no better guide'} waiting north, and must bring the torch straight back.`;
		case 'costly-guide': {
			const instead = idea.rider
				? `giving that place to ${nameOf(idea.rider)}`
				: `crossing without ${nameOf(idea.guide)}`;
			return `As a guide ${paced(idea.guide)} must walk back, which does not pay; ${instead} was ${duration(puzzle, idea.saved)} faster.`;
		}
		case 'costly-ferry':
			return `As a guide ${paced(idea.guide)} must walk back and cross again, which costs more than sending ${namesOf(idea.group)} together saves.`;
		case 'slow-guide':
			return `${paced(idea.better)} ${puzzle.twists ? 'may' : 'could'} cross with ${namesOf(idea.company)} too, and is a quicker guide than ${paced(idea.guide)}; that saves ${duration(puzzle, idea.saved)}.`;
		case 'slow-apart':
			return idea.isAllowed
				? `${paced(idea.slower)} and ${paced(idea.faster)} may cross together, and do in every best plan; now both times are paid.`
				: `${paced(idea.slower)} and ${paced(idea.faster)} now cross apart, so both times are paid; every best plan sends them together.`;
		case 'no-returner':
			return idea.children.length > 0
				? `A child cannot walk back alone, so ${namesOf(idea.children)} cannot bring the torch back, and no adult north is faster than ${paced(idea.walker)}.`
				: `The fastest who can now bring the torch back is ${paced(idea.walker)}. The better move sends the faster ${paced(idea.better)} to do that.`;
		case 'now-walks-back':
			return `${paced(idea.walker)} ${idea.isDone ? 'walked back and must' : 'must now walk back and'} cross again, which no best plan asks of ${nameOf(idea.walker)}.`;
		case 'now-sets-pace':
			return `${paced(idea.person)} now sets the pace of a trip; in every best plan ${nameOf(idea.person)} rides free with ${idea.carrier ? paced(idea.carrier) : 'someone slower'}.`;
		case 'partner-gone':
			return `This uses up ${nameOf(idea.partner)}. Every best plan saves ${nameOf(idea.partner)} for ${who}, who ${whyForbidden(idea.forbidden)}.`;
		case 'left-alone':
			return `${who} ${whyForbidden(idea.forbidden)}, and must now cross alone; every best plan finds ${who} company.`;
		case 'idle-guide':
			return `${who} ${whyForbidden(idea.forbidden)}, so can fetch nobody who is left, and ${paced(idea.walker)} must make an extra walk back.`;
		case 'guide-barred':
			return `${paced(idea.forbidden.person)} ${whyForbidden(idea.forbidden)}, so stayed south. That leaves the torch to ${paced(idea.walker)}.`;
	}
}

export function jsonReason(puzzle: Puzzle, {cause, ledger}: Diagnosis): string {
	return cause ? ideaReason(puzzle, cause) : ledgerReason(puzzle, ledger);
}
