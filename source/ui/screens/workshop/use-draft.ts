import {useRef, useState} from 'react';
import {type History, present, record, redo, undo} from '../../../puzzle/history.js';
import type {Rule} from '../../../workshop/rule.js';
import {useShell} from '../../shell.js';

export type Draft = {
	rule: Rule;
	name: string;
	/** False from a failed save until one succeeds. */
	isSafe: boolean;
	/** The day of the last change, if there has been one since the rule was opened. */
	changedOn?: string;
	change: (rule: Rule) => void;
	/** These say whether there was anything to undo or redo. */
	undo: () => boolean;
	redo: () => boolean;
	rename: (name: string) => void;
};

/** A rule under edit, which is saved after every change. */
export function useDraft(firstName: string, first: Rule): Draft {
	const {store, today} = useShell();
	const [changedOn, setChangedOn] = useState<string>();
	const [history, setHistory] = useState<History<Rule>>({states: [first], index: 0});
	const [file, setFile] = useState({name: firstName, isSafe: true});
	const lastSaved = useRef(first);
	const noteSave = (rule: Rule, name: string | undefined): void => {
		if (name) lastSaved.current = rule;
		setFile({name: name ?? file.name, isSafe: name !== undefined});
	};
	const goTo = (next: History<Rule> | undefined): boolean => {
		if (!next) return false;
		setHistory(next);
		setChangedOn(today);
		noteSave(present(next), store.rules.save(file.name, present(next), lastSaved.current));
		return true;
	};
	const rule = present(history);
	return {
		rule,
		...file,
		changedOn,
		change: (changed) => void goTo(record(history, changed)),
		undo: () => goTo(undo(history)),
		redo: () => goTo(redo(history)),
		rename: (name) => noteSave(rule, store.rules.rename(file.name, name, rule)),
	};
}
