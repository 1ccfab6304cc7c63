// src/integrations/vitest/names.ts
var PLUGIN_NAME = "schema-janitor";

// src/integrations/vitest/global-setup.ts
function setup(project) {
  if (!project.vite) throw new Error("isolate() from schema-janitor needs Vitest 3 or newer.");
  const plugin = project.vite.config.plugins.find(({ name }) => name === PLUGIN_NAME);
  return plugin.api.setUp(project);
}
export {
  setup as default
};
