import {candidateGroups} from '../../puzzle/groups.js';
import {afterCrossing, banksOf} from '../../puzzle/position.js';
import {type Group, type Person, slowestOf} from '../../puzzle/puzzle.js';
import {objectionTo} from '../../puzzle/rules.js';
import {positionOf, type Run, visitsTo} from '../../puzzle/run.js';
import {lowestBy} from '../fallback.js';

export const description =
	'Made for twists. It sends the group that saves the most time by sharing a trip, once the walk back is paid for';

/**
 * The progress made by getting a group across, measured as the sum of its times. A slow person counts for
 * more, because they would cost more to bring over later.
 */
const worthOf = (group: Group): number => group.reduce((sum, person) => sum + person.time, 0);

export default function choose(run: Run): Group {
	const {puzzle} = run;
	const position = positionOf(run);
	const {south, north} = banksOf(puzzle.byPace, position);
	const visitsAfter = (group: Group): number => visitsTo(run, afterCrossing(position, group));
	const canWalkAlone = (person: Person): boolean => !objectionTo(puzzle, [person]);
	if (position.torch === 'north') {
		const walkers = north.filter(canWalkAlone).map((person) => [person]);
		return lowestBy(walkers, (group) => [visitsAfter(group), worthOf(group)]);
	}

	const waiting = north.filter(canWalkAlone).slice(0, 1);
	return lowestBy(candidateGroups(puzzle, position, 1), (group) => {
		const walkBack = Math.min(...[...waiting, ...group.filter(canWalkAlone)].map(({time}) => time));
		// The walk back counts twice: it undoes that person's progress, and it takes time.
		const gain = worthOf(group) - walkBack - (slowestOf(group).time + walkBack);
		return [
			// In order of importance: get everyone across, avoid positions already visited, do not send one
			// person alone, gain the most, and be quick.
			Number(group.length < south.length),
			visitsAfter(group),
			Number(group.length === 1),
			-gain,
			slowestOf(group).time,
		];
	});
}
