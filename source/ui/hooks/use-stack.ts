import {useMemo, useState} from 'react';
import type {Route} from '../routes.js';
import type {Navigation} from '../shell.js';

type OpenScreen = {key: number; route: Route};

/** Keeps the bottom `kept` screens of the stack, and puts a new screen on top of them. */
function withOnTop(stack: OpenScreen[], kept: number, route: Route): OpenScreen[] {
	return [...stack.slice(0, kept), {key: stack[stack.length - 1].key + 1, route}];
}

/**
 * The stack of open screens, and the functions that change it. The main menu is always at the bottom, so Esc
 * always leads somewhere.
 */
export function useStack(first?: Route): [OpenScreen[], Navigation] {
	const [stack, setStack] = useState((): OpenScreen[] => {
		const menu: OpenScreen[] = [{key: 0, route: {screen: 'menu'}}];
		return first ? withOnTop(menu, 1, first) : menu;
	});
	const navigation = useMemo(
		(): Navigation => ({
			open: (route) => setStack((stack) => withOnTop(stack, stack.length, route)),
			replace: (route) => setStack((stack) => withOnTop(stack, stack.length - 1, route)),
			back: () => setStack((stack) => stack.slice(0, Math.max(1, stack.length - 1))),
			home: () => setStack((stack) => stack.slice(0, 1)),
		}),
		[],
	);
	return [stack, navigation];
}
