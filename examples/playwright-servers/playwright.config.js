// Run with: npx schema-janitor run --migrations ../migrations -- playwright test
export default {
  workers: 2,
  fullyParallel: true,
  use: { launchOptions: { executablePath: process.env.CHROMIUM } },
}
