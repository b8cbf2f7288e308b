import {loadYoga} from 'yoga-layout/load';

// Takes the place of yoga-layout, whose top-level await cannot go into a CommonJS bundle.
const Yoga = {};
export default Yoga;

export async function startYoga() {
	// With nothing else to wait for, Node would resume from outside its event loop, and then read no key
	// until every background compile had finished.
	const keepAlive = setInterval(() => {}, 1000);
	try {
		Object.assign(Yoga, await loadYoga());
	} finally {
		clearInterval(keepAlive);
	}
}
