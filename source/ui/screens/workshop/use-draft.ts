import {useState} from 'react';
import {type History, present, record, redo, undo} from '../../../puzzle/history.js';
import type {Rule} from '../../../workshop/rule.js';
import {useShell} from '../../shell.js';

export type Draft = {
	rule: Rule;
	name: string;
	isSaved: boolean;
	/** The date of the last edit, if there has been one since the rule was opened. */
	changedOn?: string;
	change: (rule: Rule) => void;
	/** `undo` and `redo` return false if there was nothing to undo or redo. */
	undo: () => boolean;
	redo: () => boolean;
	rename: (name: string) => void;
};

/** Holds the rule that is being edited and its undo history, and saves the rule after every change. */
export function useDraft(firstName: string, first: Rule): Draft {
	const {store, today} = useShell();
	const [changedOn, setChangedOn] = useState<string>();
	const [history, setHistory] = useState<History<Rule>>({states: [first], index: 0});
	const [name, setName] = useState(firstName);
	const rule = present(history);
	const goTo = (next: History<Rule> | undefined): boolean => {
		if (!next) return false;
		setHistory(next);
		setChangedOn(today);
		setName(store.rules.save(name, present(next), rule) ?? name);
		return true;
	};
	return {
		rule,
		name,
		isSaved: store.rules.isSaved(name),
		changedOn,
		change: (changed) => void goTo(record(history, changed)),
		undo: () => goTo(undo(history)),
		redo: () => goTo(redo(history)),
		rename: (wanted) => setName(store.rules.rename(name, wanted, rule) ?? wanted),
	};
}
