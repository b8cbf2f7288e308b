import {legalGroups} from '../../puzzle/groups.js';
import {afterCrossing} from '../../puzzle/position.js';
import {type Group, slowestOf, withoutTwists} from '../../puzzle/puzzle.js';
import {positionOf, type Run, visitsTo} from '../../puzzle/run.js';
import {bestFinish} from '../../solver/index.js';
import {lowestBy} from '../fallback.js';

// This heuristic obeys the twists for the next move, but judges that move by the best finish without them. To
// avoid looping, it prefers the positions it has visited least.

export const description =
	'Made for twists. It makes the allowed move that would finish fastest if weights, rivals and children then no longer mattered';

export default function choose(run: Run): Group {
	const {puzzle} = run;
	const position = positionOf(run);
	if (!puzzle.twists) return bestFinish(puzzle, position).moves()[0];
	const plain = withoutTwists(puzzle);
	return lowestBy(legalGroups(puzzle, position), (group) => {
		const after = afterCrossing(position, group);
		return [visitsTo(run, after), slowestOf(group).time + bestFinish(plain, after).cost];
	});
}
