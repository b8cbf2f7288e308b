import {useEffect, useMemo, useState} from 'react';
import {playedLike} from '../../../heuristics/likeness.js';
import type {Run} from '../../../puzzle/run.js';
import {quoted} from '../../../puzzle/text.js';
import {followsRule} from '../../../workshop/follow.js';
import {useShell} from '../../shell.js';

/**
 * Says which heuristic the player played like, if any. The saved rules are read only if no built-in one fits, and
 * only after the result has been drawn.
 */
export function useLikeness(run: Run | undefined): string | undefined {
	const {rules} = useShell().store;
	const taught = useMemo(() => run && playedLike(run), [run]);
	const [ownRule, setOwnRule] = useState<string>();
	useEffect(() => {
		const isFollowed = (name: string): boolean => {
			const file = rules.open(name);
			return Boolean(run && file && 'rule' in file && followsRule(run, file.rule));
		};
		setOwnRule(run && !taught ? rules.names().find(isFollowed) : undefined);
	}, [run, taught, rules]);
	if (taught) return `You played like the rule of thumb called "${taught.name}". ${taught.description}.`;
	return run && ownRule && `You played like your own rule, ${quoted(ownRule)}.`;
}
