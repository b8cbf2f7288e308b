// This also heads the built command, so it imports nothing and uses only what an old Node can read.
{
	const [major, minor] = process.versions.node.split('.').map(Number);
	if (!(major > 22 || (major === 22 && minor >= 3) || (major === 20 && minor >= 20))) {
		console.error(
			`Bridge and Torch needs Node 20.20 or a later 20.x, or 22.3 and up; this is ${process.version}.`,
		);
		process.exit(2);
	}
}
