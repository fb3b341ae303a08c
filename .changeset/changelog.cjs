// A changelog tells users what changed, so it leaves out commits and the list of bumped dependencies.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
