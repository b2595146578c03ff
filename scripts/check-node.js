// On a Node that Vite and Rolldown do not support, npm leaves out their native code without a word.
const [major, minor] = process.versions.node.split('.').map(Number);

if (!((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22)) {
  console.error(
    `This is Node ${process.versions.node}. To build and run xp-chain from its source, ` +
      'use Node 20.19 or a later 20, or 22.12 or later.',
  );
  process.exit(1);
}
