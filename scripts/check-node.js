// Exits with a message if this Node is not supported. The build also copies this file to the top of the
// command, so it imports nothing and uses only syntax that an old Node can parse.
{
	const [major, minor] = process.versions.node.split('.').map(Number);
	if (!(major > 22 || (major === 22 && minor >= 3) || (major === 20 && minor >= 20))) {
		console.error(
			`Bridge and Torch needs Node 20.20 or a later 20.x, or 22.3 and up; this is ${process.version}.`,
		);
		process.exit(2);
	}
}
