/** The remedy for migrations that only their own tool can run. */
export function useOwnTool(command = "<your tool's command>"): string {
  return `Let the tool run them: set isolate: 'database' and migrate: '${command}' in place of migrations (--isolate database --migrate).`
}
