// src/integrations/isolate/vitest-global-setup.ts
function setup(project) {
  if (!project.vite) throw new Error("isolate() from schema-janitor needs Vitest 3 or newer.");
  const plugin = project.vite.config.plugins.find(({ name }) => name === "schema-janitor");
  return plugin.api.setUp(project);
}
export {
  setup as default
};
